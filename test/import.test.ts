// What `cardfile import` writes, built by each host. Every row here is invented.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { eleventySite } from "../packages/eleventy-plugin/test/support.ts";
import { HOSTS, run, TestSite } from "./sites.ts";

const COMMAND = join(import.meta.dirname, "../packages/core/bin/cardfile.js");
const REVIEW =
  "{{ 7 }} {% oops %} {# x #} {{$title}} [[!report]] [[gone]] <script>alert(1)</script> ![a](a.png) *b*";

async function importInto(site: TestSite, file: string, ...args: string[]): Promise<string> {
  const { ok, log } = await run(process.execPath, [COMMAND, "import", file, ...args], site.folder);
  expect({ ok, log }).toMatchObject({ ok: true });
  return log;
}

const withNunjucks = () =>
  eleventySite(
    { "_includes/main.njk": "<main>{{ content | safe }}</main>" },
    { config: 'config.addGlobalData("layout", "main.njk");', returns: { markdownTemplateEngine: "njk" } },
  );

test.each([
  ...HOSTS.map((host) => [host, () => new TestSite(host, {})] as const),
  ["eleventy with Nunjucks", withNunjucks] as const,
])("cells stay text in %s", async (_, makeSite) => {
  const site = makeSite();
  site.write({
    "in.csv": `Title,Layout,Permalink,Slug,Draft,Date,Tags,Review
${REVIEW},none.njk,/moved/,moved,true,soon,"all, 1",${REVIEW}
Plain,,,,,2024-03-04,,`,
    "content/list.md": '[[!report pages="books/*" sort="-date"]]',
  });
  await importInto(site, "in.csv", "content/books", "--body", "Review");
  expect(await site.build()).not.toContain("warning");
  const { listed, links } = site.page("list");
  expect(listed).toEqual(["Plain", REVIEW]);
  const name = /-> \/(books\/.*)\/$/.exec(links[1])![1]!;
  expect(site.page(name).text).toBe(REVIEW);
  expect(site.html(name)).not.toMatch(/<script>alert|<img/);
});

test("the example of import.md gives what it shows", async () => {
  const manual = readFileSync(join(import.meta.dirname, "../docs/import.md"), "utf8");
  const [printed = "", written] = [...manual.matchAll(/^```\w+\n(.*?)^```/gms)].map(([, code]) => code!);
  const site = new TestSite("eleventy", {
    "goodreads_library_export.csv": `Title,Author,ISBN,My Rating,Year Published,Date Read,Bookshelves,Exclusive Shelf,My Review,Private Notes
The Salt Road,Ada Wren,="0123456789",4,1999,2021/03/04,sea,read,"Long, but good.",lent out
Fog,Mo Kerr,="",0,2010,,,to-read,,`,
  });
  const log = await importInto(site, "goodreads_library_export.csv", "content/books");
  expect(log).toBe(printed.replace(/^.*\n/, ""));
  expect(readFileSync(join(site.folder, "content/books/the-salt-road.md"), "utf8")).toBe(written);
});
