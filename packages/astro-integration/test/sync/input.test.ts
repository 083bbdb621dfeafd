import { beforeAll, describe, expect, test } from "vitest";
import {
  astroConfig,
  astroSite,
  COMPONENTS,
  contentConfig,
  entry,
  FUNCTIONS,
  markdownPage,
} from "../support.ts";

const FORMS: Record<string, (text: string) => string | Uint8Array> = {
  clean: (text) => text,
  bom: (text) => `\uFEFF${text}`,
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  utf16: (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  latin: (text) => Buffer.from(text, "latin1"),
  blank: (text) => `\n${text}`,
};

const FIELDS = "title: Café\nVersion: 1.10\nzip: 007\ndate: 4 March 2024";
const BODY = 'Señor {{$title}} {{$version}} {{$zip}} {{$date|date:"yyyy-MM-dd"}}\n\n```\n{{$code}}\n```';
const PLACES = {
  md: "content/md-*.md",
  mdx: "content/mdx-*.mdx",
  "page-md": "src/pages/page-md-*.md",
  "page-mdx": "src/pages/page-mdx-*.mdx",
};

const samples = Object.entries(PLACES).flatMap(([place, path]) =>
  Object.entries(FORMS).map(([form, save]) => ({
    page: `${place}-${form}`,
    path: path.replace("*", form),
    content: save(place.startsWith("page") ? markdownPage(BODY, FIELDS) : entry(FIELDS, BODY)),
  })),
);

const warningsIn = (log: string): string[] =>
  Array.from(
    log.matchAll(/(\S+\.\w+[:\d]*): (?:warning|error): .*\[([\w-]+)\]/g),
    ([, at, code]) => `${at} ${code}`,
  );

describe("files as people save them", () => {
  const site = astroSite({
    ...Object.fromEntries(samples.map(({ path, content }) => [path, content])),
    "src/content.config.mjs": contentConfig(`wiki: defineCollection({
      loader: glob({ base: "content", pattern: "**/*.{md,mdx}" }),
      schema: z.object({ title: z.string() }),
    })`),
    "content/C.md": entry("title: C"),
    "content/C++.md": entry("title: C++", "{{$title}}"),
    "src/pages/count.md": markdownPage('[[!pagecount pages="title = Café and date = 2024-03-04"]]'),
  });
  const expected = [
    "content/C.md:1 duplicate-page",
    ...samples
      .filter(({ page }) => page.endsWith("latin"))
      .map(({ path }) => `${path}:${path.startsWith("src") ? 3 : 2}:11 encoding`),
  ];

  describe.each(["cold", "warm"])("on a %s cache", () => {
    let log: string;
    beforeAll(async () => {
      log = await site.build({ TZ: "Pacific/Kiritimati" });
    });

    test.each(samples)("$page", ({ page }) => {
      expect(site.page(page)).toMatchObject({
        title: "Café",
        text: "Señor Café 1.10 007 2024-03-04 {{$code}}",
      });
    });

    test("all are listed alike", () => expect(site.page("count").text).toBe(String(samples.length)));

    test("guesses and lost files are warned of", () => expect(warningsIn(log)).toEqual(expected));
  });

  test("a slug ends a clash of ids, and a change in a misread byte shows", async () => {
    site.write({
      "content/C.md": entry("title: C\nslug: plain-c"),
      "content/C++.md": entry("title: C++\nslug: c", "{{$title}}"),
      "content/md-latin.md": FORMS.latin!(entry(FIELDS.replace("é", "è"), BODY)),
    });
    expect(await site.build()).not.toContain("duplicate-page");
    expect(["c", "plain-c", "md-latin"].map((page) => site.page(page).title)).toEqual(["C++", "C", "Cafè"]);
  });
});

test("one build reports all its errors, with file and line", async () => {
  const site = astroSite({
    "content/date.md": entry("title: A\ndate: 2024-13-04"),
    "content/head.md": entry("title: B", '\n[[!meta stylesheet="lost"]]'),
    "content/spec.mdx": entry("title: C", '\n\n[[!report pages="a and ("]]'),
    "content/yaml.md": entry("title: D\ntitle: E"),
    "src/pages/open.mdx": markdownPage("[[!if test=a"),
    "src/pages/template.md": `\n${markdownPage("[[!report template=lost]]")}`,
  });
  const { ok, log } = await site.tryBuild();
  expect(ok).toBe(false);
  expect([...new Set(warningsIn(log))].map((found) => /^[^:]+:\d+/.exec(found)?.[0])).toEqual([
    "content/date.md:3",
    "content/head.md:5",
    "content/spec.mdx:6",
    "content/yaml.md:3",
    "src/pages/open.mdx:5",
    "src/pages/template.md:6",
  ]);
});

test("a schema that swaps day and month is warned of", async () => {
  const dates = { swapped: "03/04/2024", alike: "04/04/2024", words: "3 April 2024" };
  const entries = Object.entries(dates).map(([name, date]) => [
    `content/${name}.md`,
    entry(`date: ${date}`, "{{$date|date}}"),
  ]);
  const config = contentConfig(`wiki: defineCollection({
    loader: glob({ base: "content", pattern: "*.md" }), schema: z.object({ date: z.coerce.date() }) })`);
  const site = astroSite(
    { ...Object.fromEntries(entries), "src/content.config.mjs": config },
    'dateOrder: "dmy"',
  );
  const log = await site.build();
  expect(warningsIn(log)).toEqual(["content/swapped.md:2:7 ambiguous-date"]);
  expect(log).toContain("write it as 2024-04-03");
  expect(site.html("swapped")).toContain("3 April 2024");
});

test("a schema gets from a repaired file the date that it gets from a clean one", async () => {
  const text = entry("date: 4 March 2024", "{{$date}}");
  const site = astroSite({
    "content/clean.md": text,
    "content/wide.md": FORMS.utf16!(text),
    "src/content.config.mjs": contentConfig(`wiki: defineCollection({
      loader: glob({ base: "content", pattern: "*.md" }), schema: z.object({ date: z.string() }) })`),
  });
  await site.build();
  for (const name of ["clean", "wide"]) expect(site.html(name)).toContain("4 March 2024");
});

describe("a build stops", () => {
  const page = (code: string, markup = ""): string =>
    `---\n${FUNCTIONS}\n${COMPONENTS}\n${code}\n---\n${markup}`;

  test.each([
    ["at a bad spec", "", page('sorted(await getCollection("wiki"), "field(");'), "field("],
    ["at a missing template", "", page("", '<Report template="lost" />'), "lost"],
    [
      "at a function's warning, if strict",
      "strict: true",
      page('await query({ sort: "titel" });'),
      "did you mean title",
    ],
    [
      "where a paged report would replace a route",
      "",
      page("", '<Report pages="*" perPage={1} />'),
      "/list/2/",
    ],
  ])("%s", async (_, options, source, message) => {
    const files = {
      "content/a.md": "",
      "content/b.md": "",
      "src/pages/list.astro": source,
      "src/pages/list/2.astro": "",
    };
    expect(await astroSite(files, options).tryBuild()).toEqual({
      ok: false,
      log: expect.stringContaining(message),
    });
  });

  test("at a warning in src/pages, if strict, on a site without collections", async () => {
    const site = astroSite({
      "astro.config.mjs": astroConfig("{ strict: true }"),
      "src/pages/a.md": "{{$lost}}",
    });
    for (const path of ["src/content.config.mjs", "src/pages/[...id].astro"]) site.remove(path);
    expect(await site.tryBuild()).toEqual({
      ok: false,
      log: expect.stringContaining("src/pages/a.md:1:1: error"),
    });
  });
});
