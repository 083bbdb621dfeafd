import { afterAll, beforeAll, describe, expect, test } from "vitest";
import {
  astroSite,
  COMPONENTS,
  contentConfig,
  type DevServer,
  entry,
  FUNCTIONS,
  markdownPage,
  serve,
} from "../support.ts";
import type { TestSite } from "../../../../test/sites.ts";

const REPORT = '[[!report pages="books/*" template="row"]]';
/** Every kind of page that can list the books. */
const LISTS = ["md", "mdx", "deferred", "page-md", "page-mdx", "component"];

const book = (title: string, genre: string, body = ""): string =>
  entry(`title: ${title}\ngenre: ${genre}`, body);

function library(): TestSite {
  return astroSite(
    {
      "src/content.config.mjs": contentConfig(`
        wiki: defineCollection({ loader: glob({ base: "content", pattern: "**/*.{md,mdx}" }) }),
        late: defineCollection({ loader: glob({ base: "late", pattern: "*.md", deferRender: true }) }),
        shops: defineCollection({ loader: file("shops.json") })`),
      "content/books/a.md": book("A", "SF"),
      "content/books/b.md": book("B", "Folk", "{{$title}}"),
      "shops.json": JSON.stringify([{ id: "one", town: "York" }]),
      "templates/row.tmpl": "<TMPL_VAR title>; ",
      "content/md.md": REPORT,
      "content/mdx.mdx": REPORT,
      "content/others.md": "{{$shops/one#town}} {{$about#title}}",
      "content/refers.md": entry("book: a", "{{$book.title}}"),
      "content/clock.md": entry("due: 2999-01-01", '{{$day}} [[!pagecount pages="due <= now"]]'),
      "src/pages/due.astro": `---\n${FUNCTIONS}\n---\n<main>{(await query({ pages: "late <= now" })).length}</main>`,
      "late/deferred.md": REPORT,
      "src/pages/about.md": markdownPage("", "title: About"),
      "src/pages/page-md.md": markdownPage(REPORT),
      "src/pages/page-mdx.mdx": markdownPage(REPORT),
      "src/pages/component.astro": `---\n${COMPONENTS}\n---\n<main><Report pages="books/*" template="row" /></main>`,
      "src/pages/deferred.astro": `---
import { getEntry, render } from "astro:content";
const { Content } = await render(await getEntry("late", "deferred"));
---\n<main><Content /></main>`,
      "src/pages/functions.astro": `---\n${FUNCTIONS}
const books = sorted(matching(await getCollection("wiki"), "books/*"), "-title");
---\n<main>{books.map((book) => field(book, "title")).join()} {(await query({ pages: "books/*" })).length}</main>`,
    },
    'facets: { genre: "/genres" }, references: { book: "books" }, fields: { day: "today" }',
  );
}

const everyList = (text: string): Record<string, string> =>
  Object.fromEntries(LISTS.map((page) => [page, text]));

/** Each step changes the site, and gives what pages must then show. */
const STEPS: [name: string, change: (site: TestSite) => void, shown: Record<string, string>][] = [
  [
    "at first",
    () => {},
    { ...everyList("A; B;"), functions: "B,A 2", "genres/sf": "SF A", others: "York About" },
  ],
  [
    "an edit",
    (site) => site.write({ "content/books/a.md": book("Z", "SF") }),
    { ...everyList("Z; B;"), functions: "Z,B 2", refers: "Z", "genres/sf": "SF Z" },
  ],
  [
    "a new entry",
    (site) => site.write({ "content/books/c.md": book("C", "Sea", "{{$books/a#title}}") }),
    { ...everyList("Z; B; C;"), functions: "Z,C,B 3", "genres/sea": "Sea C", "books/c": "Z" },
  ],
  [
    "a deletion",
    (site) => site.remove("content/books/b.md"),
    { ...everyList("Z; C;"), functions: "Z,C 2", "genres/folk": "404", "books/b": "404" },
  ],
  [
    "a changed template",
    (site) => site.write({ "templates/row.tmpl": "<TMPL_VAR title>! " }),
    everyList("Z! C!"),
  ],
  [
    "an edit to data and to src/pages",
    (site) =>
      site.write({
        "shops.json": JSON.stringify([{ id: "one", town: "Hull" }]),
        "src/pages/about.md": markdownPage("{{$books/a#title}}", "title: Us"),
        "content/books/c.md": book("C", "Sea", "Plain"),
      }),
    { others: "Hull Us", about: "Z", "books/c": "Plain" },
  ],
];

describe("astro build on a warm cache", () => {
  const site = library();
  const textOf = (page: string): string => (site.has(page) ? site.page(page).text : "404");

  let day = 0;

  test.each(STEPS)("%s", async (_, change, shown) => {
    change(site);
    await site.build({ SOURCE_DATE_EPOCH: String(day++ * 86_400) });
    expect(textOf("clock")).toBe(`1970-01-0${day} 0`);
    expect(Object.keys(shown).map((page) => [page, textOf(page)])).toEqual(Object.entries(shown));
  });
});

describe("astro dev", () => {
  const site = library();
  let server: DevServer;
  beforeAll(async () => {
    server = await serve(site);
  });
  afterAll(() => server.stop());

  const PATIENCE = { timeout: 20_000, interval: 100 };
  async function expectShown(shown: Record<string, string>): Promise<void> {
    const look = (): Promise<string[][]> =>
      Promise.all(Object.keys(shown).map(async (page) => [page, (await server.page(`/${page}/`)).text]));
    await expect.poll(look, PATIENCE).toEqual(Object.entries(shown));
  }

  test.each(STEPS)("%s", async (_, change, shown) => {
    change(site);
    await expectShown(shown);
  });

  test.each([
    ["content/md.md", "[[!report template=lost]]", REPORT, /content\/md\.md:1:1: error/],
    ["content/mdx.mdx", "[[!report pages=(]]", REPORT, /content\/mdx\.mdx:1:\d+: error/],
    ["src/pages/page-md.md", "\n[[!if test=", markdownPage(REPORT), /page-md\.md:2:1: error/],
    ["content/books/a.md", entry("title: [A"), book("Z", "SF"), /books\/a\.md:\d+:\d+: error/],
  ])("an error in %s, then its repair", async (file, broken, mended, message) => {
    site.write({ [file]: broken });
    await expect.poll(() => server.log(), PATIENCE).toMatch(message);
    const title = file.replace(/\W/g, "");
    site.write({ [file]: mended, "content/books/c.md": book(title, "Sea") });
    await expectShown({ ...everyList(`Z! ${title}!`), "genres/sea": `Sea ${title}` });
  });

  test("the clock moves on, with no edit", async () => {
    const inSeconds = (count: number): string => new Date(Date.now() + count * 1000).toISOString();
    site.write({ "content/soon.md": entry(`due: ${inSeconds(3)}\nlate: ${inSeconds(5)}`) });
    await expectShown({ due: "1" });
    expect((await server.page("/clock/")).text).toMatch(/ 1$/);
  });

  test("drafts are listed", async () => {
    site.write({ "content/books/c.md": entry("title: D\ndraft: true") });
    await expectShown({ md: "Z! D!", functions: "Z,D 2" });
  });
});
