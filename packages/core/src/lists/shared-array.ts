/** Below this length a copy costs less than a proxy. */
const LONG = 2048;

export interface Loan<Item> {
  /** An array that the borrower may change freely. */
  array: Item[];
  /** Whether it still holds what was lent. */
  isIntact: () => boolean;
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
  const own: Item[] = [];
  let current = items as Item[];
  const writable = (): Item[] => {
    if (current !== own) for (const item of items) own.push(item);
    return (current = own);
  };
  const array = new Proxy(own, {
    get: (_, key) => Reflect.get(current, key),
    has: (_, key) => Reflect.has(current, key),
    set: (_, key, value) => Reflect.set(writable(), key, value),
    deleteProperty: (_, key) => Reflect.deleteProperty(writable(), key),
    defineProperty: (_, key, property) => Reflect.defineProperty(writable(), key, property),
    preventExtensions: () => Reflect.preventExtensions(writable()),
    // A proxy may not describe properties that its target lacks.
    ownKeys: () => Reflect.ownKeys(writable()),
    getOwnPropertyDescriptor: (_, key) =>
      Reflect.getOwnPropertyDescriptor(key === "length" ? writable() : current, key),
  });
  return { array, isIntact: () => current !== own };
}

export function haveSameItems(a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}
