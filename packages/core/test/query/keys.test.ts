import { decodeHTML } from "entities";
import * as fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import type { Options } from "../../src/index.ts";
import { Settings } from "../../src/options/settings.ts";
import { BUILT_IN_KEYS } from "../../src/query/keys/built-in.ts";
import { runQuery } from "../../src/query/run-query.ts";
import { createCatalog } from "../../src/site/catalog.ts";
import { textsOf } from "../../src/values/scalars.ts";
import { errorOf, names, plainLists, type Records, SEEDED, siteFrom } from "../support/query.ts";

const BOOKS: Records = {
  a: {
    title: "The Zoo",
    author: "Jo Dale",
    read: 1,
    total: 3,
    date: "2023-12-31",
    due: "2024-04-02",
    tags: ["x", "y"],
    status: "Done",
    prep: "20 min",
    cook: "PT1H",
    price: "$4.50",
  },
  b: {
    title: "An Owl",
    author: "Al Birk",
    read: 2,
    total: 2,
    date: "2024-03-04",
    tags: ["y"],
    status: "Active",
    prep: "5 min",
    price: "$1,200",
    body: "See [[a]].",
  },
  c: { title: "Yak", total: 0, read: 0, date: "44 BC", status: "Wish" },
};
const select = (pages: string, options?: Options, args?: unknown[]) =>
  names(siteFrom(BOOKS, options).query({ pages, args, from: "a" }));
const shown = (body: string, options?: Options, records = BOOKS) =>
  siteFrom({ ...records, z: { body } }, options)
    .expand("z")
    .trim();
const warningsOf = (
  work: (site: ReturnType<typeof siteFrom>) => unknown,
  options?: Options,
  records = BOOKS,
) => {
  const site = siteFrom(records, options);
  work(site);
  return site.diagnostics.map(({ code, message, hint }) => `${code}: ${message} ${hint ?? ""}`).join("\n");
};

test.each([
  ["calc(100 * read / total)", 33.33],
  ["calc(-read + 2 * (total - 1))", 3],
  ["calc(0.1 + 0.2)", 0.3],
  ['calc("read" * price)', 4.5],
  ["calc(prep + cook)", "1 h 20 min"],
  ["calc(cook / prep)", 3],
  ["calc(due - date)", 93],
  ["calc(year(today) - year(date))", 1],
  ["calc(read / 0)", undefined],
  ["week(date)", "2023-W52"],
  ["month(due)", "April 2024"],
  ["year(updated or date)", 2023],
  ["initial(tags)", ["X", "Y"]],
  ["initial(title)", "Z"],
  ["title", "The Zoo"],
  ["surname(author)", "Dale, Jo"],
  ["field_number(prep)", 20],
  ["backlinks()", ["b"]],
  ["count(nothing)", 0],
  ["path()", "a"],
  ["price (USD)", undefined],
])("%s gives %j", (key, expected) => {
  expect(siteFrom(BOOKS, { now: "2024-03-15", timeZone: "Europe/Berlin" }).field("a", key)).toEqual(expected);
});

test.each([
  ["read < field(total)", "a"],
  ["read != field(total)", "a"],
  ["month(date) = March 2024", "b"],
  ["month(date) < 2024-01", "a c"],
  ["year(date) = 44 BC", "c"],
  ["surname(author) = Dale", "a"],
  ["surname(author) < C", "b"],
  ["rank(status, Active, Done) > Active", "a c"],
  ["calc(prep * 2) > 30 min", "a"],
  ["calc(read / 1000) > 0", "a b"],
  ["calc(read - {{$read}}) = 1", "b"],
  ["year(date) = year({{$due}})", "b"],
  ["same(count(read))", "a b c"],
  ["field(year(date) 202*)", "a b"],
  ["field_null(calc(read / total))", "c"],
])("%s selects %s", (pages, expected) => {
  expect(select(pages)).toBe(expected);
});

