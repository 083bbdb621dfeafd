import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import type { Options } from "../../src/index.ts";
import { Settings } from "../../src/options/settings.ts";
import { compareMeanings } from "../../src/values/meaning.ts";
import { SEEDED, siteFrom } from "../support/query.ts";
import { anyValue } from "../support/values.ts";

/** A page for each value of `x`, named so that the order of names is the reverse of the one given. */
function siteOf(values: unknown[], options?: Options) {
  return siteFrom(Object.fromEntries(values.map((x, at) => [`p${900 - at}`, { x }])), options);
}
const xs = (pages) => pages.map((page) => page.get("x") ?? "(none)").join("|");
const codes = (site) => site.diagnostics.map(({ code }) => code);

describe("a value by itself", () => {
  const readingOf = (text: string, locale = "en") => {
    const { kind, value, unit } = new Settings({ locale }).values.plain.meaningOf(text);
    return [kind, value, unit].join(" ").trim();
  };

  // oxfmt-ignore
  test.each(Object.entries({
    "1,200.50": "number 1200.5", "−12": "number -12", "1\u202F200": "number 1200", "1.200,50": "number 1200.5",
    "4½": "number 4.5", "１２３": "number 123",
    "-$5": "amount -5 $", "US$5": "amount 5 US$", "5 USD": "amount 5 USD", "4,25 €": "amount 4.25 €",
    "£1.2m": "amount 1200000 £", "$10–$20": "amount 10 $", "₹1,20,000": "amount 120000 ₹", "45%": "amount 45 %",
    "500g": "amount 500 g", "1 1/2 cups": "amount 1.5 cups", "100 km/h": "amount 100 km/h", "5 m": "amount 5 m",
    "1h30": "duration 5400", "1 hour and 30 minutes": "duration 5400", "1.5 hours": "duration 5400",
    "10-15 min": "duration 600", P1D: "duration 86400", "25:10": "duration 1510", "1:02:30": "duration 3750",
    "9am": "time 32400", "9.30 p.m.": "time 77400", "12:15 AM": "time 900", "13:30:00": "time 48600",
    "11-1pm": "time 39600", "1:00 - 2:00 PM": "time 46800", "9:00 EST": "time 32400 EST",
  }))("%s is %s", (text, expected) => {
    expect(readingOf(text)).toBe(expected);
  });

  test.each([
    ["de", "1.200,00", "number 1200"],
    ["de", "1.200.000", "number 1200000"],
    ["de", "1.125", "number 1.125"],
    ["de", "1.200 €", "amount 1200 €"],
    ["de", "1 Std. 30 Min.", "duration 5400"],
    ["de", "13.30 Uhr", "time 48600"],
    ["fr", "1 200,5", "number 1200.5"],
    ["de-CH", "1’200.50", "number 1200.5"],
    ["en-IN", "1,20,000", "number 120000"],
    ["ar-EG", "١٬٢٠٠", "number 1200"],
    ["ja", "1時間30分", "duration 5400"],
  ])("in %s, %s is %s", (locale, text, expected) => {
    expect(readingOf(text, locale)).toBe(expected);
  });

  test.each(
    `12,3|0,750|4/5|1 200|221B|1st|3D|4K|7up|80s|1990s|20 Main St.|12 Monkeys|5 ABC|2019-20|1200 - 1500|555-0142|16:9|13:00 PM|V8
    |2.5-inch|1.5-2|1.2.2024|978-1-00000-001-6|+44 20 7946 0958|1234567890123456789|yes|noon`.split(/\s*\|/),
  )("%s is text", (text) => {
    expect(readingOf(text)).toBe(`text ${text}`);
  });
});

test.each([
  ["3:45|12:10|25:00|1:02:30"],
  ["9:00|09:30:00|noon|1 PM|13:30:00"],
  ["45m|1h|1h 30m"],
  ["30s|45s|1 min"],
  ["753 BC|-500|15 March 44 BC|AD 79|476|1066-10-14|1492"],
  ["1|1.0.1|1.2-beta|1.2-beta.2|1.2-beta.10|1.2-rc1|v1.2|1.10"],
  ["2024.1.0|2024.1.2|2024.2|2024.10.1"],
  ["5|$25|$1,200|free|n/a"],
  ["$900K|$1.2M|$3 million"],
  ["1/2 cup|1 cup|1½ cups|10 cups"],
  ["320 Seiten|1.200 Seiten", { locale: "de" }],
  ["2|4-6|6–8|8|10 to 12"],
  ["1914-1918|1929|1939–1945"],
  ["3/5|3.5/5|4/5|4.5/5"],
  ["0|5 min|1 h"],
  ["2025-07-08 10:00-12:00|2025-07-08 11:00 - 11:30|2025-07-08 13:00-14:00|2025-07-08 15:00"],
  ["2025-07-08 23:00|2025-07-08T18:00-06:00|2025-07-08 20:00-05:00|2025-07-09 01:00 -05:00"],
  [
    "July 4-6, 2025|July 6, 2025, 7-9pm|2025-07-20|30 July to 2 August 2025|12–14 August 2025|2025-09-01 - 2025-09-03",
  ],
  ["2025-08-01|12.–14. August 2025|Oktober - Dezember 2025", { locale: "de" }],
  // Among words, these are words.
  ["9 Lives|100 days|apple|css|js|v8|web|zoo"],
  ["4:3|16:9|16:10"],
  ["70s|80s|1990s|2000s"],
] as [string, Options?][])("a field sorts as %s, with no warning", (order, options) => {
  const site = siteOf(order.split("|"), options);
  expect([xs(site.query({ sort: "x" })), codes(site)]).toEqual([order, []]);
});

