import {
  CREDENTIALS,
  NAMELIKE_CREDENTIALS,
  SHORT_CREDENTIALS,
  SURNAME_CREDENTIALS,
  UNDOTTED_CREDENTIALS,
} from "./data/name-suffixes.ts";
import { bare, isInitials } from "./name-words.ts";

/** What tells letters after a name from a surname. */
export interface Setting {
  readonly followsComma: boolean;
  readonly precedesMore: boolean;
  /** The whole name is in capitals, so theirs say nothing. */
  readonly inCapitals: boolean;
}

const HONORARY = /^Hon\.? ?(?=\p{Lu})/u;
/** "FRSL", "F.R.S." or "DPhil", but not "McKay". */
const LETTERS = /^(?:\p{Lu}\.? ?){2,7}\p{Ll}{0,4}\.?$/u;
/** Fellow or Member of a Royal body; Knight or Dame Commander; Grand Cross. */
const FELLOWSHIP_OR_ORDER = /^(?:[fm]r|[kdg]c)[a-z]{2,}$/;
const UNPRONOUNCEABLE = /^[b-df-hj-np-tv-xz]{3,6}$/;

function keyOf(word: string): string {
  return bare(word.replace(HONORARY, "")).replaceAll(" ", "");
}

/** Whether a word has the shape of letters after a name, known or not. */
export function looksLikeLetters(word: string): boolean {
  return LETTERS.test(word.replace(HONORARY, ""));
}

/** Letters that can be neither a name nor initials: "OBE", "Ph.D.", "Esq." */
export function isPlainCredential(word: string): boolean {
  return /^\p{Lu}.*\p{Lu}|^Esq/u.test(word) && !isInitials(word) && CREDENTIALS.has(keyOf(word));
}

/** Whether a word that follows a whole name is a degree or an honour. */
export function isCredential(word: string, { followsComma, precedesMore, inCapitals }: Setting): boolean {
  if (!looksLikeLetters(word)) return isPlainCredential(word);
  const key = keyOf(word);
  const isDotted = word.slice(0, -1).includes(".");
  const isSetApart = followsComma || precedesMore || isDotted;
  if (CREDENTIALS.has(key) || SHORT_CREDENTIALS.has(key)) return true;
  if (SURNAME_CREDENTIALS.has(key)) return isSetApart;
  if (NAMELIKE_CREDENTIALS.has(key)) return isSetApart || !inCapitals;
  // Most unknown letters with full stops are initials: "Lloyd Pike, J.R.T."
  if (isDotted) return FELLOWSHIP_OR_ORDER.test(key);
  if (UNDOTTED_CREDENTIALS.has(key) || UNPRONOUNCEABLE.test(key)) return true;
  return followsComma && !inCapitals && key.length > 2;
}
