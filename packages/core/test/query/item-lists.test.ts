import { deepStrictEqual } from "node:assert";
import { inspect } from "node:util";
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ItemLists } from "../../src/query/item-lists.ts";
import type { PageRecord } from "../../src/records/page.ts";
import { catalogFrom, errorOf, plainLists, SEEDED } from "../support/query.ts";

describe("plain objects", () => {
  const [late, early, year] = [
    { title: "The Zoo", out: "1990-05-01" },
    { title: "Yak", out: "1960-01-01" },
    { title: "An Owl", out: 1975 },
  ];
  const items = Object.freeze([late, early, year]);

  test("come back as themselves", () => {
    const lists = plainLists();
    const sorted = lists.sorted(items, "title");
    expect(sorted).toEqual([year, early, late]);
    expect(lists.neighbors(sorted, early).next).toBe(late);
    expect(lists.field(late, "TITLE")).toBe("The Zoo");
  });

  test("have years among their dates, as pages do", () => {
    expect(plainLists().sorted(items, "out")).toEqual([early, year, late]);
    expect(plainLists().matching(items, "out = 1990 or out < 1970", [])).toEqual([late, early]);
  });

  test("may be strings, or the values of an object", () => {
    expect(plainLists().sorted(["The Zoo", "Yak", "Yak"], undefined)).toEqual(["Yak", "Yak", "The Zoo"]);
    expect(plainLists().sorted({ late, early } as never, "out")).toEqual([early, late]);
  });

  test("warn of a field that only the site's pages have", () => {
    const site = catalogFrom({ a: { year: 1965 } });
    new ItemLists(site, () => undefined).sorted(items, "year title");
    expect(site.reporter.diagnostics).toMatchObject([
      { code: "unknown-field", message: 'No item of this list has the field "year".' },
    ]);
  });

  test("must be a list", () => {
    expect(plainLists().sorted(undefined as never, "title")).toEqual([]);
    expect(errorOf(() => plainLists().sorted(Promise.resolve([]) as never, "title")).hint).toContain("await");
  });

  test("are read again after their array changes", () => {
    const lists = plainLists();
    const changing = [late, early];
    lists.sorted(changing, "out");
    changing[0] = year as never;
    expect(lists.sorted(changing, "out")).toEqual([early, year]);
  });
});

test("a host's item stands for its page as an argument", () => {
  const site = catalogFrom({ a: { body: "[[b]]" }, b: {} });
  const items = site.pages.listed.map((page) => ({ page }));
  const lists = new ItemLists(site, (item) => (item as (typeof items)[number]).page);
  expect(lists.matching(items, "link($1)", [items[1]])).toEqual([items[0]]);
});

test("a copy of a long array is not worked out again, and gives its own items", () => {
  let reads = 0;
  const site = catalogFrom(Object.fromEntries(Array.from({ length: 100 }, (_, n) => [n, {}])), {
    matchers: { counted: () => ++reads },
  });
  const lists = new ItemLists(site, (item) => (item as { page?: PageRecord }).page);
  const plain = site.pages.listed.map(({ name }) => ({ name }));
  for (const copy of [() => plain.slice(), () => site.pages.listed.map((page) => ({ page }))]) {
    for (const items of [copy(), copy()])
      expect(lists.matching<object>(items, "counted()", [])[7]).toBe(items[7]);
  }
  expect(reads).toBe(200);
});

test("a list in constant use is cached again after the cache has filled", () => {
  const { all } = catalogFrom(Object.fromEntries(Array.from({ length: 100 }, (_, n) => [n, {}])));
  const first = all.reversed();
  all.cached("more than there is room for", () => 0, Number.MAX_SAFE_INTEGER);
  expect(all.reversed()).not.toBe(first);
  expect(all.reversed()).toBe(all.reversed());
});

test("the longest plain array can be cloned", () => {
  const items = Array.from({ length: 3000 }, (_, n) => ({ n }));
  expect(structuredClone(plainLists().matching(items, "n < 2047", []))).toHaveLength(2047);
});

describe.each([5, 2100])("a lent array of %i items", (length) => {
  type Item = { n: number };
  const items: Item[] = Array.from({ length }, (_, n) => ({ n }));
  const lists = plainLists();
  const borrow = () => lists.sorted(items, "n");
  const numbers = (array: readonly Item[]) => array.map(({ n }) => n).join();

  const CHANGES: ((array: Item[]) => unknown)[] = [
    (array) => array.reverse(),
    (array) => array.sort((a, b) => (a.n % 3) - (b.n % 3)),
    (array) => array.shift(),
    (array) => array.splice(1, 2),
    (array) => (array.length = Math.min(array.length, 3)),
    (array) => array.push({ n: -1 }),
    (array) => Object.keys(array),
  ];

  test("changes as any array does, and spoils no later result", async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.constantFrom(...CHANGES), { maxLength: 3 }), async (changes) => {
        const [lent, model] = [borrow(), [...items]];
        for (const change of changes) [lent, model].forEach((array) => change(array));
        expect(numbers(lent)).toBe(numbers(model));
        expect(numbers(lists.matching(lent, "n != 1", []))).toBe(numbers(model.filter(({ n }) => n !== 1)));
        expect(numbers(borrow())).toBe(numbers(items));
      }),
      { ...SEEDED, numRuns: 15 },
    );
  });

  test.each<[string, (array: Item[]) => unknown]>([
    ["spread", (array) => [...array]],
    ["slice", (array) => array.slice(1)],
    ["a short slice", (array) => [array.slice(2, 4), array.slice(3, 1), array.slice(4, 9000).length]],
    ["an odd slice", (array) => [array.slice(-2), array.slice(1.5, "3" as never), array.slice(0, -2).length]],
    ["at", (array) => [array.at(-1), array[0], array[length], array["01"], array.findLast(Boolean)]],
    ["filter", (array) => array.filter(({ n }) => n % 2)],
    ["reverse", (array) => array.reverse() === array],
    ["a loop that shortens it", (array) => Array.from(array, () => array.pop())],
    ["concat", (array) => [{ n: 0 }].concat(array)],
    ["toReversed", (array) => array.toReversed()],
    ["JSON", (array) => JSON.stringify(array)],
    ["Object.keys", (array) => Object.keys(array)],
    ["hasOwn", (array) => ["length", "0", "size"].map((key) => Object.hasOwn(array, key))],
    ["its kind", (array) => [Array.isArray(array), array instanceof Array, array.constructor]],
    ["console.log", (array) => inspect(array)],
    ["deepEqual", (array) => array],
    ["freezing", (array) => inspect(Object.freeze(array))],
  ])("is an array to %s", (_, use) => {
    deepStrictEqual(use(borrow()), use([...items]));
  });
});
