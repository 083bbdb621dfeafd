import type { Alphabet } from "./alphabet.ts";
import { sortAsciiKeys } from "./radix-sort.ts";

const NON_ASCII = /[^\t -~]/;

/** Dense ranks from 0 of sort keys: equal keys share one. */
export function rankKeys(keys: readonly string[], alphabet: Alphabet): Uint32Array {
  const compare = (a: number, b: number): number => alphabet.compare(keys[a] ?? "", keys[b] ?? "");

  // Most keys are ASCII, which sorts much faster without the collator, and in most locales into the same order.
  const ascii: number[] = [];
  const others: number[] = [];
  keys.forEach((key, index) => (NON_ASCII.test(key) ? others : ascii).push(index));
  sortAsciiKeys(keys, ascii);
  const needsCollator = others.length > 0 || !alphabet.keepsAsciiOrder;
  // The engine's sort notices the runs that are already in order, so this is little more than a merge.
  const order = needsCollator ? ascii.concat(others).sort(compare) : ascii;

  const ranks = new Uint32Array(keys.length);
  let rank = 0;
  let previous: number | undefined;
  for (const index of order) {
    if (previous !== undefined && keys[previous] !== keys[index]) {
      if (!needsCollator || compare(previous, index) !== 0) rank++;
    }
    ranks[index] = rank;
    previous = index;
  }
  return ranks;
}
