import { beforeAll, describe, expect, test } from "vitest";
import { astroConfig, built, contentConfig, entry, FUNCTIONS, PNG } from "../support.ts";
import { run, TestSite } from "../../../../test/sites.ts";

const COLLECTIONS = `
books: defineCollection({
  loader: glob({ base: "src/content/books", pattern: "**/*.md" }),
  schema: ({ image }) => z.object({
    title: z.string(), author: reference("authors"), year: z.number(), date: z.coerce.date().optional(),
    shelf: z.string().default("hall"), cover: image().optional(), tags: z.array(z.string()).default([]),
    draft: z.boolean().optional(),
  }),
}),
authors: defineCollection({ loader: file("src/authors.json"), schema: z.object({ name: z.string() }) }),
prizes: defineCollection({
  loader: glob({ base: "src/content/prizes", pattern: "*.json" }),
  schema: z.object({ title: z.string(), winner: reference("books") }),
}),
shops: defineCollection({
  loader: async () => {
    const shops = [{ id: "b", title: "Bell", town: "York" }, { id: "a", title: "Anchor", town: "Hull", rank: 2 }];
    for (const shop of shops) shop.chain = shops;
    return shops;
  },
  schema: z.object({ title: z.string(), rank: z.number().default(1) }),
}),
news: defineCollection({
  loader: {
    name: "news",
    async load({ store, meta }) {
      if (meta.get("token")) return;
      for (const id of ["one", "two"]) store.set({ id, data: { title: id } });
      meta.set("token", "1");
    },
  },
}),
none: defineCollection({ loader: () => [] }),
wiki: defineCollection({ loader: glob({ base: "content", pattern: "*.md" }) }),`;

/** Each expression is worked out in a page, where `books` is the collection and `dune` one of its entries. */
const CASES: [expression: string, value: unknown][] = [
  [`ids(await query({ pages: "books/* and year > 1900", sort: "-year" }))`, "sf/the-dispossessed dune"],
  [`ids(await query({ collection: "books", sort: "title", start: 1, count: 2 }))`, "dune emma"],
  [`ids(await query({ pages: "books/* and same(tags) and !.", from: dune }))`, "sf/the-dispossessed"],
  [`ids(await query({ pages: "author = $1", args: ["austen"] }))`, "emma"],
  [`ids(await query({ pages: "books/SF/*" }))`, "sf/the-dispossessed"],
  [`ids(await query({ pages: "news/* or shops/*" }))`, "one two a b"],
  [`ids(await query({ collection: "none" }))`, ""],
  [`ids(await query({ pages: "town = York or born < 1800 or since = 1953" }))`, "austen hugo b"],
  [`ids(await query({ pages: "winner = dune" }))`, "hugo"],
  [`ids(await query({ pages: "rank = 1" }))`, "b"],
  [`ids(matching(sorted(books, "year"), "shelf = hall"))`, "emma sf/the-dispossessed"],
  [`ids(matching(books, "same(tags) and !.", dune))`, "sf/the-dispossessed"],
  [`ids(matching(books, "date < 1900-01-01"))`, "emma"],
  [`ids(sorted(books, "length(title)"))`, "dune emma sf/the-dispossessed"],
  [`ids(matching(books, "old()"))`, "emma"],
  [
    `grouped(sorted(books, "title"), "initial(title)").map(({ key, items }) => key + items.length)`,
    ["D2", "E1"],
  ],
  [
    `ids([neighbors(sorted(books, "year"), dune).prev, neighbors(sorted(books, "year"), dune).next])`,
    "emma sf/the-dispossessed",
  ],
  [`[total(books, "min(year)"), total(books, "count()"), ids(sorted(books, "year", 1))]`, [1815, 3, "emma"]],
  [`ids(await query({ pages: "author = $1", args: [[dune.data.author]] }))`, "dune"],
  [`["winner.author.url", "count(backlinks())"].map((key) => field(hugo, key))`, ["/authors/herbert/", 0]],
  [`field(dune, "backlinks()")`, ["prizes/hugo"]],
  [`ids(related(books, dune, "tags"))`, "sf/the-dispossessed"],
  [
    `["edition", "author", "shelf", "url", "cover.width"].map((name) => field(dune, name))`,
    ["1.10", "herbert", "study", "/books/dune/", 1],
  ],
  [`field(await getEntry("shops", "a"), "url")`, "/where/anchor/"],
  [
    `await facet("tags")`,
    [
      { value: "desert", url: "/tags/desert/", count: 1 },
      { value: "sf", url: "/tags/sf/", count: 2 },
    ],
  ],
  [
    `facetPaths("shelf").map(({ params, props }) => [params.path ?? "", ids(props.facet.items)])`,
    [
      ["", ""],
      ["hall", "sf/the-dispossessed emma"],
      ["study", "dune"],
    ],
  ],
  [`sorted([{ name: "b", n: 10 }, { name: "a", n: 9 }], "n").map(({ name }) => name)`, ["a", "b"]],
  [`sorted(books, "title").every((book) => books.includes(book))`, true],
  [
    `(await query({ pages: "books/dune" })).map(({ data }) => [data.author.id, data.cover.width, "edition" in data])`,
    [["herbert", 1, false]],
  ],
  [`JSON.stringify(books) === before`, true],
  [`await query({ pages: "books/* and (" }).catch(String)`, expect.stringContaining("books/* and (")],
  [`await query({ page: "books/*" }).catch(String)`, expect.stringContaining("did you mean pages")],
  [`await query("books/*").catch(String)`, expect.stringContaining("must be an object")],
  [`await query({ collection: "boks" }).catch(String)`, expect.stringContaining("did you mean books")],
  [`[1, 2, 3].map((n) => sorted(books, "autor " + "title ".repeat(n)).length)`, [3, 3, 3]],
];

