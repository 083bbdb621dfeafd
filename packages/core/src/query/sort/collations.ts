import { compareCodePoints } from "../../base/text.ts";
import type { Locale } from "../../records/locales.ts";
import { compareMeanings } from "../../values/meaning.ts";
import type { Scalar } from "../../values/scalars.ts";
import { AS_TEXT, type Sense } from "../../values/values.ts";
import type { CollationName } from "../keys/key.ts";

/** Gives distinct values their ranks, counted from 0; values that sort as equal share one. */
export type Collation = (values: readonly Scalar[], locale: Locale, sense: Sense) => Uint32Array;

export function rankBy<Key>(keys: readonly Key[], compare: (a: Key, b: Key) => number): Uint32Array {
  const order = [...keys.keys()].sort((a, b) => compare(keys[a]!, keys[b]!));
  const ranks = new Uint32Array(keys.length);
  for (let at = 1; at < order.length; at++) {
    const [before, here] = [order[at - 1]!, order[at]!];
    ranks[here] = ranks[before]! + Number(compare(keys[before]!, keys[here]!) !== 0);
  }
  return ranks;
}

export const byMeaning: Collation = (values, { collator }, sense) =>
  rankBy(
    values.map((value) => sense.meaningOf(value)),
    (a, b) => compareMeanings(a, b, collator),
  );

export const COLLATIONS: Readonly<Record<CollationName, Collation>> = {
  meaning: byMeaning,
  // Text still has its place, as `field_number(X) or title` brings some.
  number: byMeaning,
  natural: (values, locale) => byMeaning(values, locale, AS_TEXT),
  codePoint: (values) => rankBy(values.map(String), compareCodePoints),
  title: (values, { filing }) => filing.rankTitles(values.map(String)),
  name: (values, { filing }) => filing.rankNames(values.map(String)),
};
