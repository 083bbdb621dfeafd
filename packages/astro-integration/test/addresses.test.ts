import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { astroSite, built, COMPONENTS, entry, FUNCTIONS, markdownPage, serve } from "./support.ts";
import { type Files, filesUnder } from "../../../test/sites.ts";

const AWKWARD = ["C", "C#", "C++", ".Net", "a/b", "日本語", "../x", "2", "50%", "<b>"];

const OPTIONS = `facets: {
  genre: { base: "/genres", perPage: 2, layout: "Facet" },
  topic: "/topics",
  shelf: "/shelves",
}`;

const FILES: Files = {
  "content/books/a.md": entry(`title: A\ngenre: [Folk, Real, Routed]\ntopic: ${JSON.stringify(AWKWARD)}`),
  "content/books/b.md": entry("title: B\ngenre: folk\nshelf: Hall"),
  "content/books/c.md": entry('title: C\ngenre: " FOLK"'),
  "content/docs/d.md": entry("title: D", '[[!report pages="books/*" per_page=2]]'),
  "content/genres/real.md": entry("title: Real", "A real page"),
  "content/paged.md":
    '[[!report pages="books/*" per_page=2]] [[docs/d]] [[/genres/folk]] [[about]] [[/index]]',
  "content/indexed.mdx": 'Intro\n\n[[!report pages="books/*" per_page=2 first_page_is_index=1]]',
  "content/empty.md": 'None [[!report pages="nothing/*" per_page=2]]',
  "src/pages/index.md": markdownPage('[[!report pages="books/*" per_page=2]]', "title: Home"),
  "src/pages/about/index.md": markdownPage('[[!meta stylesheet="site" rel="stylesheet"]]', "title: About"),
  "public/site.css": "",
  "src/pages/genres/routed.astro": "<main>A route</main>",
  "src/pages/rows.astro": `---\n${COMPONENTS}\n---
    <main><Report pages="books/*" perPage={2}>{(book) => <p>{book.data.title}</p>}</Report></main>`,
  "src/pages/shelves/[...path].astro": `---\n${FUNCTIONS}
export const getStaticPaths = () => facetPaths("shelf");
---\n<main>Own {Astro.props.title} {ids(Astro.props.facet.items)}</main>`,
  "src/layouts/Facet.astro": `---
const { title, facet: { value, items, pager } } = Astro.props;
---
<html><head><title>{title} {pager.number}/{pager.total}</title></head>
<body><main>{value} {items.map(({ id }) => id).join()} <slot /></main></body></html>`,
};

describe.each([
  { settings: "", base: "", ending: "/", file: "/index.html" },
  { settings: 'base: "/docs", trailingSlash: "never"', base: "/docs", ending: "", file: "/index.html" },
  { settings: 'base: "/docs/", build: { format: "file" }', base: "/docs", ending: ".html", file: ".html" },
  { settings: 'build: { format: "preserve" }', base: "", ending: ".html", file: ".html" },
])("with { $settings }", ({ settings, base, ending, file }) => {
  const site = astroSite(FILES, OPTIONS, settings);
  const hrefsIn = (html = ""): string[] => Array.from(html.matchAll(/href="([^"]*)"/g), ([, href]) => href!);
  const textOf = (page: string): string | undefined =>
    /<main>(.*)<\/main>/s
      .exec(built(site, page + file) ?? "")?.[1]
      ?.replace(/<nav.*<\/nav>|<[^>]*>/g, " ")
      .replace(/\s+/g, " ")
      .trim();
  let log: string;
  beforeAll(async () => {
    log = await site.build();
  });

  test("every link has the base once, and leads to a file", () => {
    expect(log).not.toContain("dead-link");
    const files = filesUnder(join(site.folder, "dist"));
    const hrefs = Object.values(files).flatMap((html) => hrefsIn(html.toString()));
    const isLive = (href: string): boolean => {
      const path = decodeURIComponent(href.slice(base.length)).replace(/^\/|\/$/g, "");
      return href.startsWith(base) && (path in files || join(path, "index.html") in files);
    };
    expect(hrefs.filter((href) => !isLive(href))).toEqual([]);
    expect(hrefsIn(built(site, `paged${file}`))).toEqual(
      expect.arrayContaining(
        ["books/a", "paged/2", "docs/d", "genres/folk"].map((page) => `${base}/${page}${ending}`),
      ),
    );
    expect(new Set(hrefsIn(built(site, `topics${file}`))).size).toBe(AWKWARD.length);
  });

  test.each([
    ["genres", "Folk (3) Real (1) Routed (1)"],
    ["genres/folk", "Folk books/a,books/b A B"],
    ["genres/folk/2", "Folk books/c C"],
    ["genres/real", "A real page"],
    ["genres/routed", "A route"],
    ["topics/c-sharp", "C# A"],
    ["shelves/hall", "Own Hall books/b"],
    ["paged/2", "C D Folk About Home"],
    ["paged/3", undefined],
    ["docs/d/2", "C"],
    ["2", "C"],
    ["indexed", "Intro"],
    ["indexed/3", "Intro C"],
    ["empty", "None"],
    ["rows", "A B"],
    ["rows/2", "C"],
  ])("%s", (page, text) => expect(textOf(page)).toBe(text));

  test("a layout gets the title and the pager", () => {
    expect(built(site, `genres/folk/2${file}`)).toContain("<title>Folk 2/2</title>");
  });

  test("astro dev serves the same pages", async () => {
    const server = await serve(site);
    try {
      const pages = [
        "rows/2",
        "rows",
        "docs/d/2",
        "indexed/3",
        "indexed",
        "2",
        "genres/folk/2",
        "genres/real",
      ];
      for (const page of [...pages, "genres/routed", "topics/日本語"]) {
        const { text } = await server.page(`${base}/${page}${ending}`);
        expect([page, text.replace(/ ?(?:←|1 2|→).*/, "")]).toEqual([page, textOf(page)]);
      }
      for (const page of ["paged/3", "books/a/2", "nothing/2"])
        expect((await server.page(`${base}/${page}${ending}`)).text).toBe("404");
    } finally {
      await server.stop();
    }
  });
});

test("with the format preserve, a link to a page that its route builds as a folder is dead", async () => {
  const site = astroSite(
    {
      "content/a.md": "[[b]] [[c]]",
      "content/b.md": "",
      "content/c.md": "",
      "src/pages/[...id]/index.astro": `---
import { getCollection, render } from "astro:content";
export const getStaticPaths = async () =>
  (await getCollection("wiki")).map((entry) => ({ params: { id: entry.id }, props: { entry } }));
const { Content } = await render(Astro.props.entry);
---\n<Content />`,
    },
    'urls: { wiki: ({ id }) => (id === "b" ? "/b/" : `/${id}/index.html`) }',
    'build: { format: "preserve" }',
  );
  site.remove("src/pages/[...id].astro");
  expect((await site.build()).match(/leads to .*\n.*/g)).toEqual([
    expect.stringMatching(/\/b\/.*\n.*its route builds a folder/),
  ]);
});
