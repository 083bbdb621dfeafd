import { describe, expect, test } from "vitest";
import type { Options } from "../../src/index.ts";
import { errorOf, names, type Records, siteFrom } from "../support/query.ts";

const RECORDS: Records = {
  a: {
    title: "The Zoo",
    author: "Ursula K. Le Guin",
    n: "10",
    v: "1.10",
    date: "2020-01-02",
    size: "1,200 pages",
  },
  b: {
    title: "An Owl",
    author: "Jane Austen",
    n: 9,
    v: "1.9",
    date: "2021",
    updated: "2022-01-01",
    size: 90,
  },
  c: { title: "Yak", titlesort: "Ant", n: "n/a", date: "2019-05-01", updated: "2023-01-01" },
  d: { title: "Le Parc", titleoffset: 3, author: "Al Zulu", authorsort: "Baker" },
};
const sorted = (sort: string, options?: Options, records = RECORDS) =>
  names(siteFrom(records, options).query({ sort }));

test.each([
  ["n", "b a c d"],
  ["-n", "c a b d"],
  ["n DESC", "c a b d"],
  ["v", "a b c d"],
  ["field_natural(v)", "b a c d"],
  ["field_number(size)", "b a c d"],
  ["title", "c b d a"],
  ["field(title)", "b c d a"],
  ["surname(author)", "b d a c"],
  ["bibliographic", "c b d a"],
  ["date", "c a b d"],
  ["age", "b a c d"],
  ["mtime", "c b a d"],
  ["n or constant(9.5)", "b d a c"],
  ["constant(x) then -path", "d c b a"],
  ["field_number(size) or field(title) desc", "d c a b"],
])("sorts by %s", (sort, expected) => {
  expect(sorted(sort)).toBe(expected);
});

test("missing values can come first in both directions", () => {
  expect(["n", "-n"].map((sort) => sorted(sort, { missing: "first" }))).toEqual(["d b a c", "d c a b"]);
});

test("a path is text, even where it looks like a date or a number", () => {
  const paths = ["p", "p/2e3", "p/10", "p/2019-05-01-spring", "p/2020-01-01", "p-2"];
  expect(sorted("path", {}, Object.fromEntries(paths.map((path) => [path, {}])))).toBe(paths.join(" "));
});

describe("a site's own sorter", () => {
  const sorters: Options["sorters"] = {
    length: { key: (page, field) => (page.get(field) as string | undefined)?.length },
    backwards: { compare: (a, b) => (a.name < b.name ? 1 : -1) },
  };

  test.each([
    ["length(author)", "d b a c"],
    ["length(author) or constant(8)", "d c b a"],
    ["backwards", "d c b a"],
    ["-backwards", "a b c d"],
  ])("%s", (sort, expected) => {
    expect(sorted(sort, { sorters })).toBe(expected);
  });

  test("that only compares cannot stand in an or", () => {
    expect(errorOf(() => sorted("n or backwards", { sorters })).caret).toBe(5);
  });
});

// The bar marks where the caret belongs.
test.each([
  ["year then¦", "for example"],
  ["surname ¦(author)", "without a space"],
  ["a or ¦-b", "reverses a whole key"],
  ["field¦(a", "never closed"],
  ["n ¦surnam(author)", "did you mean surname?"],
  ["year(¦yeer(date))", "did you mean year?"],
  ["¦title(name)", "field(name)"],
  ["¦field()", "needs a field"],
])("refuses %s", (marked, advice) => {
  const error = errorOf(() => sorted(marked.replace("¦", "")));
  expect(error).toMatchObject({ code: "bad-sortspec", caret: marked.indexOf("¦") });
  expect(`${error.message} ${error.hint}`).toContain(advice);
});

describe("as ikiwiki", () => {
  const compat = "ikiwiki";

  test.each([
    ["n", "d a b c"],
    ["-n", "c b a d"],
    ["title", "a b c d"],
    ["field(title)", "b d a c"],
    ["meta(title)", "b c d a"],
    ["field_number(size)", "c d b a"],
    ["meta(updated)", "d a b c"],
  ])("sorts by %s", (sort, expected) => {
    expect(sorted(sort, { compat })).toBe(expected);
  });

  test("the missing option still holds", () => {
    expect(sorted("field_number(size)", { compat, missing: "last" })).toBe("b a c d");
  });

  // In the order that Perl's Sort::Naturally::ncmp gives them.
  const NATURAL =
    "2|9x|14|1.9|1.9.2|1.10||_x|a|a b|ab|a b c|a b 2|a b 10|a b-a|a-c|a1|A9|a09|a9|a10|Part Two|Part 2|part 10|z|é".split(
      "|",
    );

  test("field_natural agrees with Perl", () => {
    const site = siteFrom(Object.fromEntries(NATURAL.toReversed().map((v, at) => [`p${at}`, { v }])), {
      compat,
    });
    expect(site.query({ sort: "field_natural(v)" }).map((page) => page.get("v") ?? "")).toEqual(NATURAL);
  });

  test.each(["title_natural", "path_natural"])("%s agrees with Perl", (sort) => {
    const pages = NATURAL.filter((name) => /^[^_]/.test(name)).map((name) => name.replaceAll(" ", "_"));
    expect(sorted(sort, { compat }, Object.fromEntries(pages.map((name) => [name, {}])))).toBe(
      pages.join(" "),
    );
  });
});
