// Conditions on the texts that an indexer files pages under.
import { remember } from "../../base/memo.ts";
import type { Fold } from "../../base/text.ts";
import { firstPlace, type Indexer, type PageIndex, type Stretch } from "../lists/page-index.ts";
import { type Condition, searching } from "./condition.ts";
import type { Pattern } from "./pattern.ts";

/** The keys of an index as one text, which is searched ten times faster than they are one by one. */
const texts = new WeakMap<PageIndex, { text: string; ends: number[] }>();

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
    if (isEnough) return [stretch];
    const places = placesHolding(index, stretch, pattern.longestText(fold));
    return places.filter((place) => matches(index.keys[place]!)).map((place) => [place, place + 1]);
  };
  return searching(`${JSON.stringify(indexer.id)} ${pattern.id}`, indexer, matches, find, !isEnough);
}

/** The keys that begin with some text. */
export function stretchBeginning({ keys }: PageIndex, prefix: string): Stretch {
  const from = firstPlace([0, keys.length], (place) => keys[place]! >= prefix);
  return [from, firstPlace([from, keys.length], (place) => !keys[place]!.startsWith(prefix))];
}

/** The places of a stretch whose keys may hold some text. No other does. */
function placesHolding(index: PageIndex, [from, to]: Stretch, wanted: string): number[] {
  const { text, ends } = remember(texts, index, ({ keys }) => {
    let end = 0;
    return { text: keys.join("\n"), ends: keys.map(({ length }) => (end += length + 1)) };
  });
  const within = text.slice(0, ends[to - 1] ?? 0);
  const places: number[] = [];
  for (let place = from; place < to; place++) {
    const at = within.indexOf(wanted, ends[place - 1] ?? 0);
    if (at === -1) break;
    if (ends[place]! <= at) place = firstPlace([place, to], (later) => ends[later]! > at);
    places.push(place);
  }
  return places;
}