const TYPES = `import { getCollection, type CollectionEntry } from "astro:content";
import { facetPaths, grouped, neighbors, query, sorted } from "@cardfile/astro-integration/content";
const books = await getCollection("books");
export const years: (number | undefined)[] = [
  (await query({ pages: "books/* and year > 1" }))[0]?.data.year,
  (await query({ collection: "books" }))[0]?.data.year,
  grouped(sorted(books, "year"), "year")[0]?.items[0]?.data.year,
  neighbors(books, books[0]).next?.data.year,
  facetPaths("tags", { pages: "books/*" })[0]?.props.facet.items[0]?.data.year,
  facetPaths("author")[0]?.props.facet.items[0]?.data.year,
];
// @ts-expect-error a book has no rank
sorted(books, "year")[0]?.data.rank;
// @ts-expect-error these may be of any collection
export const mixed: CollectionEntry<"books">[] = await query({ pages: "books/* or shops/*" });`;

const site = new TestSite("astro", {
  "astro.config.mjs": astroConfig(`{
    mount: { wiki: "/" },
    urls: { shops: ({ data }) => "/where/" + data.title.toLowerCase() },
    matchers: { old: (page) => page.get("year") < 1900 },
  }`),
  "cardfile.config.ts": `import { defineConfig } from "@cardfile/astro-integration";
    const mark: string = "!";
    export default defineConfig({
      facets: { tags: "/tags" },
      sorters: { length: { key: (page, name) => String(page.get(name)).length } },
      directives: { shout: ({ text, words }) => text(words.join(" ").toUpperCase() + mark) },
    });`,
  "src/content.config.mjs": contentConfig(COLLECTIONS),
  "src/content/books/dune.md": entry(
    "author: herbert\nyear: 1965\nshelf: study\nedition: 1.10\ncover: ./dune.png\ntags: [sf, desert]",
    '[[!meta title="Dune"]]',
  ),
  "src/content/books/dune.png": PNG,
  "src/content/books/emma.md": entry("title: Emma\nauthor: austen\nyear: 1815\ndate: 23 December 1815"),
  "src/content/books/SF/The Dispossessed.md": entry(
    "title: The Dispossessed\nauthor: le-guin\nyear: 1974\ntags: [sf]",
  ),
  "src/content/books/notes.md": entry("title: Notes\nauthor: austen\nyear: 2000\ntags: [sf]\ndraft: true"),
  "src/content/prizes/hugo.json": JSON.stringify({ title: "Hugo", winner: "dune", since: 1953 }),
  "src/authors.json": JSON.stringify([
    { id: "herbert", name: "Frank Herbert", born: 1920 },
    { id: "austen", name: "Jane Austen", born: 1775 },
    { id: "le-guin", name: "Ursula K. Le Guin", born: 1929 },
  ]),
  "content/all.md": `[[!shout hi]] {{$books/dune#cover}} {{$books/emma#shelf}} {{$shops/b#rank}} {{$shops/b#town}}
{{$authors/austen#born}} {{$prizes/hugo#winner}} {{$news/two#title}} [[shops/a]]`,
  "src/pages/cases.json.js": `${FUNCTIONS}
    export async function GET() {
      const books = await getCollection("books");
      const before = JSON.stringify(books);
      const dune = await getEntry("books", "dune");
      const hugo = await getEntry("prizes", "hugo");
      return Response.json([${CASES.map(([expression]) => expression).join(",\n")}]);
    }`,
  "src/pages/books/[...id].astro": `---
import { getCollection } from "astro:content";
export const getStaticPaths = async () => (await getCollection("books")).map(({ id }) => ({ params: { id } }));
---`,
  "src/pages/where/anchor.astro": "",
  "types.ts": TYPES,
  "tsconfig.json": JSON.stringify({
    extends: "astro/tsconfigs/strict",
    compilerOptions: { allowJs: true },
    files: [".astro/types.d.ts", "types.ts"],
    include: [],
  }),
});

describe.each(["cold", "warm"])("on a %s cache", () => {
  let log: string;
  let values: unknown[];
  beforeAll(async () => {
    log = await site.build();
    values = JSON.parse(built(site, "cases.json")!) as unknown[];
  });

  test.each(CASES.map((each, at) => [...each, at] as const))("%s", (_, value, at) => {
    expect(values[at]).toEqual(value);
  });

  test("markup sees the same fields, from every kind of loader", () => {
    expect(site.page("all").text).toBe("HI! ./dune.png hall 1 York 1775 dune two Anchor");
    expect(site.page("all").links).toEqual(["Anchor -> /where/anchor/"]);
  });

  test("a warning is printed once, with a count and a guess", () => {
    expect(log.match(/warning: .*/g)).toEqual([expect.stringMatching(/"autor"\. \(3 times\)/)]);
    expect(log).toContain("did you mean author");
  });
});

test("results have the collection's own type", async () => {
  expect(await run("tsc", ["-p", "."], site.folder)).toEqual({ ok: true, log: "" });
});