test.each([
  ["3:45|4:30", "x > 4 min", "4:30"],
  ["60 min|1 h|PT1H|61 min", "x = 1:00:00", "60 min|1 h|PT1H"],
  ["2.1|2.9|2.10", "x > 2.9.1", "2.10"],
  ["2.0|v2|2.0.1", "x = 2.0.0", "2.0|v2"],
  ["$5|5|$5.00|$6", "x = 5", "$5|5|$5.00"],
  ["1 page|2 pages", "x < 2 pages", "1 page"],
  ["-0044-03-15|45 BC", "x = 44 BC", "-0044-03-15"],
  ["753 BC|476|1066", "x < 500", "753 BC|476"],
  ["10 things|10 Things", "x = 10 THINGS", "10 things|10 Things"],
  ["Yes|OFF|true", "x = on", "Yes|true"],
  ["2020-01-01|now", "x = now", "now"],
  ["4|4-6|4-8", "x = 4-6", "4-6"],
  ["2|4-6|6-8", "x >= 4", "4-6|6-8"],
  ["10 min|10-15 min", "x = 10 min", "10 min"],
  ["July 4-6, 1999|1999-08-01|July 4-6, 2999", "x >= today", "July 4-6, 2999"],
  ["9780000000002|978-1-00000-001-6|9780000000019", "x = 9780000000002", "9780000000002"],
  ["July 4-6, 2025|2025-08-01", "x = 2025-07", "July 4-6, 2025"],
  ["1999|2999", "x <= today", "1999"],
])("of %s, %s matches %s", (values, pages, expected) => {
  const site = siteOf(values.split("|"));
  expect([xs(site.query({ pages, sort: "-path" })), codes(site)]).toEqual([expected, []]);
});

test.each([
  ["$5|€4", {}, "mixed-units", '"€4" and "$5"'],
  ["500 g|1.5 kg", {}, "mixed-units", "different units"],
  ["45 min|1 h|30", {}, "mixed-types", '"30" is a number'],
  ["45 min|1 h|about 2 h", {}, "mixed-types", '"about 2 h" is text'],
  ["45 min|1:30", {}, "ambiguous-number", "minutes and seconds"],
  ["900|1.200", { locale: "de" }, "ambiguous-number", "three decimals"],
  ["4,25 €|1.200 €", {}, "ambiguous-number", "three decimals"],
])("%s gives a warning when it is sorted or compared", (values, options, code, words) => {
  for (const query of [{ sort: "x" }, { pages: 'x != "a"' }]) {
    const site = siteOf(values.split("|"), options);
    site.query(query);
    expect(site.diagnostics).toMatchObject([{ code, message: expect.stringContaining(words) }]);
  }
});

test.each([
  ["11|12|12a", "x > 11", "mixed-types", '"12a" is text'],
  ["2025-01-01|2025-02-01|Summer 2025", "x < today", "mixed-types", '"Summer 2025" is text'],
  ["1/5/25|12/20/24", "x > 1/1/25", "ambiguous-date", "is ambiguous"],
])("%s gives a warning when it is put in order, and none for =", (values, pages, code, words) => {
  const [, ...ordered] = [{ pages: "x = 5" }, { sort: "x" }, { pages }].map((query, at) => {
    const site = siteOf(values.split("|"));
    site.query(query);
    expect(codes(site)).toEqual(at === 0 ? [] : [code]);
    return site.diagnostics[0]?.message;
  });
  for (const message of ordered) expect(message).toContain(words);
});

test.each([
  ["45 min|2 h", "x <= 1:30", "ambiguous-number", "write 1h30"],
  ["9h|19h30", "x >= 18:00", "ambiguous-number", "write 18h00"],
  ["Summer 2025|Fall 2025|TBD", "x >= today", "never-matches", "write a date as"],
])("of %s, %s gives a warning", (values, pages, code, hint) => {
  const site = siteOf(values.split("|"));
  site.query({ pages });
  expect(site.diagnostics).toMatchObject([{ code, hint: expect.stringContaining(hint) }]);
});

test("a field that is called a version, and reads as decimals, gives a warning", () => {
  const codesOf = (query) => {
    const site = siteFrom({ a: { version: "1.9", ratio: "1.9" }, b: { version: "1.10", ratio: "1.10" } });
    site.query(query);
    return codes(site).join();
  };
  const sorts = ["version", "version(version)", "field_number(version)", "ratio"];
  expect(sorts.map((sort) => codesOf({ sort }))).toEqual(["ambiguous-number", "", "", ""]);
  expect(codesOf({ pages: "version > 1.9.1" })).toBe("");
});

