import { describe, expect, test } from "vitest";
import { facetPages } from "../../src/render/pages/facet-pages.ts";
import { catalogFrom, errorOf, names, type Records, siteFrom } from "../support/query.ts";

const POSTS: Records = {
  a: { tags: ["posts", "Stove", "food/soup"], date: "2024-10-05", lang: "en", author: "Liu Cixin" },
  b: { tags: ["Posts", "stove", "food / Soup/cold"], date: "2024-03-02", lang: "de", author: "Ada Wren" },
  c: { tags: ["food truck"], date: "2023", lang: "de", author: "Liu Cixin", authorsort: "Liu, Cixin" },
  d: { tags: ["Öl", "Zwiebel"], date: "2024-03-20", lang: "sv", author: "Zed Dale" },
};

/** Each value as `value count url`. */
const listed = (facet, records = POSTS, options = {}) =>
  siteFrom(records, { facets: { it: facet }, ...options })
    .facet("it")
    .map(({ value, count, url }) => `${value} ${count} ${url}`);

/** Each generated page of a site as `url title: pages`. */
function generated(facets, records = POSTS, options = {}) {
  const site = catalogFrom(records, { facets, ...options });
  const pages = site.facets.all.flatMap((facet) => facetPages(site, facet, (list) => list.pages));
  const lines = pages.map(({ url, facet }) => `${url} ${facet.title}: ${names(facet.items)}`.trim());
  return { site, pages, lines, codes: site.reporter.diagnostics.map(({ code }) => code) };
}

describe("order", () => {
  test("by count, with the values' own order for ties", () => {
    const values = listed({ field: "author", order: "-count" });
    expect(values).toEqual([
      "Liu Cixin 2 /it/liu-cixin/",
      "Ada Wren 1 /it/ada-wren/",
      "Zed Dale 1 /it/zed-dale/",
    ]);
  });

  test("by surname, which an authorsort on any of the pages settles", () => {
    expect(listed({ field: "author", order: "surname(value)" }).join()).toMatch(
      /^Zed Dale.*Liu Cixin.*Ada Wren/,
    );
  });

  test.each([
    ["month(date)", "-value", { locale: "fi" }, /^lokakuu 2024 .*maaliskuu 2024 .*2023 /],
    ["rank(lang, sv, en, de)", "-value", {}, /^de .*en .*sv /],
    ["rank(lang, sv, en, de)", "count VALUE", {}, /^sv .*en .*de /],
  ])("of %s by %s is the key's own", (field, order, options, wanted) => {
    expect(listed({ field, order }, POSTS, options).join()).toMatch(wanted);
  });

  test("says so if it names another field, or cannot be read", () => {
    expect(generated({ tags: { order: "-cuont" } }).codes).toEqual(["unknown-field"]);
    expect(errorOf(() => listed({ field: "tags", order: "value(" })).text).toBe("value(");
  });
});

describe("nested values", () => {
  const tags = { field: "tags", nested: true, exclude: ["posts", "stove", "Öl", "Zwiebel"] };

  test("count for those they are in, however they are spaced, and follow them", () => {
    expect(listed(tags)).toEqual([
      "food 2 /it/food/",
      "food/Soup 2 /it/food/soup/",
      "food/Soup/cold 1 /it/food/soup/cold/",
      "food truck 1 /it/food-truck/",
    ]);
  });

  test.each([
    ["tagged(food)", true, "a b"],
    ["tagged(food/soup)", true, "a b"],
    ["tagged(tags/food/soup/cold)", true, "b"],
    ["tagged(soup)", true, ""],
    ["tagged(food)", false, ""],
  ])("%s, where nested is %s, finds what that page lists", (pages, nested, found) => {
    expect(names(siteFrom(POSTS, { facets: { tags: { nested } } }).query({ pages }))).toBe(found);
  });

  test("stay under the base, and keep their address beside a later page", () => {
    const records = { a: { tags: ["x/2"] }, b: { tags: ["x", "../..", "/"] } };
    expect(generated({ tags: { nested: true, perPage: 1 } }, records).lines.join("\n")).toBe(
      [
        "/tags/ Tags:",
        "/tags/dot/ ..: b",
        "/tags/dot/dot/ ../..: b",
        "/tags/slash/ /: b",
        "/tags/x/ x: a",
        "/tags/x/page-2/ x: b",
        "/tags/x/2/ x/2: a",
      ].join("\n"),
    );
  });
});

describe("dates", () => {
  const archive = {
    years: { field: "year(date)", base: "/archive", sort: "date", title: "{{$count}} from {{$value}}" },
    months: { field: "month(date)", base: "/archive", sort: "date" },
  };

  test("years and months share a base, whose list is that of the first", () => {
    const { c: _, ...dated } = POSTS;
    expect(generated(archive, dated)).toMatchObject({
      lines: [
        "/archive/ Years:",
        "/archive/2024/ 3 from 2024: b d a",
        "/archive/2024/03/ March 2024: b d",
        "/archive/2024/10/ October 2024: a",
      ],
      codes: [],
    });
  });

  test("a value that another facet has the address of is warned of", () => {
    expect(generated(archive).codes).toEqual(["facet-collision"]);
  });

  test("the tenth page of a year makes way for October", () => {
    const records = Object.fromEntries(Array.from("abcdefghijk", (name) => [name, { date: "2024-10-01" }]));
    const { pages } = generated({ ...archive, years: { ...archive.years, perPage: 1 } }, records);
    expect(pages.map(({ path }) => path).slice(-4)).toEqual(["2024/9", "2024/page-10", "2024/11", "2024/10"]);
  });

  test("a month has its address through a named field too, and in any language", () => {
    const options = { locale: "de", fields: { month: "month(date)" } };
    expect(listed({ field: "month" }, POSTS, options)[1]).toBe("März 2024 2 /it/2024/03/");
  });
});

