import {
  AMBIGUOUS_CREDENTIALS,
  ATTACHED_ARTICLES,
  CREDENTIALS,
  GENERATIONS,
  HONORIFICS,
  OPENING_ARTICLES,
  ORGANISATION_WORDS,
  PORTUGUESE_SURNAMES,
  RANKS,
} from "./data/name-parts.ts";
import { bare, isInitials } from "./name-words.ts";
import { romanValue } from "./numbers.ts";
import { surnameStart } from "./surname.ts";

/** Dates, roles and addresses: "(1920–1992)", "[editor]", "<ann@example.org>". */
const ASIDE = /\([^()]*\)|\[[^[\]]*\]|<[^<>]*>|\bet al\b\.?/g;
/** Names in these scripts are written family name first already. */
const FAMILY_FIRST_SCRIPT = /^[\p{sc=Han}\p{sc=Hangul}]/u;
/** A prefix joined to the surname that is not filed: d'Alembert, al-Hakim. */
const JOINED_PARTICLE = /^(d['’]|[ae]l-)(.+)$/u;

interface Person {
  readonly words: readonly string[];
  /** Jr., III: filed last. */
  readonly suffixes: readonly string[];
}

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

function withoutHonorifics(words: readonly string[]): readonly string[] {
  const isHonorific = (word: string): boolean =>
    (HONORIFICS.has(bare(word)) && !isInitials(word) && !/^\p{Lu}{2}$/u.test(word)) || bare(word) === "the";
  const first = words.findIndex((word) => !isHonorific(word));
  return first < 0 ? words : words.slice(first);
}

function splitSuffixes(all: readonly string[]): Person {
  const words = [...all];
  const suffixes: string[] = [];
  while (words.length > 1) {
    const last = (words.at(-1) ?? "").replace(/,$/, "");
    const afterComma = words.at(-2)?.endsWith(",") ?? false;
    // In "Smith, M.D." and "Smith, V" the letters are initials: a suffix needs a whole name before it.
    const afterWholeName = words.length > 2;
    if (GENERATIONS.has(bare(last)) && !isInitials(last)) suffixes.push(last);
    else if (romanValue(last) !== undefined && afterWholeName && (last.length > 1 || !afterComma))
      suffixes.push(last);
    else if (!afterWholeName || !isCredential(last, afterComma)) break;
    words.pop();
  }
  words.push((words.pop() ?? "").replace(/,$/, ""));
  return { words, suffixes: suffixes.reverse() };
}

function isCredential(word: string, afterComma: boolean): boolean {
  if (!/^\p{Lu}.*\p{Lu}|^Esq/u.test(word)) return false;
  return CREDENTIALS.has(bare(word)) || (afterComma && AMBIGUOUS_CREDENTIALS.has(bare(word)));
}

/** Leonardo da Vinci, Piero di Cosimo: a given name with a home town or a father, and no surname. */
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
    (words.length === 2 && ATTACHED_ARTICLES.has(bare(words[0]))) ||
    isItalianByname(words)
  );
}

function invert(all: readonly string[]): string {
  // "the Elder" and "of Arc" stay behind the word that they describe.
  const epithetStart = all.findIndex((word, index) => index > 0 && (word === "the" || word === "of"));
  const words = epithetStart < 0 ? all : all.slice(0, epithetStart);
  if (hasNoSurname(words)) return all.join(" ");
  const start = surnameStart(words);
  const given = all.slice(0, start).join(" ");
  const surname = all.slice(start).join(" ");
  const joined = JOINED_PARTICLE.exec(surname);
  return joined ? `${joined[2]}, ${given} ${joined[1]}` : `${surname}, ${given}`;
}

function filePerson(all: readonly string[]): string {
  const [rank, ...afterRank] = all;
  if (RANKS.has(bare(rank)) && afterRank.length > 0 && !rank?.endsWith(","))
    return `${afterRank.join(" ")}, ${rank}`;
  const { words, suffixes } = splitSuffixes(all);
  const inverted = words.some((word) => word.endsWith(","));
  return [inverted ? words.join(" ") : invert(withoutHonorifics(words)), ...suffixes].join(", ");
}

/** A name as it is filed. `fileTitle` drops the article from the name of an organisation. */
export function fileName(text: string, fileTitle: (text: string) => string): string {
  const composed = text.normalize("NFC");
  const words = wordsOf(composed.replace(ASIDE, " "));
  if (words.length === 0) return composed.trim();
  if (isOrganisation(words)) return fileTitle(wordsOf(composed).join(" "));
  const and = words.findIndex((word) => word === "and" || word === "&");
  if (and < 1) return filePerson(words);
  // "Ann Lee and Bob Ray" files under the first of them; "Gilbert and Sullivan" as it stands.
  const first = words.slice(0, and);
  if (first.length === 1 && words.length > 3 && words[2] !== "the") return filePerson(words);
  return [filePerson(first), ...words.slice(and)].join(" ");
}
