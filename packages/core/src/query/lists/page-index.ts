import { append } from "../../base/memo.ts";
import type { Reporter } from "../../base/reporter.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Scalar } from "../../values/scalars.ts";

/** Files pages under keys, such as the values of one field. Two with the same `id` file alike. */
export interface Indexer<Key extends Scalar = string> {
  id: string;
  keysOf(page: PageRecord): Iterable<Key>;
  /** Puts the distinct keys in order, if that is not the order of `<` on texts. */
  arrange?(keys: Key[]): Key[];
}

/** The keys of an index from one place up to another, which is not among them. */
export type Stretch = readonly [from: number, to: number];

/** Pages in the order of their keys. One key, a prefix and a range are then each a stretch of it. */
export class PageIndex<Key extends Scalar = string> {
  readonly id: string;
  /** Distinct, and in order. */
  readonly keys: readonly Key[];
  /** The ids of the pages under the first key, then those under the second, and so on. */
  readonly entries: Uint32Array;
  /** Where the entries of each key begin, and last where they all end. */
  readonly starts: Uint32Array;
  /** The pages that have a fault to report. They are left to a test, in case the list is none of theirs. */
  readonly faulty: number[] = [];
  readonly #places: Map<Key, number>;

  constructor(indexer: Indexer<Key>, pages: readonly PageRecord[], reporter: Reporter) {
    const filed = new Map<Key, number[]>();
    pages.forEach((page, id) => {
      const { result: keys, isFaulty } = reporter.quietly(() => [...indexer.keysOf(page)]);
      if (isFaulty) this.faulty.push(id);
      else for (const key of keys!) if (filed.get(key)?.at(-1) !== id) append(filed, key, id);
    });
    this.id = indexer.id;
    // oxlint-disable-next-line typescript/require-array-sort-compare -- the order of `<` is the default for texts
    this.keys = indexer.arrange?.([...filed.keys()]) ?? [...filed.keys()].sort();
    this.#places = new Map(this.keys.map((key, place) => [key, place]));
    this.starts = new Uint32Array(filed.size + 1);
    this.keys.forEach(
      (key, place) => (this.starts[place + 1] = this.starts[place]! + filed.get(key)!.length),
    );
    this.entries = new Uint32Array(this.starts.at(-1)!);
    this.keys.forEach((key, place) => this.entries.set(filed.get(key)!, this.starts[place]));
  }

  /** It is empty if no page has the key. */
  stretchOf(key: Key): Stretch {
    const place = this.#places.get(key);
    return place === undefined ? [0, 0] : [place, place + 1];
  }

  /** How many entries some stretches have. */
  countIn(stretches: readonly Stretch[]): number {
    return stretches.reduce((sum, [from, to]) => sum + this.starts[to]! - this.starts[from]!, 0);
  }

  countOf(key: Key): number {
    return this.countIn([this.stretchOf(key)]);
  }
}

/** The first place of a stretch that passes a test which all later places pass too, or else its end. */
export function firstPlace([from, to]: Stretch, passes: (place: number) => boolean): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** The parts of a stretch whose places pass a test. */
export function partsOf([from, to]: Stretch, passes: (place: number) => boolean): Stretch[] {
  const parts: Stretch[] = [];
  for (let place = from; place < to; place++) {
    const start = place;
    while (place < to && passes(place)) place++;
    if (place > start) parts.push([start, place]);
  }
  return parts;
}
