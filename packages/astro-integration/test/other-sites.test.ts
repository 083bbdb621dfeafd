// Sites that were not written for Cardfile: their own routes, loaders and Markdown plugins.
import { beforeAll, describe, expect, test, vi } from "vitest";
import { astroConfig, astroSite, built, contentConfig, entry, PNG, serve } from "./support.ts";
import { diagnosticsIn } from "../../eleventy-plugin/test/support.ts";
import { run, TestSite } from "../../../test/sites.ts";

const collection = (name) =>
  `${name}: defineCollection({ loader: glob({ base: "src/${name}", pattern: "**/*.md" }) })`;

const route = (name, param = "id", only = "true") => `---
import { getCollection, render } from "astro:content";
export const getStaticPaths = async () => (await getCollection("${name}"))
  .filter(({ data }) => ${only})
  .map((item) => ({ params: { id: item.${param} }, props: { item } }));
const { Content, remarkPluginFrontmatter } = await render(Astro.props.item);
---
<html><head><title>{remarkPluginFrontmatter.excerpt}</title></head><body><main><Content /></main></body></html>`;

describe("links to collections that are published elsewhere", () => {
  const names = ["post", "note", "people", "talks", "terms", "many", "dated"];
  const many = Array.from({ length: 12 }, (_, at) => [`src/many/${at}.md`, ""]);
  const site = new TestSite("astro", {
    "astro.config.mjs": astroConfig(
      '{ urls: { terms: ({ id }) => "/glossary/#" + id }, references: { venue: "halls" } }',
    ),
    "src/content.config.mjs": contentConfig(names.map(collection).join(",")),
    "src/pages/[...id].astro": "---\nexport const getStaticPaths = () => [];\n---",
    "src/pages/blog/[id].astro": route("post"),
    "src/pages/n/[id].astro": route("note", "data.code"),
    "src/pages/talks/[id].astro": route("talks", "id", "!data.hidden"),
    "src/pages/glossary.astro": "",
    "src/pages/[year]/[id].astro": `---
export const getStaticPaths = () => [{ params: { year: "2023", id: "x" } }, { params: { year: "2024", id: "y" } }];
---`,
    "src/dated/x.md": "",
    "src/dated/y.md": "",
    "src/post/first.md": entry("title: First"),
    "src/note/idea.md": entry("code: a1"),
    "src/people/ada.md": "",
    "src/talks/open.md": entry("venue: town", '[[!report pages="events/*"]]'),
    "src/pages/shelf.astro": `---
import { query } from "@cardfile/astro-integration/content";
await query({ pages: "library/*" });
await query({ pages: "films/* or talks/*" });
---`,
    "src/talks/closed.md": entry("hidden: true"),
    "src/terms/folio.md": entry("title: Folio"),
    ...Object.fromEntries(many),
    "src/pages/links.md":
      '<main>\n\n[[terms/folio]] [[terms/folio#verso]]\n\n</main>\n\n[[!report pages="*/*"]]\n',
  });
  let log: string;
  beforeAll(async () => {
    log = await site.build();
  });

  test.each([
    ["/post/first/", 'set mount: { post: "/blog" }'],
    ["/note/idea/", "set urls: { note: ({ data }) => `/n/${data.code}/` }"],
    ["/people/ada/", 'no route seems to publish the collection "people"'],
    ["/dated/x/", "at addresses such as /2023/x/"],
    ["/talks/closed/", "the routes leave this entry out"],
  ])("%s is dead, with a hint that fits", (url, hint) => {
    const lines = log.split("\n");
    expect(lines[lines.findIndex((line) => line.includes(`leads to ${url},`)) + 1]).toContain(hint);
  });

  test("a folder that is no collection is named, unless the list has another", () => {
    const hints = log.matchAll(/define a collection for "(\w+)", or use one of these: dated, many, note,/g);
    expect(Array.from(hints, ([, folder]) => folder).sort()).toEqual(["events", "halls", "library"]);
  });

  test("one cause gives ten warnings and a count", () => {
    expect(log.match(/leads to \/many\//g)).toHaveLength(10);
    expect(log).toContain("The same holds for 2 more.");
  });

  test("an address may lead to a part of a page", () => {
    expect(built(site, "links/index.html")).toContain(
      '<a href="/glossary/#folio">Folio</a> <a href="/glossary/#verso">Folio</a>',
    );
    expect(log).not.toMatch(/leads to \/(?:glossary|talks\/open)/);
  });
});

describe("a site with Markdown plugins", () => {
  /** As themes write it, with the text of every node. */
  const EXCERPT = `() => (tree, { data }) => {
    const text = (node) => node.value ?? node.children?.map(text).join("") ?? "";
    data.astro.frontmatter.excerpt = text(tree);
  }`;
  const ADD_BASE = `() => function visit(node) {
    if (node.type === "link") node.url = "/site" + node.url;
    node.children?.forEach(visit);
  }`;
  const WIKILINKS = String.raw`() => function visit(node) {
    if (node.type === "text") node.value = node.value.replace(/\[\[(.*?)\]\]/g, "theirs:$1");
    node.children?.forEach(visit);
  }`;
  const siteWith = (plugins, settings = "") =>
    new TestSite("astro", {
      "astro.config.mjs": `import { unified } from "@astrojs/markdown-remark";
        ${astroConfig("", `markdown: { processor: unified({ remarkPlugins: [${plugins}] }) }, ${settings}`)}`,
      "src/content.config.mjs": contentConfig(collection("post")),
      "src/pages/[...id].astro": "---\nexport const getStaticPaths = () => [];\n---",
      "src/pages/post/[id].astro": route("post"),
      "src/post/a.md": entry("title: A", "{{$title}} sees [[b]]."),
      "src/post/b.md": entry("title: Leaving www.example.com", "Wow![[a]]\n\n<div>\n[[a]]\n</div>"),
    });

  test("an excerpt holds a link's text and not its tags", async () => {
    const site = siteWith(EXCERPT);
    expect(diagnosticsIn(await site.build())).toEqual([]);
    expect(site.page("post/a")).toMatchObject({
      title: "A sees Leaving www.example.com.",
      links: ["Leaving www.example.com -> /post/b/"],
    });
    expect(site.page("post/b").links).toEqual(["A -> /post/a/", "A -> /post/a/"]);
  });

  test("one that adds the base to links does not add it twice", async () => {
    const site = siteWith(ADD_BASE, 'base: "/site"');
    await site.build();
    expect(site.page("post/a").links).toEqual(["Leaving www.example.com -> /site/post/b/"]);
  });

  test("one that reads double brackets keeps them", async () => {
    const site = siteWith(WIKILINKS);
    expect(diagnosticsIn(await site.build())).toEqual([]);
    expect(site.page("post/a").text).toBe("A sees theirs:b.");
  });
});

describe("values that are shown on another page", () => {
  const site = astroSite({
    "content/books/dune/index.md": entry(
      "title: Leaving www.example.com\ncover: ./cover.png\npubDate: 2024-03-04",
    ),
    "content/books/dune/cover.png": PNG,
    "content/books/emma.md": entry("title: Write to help@example.org or https://example.org/x"),
    "content/list.md": '[[!report pages="books/*" sort="title"]]',
    "content/table.md": '[[!report pages="books/*" sort="title" columns="title"]]',
    "content/glued.md": "a[[books/dune]] b[[books/emma]]",
    "content/component.mdx": "[[books/dune]] b[[books/emma]]",
    "content/notes.md": `Text[^a]\n\n[^a]: One [[!report pages="books/dune"]]\n\n    Two {{$page}}.\n\nEnd`,
    "content/old.md":
      '[[wiki/books/dune]]\n\n[[!report pages="wiki/*"]]\n\n[[!inline pages="books/*" archive=yes]]',
    "content/tag.md": '<img src="{{$books/dune#cover}}">',
  });
  let log: string;
  beforeAll(async () => {
    log = await site.build();
  });

  test.each(["list", "table", "glued", "component"])("in %s, an address in a title is no link", (name) => {
    expect(site.page(name).links).toEqual([
      "Leaving www.example.com -> /books/dune/",
      "Write to help@example.org or https://example.org/x -> /books/emma/",
    ]);
  });

  test("a footnote keeps its list and its second paragraph", () => {
    expect(site.page("notes").text).toMatch(/End Footnotes One Leaving www.example.com Two notes\./);
  });

  test("a name from before the mount, an order by a date that no page has, and an unpublished image are named", () => {
    expect(diagnosticsIn(log).sort()).toEqual([
      "content/old.md:1 missing-page",
      "content/old.md:3 missing-page",
      "content/old.md:5 unknown-field",
      "content/tag.md dead-link",
    ]);
    expect(log).toContain('write "books/dune"');
    expect(log).toContain('as in "-pubDate"');
  });
});

describe("a loader that wraps glob()", () => {
  const config = (mark) =>
    contentConfig(`wiki: defineCollection({ loader: { name: "own", load: (context) =>
      glob({ base: "content", pattern: "*.md" }).load({
        ...context,
        generateDigest: (text) => context.generateDigest("${mark}" + text),
        parseData: (item) => context.parseData({ ...item, data: { ...item.data, mark: "${mark}" } }),
      }) } })`);
  const site = astroSite({
    "src/content.config.mjs": config("one"),
    "content/a.md": "{{$b#title}} {{$mark}}",
    "content/b.md": entry("title: Old"),
  });

  test("has its markup expanded, on a cold cache and a warm one", async () => {
    await site.build();
    expect(site.page("a").text).toBe("Old one");
    site.write({ "content/b.md": entry("title: New") });
    await site.build();
    expect(site.page("a").text).toBe("New one");
  });

  test("is followed under astro dev, as are the content config and a new config file", async () => {
    const server = await serve(site);
    const shows = (text, path = "/a/") =>
      vi.waitFor(async () => expect((await server.page(path)).text).toBe(text), {
        timeout: 30_000,
        interval: 200,
      });
    try {
      await shows("New one");
      site.write({ "content/b.md": entry("title: Newer") });
      await shows("Newer one");
      site.write({ "src/content.config.mjs": config("two") });
      await shows("Newer two");
      site.write({ "cardfile.config.js": 'export default { facets: { mark: "/marks" } };' });
      await shows("Mark two (2)", "/marks/");
    } finally {
      await server.stop();
    }
  });
});

test("under Vitest, where Astro loads no content, a query says which collection it lacks", async () => {
  const site = astroSite({
    "content/a.md": entry("title: A"),
    "vitest.config.js": `import { getViteConfig } from "astro/config";
      export default getViteConfig({ test: { include: ["*.check.js"] } });`,
    "query.check.js": `import { query, sorted } from "@cardfile/astro-integration/content";
      import { expect, test } from "vitest";
      test("plain objects", async () => {
        expect(sorted([{ n: 10 }, { n: 9 }], "n")).toEqual([{ n: 9 }, { n: 10 }]);
        await query({ pages: "*" });
      });`,
  });
  const { ok, log } = await run("vitest", ["run"], site.folder);
  expect(log).toMatch(/cannot see the collection "wiki".*\[unseen-pages\]/);
  expect(ok).toBe(true);
});
