import type { Alphabet } from "./alphabet.ts";

/** Dense ranks from 0 of sort keys: equal keys share one. */
export function rankKeys(keys: readonly string[], alphabet: Alphabet): Uint32Array {
  const compare = (a: number, b: number): number => alphabet.compare(keys[a] ?? "", keys[b] ?? "");
  const order = keys.map((_, index) => index).sort(compare);
  const ranks = new Uint32Array(keys.length);
  let rank = 0;
  let previous: number | undefined;
  for (const index of order) {
    if (previous !== undefined && compare(previous, index) !== 0) rank++;
    ranks[index] = rank;
    previous = index;
  }
  return ranks;
}
