import * as fc from "fast-check";
import { expect, test } from "vitest";
import { wikiNameOf } from "../../src/ikiwiki/page-names.ts";
import { addressOf as addressSpelt, slugOf } from "../../src/query/facets/address.ts";
import { catalogFrom, SEEDED, siteFrom } from "../support/query.ts";

const addressOf = (value, style) => addressSpelt(value, style === "slug" ? slugOf : wikiNameOf);

test.each([
  [" FOLK", "folk", "FOLK"],
  ["Sea  Story", "sea-story", "Sea_Story"],
  ["C#", "c-sharp", "C__35__"],
  ["C++", "c-plus-plus", "C++"],
  [".Net", "dot-net", "__46__Net"],
  ["a/b", "a-slash-b", "a/b"],
  ["a/2", "a-slash-2", "a__47__2"],
  ["../x", "dot-dot-slash-x", "__46____46____47__x"],
  ["index.html", "index-html", "index__46__html"],
  ["日本語", "日本語", "日本語"],
  ["ΟΔΟΣ", "οδος", "ΟΔΟΣ"],
  ["?", "u3f", "__63__"],
])("the address of '%s'", (value, slug, wikiName) => {
  expect([addressOf(value, "slug"), addressOf(value, "wikiName")]).toEqual([slug, wikiName]);
});

test("no address leaves its base or is too long for a file system", async () => {
  const text = fc.string({
    unit: fc.constantFrom(...Array.from("./\\ a2%:😀é")),
    minLength: 1,
    maxLength: 90,
    size: "max",
  });
  await fc.assert(
    fc.asyncProperty(text, fc.constantFrom("slug", "wikiName"), async (value, style) => {
      fc.pre(value.trim() !== "");
      for (const part of addressOf(value, style).split("/")) {
        expect(part).toMatch(/^[^.\\%][^\\%]*$/);
        expect(Buffer.byteLength(part)).toBeLessThan(256);
      }
    }),
    SEEDED,
  );
});

test("an address stays when another spelling becomes the commonest", () => {
  const urls = (...genres: string[]) =>
    siteFrom(Object.fromEntries(genres.map((genre, at) => [at, { genre }])), { facets: { genre: "/g" } })
      .facet("genre")
      .map(({ url }) => url);
  expect(urls("Straße", "STRASSE", "STRASSE")).toEqual(urls("Straße"));
});

test("values that collide are named, but only if they have addresses", () => {
  const records = { a: { genre: "Go!" }, b: { genre: "Go" } };
  const faceted = siteFrom(records, { facets: { genre: "/g" } });
  expect(faceted.facet("genre")).toEqual([{ value: "Go", url: "/g/go/", count: 2 }]);
  expect(faceted.diagnostics[0]?.message).toContain('"Go" and "Go!"');

  const plain = siteFrom(records);
  expect(plain.facet("genre").map(({ value }) => value)).toEqual(["Go", "Go!"]);
  expect(plain.diagnostics).toEqual([]);
});

test("a facet of a misspelt field warns, and one that is only empty does not", () => {
  const site = catalogFrom({ a: { author: "X" } }, { facets: { autor: "/authors", genre: "/genres" } });
  expect(site.facets.all.map((facet) => facet.shelves())).toEqual([[], []]);
  expect(site.reporter.diagnostics).toMatchObject([{ hint: "Hint: did you mean author?" }]);
});

test("two facets whose fields differ only in case each keep their base", () => {
  const { facets } = catalogFrom({}, { facets: { genre: "/a", Genre: "/b" } });
  expect(["genre", "Genre", "GENRE"].map((field) => facets.vary(field, {}).base)).toEqual(["a", "b", "a"]);
});
