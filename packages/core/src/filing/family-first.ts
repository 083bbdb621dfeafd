import { CHINESE_SURNAMES } from "./data/name-parts.ts";
import { bare } from "./name-words.ts";

const PINYIN_SYLLABLE =
  "(?:[zcs]h|[b-df-hj-np-tw-z])?(?:[iu]?ang?|eng?|i?ong|ing?|un|u?ai|i?ao|ei|ou|[iu]?a|[iu]?e|u?i|i?u|uo|er)";
const TWO_SYLLABLES = new RegExp(`^${PINYIN_SYLLABLE}['-]?(?=[^aeiou])${PINYIN_SYLLABLE}$`);
const SYLLABLE = "[B-DF-HJ-NP-TV-Zb-df-hj-np-tv-z]{0,3}[AEIOUaeiouŏŭü]{1,3}(?:ng|[hklmnpt])?";
/** Korean and older Chinese spellings: "Han Seo-yun". A double surname would have a second capital. */
const HYPHENATED_NAME = new RegExp(
  String.raw`^${SYLLABLE} (?![AE]l-)${SYLLABLE}-(?=\p{Ll})${SYLLABLE}$`,
  "u",
);

/**
 * Whether a romanised Chinese or Korean name is written family name first. Only a given name of two syllables shows it:
 * "Chen Wei" could be either way round.
 */
export function isFamilyFirst(words: readonly string[]): boolean {
  const [family = "", given = ""] = words;
  if (words.length !== 2) return false;
  if (HYPHENATED_NAME.test(`${family} ${given}`)) return true;
  return CHINESE_SURNAMES.has(bare(family)) && TWO_SYLLABLES.test(bare(given));
}
