import * as fc from "fast-check";
import { describe, expect, it } from "vitest";
import { createFiling } from "../../src/filing/index.ts";

const english = createFiling("en");

/** `chain` reads like "a < b = c". */
function expectOrder(rank: (texts: readonly string[]) => Uint32Array, chain: string): void {
  const levels = chain.split(" < ").map((level) => level.split(" = "));
  const expected = levels.flatMap((level, index) => level.map(() => index));
  expect([...rank(levels.flat().reverse())].reverse()).toEqual(expected);
}

describe("rankTitles", () => {
  it.each([
    "Sea < Sea Fog = Sea-Fog = Sea—Fog = sea / fog < Sea Wall < Seabed",
    "Ab < ABC = A.B.C. = (abc)! < O'Dell = O’Dell = Odell",
    "$9 Lunch < 2 Lunches < Lunch < Lunch & Tea < Lunch 2 < Lunch Box",
    "C < C Shell < C# Basics < C# Tricks < C++ Basics < C4 < Cab",
    "0.25 < .3 = 0.30 < 1 < 1a < 1.5 < 007 = 7 = ٧ < 999 < 5,000 = 5000 = 5\u202f000 < 5,000.5",
    "99999999 < 100000000 < 9007199254740992 < 9007199254740993",
    "v1.9.0 < v1.10.0 < v2.0.1",
    "Tool v1 < Tool v1.1 < Tool v1.9 = Tool V1.9 < Tool v1.9 Notes < Tool v1.9.1 < Tool v1.10 < Tool v2 < Tool Vane",
    "v1.9 < v2.0.0-alpha < v2.0.0-beta.2 < v2.0.0-rc.1 = v2.0.0-RC1 < v2.0.0-rc.10 < v2.0.0 < v2.0.0 Notes < v2.0.1-rc.1",
    "V2 < V2 Devices = V2-Devices < V2 Rocket = V2-Rocket < V10",
    "Gauge 3.10 < Gauge 3.9 < Rév1.10 < Rev1.9 < Roe v 1.10 < Roe v 1.5",
    "2 < 2½ < 3 < H2O = H₂O",
    "Reef < Reef I < Reef II = Reef 2 < Reef V: Tide < Reef IX < Reef XIV Again < Reef Mix < Reef V Tide",
    "How Eels Swim < How I Swim < Wren < XX Wrens",
    "Moth and Hare < Moth and I < Rogue AA < Rogue A.I.",
    "Aether = Æther < Cafe = Café = Cafe\u0301 < Lodz = Łódź < Ore = Øre < Strasse = Straße < Ωμέγα",
  ])("%s", (chain) => expectOrder(english.rankTitles, chain));

  it.each([
    ["sv", "Al < Zon < Ål = A\u030al < Äng < Ö"],
    ["da", "Ab < Zone < Ære < Ø < Aal = Ål"],
    ["cs", "Cena < Čas < Hora < Chata < Ikona"],
    ["es", "Nube < Ñandú < Oca"],
    ["tr", "Irmak = ırmak < İnci = inci"],
    ["de", "0,25 < 0,3 < 2.5 = 2,5 < 999 < 5.000 = 5000"],
    ["fr", "999 lieues < 20 000 lieues = 20.000 lieues"],
    ["de", "Werk v1.9 < Werk v1.10 < Werk v1.100"],
    ["zh", "7 < 安庆 < Anvil < 北海 < 北京 < Bell < 成都 < 重庆 < 上海 < Zinc"],
    ["zh-TW", "上海 < 北京 < 成都 < Anvil"],
    ["th", "Sea Wall < Seabed"],
    ["en-u-kn", "9 < 10 < é1.25 < é1.5 < ø1.25 < ø1.5"],
  ])("in %s: %s", (locale, chain) => expectOrder(createFiling(locale).rankTitles, chain));

  it("files Roman numerals as letters when asked", () => {
    expectOrder(createFiling("en", { roman: false }).rankTitles, "Reef 20 < Reef IX < Reef V");
  });
});

describe("rankNames", () => {
  it.each([
    "Le < Le, Zoe < Le Bon, Al < Lea, Al",
    "Pike, J.R. = Pike, J. R. < Pike, Jan < Pike, Jan, Jr. < Pike, Jan Al < Pike, V.",
    "Lowell, Anne < Lowell, Piers < Lowell, the Elder, Piers < Lowell, the Younger, Piers < Lowell, Rose < Lowell Hale, Al",
    "Marsh, Ida < Marsh, Bishop of Ely, John < Marsh, of Ely, John < Marsh, Kit",
    "Edgar V < Edgar VIII < Edgar IX",
  ])("%s", (chain) => expectOrder(english.rankNames, chain));
});

