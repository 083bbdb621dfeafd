import {
  ATTACHED_PREFIXES,
  HONORIFICS,
  OPENING_ARTICLES,
  ORGANISATION_WORDS,
  PORTUGUESE_SURNAMES,
  RANKS,
} from "./data/name-parts.ts";
import { splitSuffixes, withoutHonorifics } from "./name-affixes.ts";
import { bare, isAnd, isInitials } from "./name-words.ts";
import { romanValue } from "./numbers.ts";
import { surnameStart } from "./surname.ts";

/** Dates, roles and addresses: "(1920–1992)", "[editor]", "<ann@example.org>". */
const ASIDE = /\([^()]*\)|\[[^[\]]*\]|<[^<>]*>|\bet al\b\.?/g;
/** Names in these scripts are written family name first already. */
const FAMILY_FIRST_SCRIPT = /^[\p{sc=Han}\p{sc=Hangul}]/u;
/** Prefixes joined to a surname that are not filed: al-Hakim and, in French alone, d'Alembert. */
const JOINED_PARTICLE = /^([ae]l-)(.+)$/u;
const JOINED_PARTICLE_IN_FRENCH = /^([ae]l-|d['’])(.+)$/u;

function wordsOf(text: string): string[] {
  return text.replace(/,(?=\p{L})/gu, ", ").match(/\S+/g) ?? [];
}

function isOrganisation(words: readonly string[]): boolean {
  const first = bare(words[0]);
  if (OPENING_ARTICLES.has(first) && !HONORIFICS.has(bare(words[1]))) return true;
  // Some of these words are surnames too, which an initial or an inversion gives away: "Robert W. Service".
  if (words[0]?.endsWith(",") && words.length === 2 && !/^(?:inc|ltd|llc)$/.test(bare(words[1])))
    return false;
  if (words.length === 3 && isInitials(words[1]) && !isInitials(words[0])) return false;
  return words.some((word) => ORGANISATION_WORDS.has(bare(word)) || /^\d+$/.test(word));
}

/** "Marco da Lodi", "Marco di Pietro": a given name with a home town or a father, and no surname. */
function isItalianByname([given = "", particle, byname]: readonly string[]): boolean {
  return (
    /[aeio]$/.test(given) &&
    (particle === "di" || (particle === "da" && !PORTUGUESE_SURNAMES.has(bare(byname))))
  );
}

function hasNoSurname(words: readonly string[]): boolean {
  const last = words.at(-1) ?? "";
  return (
    words.length < 2 ||
    isInitials(last) ||
    romanValue(last) !== undefined ||
    FAMILY_FIRST_SCRIPT.test(words[0] ?? "") ||
    (words.length === 2 && ATTACHED_PREFIXES.has(bare(words[0]))) ||
    isItalianByname(words)
  );
}

function invert(all: readonly string[], lang: string): string {
  // "the Elder" and "of Arc" stay behind the word that they describe.
  const epithetStart = all.findIndex((word, index) => index > 0 && (word === "the" || word === "of"));
  const words = epithetStart < 0 ? all : all.slice(0, epithetStart);
  if (hasNoSurname(words)) return all.join(" ");
  const start = surnameStart(words);
  const given = all.slice(0, start).join(" ");
  const surname = all.slice(start).join(" ");
  const joined = (lang === "fr" ? JOINED_PARTICLE_IN_FRENCH : JOINED_PARTICLE).exec(surname);
  return joined ? `${joined[2]}, ${given} ${joined[1]}` : `${surname}, ${given}`;
}

function filePerson(all: readonly string[], lang: string): string {
  const [rank, ...afterRank] = all;
  if (RANKS.has(bare(rank)) && afterRank.length > 0 && !rank?.endsWith(","))
    return `${afterRank.join(" ")}, ${rank}`;
  const { words, suffixes } = splitSuffixes(withoutHonorifics(all));
  const inverted = words.some((word) => word.endsWith(","));
  return [inverted ? words.join(" ") : invert(words, lang), ...suffixes].join(", ");
}

/** A name as it is filed. `fileTitle` drops the article from the name of an organisation. */
export function fileName(text: string, lang: string, fileTitle: (text: string) => string): string {
  const composed = text.normalize("NFC");
  const words = wordsOf(composed.replace(ASIDE, " "));
  if (words.length === 0) return composed.trim();
  if (isOrganisation(words)) return fileTitle(wordsOf(composed).join(" "));
  const and = words.findIndex(isAnd);
  if (and < 1) return filePerson(words, lang);
  // "Ann Lee and Bob Ray" files under the first of them; "Gilbert and Sullivan" as it stands.
  const first = words.slice(0, and);
  if (first.length === 1 && words.length > 3 && words[2] !== "the") return filePerson(words, lang);
  return [filePerson(first, lang), ...words.slice(and)].join(" ");
}
