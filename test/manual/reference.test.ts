import { expect, test } from "vitest";
import { built, contentConfig, entry } from "../../packages/astro-integration/test/support.ts";
import { BOOKS, eleventySite, page, shown } from "../../packages/eleventy-plugin/test/support.ts";
import { ASTRO_SITE, HOSTS, TestSite } from "../sites.ts";
import { examplesIn } from "./blocks.ts";

const [
  facets = "",
  liquidLayout = "",
  astroLayout = "",
  astroRoute = "",
  tagLinks = "",
  tagPages = "",
  archives = "",
] = examplesIn("docs/facets.md");

test("the examples of eleventy.md and facets.md build in Eleventy, with its default folders", async () => {
  const [
    config = "",
    filters = "",
    shelf = "",
    collection = "",
    liquid = "",
    nunjucks = "",
    script = "",
    markup = "",
  ] = examplesIn("docs/eleventy.md");
  const site = new TestSite("eleventy", {
    ...BOOKS,
    "eleventy.config.js": config.replace(/\}\n$/, `${collection} return { dir: { output: "dist" } }; }`),
    "cardfile.config.js": facets.replace("export default {", 'import shelf from "./shelf.js"; $& ...shelf,'),
    "shelf.js": shelf,
    "markup.md": markup,
    "_includes/genre.liquid": liquidLayout,
    "_includes/row.liquid": "{{ item.data.title }};",
    "filters.liquid": filters,
    "collections.liquid": "{{ collections.shelf[0].url }} {{ collections.newest[0].url }}",
    "liquid.liquid": liquid,
    "nunjucks.njk": nunjucks,
    "script.11ty.js": script,
  });
  site.remove("eleventy.config.mjs");
  site.remove("layouts");
  expect(await site.build()).not.toContain("warning");
  const links = '<a href="/books/dispossessed/">The Dispossessed</a><a href="/books/dune/">Dune</a>';
  expect(shown(site, "filters")).toBe(`<h2>SF</h2>${links}`);
  expect(shown(site, "collections")).toBe("/books/emma/ /books/dispossessed/");
  expect(shown(site, "markup")).toBe(
    '<p>markup is one of 3 books. See also <a href="/books/emma/">Emma</a>.</p>',
  );
  expect(shown(site, "liquid")).toBe("The Dispossessed;Dune;Emma;");
  expect(shown(site, "nunjucks")).toMatch(/^<table.*1974.*1965/);
  expect(shown(site, "script")).toBe("<p>1. 1815</p><p>2. 1965</p><p>3. 1974</p>");
  expect(shown(site, "genres/sf")).toContain(`<h1>SF</h1>${links}`);
  expect(site.page("authors/jane-austen").listed).toEqual(["Emma"]);
});

test("the examples of facets.md build in Astro", async () => {
  const site = new TestSite("astro", {
    ...ASTRO_SITE,
    ...Object.fromEntries(Object.entries(BOOKS).map(([path, text]) => [`content/${path}`, text])),
    "cardfile.config.js": facets,
    "src/layouts/genre.astro": astroLayout,
    "src/pages/authors/[...path].astro": astroRoute,
  });
  await site.build();
  expect(shown(site, "genres/sf")).toMatch(/<h1>SF \(2\)<\/h1>.*The Dispossessed.*Dune/);
  expect(shown(site, "authors/jane-austen")).toContain("<h1>Jane Austen</h1><p>Emma</p>");
});

test("the examples of facets.md replace tag pages, and make archives", async () => {
  const posts = {
    "a.md": page("title: A\ndate: 2024-03-04\ntags: [posts, Café]\nlang: en\ntopic: tea"),
    "b.md": page("title: B\ndate: 2024-05-06\ntags: [posts]\nlang: de\ntopic: tea"),
  };
  const site = eleventySite(
    { ...posts, "a.md": `${posts["a.md"]}<main>${tagLinks.replace(/^ +/gm, "")}</main>` },
    { withoutPlugin: true, config: `const eleventyConfig = config;\n${tagPages}` },
  );
  expect(await site.build()).not.toContain("warning");
  expect(site.page("a").links).toEqual(["Café -> /tags/cafe/"]);
  expect(site.page("tags/cafe")).toMatchObject({ title: "Tagged 'Café'", listed: ["A"] });

  const archived = eleventySite(posts, {}, { "cardfile.config.js": archives });
  expect(await archived.build()).not.toContain("warning");
  const lists = ["archive/2024", "archive/2024/03", "topics/tea", "de/themen/tea"];
  expect(lists.map((name) => archived.page(name).listed.join())).toEqual(["B,A", "A", "A", "B"]);
});

