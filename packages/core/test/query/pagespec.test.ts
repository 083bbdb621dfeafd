import { describe, expect, test } from "vitest";
import type { Matcher, Query } from "../../src/index.ts";
import { errorOf, names, type Records, siteFrom } from "../support/query.ts";

const RECORDS: Records = {
  index: { title: "Home", body: "[[b/dune]] [[nowhere]]" },
  "b/dune": {
    title: "Dune",
    author: "Frank Herbert",
    year: 1965,
    rating: 5,
    genre: ["SF", "Classic"],
    date: "2020-03-04",
    tags: ["sea story"],
    price: "$5",
    series: { name: "Dune" },
    draft: false,
    body: "[[emma]]",
  },
  "b/emma": {
    title: "Emma",
    author: "Jane Austen",
    year: "1815",
    rating: "4",
    genre: "Romance",
    date: "2020-03-04T10:00:00Z",
    draft: true,
    "first name": "O'Brien",
  },
  "b/pride": {
    title: "Pride and Prejudice",
    author: "jane  austen",
    rating: 0,
    genre: "classic",
    date: "2019",
  },
  "b/old/saga": { rating: "n/a" },
};
const library = (options = {}) => siteFrom(RECORDS, { facets: { genre: "/genres" }, ...options });

describe("a PageSpec asked from b/emma", () => {
  const site = library();
  test.each([
    ["", ""],
    ["B/*", "b/dune b/emma b/old/saga b/pride"],
    ["/b/????", "b/dune b/emma"],
    [".", "b/emma"],
    ["./p*", "b/pride"],
    ["../index", "index"],
    ["index or b/* AND rating = 5", "b/dune index"],
    ["(index or b/*) and !(rating >= 0)", "b/old/saga index"],
    ["rating >= 4", "b/dune b/emma"],
    ["rating > abc", "b/old/saga"],
    ["genre = CLASSIC", "b/dune b/pride"],
    ["genre != classic", "b/emma b/old/saga index"],
    ['genre = ""', "b/old/saga index"],
    ["draft = false", "b/dune"],
    ["author = Jane Austen and rating < 1", "b/pride"],
    ["title = ‘Emma’ or title = “Dune”", "b/dune b/emma"],
    ['"first name" = O\'Brien', "b/emma"],
    ['price = "$5"', "b/dune"],
    ["series.name = dune", "b/dune"],
    ["date = 2020", "b/dune b/emma"],
    ["date = 2020-03-04", "b/dune b/emma"],
    ["date <= 2020-02", "b/pride"],
    ["year < 1900-01-01", "b/emma"],
    ["field(genre s*)", "b/dune"],
    ["field(title 'Pride and*')", "b/pride"],
    ["field(title “Emma”)", "b/emma"],
    ['field("first name" O*)', "b/emma"],
    ["field_null(author)", "b/old/saga index"],
    ["same(author) and !.", "b/pride"],
    ["author = {{$author}}", "b/emma b/pride"],
    ["tagged(sea_story)", "b/dune"],
    ["field_tagged(genre /genres/sf)", "b/dune"],
    ["link(.)", "b/dune"],
    ["link(nowhere)", "index"],
    ["backlink(dune)", "b/emma"],
    ["creation_year(2019)", "b/pride"],
    ["created_after(pride)", "b/dune b/emma"],
    ["index and enabled(meta) and sourcepage(b/e*) and !included()", "index"],
    ["user(me) or comment(*)", ""],
  ])("%s", (pages, expected) => {
    expect(names(site.query({ pages, from: "b/emma" }))).toBe(expected);
    expect(site.diagnostics).toEqual([]);
  });
});

describe("arguments", () => {
  const site = library();
  test.each<[string, unknown[], string]>([
    ["title = $1", ["x or *"], ""],
    ["field($1 $2)", ["genre", "s*"], ""],
    ["genre = $1", [["sf", "romance"]], "b/dune b/emma"],
    ["genre = $1", [undefined], ""],
    ["date < $1", [new Date("2020-01-01")], "b/pride"],
    ["$1/*", ["/b/old"], "b/old/saga"],
    ["$1", ["."], ""],
    ["link($1)", [site.resolve("b/dune")], "index"],
  ])("%s (case %#)", (pages, args, expected) => {
    expect(names(site.query({ pages, args }))).toBe(expected);
  });

  test("circular data is read once", () => {
    const loop: unknown[] = ["x"];
    loop.push(loop, { loop });
    const looped = siteFrom({ a: { loop }, b: { loop: "y" } });
    expect(
      names(looped.query({ pages: "loop = $1 and same(loop)", sort: "loop", args: [loop], from: "a" })),
    ).toBe("a");
  });
});

