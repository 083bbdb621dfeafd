import { memoize } from "../base/memo.ts";

/** A locale's order of letters, blind to case and to accents that do not make a letter of their own. */
export interface Alphabet {
  readonly locale: string;
  readonly compare: (a: string, b: string) => number;
  /** Whether a to z stand in that order with no digraphs, so that ASCII keys can do without the collator. */
  readonly keepsAsciiOrder: boolean;
  /** Whether I is the capital of i, as it is not in Turkish. */
  readonly hasOneI: boolean;
  /** The letter without its accents, unless the locale files it apart. */
  readonly plainLetter: (letter: string) => string;
}

export const A_TO_Z: readonly string[] = "ABCDEFGHIJKLMNOPQRSTUVWXYZ".split("");

/** Asks the collator rather than a list of locales: Czech has "ch", Danish "aa", Estonian z before t. */
function keepsAsciiOrder(compare: Alphabet["compare"]): boolean {
  const pairs = A_TO_Z.flatMap((first) => [first, ...A_TO_Z.map((second) => first + second)]);
  let previous = "";
  for (const text of ["\t", " ", "$", "0", "9", ...pairs]) {
    if (compare(previous, text) >= 0) return false;
    previous = text;
  }
  return true;
}

export const alphabetOf = memoize((requested: string): Alphabet => {
  // English comes last so that a locale without data never falls back to the machine's.
  const collator = new Intl.Collator([requested, "en"], {
    sensitivity: "base",
    numeric: false,
    ignorePunctuation: false,
  });
  const compare = (a: string, b: string): number => collator.compare(a, b);
  const hasOneI = compare("I", "i") === 0;
  return {
    locale: collator.resolvedOptions().locale,
    compare,
    keepsAsciiOrder: hasOneI && keepsAsciiOrder(compare),
    hasOneI,
    plainLetter(letter) {
      const plain = letter.normalize("NFKD").replace(/\p{M}/gu, "");
      return /^[a-z]*$/i.test(plain) && compare(letter, plain) === 0 ? plain : letter;
    },
  };
});
