import { isCredential, isPlainCredential } from "./credentials.ts";
import { countHonorifics } from "./honorifics.ts";
import { bare, endsInComma, isInitials, withoutComma, wordsBefore } from "./name-words.ts";
import {
  isAbbreviatedGeneration,
  isBaronetcy,
  isGeneration,
  isNamelikeGeneration,
  isNumeral,
  mayBeSuffix,
  termsOf,
} from "./suffix-terms.ts";
import { isTrailingParticle, mayBeSurnameAlone } from "./surname.ts";

export interface SuffixedName {
  readonly words: readonly string[];
  /** The generations, which are filed last. */
  readonly suffixes: readonly string[];
}

/** Tests whether the name has ended before a term. The more the term is like a name, the more must precede it. */
function createSuffixTest(terms: readonly string[], inCapitals: boolean): (index: number) => boolean {
  const nameStart = countHonorifics(terms);
  const firstComma = terms.findIndex(endsInComma);
  const isKnight = terms.slice(0, nameStart).some((term) => bare(term) === "sir");
  return (index) => {
    const term = withoutComma(terms[index]);
    const previous = terms[index - 1];
    const followsComma = endsInComma(previous);
    const isLast = index === terms.length - 1;
    if (previous === "the" || previous === "of") return false;
    // In "Smith, M.D." and "Smith, Nora V" the letters are initials.
    const followsTwoWords = index - nameStart > 1 && (followsComma || !endsInComma(terms[index - 2]));
    if (isAbbreviatedGeneration(term)) return followsTwoWords || term !== "JR";
    if (isPlainCredential(term)) return index > 1;
    if (!followsTwoWords) return false;
    if (isNumeral(term)) return true;
    // No surname has come yet in "Olive M. Senior".
    if (!followsComma && (isInitials(previous) || isTrailingParticle(previous))) return false;
    if (isBaronetcy(term)) return !/^bart$/i.test(term) || isKnight;
    // No given name has come yet in "Van Dyke, R.A."
    const mayBeGivenName = firstComma < 0 ? isLast && isInitials(term) : index === firstComma + 1;
    if (mayBeGivenName && mayBeSurnameAlone(terms.slice(0, index))) return false;
    if (isNamelikeGeneration(term)) return true;
    return isCredential(term, { followsComma, precedesMore: !isLast, inCapitals });
  };
}

/** Takes Jr. and III off the end of a name, and drops the degrees and honours among them. */
export function splitSuffixes(words: readonly string[]): SuffixedName {
  const terms = termsOf(words);
  const inCapitals = !words.some((word) => /\p{Ll}/u.test(word));
  const earliest = terms.findLastIndex((term) => !mayBeSuffix(withoutComma(term), inCapitals)) + 1;
  if (earliest === terms.length) return { words, suffixes: [] };
  const opensSuffixes = createSuffixTest(terms, inCapitals);
  const start = terms.findIndex((_, index) => index > 0 && index >= earliest && opensSuffixes(index));
  if (start < 0) return { words, suffixes: [] };
  return {
    words: wordsBefore(terms, start).flatMap((term) => term.split(" ")),
    suffixes: terms.slice(start).map(withoutComma).filter(isGeneration),
  };
}
