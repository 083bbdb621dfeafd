import type { PageRecord } from "../../records/page.ts";
import { countBits, itemsAt, noBits, sizeOfBits } from "./bits.ts";
import { addPages } from "./look-up.ts";
import type { Universe } from "./universe.ts";
import { Verdicts } from "./verdicts.ts";

/** A shorter list is searched or worked on afresh sooner than a map or a cache is made for it. */
const SHORT = 16;
/** A list that is asked for this many times is in constant use. */
const OFTEN = 16;
/** About how many numbers a sieve holds on to. */
const SIZE_OF_SIEVE = 512;

/** A way to sort lists. Two with the same `spec` sort alike. */
export interface Order {
  spec: string;
  /** Whether it may be given any pages, so that a list can take its order from a longer one. */
  fitsAllPages: boolean;
  sort(list: PageList): Uint32Array;
  /** Reports the faults of a sorted list's own pages, of which `sort` says nothing. */
  check(list: PageList): void;
  reversed(): Order;
}

/** A way to choose among the pages of lists. */
export interface Sieve {
  /** Two with one id give the same verdicts until they test a page. One that is for a single page has none. */
  id: string | undefined;
  sift(list: PageList): Verdicts;
}

interface Choice {
  parent: PageList;
  sieve: Sieve;
}

/**
 * An ordered list of pages, which never changes. It either holds its ids, or is a choice among the positions of a
 * list that does. A choice is sorted by sorting that list, once for all pages, and is read no further than need be.
 */
export class PageList {
  readonly universe: Universe;
  /** The order that the list was last sorted in. */
  readonly order: Order | undefined;
  /** The list that holds the ids, which may be this one. */
  readonly whole: PageList;
  readonly #choice: Choice | undefined;
  /** Whether it may be met again, so that what is worked out from it is worth keeping. */
  #isLasting: boolean;
  #uses = 0;
  #ids: Uint32Array | undefined;
  #length: number | undefined;
  #verdicts: Verdicts | undefined;
  #positions: Int32Array | Map<number, number> | undefined;

  constructor(universe: Universe, source: Uint32Array | Choice, order?: Order) {
    this.universe = universe;
    this.order = order;
    if (source instanceof Uint32Array) this.#ids = source;
    else this.#choice = source;
    this.whole = this.#choice?.parent.whole ?? this;
    this.#isLasting = (this.#ids?.length ?? 0) >= SHORT;
  }