describe("initial", () => {
  it.each([
    ["en", "Ål A\u030al æther Øre (just) 7 $5 ... ёж άλφα カ 한", "A A A O J # # # Е Α か ᄒ"],
    ["sv", "ål Äng Øre été", "Å Ä Ö E"],
    ["da", "Aarhus Ära Öl", "Å Æ Ø"],
    ["cs", "chata cena čas", "Ch C Č"],
    ["hu", "dzsungel őz szó", "Dzs Ö Sz"],
    ["tr", "inci ırmak", "İ I"],
    ["vi", "ấm", "Â"],
    ["th", "เก กา", "ก ก"],
    ...["zh", "zh-CN", "zh-Hans", "zh-u-co-pinyin", "zh-TW-u-co-pinyin"].map((locale) => [
      locale,
      "北京 成都 《上海》 Bell 7",
      "B C S B #",
    ]),
    [
      "zh",
      "安 白 茶 大 鹅 风 高 海 江 开 龙 马 南 欧 平 青 日 山 天 文 西 云 中",
      "A B C D E F G H J K L M N O P Q R S T W X Y Z",
    ],
    ["zh", "吖 簿 嚓 做 咗啊 重庆 東 𠀀", "A B C Z Z C D 𠀀"],
    ...["zh-TW", "zh-u-co-stroke", "zh-u-co-zhuyin", "ja", "en"].map((locale) => [
      locale,
      "北京 成都",
      "北 成",
    ]),
  ])("in %s groups %s under %s", (locale, texts, initials) => {
    expect(texts.split(" ").map(createFiling(locale).initial).join(" ")).toBe(initials);
  });
});

describe.each(["en", "sv", "da", "cs", "tr", "fr", "zh"])("properties in %s", (locale) => {
  const filing = createFiling(locale);
  const settings = { seed: 1876, numRuns: 40 };
  const pieces = "The |a|A|c|h|z|I|i|V|X|å|a\u030a|é|ø|ß|я|語|北|v|0|1|500|.|,| |-|'|&|:|van |of |Jr.".split(
    "|",
  );
  const text = fc.oneof(
    { weight: 9, arbitrary: fc.string({ unit: fc.constantFrom(...pieces), maxLength: 6 }) },
    { weight: 1, arbitrary: fc.string({ unit: "binary", maxLength: 4 }) },
  );
  // Long enough to be sorted by radix, which pairs never are.
  const texts = fc.array(text, { minLength: 50, maxLength: 90 });
  const keys: Record<string, (list: readonly string[]) => Uint32Array> = {
    title: (list) => filing.rankTitles(list.map((item) => filing.title(item))),
    significant: (list) => filing.rankTitles(list.map((item) => filing.significant(item))),
    surname: (list) => filing.rankNames(list.map((item) => filing.name(item))),
  };

  describe.each(Object.entries(keys))("%s", (_, rank) => {
    it("is a total order in which two texts stand as they do alone", async () => {
      const property = fc.property(texts, (list) => {
        const ranks = [...rank(list)];
        const sorted = list
          .map((item, index) => ({ item, rank: ranks[index]! }))
          .sort((a, b) => a.rank - b.rank);
        expect(sorted[0]!.rank).toBe(0);
        sorted.slice(1).forEach((next, index) => {
          const previous = sorted[index]!;
          expect([...rank([previous.item, next.item])]).toEqual([0, next.rank - previous.rank]);
        });
      });
      await fc.assert(property, settings);
    });

    it("ignores input order and how accents are encoded", async () => {
      const property = fc.property(texts, (list) => {
        const changed = list.map((item) => item.normalize("NFD")).reverse();
        expect(rank(changed).reverse()).toEqual(rank(list));
      });
      await fc.assert(property, settings);
    });
  });

  it("keeps each letter's titles together", async () => {
    const property = fc.property(
      fc.array(fc.string({ unit: fc.constantFrom(...pieces) }), { minLength: 40 }),
      (list) => {
        const ranks = filing.rankTitles(list);
        const initials = [...list.keys()]
          .sort((a, b) => ranks[a]! - ranks[b]!)
          .map((index) => filing.initial(list[index]!));
        const groups = initials.filter((initial, index) => initial !== initials[index - 1]);
        expect(groups).toEqual([...new Set(groups)]);
      },
    );
    await fc.assert(property, settings);
  });
});

it.each([
  " ",
  "(",
  ". ",
  "0",
  "1,",
  "1 ",
  "I ",
  "X",
  "the ",
  "van ",
  "Dr. ",
  "Jr., ",
  "A.",
  "é",
  "-a",
  "-",
  "OM ",
  "A. ",
  "R.A. ",
  ", A.",
  "Earl of ",
  "Bt of ",
  "v1.",
  "Junior ",
])(
  "copes with %j repeated 100,000 times",
  (piece) => {
    const text = `${piece.repeat(100_000)}z`;
    english.rankTitles([english.title(text), english.significant(text)]);
    expect(english.rankNames([english.name(text), text])).toHaveLength(2);
  },
  5000,
);
