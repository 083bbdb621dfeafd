/** Below this length a copy costs less than a proxy. */
const LONG = 2048;

export interface Loan<Item> {
  /** An array that the borrower may change freely. */
  array: Item[];
  /** Whether it still holds what was lent. */
  isIntact: () => boolean;
}

/** The target of a proxy until its first write. `console.log` looks past a proxy, and would show it empty. */
class Unfilled<Item> extends Array<Item> {
  [Symbol.for("nodejs.util.inspect.custom")](): Item[] {
    return [...this];
  }
}

/**
 * Lends out a cached array so that the cache cannot be corrupted. A long one is copied only when it is first
 * written to: copying 10,000 items on each of 10,000 pages would make a build quadratic.
 */
export function lend<Item>(items: readonly Item[]): Loan<Item> {
  if (items.length < LONG) {
    const array = items.slice();
    return { array, isIntact: () => haveSameItems(array, items) };
  }
  const own: Item[] = new Unfilled();
  let current = items;
  const writable = (): Item[] => {
    if (current === own) return own;
    Object.setPrototypeOf(own, Array.prototype);
    for (const item of items) own.push(item);
    return (current = own);
  };
  const array = new Proxy(own, {
    get: (_, key) => Reflect.get(current, key),
    has: (_, key) => Reflect.has(current, key),
    ownKeys: () => Reflect.ownKeys(current),
    getOwnPropertyDescriptor: (_, key) => Reflect.getOwnPropertyDescriptor(current, key),
    getPrototypeOf: () => Reflect.getPrototypeOf(current),
    set: (_, key, value) => Reflect.set(writable(), key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(writable(), key),
    defineProperty: (_, key, property) => Reflect.defineProperty(writable(), key, property),
    preventExtensions: () => Reflect.preventExtensions(writable()),
    setPrototypeOf: (_, prototype) => Reflect.setPrototypeOf(writable(), prototype),
  });
  return { array, isIntact: () => current === items || haveSameItems(own, items) };
}

/** This runs over a whole collection on every page. Give it no typed arrays, which would slow it for all. */
export function haveSameItems(a: readonly unknown[], b: readonly unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