test("the examples of astro.md build", async () => {
  // All but the Markdown begin with a comment that names their file.
  const examples = examplesIn("docs/astro.md").map((code) => [
    /^\/\/ (\S+)/m.exec(code)?.[1] ?? "src/pages/markup.md",
    code,
  ]);
  const site = new TestSite("astro", {
    ...ASTRO_SITE,
    ...Object.fromEntries(examples),
    "src/content.config.mjs": contentConfig(`
      wiki: defineCollection({ loader: glob({ base: "content", pattern: "*.md" }) }),
      books: defineCollection({ loader: glob({ base: "books", pattern: "*.md" }) })`),
    "content/about.md": "",
    "books/dune.md": entry("title: Dune\nyear: 1965\ngenre: SF\ndescription: Sand"),
    "books/emma.md": entry("title: Emma\nyear: 1815\ngenre: Novel"),
    "books/ubik.md": entry("title: Ubik\nyear: 1969\ngenre: SF"),
  });
  // The cache would otherwise go in a node_modules that other sites share.
  site.write({ "astro.config.mjs": examples[0]![1]!.replace("integrations", 'cacheDir: ".cache", $&') });
  await site.build();
  expect(built(site, "markup/index.html")).toMatch(/one of 3 books.*"\/books\/emma\/">Emma/);
  expect(built(site, "shelf/index.html")).toMatch(/<h2>SF<.*"\/books\/dune\/">Dune<.*>Ubik</s);
  expect(built(site, "books/dune/index.html")).toMatch(/content="Sand".*>Ubik<.*1969.*1\. Emma.*3\. Ubik/s);
});

const [teasers = "", feed = ""] = examplesIn("docs/feeds.md");
const POST = entry('title: A*\ntags: post\ndescription: "On {{$title}}"', "See [[a]].");

test("the examples of feeds.md and of pages made from data build in Eleventy", async () => {
  const site = eleventySite(
    {
      "a.md": POST,
      "teasers.liquid": teasers,
      "_data/books.json": '[{ "title": "Ubik", "author": "Dick" }, { "title": "Emma", "author": "Austen" }]',
      "book.liquid": page(examplesIn("docs/eleventy.md").at(-1)!),
      "list.md": '[[!report pages="books/*" sort="author"]]',
    },
    { imports: 'import { RenderPlugin } from "@11ty/eleventy";', config: "config.addPlugin(RenderPlugin);" },
  );
  expect(await site.build()).not.toContain("warning");
  expect(shown(site, "teasers")).toBe("<p>On A*</p>");
  expect(shown(site, "list")).toMatch(/"\/books\/emma\/">Emma<.*"\/books\/ubik\/">Ubik</);
});

test("the example of feeds.md builds in Astro", async () => {
  const site = new TestSite("astro", {
    ...ASTRO_SITE,
    "src/content.config.mjs": contentConfig(
      'posts: defineCollection({ loader: glob({ base: "content", pattern: "*.md" }) }), wiki: defineCollection({ loader: () => [] })',
    ),
    "content/a.md": POST,
    "src/pages/feed.json.js": feed,
  });
  await site.build();
  expect(JSON.parse(built(site, "feed.json")!)).toEqual([
    { summary: "On A&#42;", markdown: "See [A&#42;](/posts/a/)." },
  ]);
});

test.each(HOSTS)("the examples of values.md and keys.md build in %s", async (host) => {
  const [recipes = ""] = examplesIn("docs/values.md");
  const [reading = "", config = "", totals = ""] = examplesIn("docs/keys.md");
  const book = (data: string) => entry(`author: jd\npublished: 2024-03-04\n${data}`);
  const site = new TestSite(host, {
    "cardfile.config.js": config,
    "content/recipes/soup.md": entry("title: Soup\nprice: $25\ntime: 45 min"),
    "content/recipes/stew.md": entry("title: Stew\nprice: $9\ntime: PT2H"),
    "content/recipes/toast.md": entry("title: Toast\nprice: $4.50\ntime: 5 min"),
    "content/recipes/truffles.md": entry("title: Truffles\nprice: $1,200\ntime: 1 h"),
    "content/people/jd.md": entry("name: Jo Dale"),
    "content/books/ash.md": book("title: Ash\nread: 100\ntotal: 300"),
    "content/books/elm.md": book("title: Elm\nread: 600\ntotal: 1,200"),
    "content/books/oak.md": book("title: Oak\nread: 50\ntotal: 50"),
    "content/cheap.md": recipes,
    "content/reading.md": reading,
    "content/totals.md": totals,
  });
  expect(await site.build()).not.toContain("warning");
  const cells = (name: string) =>
    site
      .html(name)
      .match(/(?<=>)[^<\s][^<]*(?=(?:<\/a>)?<\/t[dh]>)/g)!
      .join("|");
  expect(cells("cheap")).toBe("Title|Price|Time|Toast|$4.50|5 min|Soup|$25|45 min|Truffles|$1,200|1 h");
  expect(cells("reading")).toContain("|Elm|2024|50|Ash|2024|33.33");
  expect(site.page("totals").text).toContain("I have 1550 pages");
  expect(cells("totals")).toMatch(/^Title\|By\|Read \(%\)\|Ash\|Jo Dale\|33.33\|.*\|3\|61.11$/);
});
