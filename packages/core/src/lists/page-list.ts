import type { PageRecord } from "../site/page.ts";
import type { Order } from "../sort/sorting.ts";
import type { Universe } from "./universe.ts";

export type PageTest = (page: PageRecord) => boolean;

/** Below this length, searching a list is quicker than building a map of it. */
const SHORT = 32;

/** An ordered list of pages. It never changes, so it keeps the lists made from it. */
export class PageList {
  readonly universe: Universe;
  /** The order that the list was last sorted in. */
  readonly order: Order | undefined;
  #ids: Uint32Array | undefined;
  /** The list and the test that this one comes from, while it has not been worked out. */
  readonly #pending: { parent: PageList; test: PageTest } | undefined;
  #positions: Int32Array | Map<number, number> | undefined;
  #derived: Map<string, unknown> | undefined;

  constructor(universe: Universe, ids: Uint32Array | { parent: PageList; test: PageTest }, order?: Order) {
    this.universe = universe;
    this.order = order;
    if (ids instanceof Uint32Array) this.#ids = ids;
    else this.#pending = ids;
  }

  get ids(): Uint32Array {
    return (this.#ids ??= this.#first(Infinity));
  }

  get length(): number {
    return this.ids.length;
  }

  get pages(): PageRecord[] {
    return this.map((id) => this.universe.pages[id]!);
  }

  map<Result>(convert: (id: number) => Result): Result[] {
    const results: Result[] = [];
    for (const id of this.ids) results.push(convert(id));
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
    return new PageList(this.universe, { parent: this, test }, this.order);
  }

  slice(start = 0, count = Infinity): PageList {
    if (start === 0 && count === Infinity) return this;
    return this.with((this.#ids ?? this.#first(start + count)).subarray(start, start + count));
  }

  reversed(): PageList {
    return this.cached(
      "reversed",
      () => new PageList(this.universe, this.ids.toReversed(), this.order?.reversed()),
    );
  }

  sorted(order: Order): PageList {
    if (this.#pending) return this.#pending.parent.sorted(order).filter(this.#pending.test);
    return this.cached(`sort ${order.spec}`, () => new PageList(this.universe, order.sort(this), order));
  }

  known(key: string): unknown {
    return this.#derived?.get(key);
  }

  keep(key: string, value: unknown): void {
    const size = value instanceof PageList ? value.length : this.length;
    if (this.universe.reserve(size + SHORT)) (this.#derived ??= new Map()).set(key, value);
  }

  /** Something worked out from this list alone, kept under a key that says what it is. */
  cached<Value>(key: string, make: () => Value): Value {
    const known = this.known(key);
    if (known !== undefined) return known as Value;
    const value = make();
    if (!this.#pending) this.keep(key, value);
    return value;
  }

  get isPending(): boolean {
    return this.#pending !== undefined;
  }

  #first(count: number): Uint32Array {
    const { parent, test } = this.#pending!;
    const passed: number[] = [];
    for (const id of parent.ids) {
      if (passed.length >= count) break;
      if (test(this.universe.pages[id]!)) passed.push(id);
    }
    return Uint32Array.from(passed);
  }

  #mapPositions(): Int32Array | Map<number, number> {
    const size = this.universe.pages.length;
    if (this.length * SHORT < size)
      return new Map(this.map((id) => id).map((id, position) => [id, position]));
    const positions = new Int32Array(size).fill(-1);
    this.ids.forEach((id, position) => (positions[id] = position));
    return positions;
  }
}