test("an argument inside a key is a value, and never syntax", () => {
  expect(select("calc(read * $1) = 4", {}, [2])).toBe("b");
  expect(select("calc(read * $1) > 0", {}, ["1) or (total"])).toBe("");
  expect(select("rank(status, $1) < Done", {}, [["Wish", "a, b", "Done"]])).toBe("c");
  expect(select("field($1) = 3", {}, ["total"])).toBe("a");
});

// The bar marks where the caret belongs.
test.each([
  ["¦count(tags)", "is a key"],
  ["¦cuont(tags) > 1", "did you mean count?"],
  ["calc(read ¦total) > 1", "an operator is missing"],
  ["calc(read + ¦) > 1", "a key is missing"],
  ["calc(¦read/total) > 1", "put spaces around"],
  ["rank(¦status) > a", "then its values"],
  ["¦words(title) > 1", "takes no argument"],
])("refuses %s", (marked, advice) => {
  const error = errorOf(() => select(marked.replace("¦", "")));
  expect(error).toMatchObject({ code: "bad-pagespec", caret: marked.indexOf("¦") });
  expect(`${error.message} ${error.hint}`).toContain(advice);
});

test.each([
  ["read < total", "write read < field(total)"],
  ["read = total", "write read = field(total)"],
  ["prep < 30", "prep < 30 min"],
  ["date > yesterday", "today - 30 days"],
  ["month(date) = 3", '"2024-03", or creation_month(3)'],
  ["read < field(status)", "never matches across"],
  ["rank(status, Active, Done) < Dome", "did you mean Done?"],
  ['price < "€5"', '"$4.50"'],
])("%s can never match, and says so", (pages, advice) => {
  const warnings = warningsOf((site) => site.query({ pages }));
  expect(warnings).toMatch(/^never-matches: .*$/);
  expect(warnings).toContain(advice);
});

test.each([
  [{ sort: "calc(title * 2)" }, 'not-a-number: calc(title * 2) needs one number, but title is "The Zoo"'],
  [{ sort: "calc(prep * cook)" }, "cannot work out duration * duration"],
  [{ sort: "rank(status, Actve, Done)" }, "did you mean Active?"],
  [{ sort: "count(tagz)" }, "did you mean tags?"],
  [{ sort: "week(date)" }, 'The date "44 BC" is not one day'],
  [{ pages: "**/*.md" }, "write **/*."],
  [{ pages: "a.mkd" }, "write a."],
])("%j gives a warning", (query, words) => {
  expect(warningsOf((site) => site.query(query))).toContain(words);
});

test.each(["status = total", "read = none", "status > M", "read > 100", "date <= now"])(
  "%s gives none",
  (pages) => {
    expect(warningsOf((site) => site.query({ pages }))).toBe("");
  },
);

test("a duration of 0 needs no unit", () => {
  const site = siteFrom({ a: { prep: "5 min", cook: 0 }, b: { cook: "1 h" } });
  expect([site.field("a", "calc(prep + cook)"), site.total(site.pages, "max(cook)")]).toEqual([
    "5 min",
    "1 h",
  ]);
  expect(site.diagnostics).toEqual([]);
});

test("a page under each of its tags still counts them all", () => {
  const site = siteFrom(BOOKS);
  const groups = site.grouped(site.query({ pages: "a or b", sort: "tags count(tags)" }), "tags");
  expect(groups.map(({ key, items }) => `${key}: ${names(items)}`)).toEqual(["x: a", "y: b a"]);
});

test("words are those that a reader sees", () => {
  const body = `# One two\n\n1. [three four](https://example.org/a "b c") — un<b>der</b>\n\n<!-- no -->![no](a.png)
[[!meta title="no no"]] [[six seven|a]] {{$title}} * * *\n\n[ref]: https://example.org\n\n我喜欢猫`;
  expect(siteFrom({ a: { body } }).field("a", "words()")).toBe(11);
});

