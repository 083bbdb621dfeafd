import type { Alphabet } from "./alphabet.ts";

/** Each letter that begins a syllable, with the first character that a pinyin collator files under it. */
const BOUNDARIES =
  "a吖 b丷 c嚓 d咑 e妸 f发 g旮 h哈 j丌 k咔 l垃 m呣 n拏 o喔 p妑 q七 r呥 s仨 t他 w屲 x夕 y丫 z帀"
    .split(" ")
    .map((pair) => ({ letter: pair.charAt(0), first: pair.charAt(1) }));
/** The last character under Z. Those whose reading the collator does not know come after it. */
const LAST_WITH_READING = "咗";
const OPENS_WITH_HAN = /^\p{sc=Han}/u;

/** Asks the collator rather than a list of locales: zh-TW orders by strokes, and zh-TW-u-co-pinyin does not. */
function ordersByPinyin({ compare }: Alphabet): boolean {
  return BOUNDARIES.every(
    ({ first }, index) => compare(first, BOUNDARIES[index + 1]?.first ?? LAST_WITH_READING) < 0,
  );
}

/**
 * Puts the pinyin letter before a sort key that opens with a Chinese character, where the locale orders by pinyin.
 * The collator alone files all Chinese before all Latin, which would give an index two groups for each letter.
 */
export function createPinyinPrefixer(alphabet: Alphabet): (key: string) => string {
  if (!ordersByPinyin(alphabet)) return (key) => key;
  const { compare } = alphabet;
  return (key) => {
    if (!OPENS_WITH_HAN.test(key)) return key;
    if (!key.startsWith(LAST_WITH_READING) && compare(key, LAST_WITH_READING) > 0) return key;
    // The whole key is compared because the next character can change the reading, as in 重庆.
    return (BOUNDARIES.findLast(({ first }) => compare(first, key) <= 0)?.letter ?? "") + key;
  };
}
