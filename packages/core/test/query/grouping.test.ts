import { describe, expect, test } from "vitest";
import type { Options } from "../../src/index.ts";
import { errorOf, names, type Records, siteFrom } from "../support/query.ts";

const RECORDS: Records = {
  a: { title: "Åsa", genre: ["SF", "Classic"], author: ["Zed Young", "Al Baker"], date: "2020-03-04" },
  b: { title: "The Zoo", genre: "classic", author: "Jo Cole", date: "2020-04-01" },
  c: { title: "Alf", genre: "sf", date: "2019" },
  d: { title: "1984" },
};

function grouped(key: string, sort: string, options?: Options): string {
  const site = siteFrom(RECORDS, options);
  return site
    .grouped(site.query({ sort }), key)
    .map((group) => `${group.key}: ${names(group.items)}`)
    .join(" | ");
}

describe("grouped", () => {
  test.each([
    ["genre", "genre title", "Classic: a b | SF: c a | : d"],
    ["genre", "-genre", "SF: a c | Classic: a b | : d"],
    ["genre or constant(None)", "path", "SF: a c | Classic: a b | None: d"],
    ["year(date)", "age", "2020: b a | 2019: c | : d"],
    ["month(date)", "date", "2019: c | March 2020: a | April 2020: b | : d"],
    ["initial(title)", "title", "#: d | A: c a | Z: b"],
    ["initial(surname(author))", "surname(author)", "B: a | C: b | Y: a | : c d"],
  ])("by %s after %s", (key, sort, expected) => {
    expect(grouped(key, sort)).toBe(expected);
  });

  test("initials follow the locale's alphabet", () => {
    expect(grouped("initial(title)", "title", { locale: "sv" })).toBe("#: d | A: c | Z: b | Å: a");
  });

  test("pages without a value can come first", () => {
    expect(grouped("year(date)", "path", { missing: "first" })).toBe(": d | 2020: a b | 2019: c");
  });

  test.each(["", "a b", "-genre", "year()", "yaer(date)"])("refuses '%s'", (key) => {
    expect(errorOf(() => grouped(key, "title")).code).toBe("bad-group");
  });
});

test("neighbors stop at the ends, and know a page that is not listed", () => {
  const site = siteFrom(RECORDS);
  const list = site.query({ pages: "!b", sort: "title" });
  expect(site.neighbors(list, "d")).toMatchObject({
    prev: undefined,
    next: { name: "c" },
    index: 0,
    total: 3,
  });
  expect(site.neighbors(list, "b")).toEqual({ prev: undefined, next: undefined, index: -1, total: 3 });
});

test("related puts rarer shared values first, and never the page itself", () => {
  const site = siteFrom({
    a: { tags: ["common", "rare"] },
    b: { tags: "Common" },
    c: { tags: "common" },
    d: { tags: "rare" },
    e: {},
  });
  expect(names(site.related(site.pages, "a", "tags"))).toBe("d b c");
  expect(names(site.related(site.pages, "a", "tags", 0))).toBe("");
});
