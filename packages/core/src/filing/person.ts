import { ATTACHED_PREFIXES, PORTUGUESE_SURNAMES, RANKS } from "./data/name-parts.ts";
import { splitEpithet } from "./epithet.ts";
import { isFamilyFirst } from "./family-first.ts";
import { countHonorifics, withoutHonorifics } from "./honorifics.ts";
import { withoutFullStop } from "./name-punctuation.ts";
import { splitSuffixes } from "./name-suffixes.ts";
import { bare, endsInComma, isInitials } from "./name-words.ts";
import { romanValue } from "./numbers.ts";
import { type Peerage, readPeerage, splitUntitledRank } from "./peerage.ts";
import { mayBeSurnameAlone, surnameStart } from "./surname.ts";

/** Names in these scripts are written family name first already. */
const FAMILY_FIRST_SCRIPT = /^[\p{sc=Han}\p{sc=Hangul}]/u;
/** Prefixes joined to a surname that are not filed: al-Hakim and, in French alone, d'Alembert. */
const JOINED_PARTICLE = /^([ae]l-)(.+)$/u;
const JOINED_PARTICLE_IN_FRENCH = /^([ae]l-|d['’])(.+)$/u;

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

function invert(words: readonly string[], lang: string): readonly [surname: string, given: string] {
  if (isFamilyFirst(words)) return [words[0] ?? "", words[1] ?? ""];
  const start = surnameStart(words);
  const given = words.slice(0, start).join(" ");
  const surname = withoutFullStop(words.slice(start).join(" "));
  const joined = (lang === "fr" ? JOINED_PARTICLE_IN_FRENCH : JOINED_PARTICLE).exec(surname);
  return joined ? [joined[2] ?? "", `${given} ${joined[1]}`] : [surname, given];
}

function commonerParts(all: readonly string[], lang: string): readonly string[] {
  const { name, epithet } = splitEpithet(all);
  const { words, suffixes } = epithet === "" ? { words: name, suffixes: [] } : splitSuffixes(name);
  const isInverted = words.some(endsInComma) || epithet.includes(",");
  // "Van Dyke, the Elder" has no given name to move.
  const isSurnameAlone = all.some(endsInComma) && mayBeSurnameAlone(words);
  if (isInverted || isSurnameAlone || hasNoSurname(words)) return [all.join(" ")];
  const [surname, given] = invert(words, lang);
  return [surname, withoutFullStop(epithet), given, ...suffixes];
}

function peerParts({ holder, rank, title }: Peerage): readonly string[] {
  // In "Viscount Denby of Wick" the title is Denby.
  const { name, epithet } = splitEpithet(withoutFullStop(title.join(" ")).split(" "));
  return [name.join(" "), epithet, holder.slice(countHonorifics(holder)).join(" "), rank.join(" ")];
}

/** One person's name as it is filed: before the first comma stands the surname, or a peer's title. */
export function filePerson(all: readonly string[], lang: string): string {
  const [rank, ...afterRank] = all;
  if (RANKS.has(bare(rank)) && afterRank.length > 0 && !endsInComma(rank))
    return `${afterRank.join(" ")}, ${rank}`;
  const suffixed = splitSuffixes(all);
  const { words, suffixes: ranks } = splitUntitledRank(suffixed.words);
  const peerage = readPeerage(words);
  const parts = peerage ? peerParts(peerage) : commonerParts(withoutHonorifics(words), lang);
  return [...parts, ...ranks, ...suffixed.suffixes].filter((part) => part !== "").join(", ");
}
