import { compareCodePoints } from "../base/text.ts";
import type { Scalar } from "./scalars.ts";

/** Values compare only if their kinds are on one scale. Those of different scales sort in this order. */
const SCALES = {
  rank: 0,
  number: 1,
  amount: 1,
  date: 2,
  early: 2,
  time: 3,
  duration: 4,
  version: 5,
  switch: 6,
  text: 7,
};

export type Kind = keyof typeof SCALES;

/** What a value says, if it is read as one kind. */
export interface Reading {
  /** Its place on the scale. That of a version is a text which sorts by code point. */
  value: number | string;
  /** Where the stretch that it names ends: a date's day, month or year, or a range such as `10-15 min`. */
  end?: number | undefined;
  /** It is a date that runs from one to another, as `July 4-6, 2025` does. */
  isDateRange?: boolean;
  unit?: string | undefined;
  /** It could be of this kind, but does not show that it is: `1965` as a year, or `2.1` as a version. */
  isGuess?: boolean;
}

/** What a value stands for, whatever its spelling. */
export interface Meaning extends Reading {
  kind: Kind;
  typed: Scalar;
}

export function scaleOf(kind: Kind): number {
  return SCALES[kind];
}

export function isDate({ kind }: Meaning): boolean {
  return SCALES[kind] === SCALES.date;
}

/** Where it ends, if it was typed as a range. A range is ordered by its lower end, but does not equal it. */
export function endOfRange(meaning: Meaning): number | undefined {
  return isDate(meaning) && !meaning.isDateRange ? undefined : meaning.end;
}

export function isQuantity({ kind }: Meaning): boolean {
  return SCALES[kind] === SCALES.number;
}

/** One total order over all meanings. */
export function compareMeanings(a: Meaning, b: Meaning, collator: Intl.Collator): number {
  if (SCALES[a.kind] !== SCALES[b.kind]) return SCALES[a.kind] - SCALES[b.kind];
  if (typeof a.value === "number" || typeof b.value === "number")
    return Number(a.value > b.value) - Number(a.value < b.value);
  return a.kind === "text" ? collator.compare(a.value, b.value) : compareCodePoints(a.value, b.value);
}
