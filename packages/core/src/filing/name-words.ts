import { ORDINAL_WORDS } from "./data/name-suffixes.ts";

const INITIALS = /^(?:\p{Lu}\p{M}*(?:\.-?|$))+$/u;

/** A word in the form that the lists of name parts use. */
export function bare(word = ""): string {
  const lowerCase = word.toLowerCase();
  // Every word meets many lists, and the test spares most the cost of replacing.
  return /[’.,]/.test(word) ? lowerCase.replaceAll("’", "'").replace(/[.,]/g, "") : lowerCase;
}

export function isLowerCase(word = ""): boolean {
  return /^['’]?\p{Ll}/u.test(word);
}

/** "K", "K.", "J.R.R." or "J.-P." */
export function isInitials(word = ""): boolean {
  return INITIALS.test(word);
}

export function isAnd(word: string | undefined): boolean {
  return word === "and" || word === "&" || word === "+";
}

export function endsInComma(word = ""): boolean {
  return word.endsWith(",");
}

export function withoutComma(word = ""): string {
  return word.replace(/,$/, "");
}

/** The words before `end`, without the comma that parted them from the rest. */
export function wordsBefore(words: readonly string[], end: number): readonly string[] {
  return words.slice(0, end).map((word, index) => (index === end - 1 ? withoutComma(word) : word));
}

/** "2nd", "3d" or "Ninth". */
export function isOrdinal(word = ""): boolean {
  return /^\d+(?:st|nd|rd|th|d)$/.test(bare(word)) || ORDINAL_WORDS.includes(bare(word));
}
