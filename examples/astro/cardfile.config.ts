import { defineConfig } from "@cardfile/astro-integration";

export default defineConfig({
  strict: true,
  // So that titles.md is at /titles/, and not at /pages/titles/.
  mount: { pages: "/" },
  // The route serves index.md as the home page.
  urls: { pages: ({ id }) => (id === "index" ? "/" : `/${id}/`) },
  facets: {
    genre: { base: "/genres", perPage: 6, layout: "src/layouts/Genre.astro" },
  },
  sorters: {
    // The home page sorts by "-length(title)".
    length: { key: (page, field) => String(page.get(field)).length },
  },
});