describe("a site's own sorter", () => {
  const sorters = {
    letters: { key: (page, field) => page.get(field || "author").length },
    month: { key: () => 7 },
    backwards: { compare: () => 0 },
  };

  test("is a key, and may fail on pages that it is not asked about", () => {
    expect(select("!c and letters(title) = 6", { sorters })).toBe("b");
    expect(shown('[[!report pages="a" columns="letters letters(status)"]]', { sorters })).toContain(
      "| 7 | 4 |",
    );
    expect(names(siteFrom(BOOKS, { sorters }).query({ pages: "a or b", sort: "letters" }))).toBe("a b");
  });

  test("does not take over a group key that was built in", () => {
    const site = siteFrom(BOOKS, { sorters });
    expect(site.grouped(site.query({ pages: "b" }), "month(date)")[0]!.key).toBe("March 2024");
  });

  test("that only compares gives no value", () => {
    expect(errorOf(() => select("backwards() > 1", { sorters })).message).toContain("can only sort");
  });
});

describe("named fields", () => {
  test("keep their precision, their order and their kind", () => {
    const fields = {
      ratio: "calc(read / total)",
      percent: "calc(ratio * 100)",
      when: "month(date)",
      age: "read",
    };
    const site = siteFrom(BOOKS, { fields });
    expect([site.field("a", "ratio"), site.resolve("a")!.get("Percent")]).toEqual([0.33, 33.33]);
    expect(["-when", "age"].map((sort) => names(site.query({ sort })))).toEqual(["b a c", "c a b"]);
  });

  test("may give the title", () => {
    const records = { a: { name: "Zed" }, b: { name: "The Ant" }, m: {} };
    expect(
      shown('[[!report pages="!z" sort=title]]', { fields: { title: "name" } }, records).match(
        /(?<=>)[^<\n]+/g,
      ),
    ).toEqual(["The Ant", "m", "Zed"]);
  });

  test.each([
    [{ a: "b", b: "calc(a + 1)" }, "cycle", "a -> b -> a"],
    [{ a: "yeer(date)" }, "bad-key", "no key yeer()"],
  ])("%j is refused at once", (fields, code, words) => {
    expect(errorOf(() => siteFrom({}, { fields }))).toMatchObject({
      code,
      message: expect.stringContaining(words),
    });
  });

  test("follow references up a tree, but not round a ring", () => {
    const options = { references: { up: "" }, fields: { depth: "calc(up.depth + 1) or constant(0)" } };
    expect(siteFrom({ a: {}, b: { up: "a" }, c: { up: "b" } }, options).field("c", "depth")).toBe(2);
    expect(
      errorOf(() => siteFrom({ a: { up: "b" }, b: { up: "a" } }, options).field("a", "depth")).code,
    ).toBe("cycle");
  });

  test("never read a value as markup a second time", () => {
    const records = { a: { secret: "x", note: String.raw`\{{$secret}}` } };
    expect(
      siteFrom(records, { fields: { copy: "note" } })
        .resolve("a")!
        .get("copy"),
    ).toBe("{{$secret}}");
  });
});

describe("references", () => {
  const records = {
    "people/jd": { name: "Jo", home: "wick" },
    "towns/wick": { title: "Wick" },
    a: { author: "JD" },
    b: { author: ["people/jd", "jx"] },
    c: { author: { name: "Guest" } },
  };
  const options = { references: { Author: "/people/", home: "towns" } };

  test("are followed across lists and from page to page", () => {
    const site = siteFrom(records, options);
    expect(["a", "b", "c"].map((page) => site.field(page, "author.name"))).toEqual(["Jo", "Jo", "Guest"]);
    expect(site.field("a", "author.home.title")).toBe("Wick");
    expect(names(site.query({ pages: "author = $1", args: [site.resolve("people/jd")] }))).toBe("a b");
    expect(names(site.query({ pages: "author = jd" }))).toBe("a b");
    expect(
      warningsOf((own) => own.query({ pages: "author = .", from: "people/jd" }), options, records),
    ).toContain("write author = {{$page}}");
  });

  test("that name no page give a warning, whether or not they are read", () => {
    expect(warningsOf(() => {}, options, records)).toBe(
      'missing-page: The author names the page "people/jx", but there is no such page. Hint: did you mean people/jd?',
    );
  });
});

