import { distance } from "fastest-levenshtein";
import { compareCodePoints, fold } from "./text.ts";

const LONGEST_WORD = 200;

/** A hint naming the candidate that `word` is most likely a slip for, if any is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const wanted = fold(word);
  let best: string | undefined;
  let least = wanted.length < 5 ? 1 : 2;
  for (const candidate of candidates) {
    const cost = costOfSlip(wanted, fold(candidate));
    if (cost < least || (cost === least && (best === undefined || compareCodePoints(candidate, best) < 0))) {
      best = candidate;
      least = cost;
    }
  }
  return hintAt(best);
}

export function hintAt(meant: string | undefined): string | undefined {
  return meant === undefined ? undefined : `Hint: did you mean ${meant}?`;
}

/** The edit distance, except that two swapped letters are one slip. */
function costOfSlip(typed: string, meant: string): number {
  const cost = distance(typed, meant);
  const letters = (word: string): string => word.split("").sort().join("");
  return cost === 2 && letters(typed) === letters(meant) ? 1 : cost;
}
