import { HONORIFICS } from "./data/name-parts.ts";
import { bare, isAnd, isInitials } from "./name-words.ts";

function isHonorific(word: string): boolean {
  // "D.R." and "DR" are initials, and in "Dame, Ann" the word is the surname.
  if (isInitials(word) || /^\p{Lu}{2}$|,$/u.test(word)) return false;
  return HONORIFICS.has(bare(word)) || bare(word) === "the";
}

/** How many forms of address open a name. */
export function countHonorifics(words: readonly string[]): number {
  const first = words.findIndex((word) => !isHonorific(word));
  return first < 0 || isAnd(words[first]) ? 0 : first;
}

/** Drops forms of address, except the one that stands in for a given name: "Mrs. Gaskell". */
export function withoutHonorifics(words: readonly string[]): readonly string[] {
  return words.slice(Math.max(Math.min(countHonorifics(words), words.length - 2), 0));
}
