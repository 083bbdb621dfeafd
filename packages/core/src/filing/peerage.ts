import { PEERAGE_RANKS } from "./data/name-suffixes.ts";
import { splitSuffixes, type SuffixedName } from "./name-suffixes.ts";
import { bare, endsInComma, isInitials, isLowerCase, isOrdinal, wordsBefore } from "./name-words.ts";
import { isTrailingParticle, mayBeSurnameAlone } from "./surname.ts";

/** The parts of "Anne Rook, 2nd Countess of Wick". */
export interface Peerage {
  /** "Anne Rook"; may be empty. */
  readonly holder: readonly string[];
  /** "2nd Countess of". */
  readonly rank: readonly string[];
  /** "Wick". */
  readonly title: readonly string[];
}

const ELIDED_PARTICLE = /^(d['’])(\p{Lu}.*)$/u;

/** Some hold two ranks at once: Duchess-Countess. */
function isRank(word: string): boolean {
  return !endsInComma(word) && word.split("-").every((part) => PEERAGE_RANKS.has(bare(part)));
}

function isLink(word: string): boolean {
  return bare(word) === "of" || word === "the" || /^d['’]$/.test(word) || isTrailingParticle(word);
}

/** With no ordinal or "of" to mark it, the rank may open the given names: "Pike, Earl Ned", "Pike, Lady Nora". */
function isHolder(holder: readonly string[], rank: string, title: readonly string[]): boolean {
  if (holder.length > 1) return !mayBeSurnameAlone(holder);
  return bare(rank) === "lord" && (title.length === 1 || title[1] === "of");
}

/** "d'Orsay" as "d'" and "Orsay". */
function withElisionApart([first = "", ...rest]: readonly string[]): readonly string[] {
  return [...(ELIDED_PARTICLE.exec(first)?.slice(1) ?? [first]), ...rest];
}

function isTitle(words: readonly string[]): boolean {
  if (isLowerCase(words[0]) || isLowerCase(words.at(-1))) return false;
  return !words.some((word) => endsInComma(word) || isInitials(word));
}

/** Reads the title that ends a peer's name. */
export function readPeerage(words: readonly string[]): Peerage | undefined {
  // The last rank, because the holder may be a Lord or be called Earl.
  const rankIndex = words.findLastIndex((word, index) => index < words.length - 1 && isRank(word));
  if (rankIndex < 0) return undefined;
  const afterRank = withElisionApart(words.slice(rankIndex + 1));
  const titleStart = afterRank.findIndex((word) => !isLink(word));
  const title = afterRank.slice(titleStart);
  if (titleStart < 0 || !isTitle(title)) return undefined;

  const isQualified = isOrdinal(words[rankIndex - 1]) || bare(words[rankIndex - 1]) === "dowager";
  const rankStart = isQualified ? rankIndex - 1 : rankIndex;
  const holderEnd = bare(words[rankStart - 1]) === "the" ? rankStart - 1 : rankStart;
  const holder = splitSuffixes(wordsBefore(words, holderEnd)).words;
  // A comma in the holder's name means that it is inverted already.
  if (holder.some(endsInComma)) return undefined;

  // Without a comma it takes more: "Ned Earl Pike", "First Lady Nora Pike" and "Ned Duke of Ely" are no peers.
  const isPeer = endsInComma(words[holderEnd - 1])
    ? isQualified || titleStart > 0 || isHolder(holder, words[rankIndex] ?? "", title)
    : /^\d/.test(words[rankStart] ?? "") ||
      (bare(afterRank[0]) === "of" && (isQualified || holder.length !== 1));
  const rank = [...words.slice(rankStart, rankIndex + 1), ...afterRank.slice(0, titleStart)];
  return isPeer ? { holder, rank, title } : undefined;
}

/** Takes off a rank that names no title, and so leaves the surname to file by: "Ralph Denby, 1st Baron". */
export function splitUntitledRank(words: readonly string[]): SuffixedName {
  const start = words.length - 2;
  const [ordinal, rank = ""] = words.slice(start);
  if (start < 2 || !isOrdinal(ordinal) || !isRank(rank)) return { words, suffixes: [] };
  return { words: wordsBefore(words, start), suffixes: [`${ordinal} ${rank}`] };
}