test.each([
  ["apiVersion", ["ambiguous-number"]],
  ["min_release", ["ambiguous-number"]],
  ["conversion", []],
  ["released", []],
])("only a whole word of the name %s makes it a version", (sort, expected) => {
  const site = siteFrom({ a: { [sort]: "1.25" }, b: { [sort]: "1.5" } });
  site.query({ sort });
  expect(codes(site)).toEqual(expected);
});

test.each([
  "4-6|4–6|4|4-8|5-6",
  "10-15 min|10 to 15 min|10 min|10-20 min",
  "July 4-6, 2025|4–6 July 2025|2025-07-04|2025-07-05|July 4-8, 2025",
])("of %s, only the first two are the same", (typed) => {
  const values = typed.split("|");
  const site = siteOf(values);
  const found = (pages: string) => xs(site.query({ pages, from: "p900", args: [values[0]], sort: "-path" }));
  expect(["same(x)", "x = $1"].map(found)).toEqual(Array(2).fill(values.slice(0, 2).join("|")));
});

test("two currencies never match", () => {
  expect(xs(siteOf(["$5", "€5"]).query({ pages: 'x <= "$5"' }))).toBe("$5");
});

test("spellings of one value are one group, but two numerals are not", () => {
  const keysOf = (values: string) => {
    const site = siteOf(values.split("|"));
    return site.grouped(site.query({ sort: "x" }), "x").map(({ items }) => items.length);
  };
  expect(
    ["1,200|1200|5", "yes|true|no", "60 min|1 h", "1.1|1.10", "$5|$5.00|€5", "4|4-6|4–6"].map(keysOf),
  ).toEqual([[1, 2], [1, 2], [2], [1, 1], [1, 2], [2, 1]]);
});

describe("a switch", () => {
  test("sorts as false where it is missing", () => {
    expect(xs(siteOf(["no", undefined, "off", "yes"]).query({ sort: "x -path" }))).toBe("no|(none)|off|yes");
  });

  test.each([
    ["sold", "yes", {}, "F"],
    ["sold", "maybe", {}, "T"],
    ["lang", "no", {}, "T"],
    ["sold", "yes", { compat: "ikiwiki" }, "T"],
  ] as const)("%s: no, beside %s, in a TMPL_IF with %j", (field, other, options, expected) => {
    const records = {
      "templates/t": { body: `<TMPL_IF ${field}>T<TMPL_ELSE>F</TMPL_IF>` },
      a: { [field]: "no", body: "[[!ftemplate id=t]]" },
      b: { [field]: other },
    };
    expect(siteFrom(records, options).expand("a")).toBe(expected);
  });
});

test("case folds by the locale", () => {
  const matches = (locale: string) =>
    ["x = ılık", "field(x I*)"].map((pages) =>
      xs(siteOf(["ILIK", "İLİK"], { locale }).query({ pages, sort: "-path" })),
    );
  expect([matches("tr"), matches("en")]).toEqual([
    ["ILIK", "ILIK"],
    ["ILIK|İLİK", "ILIK|İLİK"],
  ]);
});

describe("every kind beside every other", () => {
  const field = fc.tuple(
    fc.array(anyValue, { minLength: 3, maxLength: 12 }),
    fc.constantFrom("en", "de", "tr"),
  );

  test("keeps a total order", async () => {
    await fc.assert(
      fc.property(field, ([texts, locale]) => {
        const sense = new Settings({ locale }).values.judge(texts);
        const collator = new Intl.Collator(locale, { numeric: true, sensitivity: "accent" });
        const compare = (a, b) =>
          Math.sign(compareMeanings(sense.meaningOf(a), sense.meaningOf(b), collator));
        const faults = texts.flatMap((a) =>
          texts.flatMap((b) => [
            ...(compare(a, b) + compare(b, a) === 0 ? [] : [[a, b]]),
            ...texts
              .filter((c) => compare(a, b) <= 0 && compare(b, c) <= 0 && compare(a, c) > 0)
              .map((c) => [a, b, c]),
          ]),
        );
        expect(faults).toEqual([]);
      }),
      { ...SEEDED, numRuns: 300 },
    );
  });

  test("is found by its own text, through the index as by a test of each page, in any order of pages", async () => {
    await fc.assert(
      fc.property(field, ([texts, locale]) => {
        const site = siteOf(texts, { locale });
        const reversed = siteOf(texts.toReversed(), { locale });
        const calendar = new Settings({ locale }).calendar;
        for (const text of texts.filter((each) => typeof calendar.read(each) !== "string")) {
          const found = (where, pages: string) =>
            xs(where.query({ pages, args: [text] }))
              .split("|")
              .sort();
          expect(found(site, "x = $1")).toContain(text);
          expect(found(site, "!(x != $1)")).toEqual(found(site, "x = $1"));
          expect(found(reversed, "x < $1")).toEqual(found(site, "x < $1"));
        }
      }),
      { ...SEEDED, numRuns: 200 },
    );
  });
});
