import { HONORIFICS, OPENING_ARTICLES, ORGANISATION_WORDS } from "./data/name-parts.ts";
import { bare, isInitials } from "./name-words.ts";
import { readPeerage } from "./peerage.ts";

export function isOrganisation(words: readonly string[]): boolean {
  const first = bare(words[0]);
  if (OPENING_ARTICLES.has(first) && !HONORIFICS.has(bare(words[1])) && !readPeerage(words)) return true;
  // Some of these words are surnames too, which an initial or an inversion gives away: "Robert W. Service".
  if (words[0]?.endsWith(",") && words.length === 2 && !/^(?:inc|ltd|llc)$/.test(bare(words[1])))
    return false;
  if (words.length === 3 && isInitials(words[1]) && !isInitials(words[0])) return false;
  return words.some((word) => ORGANISATION_WORDS.has(bare(word)) || /^\d+$/.test(word));
}
