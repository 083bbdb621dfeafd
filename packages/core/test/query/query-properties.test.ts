import * as fc from "fast-check";
import { expect, test } from "vitest";
import { memoize } from "../../src/base/memo.ts";
import { CardfileError, type Matcher } from "../../src/index.ts";
import { relatedPages as relatedIn } from "../../src/query/group/related.ts";
import type { PageRecord } from "../../src/records/page.ts";
import { catalogFrom, names, type Records, SEEDED, siteFrom } from "../support/query.ts";

const VALUES = [
  0,
  1,
  "1",
  "1.0",
  "01",
  9,
  "10",
  -2,
  1965,
  "1965",
  "1965-03-04",
  "4 March 1965",
  "1965-03-04T10:00Z",
  "1970-01",
  "SF",
  "sf",
  "Straße",
  "STRASSE",
  "a b",
  "a  b",
  "a_b",
  "é",
  "The Zoo",
  "Le Guin, U.",
  "Henry IV",
  "x2",
  "x10",
  "日本",
  true,
  "",
];
const value = fc.constantFrom<unknown>(...VALUES);
const field = fc.oneof(value, value, fc.array(value, { maxLength: 3 }));
const pageName = fc
  .array(fc.constantFrom("a", "b", "C", "é", "10"), { minLength: 1, maxLength: 3 })
  .map((parts) => parts.join("/"));
const data = fc.record(
  {
    x: field,
    title: value,
    author: field,
    tags: field,
    date: fc.constantFrom("1965", "1965-03-04", "1970-01-01"),
    body: pageName.map((name) => `[[${name}]]`),
  },
  { requiredKeys: [] },
);
const records: fc.Arbitrary<Records> = fc.dictionary(pageName, data, { minKeys: 40, maxKeys: 60 });
const dialect = fc.constantFrom(
  {},
  { compat: "ikiwiki" as const },
  { locale: "sv", timeZone: "Asia/Tokyo", missing: "first" as const },
);

test.each(["pages", "sort"])("any text as %s gives a result or a located diagnostic", async (key) => {
  const site = siteFrom({ a: { x: 1 }, b: {} });
  const tokens = [
    ...Array.from("()!\"'“”\\=<>*?.,/-$1 \n😀\uFDD0"),
    " and ",
    " or ",
    " then ",
    " desc",
    "x",
    "field(",
    "same(",
    "link(",
    "title",
    "constant(",
  ];
  const spec = fc.oneof(fc.string({ unit: fc.constantFrom(...tokens) }), fc.string({ unit: "binary" }));
  await fc.assert(
    fc.asyncProperty(spec, async (text) => {
      try {
        site.query({ [key]: text, from: "a" });
      } catch (error) {
        if (!(error instanceof CardfileError)) throw error;
        expect(error.diagnostics[0]?.text).toBe(text);
        expect(error.diagnostics[0]?.caret).toBeLessThanOrEqual(text.length);
      }
    }),
    { ...SEEDED, numRuns: 2000 },
  );
});

const word = fc.constantFrom(...VALUES.filter(Boolean).map(String));
const single = fc.oneof(
  fc
    .tuple(fc.constantFrom("x", "date"), fc.constantFrom("=", "=", "!=", "<", ">="), word)
    .map((parts) => parts.join(" ")),
  fc
    .tuple(
      fc.constantFrom("field(x ", "field_item(x ", "tagged(", "title(", "author(", "field_tagged(x "),
      word,
      fc.constantFrom(")", "*)"),
    )
    .map((parts) => parts.join("")),
  fc
    .tuple(fc.constantFrom("", "/", "./", "../"), pageName, fc.constantFrom("", "*", "/*", "/?"))
    .map((parts) => parts.join("")),
  fc
    .tuple(fc.constantFrom("link", "backlink", "created_before"), fc.oneof(pageName, fc.constant(".")))
    .map(([name, page]) => `${name}(${page})`),
  fc.constantFrom(
    ".",
    "*",
    "same(x)",
    "same(tags)",
    "x = $1",
    "x = {{$title}}",
    "longer()",
    "field_null(x)",
    "sourcepage(a*)",
  ),
);
const { spec } = fc.letrec<{ spec: string }>((tie) => ({
  spec: fc.oneof(
    { maxDepth: 3 },
    single,
    tie("spec").map((inner) => `!(${inner})`),
    fc
      .tuple(tie("spec"), fc.constantFrom("and", "and", "or"), tie("spec"))
      .map((parts) => `(${parts.join(" ")})`),
  ),
}));
const longer: Matcher = (page, _, context) =>
  page.name.length > 1 && page.name.length > context.from!.name.length;

