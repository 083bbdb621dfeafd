import { describe, expect, test } from "vitest";
import manifest from "../../package.json" with { type: "json" };
import { cardfile } from "../support/command.ts";

const page = (frontMatter: string, body = "") => `---\n${frontMatter}\n---\n${body}`;

const BOOKS = {
  "c/dune.md": page("title: The Dune\nyear: 1965\ngenre: [SF, Classic]\ndate: 2020-01-02"),
  "c/genji.md": page("title: 源氏\nyear: -5\nnote: =1+1"),
};

describe("query", () => {
  test.each([
    [
      "table",
      "title     year  genre        note\n源氏      -5                 =1+1\nThe Dune  1965  SF, Classic\n",
    ],
    ["csv", 'title,year,genre,note\n源氏,-5,,\'=1+1\nThe Dune,1965,"SF, Classic",\n'],
  ])("prints a %s", async (format, out) => {
    const result = await cardfile(
      BOOKS,
      "query",
      "c",
      "--sort",
      "year",
      "--fields",
      "title,year,genre,note",
      "--format",
      format,
    );
    expect(result).toEqual({ status: 0, out, err: "" });
  });

  test("prints JSON, with null for a missing value", async () => {
    const { out } = await cardfile(
      BOOKS,
      "query",
      "c",
      "--sort",
      "-year",
      "--fields",
      "page,genre",
      "--format",
      "json",
    );
    expect(JSON.parse(out)).toEqual([
      { page: "dune", genre: ["SF", "Classic"] },
      { page: "genji", genre: null },
    ]);
  });

  test("explains one page", async () => {
    const { out } = await cardfile(
      BOOKS,
      "query",
      "c",
      "--pages",
      "d* and year > 2000",
      "--sort",
      "title age",
      "--explain",
      "dune",
    );
    expect(out).toBe(`dune does not match.

Tests:
  yes  d*
  no   year > 2000  year is "1965"

Filed as:
  title  "Dune"
  age    "2020-01-02"
`);
  });

  test("lists the readable pages, and fails for the others", async () => {
    const result = await cardfile({ ...BOOKS, "c/bad.md": page("a: [") }, "query", "c", "--fields", "page");
    expect(result).toMatchObject({
      status: 1,
      out: "page\ndune\ngenji\n",
      err: expect.stringContaining("bad.md:"),
    });
  });

  test("lets flags override the config file", async () => {
    const files = {
      "c/a.md": page("title: Öl"),
      "c/b.md": page("title: Zoo"),
      "c/cardfile.config.ts": 'export default { locale: "sv" };',
    };
    const titles = async (...flags: string[]) =>
      (await cardfile(files, "query", "c", "--sort", "title", "--fields", "title", ...flags)).out;
    expect([await titles(), await titles("--locale", "de")]).toEqual([
      "title\nZoo\nÖl\n",
      "title\nÖl\nZoo\n",
    ]);
  });
});

