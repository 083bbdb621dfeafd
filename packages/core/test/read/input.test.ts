import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createSite, type Diagnostic, type Options } from "../../src/index.ts";
import { readSite } from "../../src/node/index.ts";
import { errorsOf, faultsOf, folderOf, siteWith } from "../support/markup.ts";

describe("a file reads the same", () => {
  const source = "---\ntitle: Café’s\nseries:\n  name: Dune\n---\n{{$title}}\n{{$series.name}}\n";

  test.each([
    ["with a BOM", `\uFEFF${source}`],
    ["with CRLF", source.replaceAll("\n", "\r\n")],
    ["with CR", source.replaceAll("\n", "\r")],
    ["in UTF-16LE", Buffer.from(`\uFEFF${source}`, "utf16le")],
    ["in UTF-16BE without a BOM", Buffer.from(source, "utf16le").swap16()],
    ["in Windows-1252", Buffer.from(source.replace("’", "\x92"), "latin1")],
    ["with decomposed accents", source.normalize("NFD")],
    ["with no-break spaces", source.replaceAll(" ", "\u00A0").replace("Dune", "Dune\u00A0")],
    ["with keys in capitals", source.replace("title:", "TITLE:").replace("name:", "Name:")],
    ["with a comment after its dashes", source.replace("---", "--- # book")],
  ])("%s", (_, content) => expect(siteWith({ "p.md": content }).expand("p")).toBe("Café’s\nDune\n"));
});

test.each(["1.10", "007", "0441172717", "12345678901234567890", "0x1F", "1e3", "2024-3-4", "True", "No"])(
  "%s stays as typed",
  (typed) => {
    const page = siteWith({ "p.md": `---\nflat: ${typed}\n---`, "q.md": `---\nlist: [${typed}]\n---` }).pages;
    expect([page[0]?.get("flat"), page[1]?.get("list")]).toEqual([typed, [typed]]);
  },
);

describe("dates", () => {
  const read = (date: string, options?: Options): string =>
    createSite([{ name: "p", data: { date }, body: '{{$date|date:"yyyy MM dd HHmm"}}' }], options).expand(
      "p",
    );

  test.each([
    ...[
      "2024-3-4",
      "2024/03/04",
      "2024–03–04",
      "２０２４年3月4日",
      "4 March 2024",
      "Mar 4th, 2024",
      "4-Mar-2024",
    ].map((date) => [date, "2024 03 04 0000"]),
    ["2024-03-04T10:30:00.5+01:00", "2024 03 04 0930"],
    ["Mon, 04 Mar 2024 10:30:00 EST", "2024 03 04 1530"],
    ["Mon Mar 04 2024 10:30:00 GMT+0100 (Central European Standard Time)", "2024 03 04 0930"],
    ["Mar 4, 2024 3pm", "2024 03 04 1500"],
    ["Mar 4, 2024, 3:05 PM", "2024 03 04 1505"],
    ["13/04/2024", "2024 04 13 0000"],
    ["0850-03-04", "0850 03 04 0000"],
    ["2024", "2024 01 01 0000"],
    ...["2024-03", "03/2024", "March 2024"].map((date) => [date, "2024 03 01 0000"]),
  ])("%s", (date, printed) => expect(read(date)).toBe(printed));

  test("follow the site's options", () => {
    expect(read("03/04/2024", { locale: "en-GB" })).toBe("2024 04 03 0000");
    expect(read("03/04/2024", { dateOrder: "mdy" })).toBe("2024 03 04 0000");
    expect(read("4. März 2024", { locale: "de" })).toBe("2024 03 04 0000");
    expect(read("2024-03-04T20:00Z", { timeZone: "Asia/Tokyo" })).toBe("2024 03 05 0500");
  });
});

