import { defineConfig } from "@cardfile/eleventy-plugin";

export default defineConfig({
  strict: true,
  collections: {
    books: { pages: "books/*", sort: "title" },
    // Oldest first, because the feed plugin reverses it.
    added: { pages: "books/*", sort: "date" },
  },
  facets: {
    genre: { base: "/genres", perPage: 6, layout: "genre.njk" },
  },
  sorters: {
    // The home page sorts by "-length(title)".
    length: { key: (page, field) => String(page.get(field)).length },
  },
});