describe("a facet for each language", () => {
  const facets = {
    en: { field: "tags", base: "/en", pages: "lang = en" },
    sv: { field: "tags", base: "/sv", pages: "lang = sv" },
    de: { field: "tags", base: "/de", pages: "lang = de" },
  };

  test("is in that language's order", () => {
    const { lines, pages } = generated({ sv: facets.sv }, POSTS, { locales: ["sv"] });
    expect(lines.slice(1)).toEqual(["/sv/zwiebel/ Zwiebel: d", "/sv/öl/ Öl: d"]);
    expect(pages[0]!.document()).toContain('<html lang="sv">');
  });

  test("is the one that a page's own values lead to", () => {
    const site = siteFrom(POSTS, { facets });
    expect(site.field("c", "tags-tagpage")).toBe("/de/food-truck");
    expect(names(site.query({ pages: "link(de/stove)" }))).toBe("b");
    expect(names(site.query({ pages: "tagged(en/stove)" }))).toBe("a");
    expect(names(site.query({ pages: "tagged(stove)" }))).toBe("a b");
  });

  test("may choose its pages by their links", () => {
    const site = siteFrom(POSTS, { facets: { ...facets, de: { ...facets.de, pages: "link(en/stove)" } } });
    expect(site.facet("de").map(({ value }) => value)).toContain("Stove");
  });

  test("is never guessed", () => {
    const { site } = generated(facets);
    expect(site.facets.urlOf("tags", "stove", site.pages.named("b"))).toBe("/de/stove/");
    expect(errorOf(() => site.facets.urlOf("tags", "stove")).hint).toContain("en, sv, de");
  });
});

describe("exclude", () => {
  test("takes any spelling, and leaves no link behind", () => {
    const site = siteFrom(POSTS, { facets: { tags: { exclude: ["POSTS", "food/soup"] } } });
    expect(site.facet("tags").map(({ value }) => value)).not.toContain("Posts");
    expect(site.field("a", "tags-tagpage")).toBe("/tags/stove");
    expect(names(site.query({ pages: "tagged(posts)" }))).toBe("a b");
  });

  test("takes a number", () => {
    expect(listed({ field: "year(date)", exclude: [2023] })).toEqual(["2024 3 /it/2024/"]);
  });
});

describe("slug", () => {
  const records = { a: { tags: ["Sea Story", "C#", "日本語"] }, b: { tags: ["sea story"] } };

  test.each([
    ["as typed", (value) => value.replace("#", "s"), ["Cs", "Sea%20Story", "日本語"], []],
    ["encoded", encodeURIComponent, ["c-sharp", "Sea%20Story", "日本語"], ["bad-option"]],
    [
      "empty",
      (value) => value.toLowerCase().replace(/[^a-z]/g, ""),
      ["c", "seastory", "日本語"],
      ["bad-option"],
    ],
    ["outside the base", () => "../x", ["c-sharp", "sea-story", "日本語"], Array(4).fill("bad-option")],
  ])("that is %s", (_, slug, addresses, codes) => {
    const result = generated({ tags: { slug } }, records);
    expect(result.pages[0]!.facet.values.map(({ url }) => url)).toEqual(
      addresses.map((each) => `/tags/${each}/`),
    );
    expect(result.codes).toEqual(codes);
    expect(result.site.facets.urlOf("tags", "sea story")).toBe(`/tags/${addresses[1]}/`);
  });

  test("that throws is named", () => {
    const slug = (value) => value.nothing();
    expect(errorOf(() => generated({ tags: { slug } }, records)).message).toContain(
      'facet tags failed on "Sea',
    );
  });
});

describe("the link to a value", () => {
  const { site } = generated({
    tags: { exclude: ["posts"] },
    months: { field: "month(date)" },
    years: { field: "year(date)" },
  });

  test.each([
    ["tags", " STOVE", "/tags/stove/"],
    ["tags", "posts", undefined],
    ["tags", undefined, undefined],
    ["tags", "on no page", "/tags/on-no-page/"],
    ["tags", site.pages.named("a"), "/tags/stove/"],
    ["years", 2024, "/years/2024/"],
    ["years", new Date("2024-03-02"), "/years/2024/"],
    ["months", "March 2024", "/months/2024/03/"],
    ["months", "2024-10-05", "/months/2024/10/"],
    ["months", site.pages.named("d"), "/months/2024/03/"],
  ])("of %s, case %#", (name, value, url) => expect(site.facets.urlOf(name, value)).toBe(url));

  test("needs a facet, and one value", () => {
    expect(errorOf(() => site.facets.urlOf("tag", "x")).hint).toContain("mean tags");
    expect(errorOf(() => site.facets.urlOf("tags", ["x", "y"])).message).toContain("one value");
  });
});

test.each([{ title: "On {{ value }}" }, { title: "{{$name}}" }, { exclude: "posts" }, { slug: "lower" }])(
  "the option %o is refused",
  (tags) => expect(errorOf(() => listed(tags)).code).toBe("bad-option"),
);

test("a value stays text in a title", () => {
  const { lines } = generated({ tags: { title: "On {{$value}}" } }, { a: { tags: ["$& \\{{$count}}"] } });
  expect(lines[1]).toContain("On $& {{$count}}:");
});
