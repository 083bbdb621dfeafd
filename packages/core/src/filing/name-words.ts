const INITIALS = /^(?:\p{Lu}\p{M}*(?:\.-?|$))+$/u;

/** A word in the form that the lists of name parts use. */
export function bare(word = ""): string {
  return word.toLowerCase().replaceAll("’", "'").replace(/[.,]/g, "");
}

export function isLowerCase(word = ""): boolean {
  return /^['’]?\p{Ll}/u.test(word);
}

/** "K", "K.", "J.R.R." or "J.-P." */
export function isInitials(word = ""): boolean {
  return INITIALS.test(word);
}

export function isAnd(word: string | undefined): boolean {
  return word === "and" || word === "&";
}
