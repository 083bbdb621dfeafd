import type { PageRecord } from "../../records/page.ts";
import type { Universe } from "./universe.ts";

export type PageTest = (page: PageRecord) => boolean;

/** Below this length, searching a list is quicker than building a map of it. */
const SHORT = 32;

/** A way to sort lists. Two with the same `spec` sort alike. */
export interface Order {
  spec: string;
  sort(list: PageList): Uint32Array;
  reversed(): Order;
}

/** The pages of `parent` that pass `test`. */
export interface Filtered {
  parent: PageList;
  test: PageTest;
}

/** An ordered list of pages. It never changes, so it keeps the lists made from it. */
export class PageList {
  readonly universe: Universe;
  /** The order that the list was last sorted in. */
  readonly order: Order | undefined;
  /** Set if this list is made for one page alone. It then leaves all caching to its parent. */
  readonly filtered: Filtered | undefined;
  #ids: Uint32Array | undefined;
  #positions: Int32Array | Map<number, number> | undefined;
  #derived: { generation: number; values: Map<string, unknown> } | undefined;

  constructor(universe: Universe, ids: Uint32Array | Filtered, order?: Order) {
    this.universe = universe;
    this.order = order;
    if (ids instanceof Uint32Array) this.#ids = ids;
    else this.filtered = ids;
  }

  get ids(): Uint32Array {
    return (this.#ids ??= new Uint32Array(this.#first(Infinity)));
  }

  get length(): number {
    return this.ids.length;
  }

  get pages(): PageRecord[] {
    return this.map((id) => this.universe.pages[id]!);
  }

  map<Result>(convert: (id: number) => Result): Result[] {
    // A list made for one page is mostly read once, and a typed array is slow to allocate.
    if (!this.#ids) return this.#first(Infinity).map((id) => convert(id));
    const results: Result[] = [];
    for (const id of this.#ids) results.push(convert(id));
    return results;
  }

  at(position: number): PageRecord | undefined {
    return this.universe.pages[this.ids[position] ?? -1];
  }

  /** Where the page with this id stands, or -1. */
  positionOf(id: number): number {
    if (this.length < SHORT) return this.ids.indexOf(id);
    const positions = (this.#positions ??= this.#mapPositions());
    return (positions instanceof Map ? positions.get(id) : positions[id]) ?? -1;
  }

  /** A list of the same pages' universe, which is still in this list's order. */
  with(ids: Uint32Array): PageList {
    return new PageList(this.universe, ids, this.order);
  }

  /** Put off until needed: a later sort can then use this list's cached order, and a `count` can stop early. */
  filter(test: PageTest): PageList {
    const earlier = this.filtered;
    const filtered: Filtered = earlier
      ? { parent: earlier.parent, test: (page) => earlier.test(page) && test(page) }
      : { parent: this, test };
    return new PageList(this.universe, filtered, this.order);
  }

  slice(start = 0, count = Infinity): PageList {
    if (start === 0 && count === Infinity) return this;
    const ids = this.#ids ?? new Uint32Array(this.#first(start + count));
    return this.with(ids.subarray(start, start + count));
  }

  reversed(): PageList {
    if (this.filtered) return this.filtered.parent.reversed().filter(this.filtered.test);
    return this.cached(
      "reversed",
      () => new PageList(this.universe, this.ids.toReversed(), this.order?.reversed()),
    );
  }

  sorted(order: Order): PageList {
    if (this.filtered) return this.filtered.parent.sorted(order).filter(this.filtered.test);
    return this.cached(`sort ${order.spec}`, () => new PageList(this.universe, order.sort(this), order));
  }

  known(key: string): unknown {
    return this.#derived?.generation === this.universe.generation ? this.#derived.values.get(key) : undefined;
  }

  keep(key: string, value: unknown): void {
    this.universe.reserve((value instanceof PageList ? value.length : this.length) + SHORT);
    const { generation } = this.universe;
    if (this.#derived?.generation !== generation) this.#derived = { generation, values: new Map() };
    this.#derived.values.set(key, value);
  }

  /** Something worked out from this list alone, kept under a key that says what it is. */
  cached<Value>(key: string, make: () => Value): Value {
    const known = this.known(key);
    if (known !== undefined) return known as Value;
    const value = make();
    if (!this.filtered) this.keep(key, value);
    return value;
  }

  #first(count: number): number[] {
    const { parent, test } = this.filtered!;
    const passed: number[] = [];
    for (const id of parent.ids) {
      if (passed.length >= count) break;
      if (test(this.universe.pages[id]!)) passed.push(id);
    }
    return passed;
  }

  #mapPositions(): Int32Array | Map<number, number> {
    const size = this.universe.pages.length;
    if (this.length * SHORT < size) return new Map(Array.from(this.ids, (id, position) => [id, position]));
    const positions = new Int32Array(size).fill(-1);
    this.ids.forEach((id, position) => (positions[id] = position));
    return positions;
  }
}
