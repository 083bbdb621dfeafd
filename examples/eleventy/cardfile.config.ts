import { defineConfig } from "cardfile/eleventy";

export default defineConfig({
  strict: true,
  collections: {
    books: { pages: "books/*", sort: "title" },
    // Oldest first, because the feed plugin reverses it.
    added: { pages: "books/*", sort: "date" },
  },
  // The books of `cardfile import` have these under other names. A page's own value wins.
  fields: { genre: "tags", publishYear: "year" },
  facets: {
    genre: { base: "/genres", perPage: 6, layout: "shelf.njk" },
    archive: {
      field: "year(date)",
      pages: "books/*",
      sort: "-date",
      order: "-value",
      title: "Added in {{$value}}",
      layout: "shelf.njk",
    },
  },
  sorters: {
    // The home page sorts by "-length(title)".
    length: { key: (page, field) => String(page.get(field)).length },
  },
});
