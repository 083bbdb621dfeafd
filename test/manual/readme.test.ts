import { existsSync, readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { describe, expect, test } from "vitest";
import { TestSite } from "../sites.ts";
import { examplesIn, ROOT, sectionsOf } from "./blocks.ts";

const BOOKS = {
  wizard: ["A Wizard of Earthsea", "Ursula K. Le Guin", 1968, "Parnassus", 205],
  darkness: ["The Left Hand of Darkness", "Ursula K. Le Guin", 1969, "Ace", 300],
  dune: ["Dune", "Frank Herbert", 1965, "Chilton", 412],
  neuromancer: ["Neuromancer", "William Gibson", 1984, "Ace", 320],
};

const booksIn = (folder) =>
  Object.fromEntries(
    Object.entries(BOOKS).map(([name, [title, author, year, publisher, pages]]) => [
      `${folder}/${name}.md`,
      `---\ntitle: ${title}\nauthor: ${author}\npublishYear: ${year}\npublisher: ${publisher}\npages: ${pages}\n---\n`,
    ]),
  );

const [[markdown], [eleventyConfig, astroConfig], [liquid], [component]] = [
  "md",
  "js",
  "liquid",
  "astro",
].map((language) => examplesIn("README.md", language));
const inMain = (body) => `<main>\n\n${body}\n</main>\n`;

const SITES = {
  eleventy: {
    ...booksIn("books"),
    "eleventy.config.mjs": `${eleventyConfig}\nexport const config = { dir: { output: "dist" } };`,
    ".eleventyignore": "layouts",
    "example.md": inMain(markdown),
    "groups.liquid": inMain(liquid),
  },
  astro: {
    ...booksIn("content"),
    "astro.config.mjs": astroConfig!,
    "src/content.config.mjs": readFileSync(
      join(ROOT, "test/conformance/hosts/astro/src/content.config.mjs"),
      "utf8",
    ).replace("wiki:", "books:"),
    "src/pages/[...id].astro": "---\nexport const getStaticPaths = () => [];\n---",
    "src/pages/books/[id].astro": `---
export const getStaticPaths = () => ${JSON.stringify(Object.keys(BOOKS))}.map((id) => ({ params: { id } }));
---`,
    "src/pages/example.md": inMain(markdown),
    "src/pages/groups.astro": component!.replace(/(?<=\n---\n).*/s, inMain),
  },
};

test.each(["eleventy", "astro"] as const)("the README's examples give what it says in %s", async (host) => {
  const site = new TestSite(host, SITES[host]);
  expect(await site.build()).not.toContain("warning:");

  const result = sectionsOf("README.md")[0]!.blocks.find(({ kind }) => kind === "result")!;
  expect(site.page("example").text).toBe(result.text);
  expect(site.page("groups")).toMatchObject({
    headings: ["h2 Ace", "h2 Chilton"],
    listed: ["Neuromancer", "The Left Hand of Darkness", "Dune"],
  });
});

describe("links in the manual", () => {
  const pages = [
    "README.md",
    "CONTRIBUTING.md",
    "examples/README.md",
    ...readdirSync(join(ROOT, "docs")).map((name) => `docs/${name}`),
  ];
  const prose = (path) => readFileSync(path, "utf8").replace(/^```.*?^```/gms, "");
  const anchorsOf = (path) =>
    [...prose(path).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
      heading!
        .toLowerCase()
        .replace(/[^\w -]/g, "")
        .replaceAll(" ", "-"),
    );

  test.each(pages.filter((page) => page.endsWith(".md")))("%s has no dead one", (page) => {
    const links = [
      ...prose(join(ROOT, page))
        .replace(/`.*?`/g, "")
        .matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g),
    ];
    const dead = links.filter(([, path, anchor]) => {
      const target = join(ROOT, path ? join(dirname(page), path) : page);
      return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(dead.map(([link]) => link)).toEqual([]);
  });
});