describe("check", () => {
  test("finds the faults of bodies, head tags and facets in one run", async () => {
    const { status, out, err } = await cardfile(
      {
        "cardfile.config.js": 'export default { facets: { genre: { sort: "(" } } };',
        "c/a.md": page("genre: SF", "[[!report template=nope pages=*]]\n[[!meta stylesheet=gone]]"),
      },
      "check",
      "c",
    );
    expect([status, out]).toEqual([1, "Checked 1 page: 3 errors, 0 warnings.\n"]);
    expect(err).toMatch(/bad-sortspec.*a\.md:4:1.*missing-template.*a\.md:5:1.*missing-file/s);
  });

  test("reads TOML front matter, and judges values as a build does", async () => {
    const files = {
      "c/a.md": '+++\ntitle = "A"\ndate = 2024-03-04\nprice = "$5"\n[extra]\nn = 1\n+++\nOne two',
      "c/b.md": page("title: B\ndate: 2023-01-01\nprice: 4 €"),
    };
    const { out } = await cardfile(
      files,
      "query",
      "c",
      "--format",
      "csv",
      "--sort",
      "-year(date)",
      "--fields",
      "date,rank(title, B, A),words(),extra.n",
    );
    expect(out).toBe('date,"rank(title, B, A)",words(),extra.n\n2024-03-04,A,2,1\n2023-01-01,B,0,\n');
    const { err } = await cardfile({ ...files, "c/c.md": "+++\n\ntitle = C\n+++" }, "check", "c");
    expect(err).toMatch(/b\.md:4:8: .*\[mixed-units\].*c\.md:3:9: error: The TOML is not valid/s);
  });

  test("warns of mixed types and near duplicates, which fail only when strict", async () => {
    const files = {
      "c/a.md": page("pages: 1\nuses: [JavaScript, C, 1.1.0]\nout: 1965"),
      "c/b.md": page('pages: "2"\nuses: ["JavaScript ", C#, 11.0.0]\nout: 1970-01-01'),
      "c/c.md": page("pages: many\nuses: Javascript"),
    };
    const { status, out, err } = await cardfile(files, "check", "c");
    expect([status, out]).toEqual([0, "Checked 3 pages: 0 errors, 2 warnings.\n"]);
    expect(err).toContain(
      'c.md:2:8: warning: The field "pages" is a number on 2 pages ("1") and text on 1 page ("many").',
    );
    expect(err).toContain('"JavaScript" on 2 pages, "Javascript" on 1 page.');
    expect((await cardfile(files, "check", "c", "--strict")).status).toBe(1);
  });

  test.each(["site/views", "site/c/views"])(
    "finds templates in %s, and static files in public",
    async (views) => {
      const files = {
        "site/cardfile.config.js": 'export default { templates: "views" };',
        [`${views}/row.tmpl`]: "<TMPL_VAR title>",
        "site/public/print.css": "",
        "site/c/a.md": "[[!report template=row pages=*]] [[!meta stylesheet=print]]",
      };
      expect(await cardfile(files, "check", "site/c", "--config", "site/cardfile.config.js")).toMatchObject({
        status: 0,
        err: "",
      });
    },
  );

  test("counts the directives of a wiki that are not expanded", async () => {
    const files = {
      "w/a.mdwn": '[[!osm]] [[!poll a]] [[!if test=a then="[[!poll b]]"]] \\[[!poll c]]',
      "w/b.mdwn": "[[!poll d]] [[!inline pages=a]]",
    };
    const { out } = await cardfile(files, "check", "w", "--compat", "ikiwiki");
    expect(out).toContain("  directive  uses  pages\n  poll       3     2\n  osm        1     1\n");
  });

  test("counts the wikilinks that name no page, and does not fail on them", async () => {
    const files = {
      "w/a.md": "[[b]] [[mail|me@example.org]] [[plan.pdf]]\n[[gone]] [[b|the text]]",
      "w/b.md": "",
      "w/plan.pdf": "",
    };
    expect(await cardfile(files, "check", "w", "--strict")).toMatchObject({
      status: 0,
      out: `2 of 5 wikilinks name no page:
  a.md:2: [[gone]]
  a.md:2: [[b|the text]]
Hint: for links such as [[page|text]], set wikilinks to "obsidian".
Checked 2 pages: 0 errors, 0 warnings.
`,
    });
  });
});

test("prints its version and help", async () => {
  expect(await cardfile({}, "--version")).toEqual({ status: 0, out: `${manifest.version}\n`, err: "" });
  expect((await cardfile({}, "query", "--help")).out).toContain("--explain");
});

test.each([
  [["query", "c", "--pages", "a and"], 1, "^"],
  [["query", "c", "--explain", "dnue"], 1, "did you mean dune?"],
  [["query", "c", "--locale", "!"], 1, "language tag"],
  [["check", "nowhere"], 1, "no folder"],
  [["check", "c", "--config", "x.js"], 1, "no config file"],
  [["query", "c", "--format", "xml"], 2, "table, csv, json"],
  [["query", "c", "--srot", "x"], 2, "--sort"],
  [[], 2, "Usage"],
])("refuses %j on standard error", async (args, status, message) => {
  expect(await cardfile(BOOKS, ...args)).toEqual({ status, out: "", err: expect.stringContaining(message) });
});
