import { readAmount } from "./amount.ts";
import type { Calendar } from "./calendar.ts";
import { durationReader } from "./duration.ts";
import type { Kind, Reading } from "./meaning.ts";
import { numberIn, type Numerals } from "./numerals.ts";
import { readDateRange, readNumberRange } from "./ranges.ts";
import { readTime } from "./time.ts";
import { readVersion } from "./version.ts";

/** The kinds that a value can be read as. Any other is text. */
export type ReadKind = Exclude<Kind, "text" | "rank">;

/** It is given the text in plain form. */
type Reader = (text: string) => Reading | undefined;

/** About the year 1000, before which a year has fewer than four digits. */
const END_OF_EARLY_DATES = Date.UTC(999, 11, 31);

export const KIND_NAMES: Record<Kind, string> = {
  rank: "a ranked value",
  number: "a number",
  amount: "an amount",
  date: "a date",
  early: "a date",
  time: "a time of day",
  duration: "a duration",
  version: "a version",
  switch: "a switch",
  text: "text",
};

/** How each kind is read. Where a field shows several kinds, a value that fits two is of the earlier one. */
export function readersOf(
  locales: readonly string[],
  calendar: Calendar,
  numerals: Numerals,
): Record<ReadKind, Reader> {
  const date: Reader = (text) => {
    const span = calendar.span(text);
    if (!span) return readDateRange(text, calendar);
    return { value: span.start, end: span.end, isGuess: numberIn(text) !== undefined };
  };
  return {
    version(text) {
      const reading = readVersion(text);
      const asDate = reading && !reading.isGuess ? calendar.read(text) : undefined;
      if (!reading || asDate === "ambiguous") return undefined;
      return typeof asDate === "object" || numerals.alone(text) !== undefined
        ? { ...reading, isGuess: true }
        : reading;
    },
    early(text) {
      if (/^-?[1-9]\d{0,3}$/.test(text)) {
        const span = calendar.year(Number(text));
        return { value: span.start, end: span.end, isGuess: true };
      }
      const reading = date(text);
      return reading && Number(reading.value) < END_OF_EARLY_DATES ? reading : undefined;
    },
    date,
    duration: durationReader(locales, numerals),
    time: readTime,
    amount: (text) => readAmount(text, numerals),
    number(text) {
      const value = numerals.alone(text);
      return value === undefined ? readNumberRange(text) : { value };
    },
    switch(text) {
      const [whole, on] = /^(?:(true|yes|on)|false|no|off)$/i.exec(text) ?? [];
      return whole ? { value: Number(on !== undefined), isGuess: true } : undefined;
    },
  };
}
