// Indexes, sets and caches on sites that are large enough to use them. The measure is always a test of each page.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Matcher, Options, Sorter } from "../../src/index.ts";
import { catalogFrom, errorOf, names, type Records, SEEDED, siteFrom } from "../support/query.ts";
import { anyValue, KINDS } from "../support/values.ts";

const OPERATORS = ["=", "!=", "<", "<=", ">", ">="];
const operator = fc.constantFrom(...OPERATORS);
const idsOf = (pages) => pages.map(({ id }) => id).join();

function blog(count: number): Records {
  const name = (at: number) => `${at % 9 === 0 ? "notes" : "posts"}/s${at % 23}/p${at}`;
  const day = (at: number) => new Date(1e12 + ((at * 37) % 400) * 864e5).toISOString();
  const post = (at: number) => ({
    title: `${["The ", "", "É", "e"][at % 4]}title ${(at * 7) % 90}`,
    date: at % 17 === 0 ? undefined : day(at).slice(0, [10, 10, 24, 7][at % 4]),
    weight: at % 13 === 0 ? undefined : at % 11 === 0 ? [at % 50, at % 300] : (at * 31) % 300,
    tags: [`t${at % 3}`, `u${at % 41}`].slice(at % 19 === 0 ? 2 : 0),
    editor: name(at % 6),
    body: `[[/${name((at * 7) % 40)}]]`,
  });
  return Object.fromEntries(Array.from({ length: count }, (_, at) => [name(at), post(at)]));
}

const comparison = fc.tuple(
  operator,
  fc.constantFrom(
    ["date", "{{$date}}"],
    ["date", "2002"],
    ["weight", "{{$weight}}"],
    ["title", "{{$title}}"],
    ["tags", "$1"],
    ["editor", "{{$editor}}"],
    ["editor.weight", "{{$weight}}"],
    ["year(date)", "year({{$date}})"],
    ["month(date)", "month({{$date}})"],
    ["count(tags)", "1"],
    ["weight", "calc({{$editor.weight}} + 20)"],
    ["calc(count(tags) * {{$editor.weight}})", "40"],
    ["weight", "field(editor.weight)"],
  ),
);
// oxfmt-ignore
const single = fc.oneof(
  comparison.map(([sign, [left, right]]) => `${left} ${sign} ${right}`),
  fc.constantFrom(
    ".", "*", "posts/*", "./*", "*/s1*", "*1?", "same(tags)", "same(year(date))", "same(editor)", "tagged({{$tags}})",
    "link(.)", "backlink(.)", "link(notes/*)", "created_before(.)", "created_after(.)", "creation_month(3)",
    "field(title *{{$weight}}*)", "title(the t*)", "field_null(weight)", "longer()", "odd()",
  ),
);
const { spec } = fc.letrec<{ spec: string }>((tie) => ({
  spec: fc.oneof(
    { maxDepth: 3 },
    single,
    tie("spec").map((inner) => `!(${inner})`),
    fc.tuple(tie("spec"), fc.constantFrom("and", "or"), tie("spec")).map((parts) => `(${parts.join(" ")})`),
  ),
}));
const matchers: Record<string, Matcher> = {
  longer: (page, _, context) => page.name.endsWith("1") && page.name.length > context.from!.name.length,
  odd: (page) => page.name.length % 2 === 1,
};

test("any spec gives the same list, however it is ordered and read, and whoever has asked before", async () => {
  const site = catalogFrom(blog(700), { matchers, references: { editor: "" } });
  const { all, selector, sorting } = site;
  const lists = [
    all,
    all.with(all.ids.filter((id) => id % 5 > 1).reverse()),
    all.slice(100, 40),
    all.slice(7, 9),
  ];
  const askers = fc.array(fc.nat(30), { minLength: 4, maxLength: 4 });
  const sort = fc.constantFrom("-date", "title", "weight -date");
  await fc.assert(
    fc.property(spec, askers, fc.constantFrom(...lists), sort, (text, asking, list, order) => {
      for (const at of [...asking, ...asking]) {
        const from = site.pages.listed[at * 23]!;
        const given = { from, args: [from.get("tags")] };
        const passing = new Set(list.pages.filter(selector.condition(text, given).test));
        const plain = sorting.sort(list, order).pages.filter((page) => passing.has(page));
        const chosen = () => selector.select(list, text, given);
        const sorted = () => sorting.sort(chosen(), order);

        expect(idsOf(sorted().slice(at, 3).pages)).toBe(idsOf(plain.slice(at, at + 3)));
        expect(sorted().positionOf(from.id)).toBe(plain.indexOf(from));
        expect(sorted().reversed().idAt(at)).toBe(plain.at(-1 - at)?.id);
        const read = chosen();
        expect(idsOf(read.pages)).toBe(idsOf([...passing]));
        expect(idsOf(sorting.sort(read, order).pages)).toBe(idsOf(plain));
        const others = selector.select(sorted(), "!.", given);
        expect(idsOf(others.pick(others.whole.pages))).toBe(idsOf(plain.filter((page) => page !== from)));
      }
    }),
    { ...SEEDED, numRuns: 150 },
  );
});

test("a list that is in constant use stays the same", () => {
  const site = siteFrom(blog(1000));
  const newest = site.query({ sort: "-date" });
  for (const from of site.pages) {
    const alike = (page) =>
      page !== from && page.get("editor") === from.get("editor") && page.name < "posts/s2";
    const pages = "same(editor) and (notes/* or posts/s0/* or posts/s1*) and !.";
    expect(names(site.query({ pages, sort: "-date", from }))).toBe(names(newest.filter(alike)));
  }
});

