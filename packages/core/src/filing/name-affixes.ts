import { AMBIGUOUS_CREDENTIALS, CREDENTIALS, GENERATIONS, HONORIFICS } from "./data/name-parts.ts";
import { bare, isAnd, isInitials } from "./name-words.ts";
import { romanValue } from "./numbers.ts";

function isHonorific(word: string): boolean {
  // "D.R." and "DR" are initials, and in "Dame, Ann" the word is the surname.
  if (isInitials(word) || /^\p{Lu}{2}$|,$/u.test(word)) return false;
  return HONORIFICS.has(bare(word)) || bare(word) === "the";
}

/** Drops forms of address, except the one that stands in for a given name: "Mrs. Gaskell". */
export function withoutHonorifics(words: readonly string[]): readonly string[] {
  const first = words.findIndex((word) => !isHonorific(word));
  if (isAnd(words[first])) return words;
  return words.slice(Math.max(Math.min(first, words.length - 2), 0));
}

function isCredential(word: string, afterComma: boolean): boolean {
  if (!/^\p{Lu}.*\p{Lu}|^Esq/u.test(word)) return false;
  return CREDENTIALS.has(bare(word)) || (afterComma && AMBIGUOUS_CREDENTIALS.has(bare(word)));
}

/** Takes Jr. and III off the end of a name, and drops the degrees and honours among them. */
export function splitSuffixes(all: readonly string[]): { words: string[]; suffixes: string[] } {
  const words = [...all];
  const suffixes: string[] = [];
  while (words.length > 1) {
    const last = (words.at(-1) ?? "").replace(/,$/, "");
    const afterComma = words.at(-2)?.endsWith(",") ?? false;
    // In "Smith, M.D." and "Smith, V" the letters are initials: such a suffix needs a whole name before it.
    const afterWholeName =
      words.length > 2 && !(words.length === 3 && words[0]?.endsWith(",") && !afterComma);
    const isGeneration =
      GENERATIONS.has(bare(last)) && !isInitials(last) && (afterWholeName || last !== "JR");
    if (isGeneration || (afterWholeName && romanValue(last) !== undefined)) suffixes.push(last);
    else if (!afterWholeName || !isCredential(last, afterComma)) break;
    words.pop();
  }
  words.push((words.pop() ?? "").replace(/,$/, ""));
  return { words, suffixes: suffixes.reverse() };
}