describe("a bad PageSpec", () => {
  // The bar marks where the caret belongs.
  test.each([
    ["a and¦", "for example"],
    ["a and ¦(b", "never closed"],
    ["a¦)", "closes nothing"],
    ['title = ¦"Emma', "never closed"],
    ["rating =¦> 4", "the comparisons are"],
    ["not ¦b/*", "write ! for not"],
    ["a ¦&& b", 'the words "and" and "or"'],
    ["genre ¦in (SF)", "item of a list"],
    ["1 < year ¦< 5", "each comparison its field"],
    ["tagged ¦(x)", "no space before the bracket"],
    ["first ¦name = x", "goes in quotes"],
    ["b/* ¦adn year < 5", "did you mean and?"],
    ["a or ¦feild(a b)", "did you mean field?"],
    ["¦price = $5", "put it in quotes"],
    ["¦same(author)", "needs a current page"],
    ["author = ¦{{$author}}", "needs a current page"],
  ])("%s", (marked, advice) => {
    const pages = marked.replace("¦", "");
    const error = errorOf(() => library().query({ pages }));
    expect(error).toMatchObject({ code: "bad-pagespec", text: pages, caret: marked.indexOf("¦") });
    expect(`${error.message} ${error.hint}`).toContain(advice);
  });

  test("an impossible date is refused each time", () => {
    const site = library();
    const ask = () => site.query({ pages: "date < 2020-13-01" });
    expect([errorOf(ask).code, errorOf(ask).code]).toEqual(["bad-date", "bad-date"]);
  });

  test.each([
    ["autor = x", "did you mean author?"],
    ["b/* and !draft", "draft != true"],
    ["title = Pride and Prejudice", "in quotes"],
    ["b/* and genre = SF or Fantasy", "name the field again"],
    ["created_before(2020-01-01)", "date < 2020-01-01"],
  ])("%s warns", (pages, advice) => {
    const site = library();
    site.query({ pages });
    expect(site.diagnostics).toMatchObject([{ level: "warning", hint: expect.stringContaining(advice) }]);
  });

  test("leaving out a page that is not there is no slip", () => {
    const site = library();
    site.query({ pages: "rating > 1 and !sandbox and !tags or index" });
    expect(site.diagnostics).toEqual([]);
  });

  test.each([
    ["recipe/*", ["Hint: did you mean recipes?"]],
    ["about or recipes/sops/*", ["Hint: did you mean recipes/soups?"]],
    ["Recipes/* and !recipe/*", []],
    ["reviews/* or log/2025/*", []],
    ["draft != true", []],
    ["recipes", ["Hint: for the pages in that folder, write recipes/*."]],
    ["* and !/Recipes/", ["Hint: for the pages in that folder, write Recipes/*."]],
    ["recipes or recipes/* or /about or reviews", []],
    ["/recipes/pie/", ["Hint: a name has no slash at its end, so write recipes/pie."]],
    ["recipes/*/", ["Hint: a name has no slash at its end, so write recipes/*."]],
    ["recipes/{pie,stew}", ["Hint: join the names with or, in place of braces."]],
    ["src/content/recipes/*", [expect.stringContaining("so write recipes/*.")]],
    ["./*", [expect.stringContaining("give one as from")]],
    ["./recipes/*", []],
    ["posts/*", ["Hint: for the pages with that tag, write tagged(posts)."]],
    ["posts/* or log/*", []],
    ["recipes/* and serves", ['Hint: for the pages that have the field, write serves != "".']],
    ["recipes/* and !serves or serves", []],
  ])("%s is a slip only if something else was probably meant", (pages, hints) => {
    const site = siteFrom({
      about: {},
      "recipes/pie": { serves: 4 },
      "recipes/soups/leek": {},
      "log/2024/a": { tags: ["posts"] },
    });
    site.query({ pages });
    expect(site.diagnostics.map(({ hint }) => hint)).toEqual(hints);
  });
});

