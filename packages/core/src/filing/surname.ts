import {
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
function isTrailingParticle(word = ""): boolean {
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
  const word = bare(words[index]);
  const afterParticle = isTrailingParticle(words[index - 1]);
  if (isLowerCase(words[index])) return LEADING_PARTICLES.has(word) && !afterParticle;
  return LEADING_PARTICLES.has(word) || (PARTICLES.has(word) && !NAMELIKE_PARTICLES.has(word));
}

/** "De la Mare", "Van der Zee": a capital on the first particle brings the others with it. */
function capitalisedRunStart(words: readonly string[], start: number): number {
  let index = start - 1;
  while (index > 1 && isTrailingParticle(words[index])) index--;
  return index > 0 && !isLowerCase(words[index]) && leadsSurname(words, index) ? index : start;
}

/** The index of the surname's first word, among two or more words in direct order. Never 0. */
export function surnameStart(words: readonly string[]): number {
  let start = capitalisedRunStart(words, compoundStart(words) ?? words.length - 1);
  while (start > 1 && leadsSurname(words, start - 1)) start--;
  return start;
}