describe("faults", () => {
  test.each([
    ["---\ndate: 03/04/2024\n---", "2:7 error ambiguous-date"],
    ["---\ndate: 2024-13-04\n---", "2:7 error bad-date"],
    ["---\ndate: 2024-03-04T10:00+99:00\n---", "2:7 warning bad-date"],
    ["---\na: 1\ntitle: Dune: Messiah\n---", "3:8 error bad-yaml"],
    ["---\na: 1\nb: *bold*\n---", "3:4 error bad-yaml"],
    ["---\na: !important\n---", "2:4 error bad-yaml"],
    ["---\na: 1\na: 2\n---", "3:1 error bad-yaml"],
    ["---\na: 1\nA: 2\n---", "3:4 warning duplicate-key"],
    ["\n---\na: 1\n---", "2:1 warning bad-front-matter"],
    ["---\na: 1", "1:1 error bad-front-matter"],
    ["---js\n{ a: process.exit(1) }\n---", "1:1 error bad-front-matter"],
    ["a\nb\0", "2:2 error encoding"],
    [Buffer.from("a\ncafé", "latin1"), "2:4 warning encoding"],
  ])("%j", (source, fault) => expect(faultsOf({ "p.md": source })).toEqual([`p.md:${fault}`]));

  test("two files with one page name", () => {
    expect(faultsOf({ "a.md": "", "a/index.md": "" })).toEqual(["a/index.md:1:1 warning duplicate-page"]);
  });

  test("one build reports them all", () => {
    expect(faultsOf({ "a.md": "---\n[\n---", "b.md": "---\ndate: 2024-02-30\n---" })).toHaveLength(2);
    const site = siteWith({ "p.md": "[[!inline]]\n[[!template id=none]]" });
    expect(errorsOf(() => site.expand("p")).map(({ line }) => line)).toEqual([1, 2]);
  });

  test("a page that failed fails again", () => {
    const site = siteWith({ "p.md": "[[!inline]]" });
    expect([1, 2].map(() => errorsOf(() => site.expand("p")).length)).toEqual([1, 1]);
  });

  test("a repeated warning is given once and counted, and under strict it fails", () => {
    const warnings: Diagnostic[] = [];
    const files = { "a.md": "[[!toc]]", "b.md": "[[!toc]]" };
    const site = siteWith(files, { onWarning: (warning) => warnings.push(warning) });
    for (const page of site.pages) site.expand(page);
    expect(warnings).toMatchObject([{ file: "a.md", count: 2 }]);
    expect(faultsOf(files, { strict: true })).toEqual(["a.md:1:1 error unknown-directive"]);
  });

  test("a wrong option is named", () => {
    expect(() => createSite([], { timezone: "UTC" } as Options)).toThrow("did you mean timeZone?");
    expect(() => createSite([], { timeZone: "local" })).toThrow("must be a time zone");
  });
});

describe("nothing outside the site is read", () => {
  test.each([
    ["[[!template id=../../secret]]", "bad-template"],
    ["[[!template id=/../secret]]", "bad-template"],
    ["[[!template id=including]]", "bad-template"],
    ["[[!template id=linked]]", "missing-template"],
    ["[[!meta enclosure=a/../../secret.md]]", "missing-file"],
  ])("%s", (body, code) => {
    const folder = folderOf({
      "secret.md": "secret",
      "site/p.md": body,
      "site/templates/including.tmpl": "<TMPL_INCLUDE ../../secret.md>",
    });
    symlinkSync(join(folder, "secret.md"), join(folder, "site/templates/linked.md"));
    symlinkSync(folder, join(folder, "site/up"));
    const site = readSite(join(folder, "site"));
    expect(site.pages.map(({ name }) => name)).toEqual(["p"]);
    expect(errorsOf(() => site.expand("p") + site.headTags("p"))).toMatchObject([{ code }]);
  });

  test("__proto__ is an ordinary key", () => {
    const source =
      '---\n__proto__: {a: 1}\n---\n[[!meta __proto__=x]] [[!ymlfront data="__proto__: {a: 1}"]]';
    expect(siteWith({ "p.md": source }).pages[0]?.get("a")).toBeUndefined();
    expect({}).not.toHaveProperty("a");
  });
});
