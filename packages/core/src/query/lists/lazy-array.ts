import { haveSameItems } from "../../base/arrays.ts";

/** It fetches this many items at a time. */
const BATCH = 64;

export type Fetch<Item> = (start: number, count: number) => Item[];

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
export function lazyArray<Item>(
  length: number,
  fetch: Fetch<Item>,
): { array: Item[]; isIntact: () => boolean } {
  const handler = new LazyArray(length, fetch);
  return { array: new Proxy(new Unfilled<Item>(), handler), isIntact: () => handler.isIntact };
}

class LazyArray<Item> implements ProxyHandler<Item[]> {
  readonly #length: number;
  readonly #fetch: Fetch<Item>;
  #batches: Map<number, Item[]> | undefined;
  #filling: { items: Item[]; target: Item[] } | undefined;

  constructor(length: number, fetch: Fetch<Item>) {
    this.#length = length;
    this.#fetch = fetch;
  }

  get isIntact(): boolean {
    return !this.#filling || haveSameItems(this.#filling.target, this.#filling.items);
  }

  get(target: Item[], key: string | symbol, array: Item[]): unknown {
    if (this.#filling) return Reflect.get(target, key);
    if (key === "length") return this.#length;
    if (key === "slice") return (start?: number, end?: number) => this.#slice(array, start, end);
    const position = this.#positionFor(key);
    return position === -1 ? Reflect.get(Array.prototype, key) : this.#itemAt(position);
  }

  has(target: Item[], key: string | symbol): boolean {
    return this.#filling ? key in target : this.#positionFor(key) !== -1 || key in Array.prototype;
  }

  getOwnPropertyDescriptor(target: Item[], key: string | symbol): PropertyDescriptor | undefined {
    const position = this.#filling ? -1 : this.#positionFor(key);
    if (position !== -1)
      return { value: this.#itemAt(position), writable: true, enumerable: true, configurable: true };
    const found = Reflect.getOwnPropertyDescriptor(target, key);
    return found && !this.#filling ? { ...found, value: this.#length } : found;
  }

  getPrototypeOf(target: Item[]): object | null {
    return this.#filling ? Reflect.getPrototypeOf(target) : Array.prototype;
  }

  ownKeys(target: Item[]): (string | symbol)[] {
    return Reflect.ownKeys(this.#filled(target));
  }

  set(target: Item[], key: string | symbol, value: unknown): boolean {
    return Reflect.set(this.#filled(target), key, value);
  }

  deleteProperty(target: Item[], key: string | symbol): boolean {
    return Reflect.deleteProperty(this.#filled(target), key);
  }

  defineProperty(target: Item[], key: string | symbol, property: PropertyDescriptor): boolean {
    return Reflect.defineProperty(this.#filled(target), key, property);
  }

  preventExtensions(target: Item[]): boolean {
    return Reflect.preventExtensions(this.#filled(target));
  }

  setPrototypeOf(target: Item[], prototype: object | null): boolean {
    return Reflect.setPrototypeOf(this.#filled(target), prototype);
  }

  #positionFor(key: string | symbol): number {
    const position = typeof key === "string" ? Number(key) >>> 0 : Infinity;
    return position < this.#length && String(position) === key ? position : -1;
  }

  #itemAt(position: number): Item {
    const start = position - (position % BATCH);
    let batch = (this.#batches ??= new Map<number, Item[]>()).get(start);
    if (!batch) this.#batches.set(start, (batch = this.#fetch(start, BATCH)));
    return batch[position - start]!;
  }

  #slice(array: Item[], start = 0, end = this.#length): Item[] {
    const isPlain =
      !this.#filling && Number.isInteger(start) && Number.isInteger(end) && start >= 0 && end >= 0;
    return isPlain
      ? this.#fetch(start, Math.max(0, end - start))
      : Array.prototype.slice.call(array, start, end);
  }

  #filled(target: Item[]): Item[] {
    if (this.#filling) return target;
    this.#filling = { items: this.#fetch(0, this.#length), target };
    Object.setPrototypeOf(target, Array.prototype);
    for (const item of this.#filling.items) target.push(item);
    return target;
  }
}
