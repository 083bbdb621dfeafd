import { memoize } from "../base/memo.ts";
import type { Alphabet } from "./alphabet.ts";

const NON_ASCII = /[^ -~]/gu;
const NO_BREAK_THOUSANDS = /(?<=\d)[\u00a0\u2009\u202f](?=\d{3}(?!\d))/g;

/** Marks that Unicode calls punctuation but that stand for a word. */
const WORD_SIGN = /[§¶†‡‰]/;
const WORD_BREAK = /[\s\p{Pd}\u0085⁄∕−]/u;
/** Includes the modifier letters that romanisations use as apostrophes. */
const IGNORED = /[\p{P}\p{Cc}\p{Cf}\p{Variation_Selector}\u02b9-\u02bf´®©™]/u;
const DIGIT = /\p{Nd}/u;

/** Unicode lays out every script's digits in runs from zero to nine. */
function digitValue(digit: string): number {
  const code = digit.codePointAt(0) ?? 0;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

/**
 * Rewrites text so that the filing rules need only know ASCII's punctuation and digits.
 * What remains beyond ASCII is a symbol, or a letter that the locale does not file as one of a to z.
 */
export function createSimplifier(alphabet: Alphabet): (text: string) => string {
  const simplify = memoize((character: string): string => {
    if (WORD_BREAK.test(character)) return " ";
    if (WORD_SIGN.test(character)) return character;
    const compatible = character.normalize("NFKC");
    if (IGNORED.test(character))
      return /^[ -~]+$/.test(compatible) && /\p{P}/u.test(character) ? compatible : "'";
    if (DIGIT.test(character)) return String(digitValue(character));
    // The space keeps 2½ from reading as 21/2.
    if (compatible.includes("⁄")) return ` ${compatible.replace("⁄", " ")}`;
    if (/^[ -~]+$/.test(compatible)) return compatible;
    return /[\p{L}\p{M}]/u.test(character) ? alphabet.plainLetter(character) : character;
  });
  return (text) => text.normalize("NFC").replace(NO_BREAK_THOUSANDS, ",").replace(NON_ASCII, simplify);
}