test("an index compares values of every kind as a test does", async () => {
  const ofTwoKinds = fc
    .tuple(fc.constantFrom(...KINDS), fc.constantFrom(...KINDS))
    .chain(([one, other]) => fc.array(fc.oneof(one, one, other), { minLength: 20, maxLength: 30 }));
  const strangers = fc.array(anyValue, { minLength: 4, maxLength: 4 });
  const locale = fc.constantFrom("en", "de", "tr");
  await fc.assert(
    fc.property(ofTwoKinds, strangers, locale, (values, more, tag) => {
      const pages = values.map((x, at) => [`p${at}`, { x: at % 5 ? x : [x, values[0]!.toUpperCase()] }]);
      const { all, selector } = catalogFrom(Object.fromEntries(pages), { locale: tag });
      for (const value of [...values.slice(0, 6), ...more]) {
        for (const text of OPERATORS.map((sign) => `x ${sign} $1`)) {
          let plain;
          try {
            plain = all.pages.filter(selector.condition(text, { args: [value] }).test);
          } catch (error) {
            expect(error).toHaveProperty("diagnostics.0.code", expect.stringContaining("date"));
            continue;
          }
          expect(names(selector.select(all, text, { args: [value] }).pages), `${text} ${value}`).toBe(
            names(plain),
          );
        }
      }
    }),
    { ...SEEDED, numRuns: 120 },
  );
});

test.each(OPERATORS)("a constant on the left of %s means what a field of that value does", (sign) => {
  const values = [1, 5, "$5", "4-6", [2, 9], "five", undefined, 9];
  const site = siteFrom(Object.fromEntries(values.map((x, at) => [`p${at}`, { x, five: 5 }])));
  expect(names(site.query({ pages: `calc($1 + 1) ${sign} field(x)`, args: [4] }))).toBe(
    names(site.query({ pages: `five ${sign} field(x)` })),
  );
});

test("each locale has its own answer to a comparison of texts", () => {
  const pages = { a: { word: "ärla", lang: "de" }, b: { word: "zebra", lang: "sv" } };
  const site = siteFrom(pages, { locales: ["de", "sv"] });
  const before = (from: string) => names(site.query({ pages: "word < m", from }));
  expect(["a", "b", "a", "b"].map(before)).toEqual(["a", "", "a", ""]);
});

test.each([
  "same(tags) and !.",
  "date < {{$date}} or !same(editor)",
  "weight >= calc({{$weight}} - 5) and year(date) = year({{$date}})",
  "created_before(.) and title > {{$title}}",
  "field(title *{{$weight}}*)",
])("asking %s from every page reads each page only a few times", (pages) => {
  let reads = 0;
  const get = () => {
    reads++;
  };
  const site = siteFrom(blog(600), { providers: [{ id: "count", order: "first", get }] });
  for (const from of site.pages) site.query({ pages, sort: "-date", from }).slice(0, 5);
  expect(reads / 600).toBeGreaterThan(1);
  expect(reads / 600).toBeLessThan(20);
});

describe("an index or an order is made for all pages, but", () => {
  const pages: Records = Object.fromEntries(
    Array.from({ length: 60 }, (_, n) =>
      n % 2 ? [`books/b${n}`, { n, out: 1900 + n }] : [`notes/n${n}`, { n: "none", out: "soon" }],
    ),
  );
  const numberOf = (page) => page.get("n").toFixed(0);
  const sorters: Record<string, Sorter> = {
    mine: { key: numberOf },
    apart: { compare: (a, b) => numberOf(b) - numberOf(a) },
  };
  const options: Options = { sorters, fields: { half: "calc(n / 2)" } };

  test.each([
    { pages: "mine() > 50 and books/*" },
    { pages: "books/* and year(out) > 1950" },
    { pages: "books/* and half > 25" },
    { pages: "books/* and !.", sort: "-mine", count: 5 },
    { pages: "books/* and !.", sort: "apart", count: 5 },
    { pages: "books/*", sort: "-year(out)", count: 5 },
    { pages: "books/*", sort: "-half", count: 5 },
  ])("a fault outside the list is none for %j", (query) => {
    const site = siteFrom(pages, options);
    for (const from of ["books/b1", "books/b3", "books/b5"])
      expect(names(site.query({ ...query, from }))).toMatch(/^(?:books\/b5[13579] ?){5}$/);
    expect(site.diagnostics).toEqual([]);
  });

  test.each([
    [{ pages: "year(out) > 1950" }, "bad-date"],
    [{ pages: "half > 25" }, "not-a-number"],
    [{ sort: "year(out)" }, "bad-date"],
    [{ sort: "half" }, "not-a-number"],
  ])("it is reported once %j meets it", (query: { pages?: string; sort?: string }, code) => {
    const site = siteFrom(pages, options);
    site.query({ ...query, pages: `books/* and ${query.pages ?? "*"}` });
    site.query(query);
    expect([...new Set(site.diagnostics.map((found) => found.code))]).toEqual([code]);
  });

  test.each([{ pages: "mine() > 50" }, { sort: "mine" }])(
    "the site's own code fails each time for %j",
    (query) => {
      const site = siteFrom(pages, options);
      expect([1, 2].map(() => errorOf(() => site.query(query)).code)).toEqual(["user-code", "user-code"]);
    },
  );
});
