import { existsSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { describe, expect, test } from "vitest";
import { Project, ROOT, tarball } from "./projects.ts";

const book = (title, publisher, publishYear, pages) =>
  `---\ntitle: ${title}\npublisher: ${publisher}\npublishYear: ${publishYear}\npages: ${pages}\n---\n`;

const booksIn = (folder) => ({
  [`${folder}/a.md`]: book("The Zebra", "North", 1990, 400),
  [`${folder}/b.md`]: book("Yarrow", "North", 1990, '"300"'),
  [`${folder}/c.md`]: book("Thin", "North", 2000, 90),
  [`${folder}/d.md`]: `${book("Éclair", "South", 2010, 1000)}<main>\n\n[[!report pages="./* and !." sort="-length"]]\n\n</main>\n`,
});

const configFile = (from) => `import { defineConfig } from "${from}";
export default defineConfig({
  facets: { publisher: "/publishers" },
  sorters: { length: { key: (page): number => String(page.get("title")).length } },
});`;

const MAIN_JOB = "South: Éclair; North: Yarrow; The Zebra;";

const WAYS = [
  {
    way: "tarballs",
    eleventy: {
      name: "@cardfile/eleventy-plugin",
      packages: () => [tarball("core"), tarball("eleventy-plugin")],
    },
    astro: {
      name: "@cardfile/astro-integration",
      packages: () => [tarball("core"), tarball("astro-integration")],
    },
  },
  {
    way: "the git repository",
    eleventy: { name: "cardfile/eleventy", packages: () => [`git+${pathToFileURL(ROOT).href}`] },
    astro: { name: "cardfile/astro", packages: () => [`git+${pathToFileURL(ROOT).href}`] },
  },
];

describe.each(WAYS)("installed from $way", ({ eleventy, astro }) => {
  test("the main job runs in Eleventy with a CommonJS config, and so does the command", () => {
    const project = new Project(["@11ty/eleventy@3", ...eleventy.packages()]);
    project.write({
      ...booksIn("books"),
      "cardfile.config.ts": configFile(eleventy.name),
      "eleventy.config.js": `module.exports = (config) => config.addPlugin(require("${eleventy.name}"));`,
      "list.liquid": `<main>
{% assign groups = collections.all | matching: "books/* and pages >= 300" | sorted: "-publishYear title" | grouped: "publisher" %}
{% for group in groups %}{{ group.key }}: {% for book in group.items %}{{ book.data.title }}; {% endfor %}{% endfor %}
</main>`,
    });
    project.run("npx", "eleventy", "--quiet");

    expect(project.page("_site", "list").text).toBe(MAIN_JOB);
    expect(project.page("_site", "books/d").listed).toEqual(["The Zebra", "Yarrow", "Thin"]);
    expect(project.page("_site", "publishers/north").listed).toEqual(["Thin", "Yarrow", "The Zebra"]);
    expect(existsSync(join(project.folder, "node_modules/astro"))).toBe(false);
    const csv = project.run(
      "npx",
      "cardfile",
      "query",
      "books",
      "--sort=length",
      "--fields=title",
      "--format=csv",
    );
    expect(csv.trim().split(/\r?\n/)).toEqual(["title", "Thin", "Yarrow", "Éclair", "The Zebra"]);
    expect(project.run("npx", "cardfile", "--version")).toMatch(/^\d+\.\d+\.\d+/);
  });

  test("the main job runs in Astro", () => {
    const project = new Project(["astro@7", ...astro.packages()]);
    project.write({
      ...booksIn("src/content/books"),
      "cardfile.config.ts": configFile(astro.name),
      "astro.config.mjs": `import cardfile from "${astro.name}";\nexport default { integrations: [cardfile()] };`,
      "src/content.config.ts": `import { defineCollection } from "astro:content";
import { glob } from "astro/loaders";
export const collections = { books: defineCollection({ loader: glob({ base: "src/content/books", pattern: "*.md" }) }) };`,
      "src/pages/list.astro": `---
import { getCollection } from "astro:content";
import { grouped, matching, sorted } from "${astro.name}/content";
const groups = grouped(sorted(matching(await getCollection("books"), "books/* and pages >= 300"), "-publishYear title"), "publisher");
---
<main>{groups.map(({ key, items }) => \`\${key}: \${items.map((book) => book.data.title).join("; ")}; \`)}</main>`,
      "src/pages/report.astro": `---
import { Report } from "${astro.name}/components";
---
<main><Report pages="books/*" sort="length" count={2} /></main>`,
    });
    project.run("npx", "astro", "build");

    expect(project.page("dist", "list").text).toBe(MAIN_JOB);
    expect(project.page("dist", "report").listed).toEqual(["Thin", "Yarrow"]);
    expect(project.page("dist", "publishers/north").listed).toEqual(["Thin", "Yarrow", "The Zebra"]);
    expect(existsSync(join(project.folder, "node_modules/@11ty"))).toBe(false);
  });
});
