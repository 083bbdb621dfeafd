import { matchAt } from "../base/finder.ts";
import type { Alphabet } from "./alphabet.ts";
import { createSimplifier } from "./characters.ts";
import { notationOf, romanValue, VERSION, versionKey } from "./numbers.ts";
import { createPinyinPrefixer } from "./pinyin.ts";

/**
 * A sort key spells out the filing rules so that comparing letter by letter gives filing order. It holds only
 * tab (the comma in a name) < space < "$" (a symbol) < digits < letters, which ASCII and collators order alike.
 */
export type SortKey = (text: string) => string;

const ONLY_WORDS = /^[a-z]+(?: [a-z]+)*$/i;
const NON_ASCII = /[^ -~]/;
const SYMBOL = String.raw`[^\p{L}\p{M}\d \-/.,;:()[\]<>{}'"\x60!?_]`;
const IGNORED = String.raw`[.,;:()[\]<>{}'"\x60!?]`;

const MAY_HOLD_ROMAN = /[IVX](?![a-z])/;
const ROMAN_WORD = /(?<=[ \-/(["'])(?<![\p{L}\d]')[IVX]+(?![\p{L}\p{M}\d]|\.\p{L})/gu;
const END_OR_COLON = /[^\p{L}\d:]*(?::|$)/uy;
const BEFORE_PRONOUN = /(?<=(?:^| )(?:and|&|am|was|do|did|can|may|shall|should|will|would|nor|than) )/iy;

/** A lone I, V or X is a number only at the end or before a colon, and not in "The King and I". */
function isLoneNumeral(text: string, index: number): boolean {
  const isPronoun = text[index] === "I" && matchAt(BEFORE_PRONOUN, text, index) !== null;
  return !isPronoun && matchAt(END_OR_COLON, text, index + 1) !== null;
}

/** A run of symbols counts as its first, which keeps C# apart from C++. */
function symbolKey(symbols: string): string {
  return `$${String(symbols.codePointAt(0)).padStart(7, "0")}`;
}

function withSingleGaps(key: string): string {
  return key.replace(/[ \t]{2,}/g, (gap) => (gap.includes("\t") ? "\t" : " ")).trim();
}

export function createSortKey(alphabet: Alphabet, kind: "title" | "name", roman: boolean): SortKey {
  const simplify = createSimplifier(alphabet);
  const notation = notationOf(alphabet.locale);
  const withPinyinLetter = createPinyinPrefixer(alphabet);
  const token = new RegExp(`(${VERSION})|(${notation.pattern})|(${SYMBOL}+)|${IGNORED}|([-/_])`, "gu");

  function tokenKey(
    match: string,
    version?: string,
    number?: string,
    symbols?: string,
    wordBreak?: string,
  ): string {
    if (version !== undefined) return versionKey(version);
    if (number !== undefined) return notation.key(number);
    if (symbols !== undefined) return symbolKey(symbols);
    if (wordBreak !== undefined) return " ";
    if (kind === "title") return "";
    // "J.R.R." files as "J. R. R." does.
    return match === "," ? "\t" : match === "." ? " " : "";
  }

  function withArabicNumerals(text: string): string {
    const firstWord = text.search(/[\p{L}\d]/u);
    // After the comma of a name, a lone letter is an initial.
    const hasInitials = kind === "name" && text.includes(",");
    return text.replace(ROMAN_WORD, (word, index: number) => {
      const value = romanValue(word);
      if (value === undefined || index === firstWord) return word;
      // The brackets keep it apart from digits on either side.
      return word.length > 1 || (!hasInitials && isLoneNumeral(text, index)) ? `(${value})` : word;
    });
  }

  // The tests before each step spare most titles the cost of it.
  return (original) => {
    let text = NON_ASCII.test(original) ? simplify(original) : original;
    if (roman && MAY_HOLD_ROMAN.test(text)) text = withArabicNumerals(text);
    if (!ONLY_WORDS.test(text)) text = withSingleGaps(text.replace(token, tokenKey));
    return withPinyinLetter(alphabet.hasOneI ? text.toLowerCase() : text);
  };
}
