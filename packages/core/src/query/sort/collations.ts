import { compareCodePoints } from "../../base/text.ts";
import type { Records } from "../../records/records.ts";
import { dateMeaning, type Meaning, meaningOf } from "../../values/meaning.ts";
import type { Scalar } from "../../values/scalars.ts";

/** Gives distinct values their ranks, counted from 0; values that sort as equal share one. */
export type Collation = (values: readonly Scalar[]) => Uint32Array;
export type CollationName = "meaning" | "dates" | "natural" | "number" | "codePoint" | "title" | "name";

const KIND_ORDER: Record<Meaning["kind"], number> = { number: 0, date: 1, text: 2 };

export function rankBy<Key>(keys: readonly Key[], compare: (a: Key, b: Key) => number): Uint32Array {
  const order = [...keys.keys()].sort((a, b) => compare(keys[a]!, keys[b]!));
  const ranks = new Uint32Array(keys.length);
  for (let at = 1; at < order.length; at++) {
    const [before, here] = [order[at - 1]!, order[at]!];
    ranks[here] = ranks[before]! + Number(compare(keys[before]!, keys[here]!) !== 0);
  }
  return ranks;
}

const compareNumbers = (a: number, b: number): number => Number(a > b) - Number(a < b);

export function collationsOf({
  settings,
  filing,
  collator,
}: Pick<Records, "settings" | "filing" | "collator">): Record<CollationName, Collation> {
  const { calendar } = settings;
  const compareMeanings = (a: Meaning, b: Meaning): number => {
    if (a.kind === "text" && b.kind === "text") return collator.compare(a.value, b.value);
    return KIND_ORDER[a.kind] - KIND_ORDER[b.kind] || compareNumbers(Number(a.value), Number(b.value));
  };
  // The collator would tell "a  b" from "a b", which are one value everywhere else.
  const meaning = (value: Scalar): Meaning =>
    meaningOf(typeof value === "string" ? oneSpace(value) : value, calendar);
  const byMeaning: Collation = (values) => rankBy(values.map(meaning), compareMeanings);
  return {
    meaning: byMeaning,
    // Text still has its place, as `field_number(X) or title` brings some.
    number: byMeaning,
    dates: (values) =>
      rankBy(
        values.map((value) => dateMeaning(value, calendar) ?? meaning(value)),
        compareMeanings,
      ),
    natural: (values) => rankBy(values.map(String).map(oneSpace), (a, b) => collator.compare(a, b)),
    codePoint: (values) => rankBy(values.map(String), compareCodePoints),
    title: (values) => filing.rankTitles(values.map(String)),
    name: (values) => filing.rankNames(values.map(String)),
  };
}

function oneSpace(text: string): string {
  return text.replace(/\s{2,}|[^\S ]/g, " ");
}