describe("dates that pages keep under another name", () => {
  const POSTS = {
    "blog/a": { pubDate: "2024-03-04", updatedDate: "2024-06-01" },
    "blog/b": { pubDate: "2024-04-05" },
  };
  const hintsOf = (records, query) => {
    const site = siteFrom(records);
    site.query(query);
    return site.diagnostics.map(({ hint }) => hint);
  };
  const USE_PUB_DATE = [expect.stringContaining('fields: { date: "pubDate" }')];

  test.each([
    [{ pages: "blog/*", sort: "-date" }, USE_PUB_DATE],
    [{ pages: "blog/*", sort: "age" }, USE_PUB_DATE],
    [{ pages: "blog/* and date <= now" }, USE_PUB_DATE],
    [{ pages: "blog/* and year(Date) = 2024" }, USE_PUB_DATE],
    [{ pages: "blog/*", sort: "-updated or pubDate" }, ["Hint: did you mean updatedDate?"]],
    [{ pages: "date <= now", sort: "-date" }, []],
    [{ pages: "blog/*", sort: "-date or pubDate" }, []],
    [{ pages: "blog/*", sort: "-revised or pubDate" }, []],
  ])("%j, while other pages have a date", (query, hints) => {
    expect(hintsOf({ ...POSTS, "books/c": { date: "2020-01-01" } }, query)).toEqual(hints);
  });

  test("are named if no page has a date", () => {
    expect(hintsOf(POSTS, { pages: "date <= now", sort: "-date" })).toEqual(["Hint: did you mean pubDate?"]);
  });
});

test("a link to a file counts by its path from the page, or else from the root", () => {
  const site = siteFrom({
    "blog/a": { body: "[b](b.md) [c](blog/c.md) [d](./blog/d.md)" },
    "blog/b": {},
    "blog/c": {},
    "blog/d": {},
  });
  expect(names(site.query({ pages: "backlink(blog/a)" }))).toBe("blog/b blog/c");
});

test.each([
  ["./*", "b/sf/x", "b/sf/x"],
  ["./*", "b/sf", "b/dune b/sf b/sf/x"],
  ["./*", "b", "about b b/dune b/sf b/sf/x"],
  ["../*", "b/sf/x", "b/dune b/sf b/sf/x"],
  ["{{$page}}/*", "b/sf", "b/sf/x"],
])("%s in %s goes by that page's name", (pages, from, found) => {
  const site = siteFrom({ about: {}, b: {}, "b/dune": {}, "b/sf": {}, "b/sf/x": {} });
  expect(names(site.query({ pages, from }))).toBe(found);
});

describe("limits", () => {
  test("a glob never backtracks", () => {
    expect(siteFrom({ ["a".repeat(5000)]: {} }).query({ pages: `${"*a".repeat(50)}*b` })).toEqual([]);
  });

  test.each([" or ", " and !"])("thousands of tests joined by '%s' are answered", (word) => {
    const tests = Array.from({ length: 1500 }, (_, at) => (at % 2 ? "." : `x${at}`));
    expect(names(library().query({ pages: ["b/e*", ...tests].join(word), from: "b/dune" }))).toContain(
      "b/emma",
    );
  });

  test.each(["(".repeat(5000), "!".repeat(5000), "a ".repeat(20_000)])(
    "a runaway is refused (case %#)",
    (pages) => {
      expect(errorOf(() => library().query({ pages })).code).toBe("limit");
    },
  );
});

describe("a site's own matcher", () => {
  test("is answered for each page that asks", () => {
    const site = library({
      matchers: {
        above: ((page, field, { from }) =>
          Number(page.get(field)) > Number(from?.get(field))) satisfies Matcher,
      },
    });
    expect(names(site.query({ pages: "above(rating)", from: "b/emma" }))).toBe("b/dune");
    expect(names(site.query({ pages: "ABOVE(rating)", from: "b/pride" }))).toBe("b/dune b/emma");
  });

  test("is named with the page when it throws", () => {
    const site = library({ matchers: { broken: () => JSON.parse("") } });
    expect(errorOf(() => site.query({ pages: "broken()" })).message).toContain(
      'matcher "broken" failed on b/dune',
    );
  });
});

describe("a query", () => {
  test("takes null as not given", () => {
    const query = { pages: null, sort: null, from: null, start: null, count: 2 } as unknown as Query;
    expect(names(library().query(query))).toBe("b/dune b/emma");
  });

  test.each<[unknown, string]>([
    [{ page: "b/*" }, 'no key "page"'],
    ["b/*", "must be an object"],
    [{ from: 5 }, "the name of one"],
    [{ from: "b/dnue" }, "no page"],
    [{ start: -1 }, "whole number"],
  ])("refuses %j", (query, message) => {
    expect(errorOf(() => library().query(query as Query)).message).toContain(message);
  });
});
