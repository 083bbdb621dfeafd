import { distance } from "fastest-levenshtein";
import { compareCodePoints, fold } from "../values/text.ts";

const LONGEST_WORD = 200;

/** A hint naming the candidate that `word` is most likely a slip for, if any is close. */
export function didYouMean(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > LONGEST_WORD) return undefined;
  const wanted = fold(word);
  let best: string | undefined;
  // Two swapped letters cost 2, which is too much to allow in a very short word.
  let least = wanted.length < 4 ? 1 : 2;
  for (const candidate of candidates) {
    const cost = distance(wanted, fold(candidate));
    if (cost < least || (cost === least && (best === undefined || compareCodePoints(candidate, best) < 0))) {
      best = candidate;
      least = cost;
    }
  }
  return best === undefined ? undefined : `Hint: did you mean ${best}?`;
}
