import { defineConfig } from "cardfile/astro";

export default defineConfig({
  strict: true,
  // So that titles.md is at /titles/, and not at /pages/titles/.
  mount: { pages: "/" },
  // The route serves index.md as the home page.
  urls: { pages: ({ id }) => (id === "index" ? "/" : `/${id}/`) },
  // The books of `cardfile import` have these under other names. A page's own value wins.
  fields: { genre: "tags", publishYear: "year" },
  facets: {
    genre: { base: "/genres", perPage: 6, layout: "src/layouts/Shelf.astro" },
    archive: {
      field: "year(date)",
      pages: "books/*",
      sort: "-date",
      order: "-value",
      title: "Added in {{$value}}",
      layout: "src/layouts/Shelf.astro",
    },
  },
  sorters: {
    // The home page sorts by "-length(title)".
    length: { key: (page, field) => String(page.get(field)).length },
  },
});