  get ids(): Uint32Array {
    return (this.#ids ??= new Uint32Array(this.map((id) => id)));
  }

  get length(): number {
    return (this.#length ??= this.#ids?.length ?? this.#countBefore(this.whole.length));
  }

  get pages(): PageRecord[] {
    return this.map((id) => this.universe.pages[id]!);
  }

  /** Converts the ids, or only `count` of them from `start`. */
  map<Result>(convert: (id: number) => Result, start = 0, count = Infinity): Result[] {
    const ids = this.#ids ?? this.whole.ids;
    if (!this.#ids) return this.#sifted.take(start, count, (position) => convert(ids[position]!));
    const results: Result[] = [];
    for (let at = start; at < ids.length && at < start + count; at++) results.push(convert(ids[at]!));
    return results;
  }

  /** Its own among some items that stand in the order of the `whole`. */
  pick<Item>(ofWhole: readonly Item[]): readonly Item[] {
    return this.#choice ? itemsAt(this.#sifted.settled(), this.length, ofWhole) : ofWhole;
  }

  idAt(position: number): number | undefined {
    return position < 0 ? undefined : this.map((id) => id, position, 1)[0];
  }

  has(id: number): boolean {
    const position = this.whole.positionOf(id);
    return position !== -1 && (!this.#choice || this.#sifted.passes(position));
  }

  /** Where the page with this id stands, or -1. */
  positionOf(id: number): number {
    if (this.#choice) return this.has(id) ? this.#countBefore(this.whole.positionOf(id)) : -1;
    if (this.#positions === undefined && this.length < SHORT) return this.ids.indexOf(id);
    const positions = (this.#positions ??= this.#mapPositions());
    return (positions instanceof Map ? positions.get(id) : positions[id]) ?? -1;
  }

  /** A list of the same pages' universe, which is still in this list's order. */
  with(ids: Uint32Array): PageList {
    return new PageList(this.universe, ids, this.order);
  }

  /** A choice that comes up again is kept, unless it would take a test, whose answer may depend on who asks. */
  where(sieve: Sieve): PageList {
    const chosen = new PageList(this.universe, { parent: this, sieve }, this.order);
    if (sieve.id === undefined) return chosen;
    const key = `where ${sieve.id}`;
    const known = this.#recall(key);
    if (known === undefined) return chosen;
    if (!(known instanceof PageList)) return chosen.#sifted.isExact ? this.#keep(key, chosen) : chosen;
    // To hold its ids takes a sort of its own, which pays once the list is in constant use.
    const isWorthIds = ++known.#uses === OFTEN && known.#choice && known.length * 8 < this.whole.length;
    return isWorthIds ? this.#keep(key, this.with(known.ids)) : known;
  }

  slice(start = 0, count = Infinity): PageList {
    if (start === 0 && count === Infinity) return this;
    const ids = this.#ids?.subarray(start, start + count);
    return this.with(ids ?? new Uint32Array(this.map((id) => id, start, count)));
  }

  reversed(): PageList {
    if (this.#choice) return this.#choice.parent.reversed().where(this.#sieveAgain());
    return this.cached(
      "reversed",
      () => new PageList(this.universe, this.ids.toReversed(), this.order?.reversed()),
    );
  }

  sorted(order: Order): PageList {
    const sorted = this.#inOrder(order);
    order.check(sorted);
    return sorted;
  }

  /** Something worked out from this list alone, which holds about `size` numbers. The key says what it is. */
  cached<Value>(key: string, make: () => Value, size?: number): Value {
    if (!this.#isLasting) return make();
    const known = this.universe.cache.get(this, key);
    if (known !== undefined) return known as Value;
    const value = make();
    this.universe.cache.set(this, key, value, size ?? this.length);
    return value;
  }

  /** Most questions that depend on the current page are asked only once, and are not worth an entry. */
  isAskedAgain(key: string): boolean {
    return this.#recall(key) !== undefined;
  }

  #keep(key: string, list: PageList): PageList {
    const size = sizeOfBits(list.whole.length);
    const kept = list.length * 4 < size && list.#choice ? this.with(list.ids) : list;
    kept.#isLasting = true;
    this.universe.cache.set(this, key, kept, kept.#choice ? size + SIZE_OF_SIEVE : kept.length);
    return kept;
  }

  /** What is kept under a key. From now on that is at least a note that it has been asked for. */
  #recall(key: string): unknown {
    if (!this.#isLasting) return undefined;
    const known = this.universe.cache.get(this, key);
    if (known === undefined) this.universe.cache.set(this, key, true, 0);
    return known;
  }

  get #sifted(): Verdicts {
    if (this.#verdicts) return this.#verdicts;
    const { parent, sieve } = this.#choice!;
    const own = sieve.sift(this.whole);
    return (this.#verdicts = parent === this.whole ? own : parent.#sifted.and(own));
  }

  #countBefore(end: number): number {
    return countBits(this.#sifted.settled(end), end);
  }

  #inOrder(order: Order): PageList {
    const choice = this.#choice;
    if (choice && (order.fitsAllPages || choice.sieve.id === undefined))
      return choice.parent.#inOrder(order).where(this.#sieveAgain());
    return this.cached(`sort ${order.spec}`, () => new PageList(this.universe, order.sort(this), order));
  }

  /** Makes the same choice from the parent in another order. Pages that have all been tested are not tested again. */
  #sieveAgain(): Sieve {
    const { sieve } = this.#choice!;
    if (!this.#verdicts || this.#verdicts.isExact || !this.#verdicts.isSettled) return sieve;
    return {
      id: undefined,
      sift: (list) => new Verdicts(list.length, addPages(noBits(list.length), list, this.ids)),
    };
  }

  #mapPositions(): Int32Array | Map<number, number> {
    const size = this.universe.pages.length;
    if (this.length * 32 < size) return new Map(Array.from(this.ids, (id, position) => [id, position]));
    const positions = new Int32Array(size).fill(-1);
    this.ids.forEach((id, position) => (positions[id] = position));
    return positions;
  }
}
