import { compareCodePoints } from "../base/text.ts";
import { type Collation, rankBy } from "../query/sort/collations.ts";

const AFTER_EVERY_CHARACTER = "\u{10FFFF}";

interface NaturalKey {
  key: string;
  text: string;
}

export const naturalCollation: Collation = (values) =>
  rankBy(values.map(String).map(naturalKey), compareNaturalKeys);

/**
 * The order of Perl's Sort::Naturally, oddities included. Case is ignored, and so is the first run of spaces and
 * punctuation, but no later one. Digits go by value: before all else at the start, and after all else further on.
 */
function naturalKey(text: string): NaturalKey {
  const bare = text.toLowerCase().replace(/[^\p{L}\p{M}\p{Nd}_]+/u, "");
  const byValue = bare.replace(
    /0*(\d+)/g,
    (_, digits: string) => AFTER_EVERY_CHARACTER + String(digits.length).padStart(9, "0") + digits,
  );
  return { key: (/^\d/.test(bare) ? "0" : "1") + byValue, text };
}

function compareNaturalKeys(a: NaturalKey, b: NaturalKey): number {
  return compareCodePoints(a.key, b.key) || compareCodePoints(a.text, b.text);
}