describe("the clock", () => {
  const DAYS = {
    a: { date: "2024-02-29" },
    b: { date: "2024-03-31" },
    c: { date: "2024-03-31T23:00Z" },
    d: { date: "2024-04-01" },
  };
  const NOW = "2024-03-31T22:30:00Z";
  const at = (pages: string, options: Options = { now: NOW }) =>
    names(siteFrom(DAYS, options).query({ pages }));
  afterEach(() => void vi.unstubAllEnvs());

  test("has the site's day, and takes offsets", () => {
    expect([at("date = today"), at("date = today", { now: NOW, timeZone: "Asia/Tokyo" })]).toEqual([
      "b c",
      "c d",
    ]);
    expect([at("date = today - 1 month"), at("date > NOW"), at("date >= now+1 week")]).toEqual([
      "a",
      "c d",
      "",
    ]);
    expect(errorOf(() => at("date > today - 3 fortnights")).hint).toContain("days, weeks, months or years");
  });

  test("is fixed by the option, else by SOURCE_DATE_EPOCH", () => {
    vi.stubEnv("SOURCE_DATE_EPOCH", String(Date.UTC(2024, 2, 1) / 1000));
    expect([at("date < now", {}), at("date < now")]).toEqual(["a", "a b"]);
    vi.stubEnv("SOURCE_DATE_EPOCH", "soon");
    expect(errorOf(() => at("date < now", {})).message).toContain("SOURCE_DATE_EPOCH");
  });

  test("tells the host when an answer changes", () => {
    const expiryOf = (pages: string, options = {}) => {
      const times: number[] = [];
      const sources = Object.entries(DAYS).map(([name, data]) => ({ name, data }));
      const host = { now: Date.parse(NOW), expiresAt: (time: number) => times.push(time) };
      expect(runQuery(createCatalog(sources, new Settings(options), host), { pages }).ids).toBeDefined();
      return times.map((time) => new Date(time).toISOString()).at(-1);
    };
    expect([
      expiryOf("date <= now"),
      expiryOf("date <= today"),
      expiryOf("date < 2024"),
      expiryOf("date < now", { now: NOW }),
    ]).toEqual(["2024-03-31T23:00:00.000Z", "2024-04-01T00:00:00.000Z", undefined, undefined]);
  });
});

test("a named month is in the locale of the page being built", () => {
  const records = {
    "templates/t": { body: "<TMPL_VAR when>" },
    a: { date: "9. Mai 2024" },
    de: { lang: "de-AT", body: "[[!report pages=a template=t]]" },
    en: { body: "[[!report pages=a template=t]]" },
  };
  const site = siteFrom(records, { locales: ["de"], fields: { when: "month(date)" } });
  expect([site.expand("de"), site.expand("en")]).toEqual(["Mai 2024", "May 2024"]);
});

describe("totals", () => {
  test.each([
    ["sum", "0.1|0.2", 0.3],
    ["sum", "1,200|5", 1205],
    ["sum", "$4.50|$1,200", "$1,204.50"],
    ["sum", "1 page|2 pages", "3 pages"],
    ["mean", "-3 °C|-4 °C", "-3.5 °C"],
    ["sum", "3:45|4:30", "8:15"],
    ["sum", "45 min|PT1H", "1 h 45 min"],
    ["mean", "1|1|2", 1.33],
    ["max", "9|10|n/a", "10"],
    ["min", "4 March 2024|2024-03-05", "4 March 2024"],
    ["sum", "", 0],
    ["mean", "", undefined],
  ])("the %s of %s is %j", (name, values, expected) => {
    expect(
      plainLists().total(
        values.split("|").map((x) => ({ x })),
        `${name}(x)`,
      ),
    ).toBe(expected);
  });

  test("say what they leave out", () => {
    const records = { a: { x: 2 }, b: { x: "many" } };
    expect(warningsOf((site) => expect(site.total(site.pages, "sum(x)")).toBe(2), {}, records)).toContain(
      '"many" is no number',
    );
    expect(
      warningsOf(
        (site) => site.expand("z"),
        {},
        { ...BOOKS, z: { body: '[[!report columns=title totals="sum(read)"]]' } },
      ),
    ).toContain("no column to stand under");
    expect(errorOf(() => shown('[[!total of="avg(read)"]]')).hint).toContain("mean(X)");
  });

  test("stand under their columns", () => {
    const table = shown(
      '[[!report pages="a or b" columns="title read calc(read * 2)" totals="count() min(read) max(read) sum(calc(read*2))"]]',
    );
    expect(decodeHTML(table).split("\n").at(-1)).toBe("| 2 | 1 / 2 | 6 |");
  });
});

