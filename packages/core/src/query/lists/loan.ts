// Arrays that the borrower may change freely, and that are known again if they come back unchanged.
import { haveSameItems } from "../../base/arrays.ts";
import { lazyArray, type Supply } from "./lazy-array.ts";

/** A shorter list is lent as a plain array. The manual promises that, as `structuredClone` refuses a proxy. */
export const LONG = 2048;

// oxlint-disable-next-line typescript/no-extraneous-class -- it lets a subclass put its private fields on any object
class Given {
  constructor(object: object) {
    return object;
  }
}

/** A note on the array itself, which nobody else can see. In a WeakMap it would outlive its array by many pages. */
class Loan extends Given {
  readonly #terms: unknown;
  readonly #isIntact: () => boolean;

  constructor(array: unknown[], terms: unknown, isIntact: () => boolean) {
    super(array);
    this.#terms = terms;
    this.#isIntact = isIntact;
  }

  static termsOf(array: object): unknown {
    return #terms in array && array.#isIntact() ? array.#terms : undefined;
  }
}

export function lendCopy<Item>(items: readonly Item[], terms: unknown): Item[] {
  const array = items.slice();
  return new Loan(array, terms, () => haveSameItems(array, items)) as unknown as Item[];
}

export function lendLazily<Item>(supply: Supply<Item>, terms: unknown): Item[] {
  const { array, isIntact } = lazyArray(supply);
  return new Loan(array, terms, isIntact) as unknown as Item[];
}

/** What an array was lent with, if it still holds what it then did. */
export function termsOf<Terms>(array: readonly unknown[]): Terms | undefined {
  return Loan.termsOf(array) as Terms | undefined;
}
