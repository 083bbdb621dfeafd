import type { Alphabet } from "./alphabet.ts";
import { createSimplifier } from "./characters.ts";
import { notationOf, romanValue } from "./numbers.ts";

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

function matchesAt(pattern: RegExp, text: string, index: number): boolean {
  pattern.lastIndex = index;
  return pattern.test(text);
}

function isLoneNumeralInTitle(text: string, index: number): boolean {
  const isPronoun = text[index] === "I" && matchesAt(BEFORE_PRONOUN, text, index);
  return !isPronoun && matchesAt(END_OR_COLON, text, index + 1);
}

function symbolKey(symbols: string): string {
  return `$${String(symbols.codePointAt(0)).padStart(7, "0")}`;
}

export function createSortKey(alphabet: Alphabet, kind: "title" | "name", roman: boolean): SortKey {
  const simplify = createSimplifier(alphabet);
  const notation = notationOf(alphabet.locale);
  const token = new RegExp(`(${notation.pattern})|(${SYMBOL}+)|${IGNORED}|([-/_])`, "gu");

  function tokenKey(match: string, number?: string, symbols?: string, wordBreak?: string): string {
    if (number !== undefined) return notation.key(number);
    if (symbols !== undefined) return symbolKey(symbols);
    if (wordBreak !== undefined) return " ";
    if (kind === "title") return "";
    // "J.R.R." files as "J. R. R." does.
    return match === "," ? "\t" : match === "." ? " " : "";
  }

  return (original) => {
    let text = NON_ASCII.test(original) ? simplify(original) : original;
    if (roman && MAY_HOLD_ROMAN.test(text)) {
      const firstWord = text.search(/[\p{L}\d]/u);
      const inverted = kind === "name" && text.includes(",");
      text = text.replace(ROMAN_WORD, (word, index: number, whole: string) => {
        const value = romanValue(word);
        if (value === undefined || index === firstWord) return word;
        return word.length > 1 || (!inverted && isLoneNumeralInTitle(whole, index)) ? `(${value})` : word;
      });
    }
    if (!ONLY_WORDS.test(text)) {
      text = text
        .replace(token, tokenKey)
        .replace(/[ \t]{2,}/g, (gap) => (gap.includes("\t") ? "\t" : " "))
        .trim();
    }
    return alphabet.keepsAsciiOrder ? text.toLowerCase() : text;
  };
}
