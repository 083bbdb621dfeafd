import { haveSameItems } from "../../base/arrays.ts";

/** Where a lazy array gets its items. It changes neither result. */
export interface Supply<Item> {
  length: number;
  some(start: number, count: number): Item[];
  all(): readonly Item[];
}

type Key = string | symbol;
type Method = (...args: unknown[]) => unknown;

/** Items that are read one by one are fetched so many at a time. */
const BATCH = 64;
/** These read every item, which takes ten times as long through a proxy. */
// oxfmt-ignore
const WHOLE = new Set<Key>([
  "concat", "filter", "flatMap", "forEach", "join", "map", "reduce", "reverse", "sort", "toReversed", "toSorted",
]);

/** The target of a proxy until it is filled. `console.log` looks past a proxy, and would show it empty. */
class Unfilled<Item> extends Array<Item> {
  [Symbol.for("nodejs.util.inspect.custom")](): Item[] {
    return [...this];
  }
}

/**
 * An array whose items are fetched as they are read, and all at once when it is first written to. Making 10,000 items
 * on each of 10,000 pages, of which a template shows five, would make a build quadratic.
 */
export function lazyArray<Item>(supply: Supply<Item>): { array: Item[]; isIntact: () => boolean } {
  const target = new Unfilled<Item>();
  const isIntact = (): boolean => target instanceof Unfilled || haveSameItems(target, supply.all());
  return { array: new Proxy(target, new Traps(supply)), isIntact };
}

class Traps<Item> implements ProxyHandler<Item[]> {
  readonly #supply: Supply<Item>;
  #batch = { start: 0, items: [] as Item[] };

  constructor(supply: Supply<Item>) {
    this.#supply = supply;
  }

  get(target: Item[], key: Key, array: Item[]): unknown {
    if (key === "length") return this.#supply.length;
    const position = this.#positionFor(key);
    if (position !== -1) return this.#itemAt(position);
    if (key === "slice") return (start?: number, end?: number) => this.#slice(target, array, start, end);
    if (key === Symbol.iterator) return () => this.#items(target);
    const method = Reflect.get(Array.prototype, key) as Method;
    if (!WHOLE.has(key)) return method;
    this.#fill(target);
    return (...args: unknown[]) => {
      const result = method.apply(target, args);
      return result === target ? array : result;
    };
  }

  has(_: Item[], key: Key): boolean {
    return this.#positionFor(key) !== -1 || key in Array.prototype;
  }

  getPrototypeOf(): object {
    return Array.prototype;
  }

  getOwnPropertyDescriptor(target: Item[], key: Key): PropertyDescriptor | undefined {
    // Liquid asks this of every property that it reads.
    if (key === "length") return { value: this.#supply.length, writable: true };
    const position = this.#positionFor(key);
    if (position === -1) return Reflect.getOwnPropertyDescriptor(target, key);
    return { value: this.#itemAt(position), writable: true, enumerable: true, configurable: true };
  }

  ownKeys(target: Item[]): Key[] {
    return Reflect.ownKeys(this.#fill(target));
  }

  set(target: Item[], key: Key, value: unknown): boolean {
    return Reflect.set(this.#fill(target), key, value);
  }

  deleteProperty(target: Item[], key: Key): boolean {
    return Reflect.deleteProperty(this.#fill(target), key);
  }

  defineProperty(target: Item[], key: Key, property: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.#fill(target), key, property);
  }

  preventExtensions(target: Item[]): boolean {
    return Reflect.preventExtensions(this.#fill(target));
  }

  setPrototypeOf(target: Item[], prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.#fill(target), prototype);
  }

  #positionFor(key: Key): number {
    const position = typeof key === "string" ? Number(key) >>> 0 : Infinity;
    return position < this.#supply.length && String(position) === key ? position : -1;
  }

  #itemAt(position: number): Item {
    const start = position - (position % BATCH);
    if (start !== this.#batch.start || this.#batch.items.length === 0)
      this.#batch = { start, items: this.#supply.some(start, BATCH) };
    return this.#batch.items[position - start]!;
  }

  *#items(target: Item[]): Generator<Item> {
    let at = 0;
    for (; target instanceof Unfilled && at < this.#supply.length; at++) yield this.#itemAt(at);
    // The loop that reads these may have written to the array.
    for (; at < target.length; at++) yield target[at]!;
  }

  #slice(target: Item[], array: Item[], start = 0, end = this.#supply.length): Item[] {
    const isPlain = target instanceof Unfilled && start >>> 0 === start && end >>> 0 === end;
    if (!isPlain) return Array.prototype.slice.call(array, start, end);
    const count = Math.max(0, end - start);
    return count * 4 > this.#supply.length
      ? this.#supply.all().slice(start, end)
      : this.#supply.some(start, count);
  }

  /** From here on the proxy has no traps, and passes everything to its target. */
  #fill(target: Item[]): Item[] {
    Object.setPrototypeOf(this, null);
    Object.setPrototypeOf(target, Array.prototype);
    for (const item of this.#supply.all()) target.push(item);
    return target;
  }
}