test("columns may be called desc, or, limit and totals", () => {
  const records = { a: { desc: "d", or: "o" } };
  expect(shown('[[!report pages=a columns="or desc limit totals" limit=x totals=y]]', {}, records)).toContain(
    "| o | d | x | y |",
  );
});

describe("a key gives the same value in each place", () => {
  const KEYS = [
    "n",
    "field(n)",
    "meta(n)",
    "field_natural(v)",
    "field_number(price)",
    "constant(k)",
    "version(v)",
    "price",
    "rank(s, Lo, Hi)",
    "calc(n * 2 - count(tags))",
    "count(tags)",
    "year(date)",
    "month(date)",
    "week(date)",
    "age()",
    "mtime()",
    "filing(title)",
    "significant(title)",
    "surname(by.name)",
    "initial(surname(by.name))",
    "title()",
    "title_natural()",
    "bibliographic()",
    "name()",
    "path()",
    "path_natural()",
    "count(backlinks())",
    "words()",
    "twice(n)",
  ];
  const any = (...values: unknown[]) => fc.constantFrom(...values);
  const data = fc.record(
    {
      n: fc.integer({ min: -3, max: 12 }),
      v: any("1.9", "1.10", "2.0.1"),
      price: any("$5", "$25", "$1,200"),
      s: any("Lo", "Hi", "Mid"),
      tags: any(["a"], ["a", "b"]),
      date: any("2023-12-31", "2024-01-01", "2024-03-04", "2024-10-09"),
      title: any("The Zoo", "Ant of Wick", "Bee"),
      author: any("Jo Dale", "Al Birk"),
      by: any("jd", "ab"),
      body: any("One.", "See [[p/0]] now.", "[[p/1]] [[p/0]]"),
    },
    { requiredKeys: [] },
  );

  test("and all are tried", () => {
    expect([...BUILT_IN_KEYS.keys()].filter((name) => !KEYS.some((key) => key.includes(`${name}(`)))).toEqual(
      [],
    );
  });

  test.each(KEYS)("%s", async (key) => {
    const options: Options = {
      fields: { named: key },
      references: { by: "people" },
      sorters: { twice: { key: (page, field) => 2 * (page.get(field) as number) } },
    };
    const property = fc.property(fc.array(data, { minLength: 4, maxLength: 8 }), (all) => {
      const records = {
        "people/jd": { name: "Jo Dale" },
        "people/ab": { name: "Al Birk" },
        ...Object.fromEntries(all.map((each, at) => [`p/${at}`, each])),
        z: { body: `[[!report pages="p/*" columns="${key} named"]]` },
      };
      const site = siteFrom(records, options);
      const pages = site.query({ pages: "p/*" });
      const valueOf = (page) => textsOf(site.field(page, key))[0] ?? "";
      const rows = site
        .expand("z")
        .trim()
        .split("\n")
        .slice(2)
        .map((row) => decodeHTML(row));
      expect(rows).toEqual(pages.map((page) => `| ${valueOf(page)} | ${valueOf(page)} |`));

      const sorted = site.query({ pages: "p/*", sort: key });
      for (const { key: heading, items } of site.grouped(sorted, key)) {
        expect(items.map(valueOf)).toEqual(items.map(() => heading));
        if (heading === "") continue;
        expect(site.facet(key).map(({ value }) => value)).toContain(heading);
        for (const left of [key, "named"])
          expect(names(site.query({ pages: `p/* and ${left} = $1`, args: [heading], sort: key }))).toBe(
            names(items),
          );
      }
      if (key !== "bibliographic()")
        expect(names(site.query({ pages: "p/*", sort: "named" }))).toBe(names(sorted));
    });
    await fc.assert(property, { ...SEEDED, numRuns: 15 });
  });
});
