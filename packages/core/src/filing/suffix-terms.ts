import { isCredential, looksLikeLetters } from "./credentials.ts";
import {
  GENERATION_PHRASES,
  GENERATIONS,
  NAMELIKE_GENERATIONS,
  ORDINAL_WORDS,
} from "./data/name-suffixes.ts";
import { withoutFullStop } from "./name-punctuation.ts";
import { bare, isInitials, isOrdinal } from "./name-words.ts";
import { romanValue } from "./numbers.ts";
import { anyOf, anyCase, literal } from "./phrase-pattern.ts";

const ORDINAL = String.raw`(?:\d{1,2}(?:st|nd|rd|th)|${anyOf(ORDINAL_WORDS, anyCase)})`;
const BARONETCY = String.raw`(?:${ORDINAL} )?(?:B[Tt]|Btss|Bart|BART|[Bb]aronet(?:ess)?|BARONET|Kt|Knt)\.?(?:,? of [^,]{1,40})?`;
const GENERATION_PHRASE = anyOf(GENERATION_PHRASES, literal);
const SPACED_LETTERS = String.raw`(?<=, )(?:\p{Lu}\. ){2,5}\p{Lu}\.|Ph\. D\.|Hon\.? \p{Lu}[\p{Lu}.]+`;
/** A word, or several that make one suffix: "2nd Bt", "le jeune", "R. H. A." */
const TERM = new RegExp(
  String.raw`(?<= )(?:${BARONETCY}|${GENERATION_PHRASE}|${SPACED_LETTERS})[.,]?(?!\S)|\S+`,
  "gu",
);
const IS_BARONETCY = new RegExp(`^${BARONETCY}$`, "u");
const IS_GENERATION_PHRASE = new RegExp(String.raw`^${GENERATION_PHRASE}\.?$`, "u");
/** Without its full stop "Jun" is a name, and "Sen" is one even with it. */
const CLIPPED_GENERATION = /^(?:[Jj]un|sen)\.$/;

/** The words of a name, with those that make one suffix joined. */
export function termsOf(words: readonly string[]): readonly string[] {
  return words.join(" ").match(TERM) ?? [];
}

export function isBaronetcy(term: string): boolean {
  return IS_BARONETCY.test(term);
}

export function isAbbreviatedGeneration(term: string): boolean {
  return (GENERATIONS.has(bare(term)) && !isInitials(term)) || (/^\d/.test(term) && isOrdinal(term));
}

export function isNumeral(term: string): boolean {
  // One letter with a full stop is an initial.
  return romanValue(withoutFullStop(term)) !== undefined;
}

export function isNamelikeGeneration(term: string): boolean {
  return (
    NAMELIKE_GENERATIONS.has(bare(term)) || CLIPPED_GENERATION.test(term) || IS_GENERATION_PHRASE.test(term)
  );
}

export function isGeneration(term: string): boolean {
  return isAbbreviatedGeneration(term) || isNumeral(term) || isNamelikeGeneration(term);
}

export function mayBeSuffix(term: string, inCapitals: boolean): boolean {
  if (isGeneration(term) || isBaronetcy(term)) return true;
  // In capitals any word looks like letters, so only known ones count.
  return (
    isCredential(term, { followsComma: true, precedesMore: false, inCapitals }) ||
    (!inCapitals && looksLikeLetters(term))
  );
}