test("the planner agrees with testing every page", async () => {
  const specs = fc.array(spec, { minLength: 15, maxLength: 15 });
  await fc.assert(
    fc.asyncProperty(records, dialect, specs, async (pages, options, asked) => {
      const site = catalogFrom(pages, { ...options, matchers: { longer }, facets: { x: "/x" } });
      for (const from of site.pages.listed.slice(0, 4)) {
        const asking = { from, args: [from.get("author")] };
        const others = site.selector.select(site.all, "!.", asking);
        for (const list of [site.all, site.sorting.sort(others, "-x"), site.all.reversed().slice(3)]) {
          for (const text of asked) {
            const plain = list.pages.filter(site.selector.condition(text, asking).test);
            expect(names(site.selector.select(list, text, asking).pages), text).toBe(names(plain));
          }
        }
      }
    }),
    { ...SEEDED, numRuns: 30 },
  );
});

test.each([
  "x",
  "-x",
  "field_natural(x)",
  "field_number(x)",
  "meta(title)",
  "title",
  "title_natural",
  "significant(x)",
  "surname(author)",
  "bibliographic",
  "name",
  "path",
  "path_natural",
  "age",
  "x or title -date",
])("%s is one total order, whatever was given or sorted before", async (sort) => {
  const picks = fc.array(fc.uniqueArray(fc.nat(39), { minLength: 2, maxLength: 6 }), {
    minLength: 20,
    maxLength: 20,
  });
  await fc.assert(
    fc.asyncProperty(records, dialect, picks, async (pages, options, subsets) => {
      const whole = siteFrom(pages, options)
        .query({ sort })
        .map(({ name }) => name);
      const site = catalogFrom(Object.fromEntries(Object.entries(pages).reverse()), options);
      for (const ids of [...subsets, site.all.ids]) {
        const list = site.all.with(Uint32Array.from(ids));
        const expected = whole.filter((name) => list.pages.some((page) => page.name === name));
        expect(names(site.sorting.sort(list, sort).pages)).toBe(expected.join(" "));
      }
    }),
    { ...SEEDED, numRuns: 12 },
  );
});

test("related agrees with scoring every page", async () => {
  const tagsOf = (page: PageRecord) => (page.get("tags") ?? []) as string[];
  const tagSets = fc.integer({ min: 2, max: 16 }).chain((kinds) =>
    fc.array(fc.subarray(Array.from("abcdefghijklmnop".slice(0, kinds))), {
      minLength: 150,
      maxLength: 150,
    }),
  );
  await fc.assert(
    fc.asyncProperty(
      tagSets,
      fc.nat(8),
      fc.constantFrom("*", "*", "!p1*", "!. and !(p2* or .)"),
      async (sets, count, pages) => {
        const site = catalogFrom(Object.fromEntries(sets.map((tags, at) => [`p${at}`, { tags }])));
        const relatedPages = relatedIn.bind(undefined, site);
        const weight = memoize((tag: string) =>
          Math.round(1e6 * Math.log(1 + sets.length / sets.filter((tags) => tags.includes(tag)).length)),
        );
        for (const from of site.pages.listed.slice(0, 15)) {
          const list = site.selector.select(site.all, pages, { from });
          const score = memoize((page: PageRecord) =>
            tagsOf(page).reduce((sum, tag) => sum + (tagsOf(from).includes(tag) ? weight(tag) : 0), 0),
          );
          const plain = list.pages
            .filter((page) => page !== from && score(page) > 0)
            .sort((a, b) => score(b) - score(a));
          expect(names(relatedPages(list, from, ["tags"], count).pages)).toBe(names(plain.slice(0, count)));
        }
      },
    ),
    { ...SEEDED, numRuns: 25 },
  );
});
