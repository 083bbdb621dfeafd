import { append } from "../../base/memo.ts";
import type { Census } from "../../records/census.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { scalarsOf } from "../../values/scalars.ts";
import { expectFields } from "../keys/checks.ts";
import type { Key } from "../keys/key.ts";
import type { KeysFor } from "../keys/keys.ts";
import type { Indexer } from "../lists/page-index.ts";
import { PageList } from "../lists/page-list.ts";
import { headingIdentity } from "./group.ts";

type Parts = Pick<Records, "settings"> & { keysFor: KeysFor };

/** The pages that have every value of some set, by name. */
interface Circle {
  members: number[];
  /** The narrower circles: those members that also have one more, commoner, value. */
  narrower?: Map<number, Circle>;
}

/** A circle this small is scored page by page. */
const SMALL = 24;
/** Only this many of a page's values, the commonest, are searched by subsets: more would have too many. */
const MOST_SEARCHED_VALUES = 10;

/** The pages of a list that share most with `page`. Values that are rarer in the site weigh more; ties go by name. */
export function relatedPages(
  site: Parts,
  list: PageList,
  page: PageRecord,
  fields: readonly string[],
  count: number,
): PageList {
  const { census } = list.universe;
  const keys = fields.map(site.keysFor().get);
  for (const key of keys) expectFields(key, census);
  const { whole } = list;
  const likeness = whole.cached(
    `related ${fields.join(" ")}`,
    () => new Likeness(whole, valuesIndexer(site, keys, census)),
  );
  return new PageList(list.universe, Uint32Array.from(likeness.closestTo(page, count, list)));
}

/**
 * Scoring every page that shares a value is quadratic once a tag is on half the site. So the search runs over
 * sets of the page's own values instead: of the pages that share a set, only the first few by name can win, and
 * a set is skipped when even all the values left could not beat the results so far.
 */
class Likeness {
  readonly #list: PageList;
  readonly #indexer: Indexer;
  /** Values are numbered from the rarest. */
  readonly #numbers = new Map<string, number>();
  readonly #weights: number[] = [];
  readonly #valuesOf = new Map<number, number[]>();
  readonly #everyone: Circle;

  constructor(list: PageList, indexer: Indexer) {
    const { universe } = list;
    this.#list = list;
    this.#indexer = indexer;
    this.#everyone = { members: Array.from(list.ids.toSorted()) };
    const holders = new Map<string, number[]>();
    for (const id of this.#everyone.members) {
      for (const key of this.#indexer.keysOf(universe.pages[id]!)) append(holders, key, id);
    }
    const uses = (key: string): number => universe.index(indexer).countOf(key);
    for (const [key, ids] of [...holders].sort(([a], [b]) => uses(a) - uses(b))) {
      // Whole numbers, so that equal sums are equal in whatever order they are added.
      const value = this.#weights.push(Math.round(1e6 * Math.log(1 + universe.pages.length / uses(key)))) - 1;
      this.#numbers.set(key, value);
      for (const id of ids) append(this.#valuesOf, id, value);
    }
  }

  closestTo(page: PageRecord, count: number, among: PageList): number[] {
    const { universe } = this.#list;
    const self = universe.idOf(page);
    const own = [...this.#indexer.keysOf(page)].flatMap((key) => this.#numbers.get(key) ?? []);
    own.sort((a, b) => a - b);
    const best = new Leaders(count);
    const scored = new Set<number>();

    const offer = (members: readonly number[], most: number): void => {
      for (let at = 0, offered = 0; at < members.length && offered < most; at++) {
        const id = members[at]!;
        if (id === self || !among.has(id)) continue;
        offered++;
        if (!scored.has(id)) best.add(id, this.#sharedWeight(own, this.#valuesOf.get(id)!));
        scored.add(id);
      }
    };

    const search = (circle: Circle, from: number, weight: number): void => {
      let weightLeft = own.slice(from).reduce((sum, value) => sum + this.#weights[value]!, 0);
      for (let at = from; at < own.length && weight + weightLeft >= best.leastScore; at++) {
        const value = own[at]!;
        weightLeft -= this.#weights[value]!;
        const narrower = this.#narrow(circle, own[from - 1] ?? -1).get(value);
        if (!narrower) continue;
        const isSearched = narrower.members.length > SMALL && own.length - at <= MOST_SEARCHED_VALUES;
        offer(narrower.members, isSearched ? count : Infinity);
        if (isSearched) search(narrower, at + 1, weight + this.#weights[value]!);
      }
    };

    search(this.#everyone, 0, 0);
    return best.ids;
  }

  /** Both lists of values are ascending. */
  #sharedWeight(ours: readonly number[], theirs: readonly number[]): number {
    let [sum, at] = [0, 0];
    for (const value of ours) {
      while (at < theirs.length && theirs[at]! < value) at++;
      if (theirs[at] === value) sum += this.#weights[value]!;
    }
    return sum;
  }

  #narrow(circle: Circle, commonestValue: number): Map<number, Circle> {
    if (circle.narrower) return circle.narrower;
    const holders = new Map<number, number[]>();
    for (const id of circle.members) {
      for (const value of this.#valuesOf.get(id) ?? [])
        if (value > commonestValue) append(holders, value, id);
    }
    return (circle.narrower = new Map([...holders].map(([value, members]) => [value, { members }])));
  }
}

/** The highest scores so far, and among equal ones the lowest ids. */
class Leaders {
  readonly #count: number;
  readonly #entries: { id: number; score: number }[] = [];

  constructor(count: number) {
    this.#count = count;
  }

  get ids(): number[] {
    return this.#entries.map(({ id }) => id);
  }

  /** A lower score than this cannot get in. */
  get leastScore(): number {
    return this.#entries.length < this.#count ? 0 : (this.#entries.at(-1)?.score ?? Infinity);
  }

  add(id: number, score: number): void {
    if (score < this.leastScore) return;
    const after = this.#entries.findLastIndex(
      (other) => other.score > score || (other.score === score && other.id < id),
    );
    this.#entries.splice(after + 1, 0, { id, score });
    if (this.#entries.length > this.#count) this.#entries.pop();
  }
}

function valuesIndexer(site: Parts, keys: readonly Key[], census: Census): Indexer {
  const readers = keys.map((key) => {
    const identityOf = headingIdentity(site, key, census);
    return (page: PageRecord): string[] =>
      scalarsOf(key.read(page)).map((value) => `${key.id} ${identityOf(value)}`);
  });
  return {
    id: `related ${keys.map(({ id }) => id).join(" ")}`,
    keysOf: (page) => new Set(readers.flatMap((read) => read(page))),
  };
}
