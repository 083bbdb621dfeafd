import {
  KINSHIP_WORDS,
  LEADING_PARTICLES,
  NAMELIKE_PARTICLES,
  PARTICLES,
  SPANISH_SURNAMES,
  SURNAME_JOINERS,
  WEAK_PARTICLES,
} from "./data/name-parts.ts";
import { bare, isInitials, isLowerCase } from "./name-words.ts";

const SPANISH_PATRONYMIC = /^\p{Lu}\p{L}+(?<!In)ez$/u;

function isSpanishSurname(word = ""): boolean {
  return SPANISH_PATRONYMIC.test(word) || SPANISH_SURNAMES.has(bare(word));
}

/** A particle that goes behind the given names: the "van" of "Gogh, Vincent van". */
export function isTrailingParticle(word = ""): boolean {
  return isLowerCase(word) && PARTICLES.has(bare(word));
}

/** Where a surname of several words begins, if something in the name shows that it has one. */
function compoundStart(words: readonly string[]): number | undefined {
  for (let index = 1; index < words.length - 1; index++) {
    const word = words[index] ?? "";
    const next = words[index + 1] ?? "";
    if (isInitials(next) && next !== "Y") continue;
    if (isSpanishSurname(word) || (SURNAME_JOINERS.has(next) && index < words.length - 2)) return index;
    // María del Carmen and María de los Ángeles are given names.
    const inGivenName = WEAK_PARTICLES.has(word) || /^Mar[ií]a$/.test(words[0] ?? "");
    if (isTrailingParticle(word) && !isTrailingParticle(next) && !inGivenName) return index + 1;
  }
  return undefined;
}

function leadsSurname(words: readonly string[], index: number): boolean {
  const word = words[index] ?? "";
  const afterParticle = isTrailingParticle(words[index - 1]);
  return isLowerCase(word) ? LEADING_PARTICLES.has(bare(word)) && !afterParticle : isParticle(word);
}

/** "De la Mare", "Van der Zee": a capital on the first particle brings the others with it. */
function capitalisedRunStart(words: readonly string[], start: number): number {
  let index = start - 1;
  while (index > 1 && isTrailingParticle(words[index])) index--;
  return index > 0 && !isLowerCase(words[index]) && leadsSurname(words, index) ? index : start;
}

function isParticle(word: string): boolean {
  return (
    LEADING_PARTICLES.has(bare(word)) || (PARTICLES.has(bare(word)) && !NAMELIKE_PARTICLES.has(bare(word)))
  );
}

/** "Van Dyke", "García Prado": words that can be a surname and no more, so that a given name may yet follow. */
export function mayBeSurnameAlone(words: readonly string[]): boolean {
  return isSpanishSurname(words[0]) || words.slice(0, -1).every(isParticle);
}

/** The last word, or the one before the "Filho" of "Rui Prado Filho". */
function lastFamilyName(words: readonly string[]): number {
  const last = words.length - 1;
  const before = words[last - 1];
  const isKinship = last > 1 && KINSHIP_WORDS.has(bare(words[last]));
  return isKinship && !isInitials(before) && !isLowerCase(before) ? last - 1 : last;
}

/** The index of the surname's first word, among two or more words in direct order. Never 0. */
export function surnameStart(words: readonly string[]): number {
  let start = capitalisedRunStart(words, compoundStart(words) ?? lastFamilyName(words));
  while (start > 1 && leadsSurname(words, start - 1)) start--;
  return start;
}
