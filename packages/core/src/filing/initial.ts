import { memoize } from "../base/memo.ts";
import { A_TO_Z, type Alphabet } from "./alphabet.ts";
import { words } from "./data/words.ts";

/** Unicode reserves this to sort after every letter. */
const AFTER_ALL_LETTERS = "\uffff";

/** Letters written with two or three characters in Czech, Croatian, Hungarian, Welsh, Albanian and others. */
const DIGRAPHS =
  words(`Ch, Cs, Dd, Dh, Dz, Dzs, Dž, Ff, Gj, Gy, Lj, Ll, Ly, Ng, Nj, Ny, Ph, Rh, Rr, Sh, Sz, Th,
  Ty, Xh, Zh, Zs`);

/** Where several letters file as one (Ä and Æ, Ö and Ø, Ü and Ű), the first listed names the group. */
function ownLetters(locale: string): readonly string[] {
  if (/^(?:da|nb|nn|no|fo|kl)\b/.test(locale)) return words("Æ, Ø, Å");
  return /^is\b/.test(locale) ? words("Æ, Ö") : words("Å, Ä, Ö, Ü");
}

/** The letter bare, then with one accent after another: Ấ gives A, Â, Ấ. Katakana stand under hiragana. */
function formsOf(letter: string, locale: string): string[] {
  const capital = letter
    .normalize("NFKC")
    .toLocaleUpperCase(locale)
    .replace(/[ァ-ヶ]/, (kana) => String.fromCharCode(kana.charCodeAt(0) - 0x60));
  const parts = Array.from(capital.normalize("NFD"));
  return parts.map((_, last) =>
    parts
      .slice(0, last + 1)
      .join("")
      .normalize("NFC"),
  );
}

/** Finds the A to Z group of a sort key. The collator decides, so a group is never split by another. */
export function createInitial({ compare, locale }: Alphabet): (key: string) => string {
  const headings = [...A_TO_Z, ...ownLetters(locale), ...DIGRAPHS];
  const groupOf = memoize((opening: string) => {
    // Thai and Lao write some vowels before the consonant that a word files under.
    const letter = /^\p{Logical_Order_Exception}?(\p{L})/u.exec(opening)?.[1];
    if (letter === undefined) return "#";
    const heads = (heading: string): boolean =>
      compare(heading, opening) <= 0 && compare(opening, heading + AFTER_ALL_LETTERS) < 0;
    return headings.find(heads) ?? formsOf(letter, locale).find(heads) ?? letter;
  });
  return (key) => groupOf(key.slice(0, 3));
}
