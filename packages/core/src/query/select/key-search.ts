// Conditions on the texts that an indexer files pages under.
import type { Fold } from "../../base/text.ts";
import { firstPlace, type Indexer, type PageIndex, partsOf, type Stretch } from "../lists/page-index.ts";
import { type Condition, searching } from "./condition.ts";
import type { Pattern } from "./pattern.ts";

/** Matches the pages that are filed under any of some keys. */
export function filedUnder(indexer: Indexer, wanted: readonly string[]): Condition {
  return searching(
    JSON.stringify([indexer.id, ...wanted]),
    indexer,
    (key) => wanted.includes(key),
    (index) => wanted.map((key) => index.stretchOf(key)),
  );
}

/** Matches the pages that are filed under a key which fits a pattern. The keys have been through `fold`. */
export function keyMatching(indexer: Indexer, pattern: Pattern, fold: Fold, likeFiles = false): Condition {
  if (pattern.isExact) return filedUnder(indexer, [fold(pattern.text)]);
  const matches = pattern.matcher(fold, likeFiles);
  const { prefix, isEnough } = pattern.opening(fold);
  const find = (index: PageIndex): Stretch[] => {
    const stretch = stretchBeginning(index, prefix);
    return isEnough ? [stretch] : partsOf(stretch, (place) => matches(index.keys[place]!));
  };
  return searching(`${JSON.stringify(indexer.id)} ${pattern.id}`, indexer, matches, find, !isEnough);
}

/** The keys that begin with some text. */
export function stretchBeginning({ keys }: PageIndex, prefix: string): Stretch {
  const from = firstPlace([0, keys.length], (place) => keys[place]! >= prefix);
  return [from, firstPlace([from, keys.length], (place) => !keys[place]!.startsWith(prefix))];
}
