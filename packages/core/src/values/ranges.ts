// Ranges without a unit. Each counts as its lower end.
import type { Calendar, DateSpan } from "./calendar.ts";
import type { Reading } from "./meaning.ts";
import { RANGE_DASH } from "./numerals.ts";

const rangeOf = (end: string): RegExp => new RegExp(`^(${end})${RANGE_DASH}(${end})$`);
const COUNTS = rangeOf(String.raw`[1-9]\d{0,2}`);
const YEARS = rangeOf(String.raw`1\d{3}|20\d\d`);
const DASH = new RegExp(RANGE_DASH, "g");
const START_OF_WORD = /(?<= )|(?<=\d)(?=[ap]\.?m)/g;
const LONGEST_RANGE = 60;

/** `4-6` or `1939-1945`, which could as well be a score or a code. */
export function readNumberRange(text: string): Reading | undefined {
  const [, from, to] = COUNTS.exec(text) ?? YEARS.exec(text) ?? [];
  return Number(from) < Number(to) ? { value: Number(from), end: Number(to), isGuess: true } : undefined;
}

/** `July 4-6, 2025` or `30 July to 2 August 2025`. Each end takes what it lacks from the other. */
export function readDateRange(text: string, calendar: Calendar): Reading | undefined {
  if (text.length > LONGEST_RANGE || !/\d{4}/.test(text)) return undefined;
  const firstDate = (texts: readonly string[]): DateSpan | undefined =>
    texts.map((each) => calendar.span(each)).find(Boolean);
  for (const { 0: dash, index } of text.matchAll(DASH)) {
    const [left, right] = [text.slice(0, index), text.slice(index + dash.length)];
    const from = firstDate([left, ...wordStarts(right).map((at) => `${left} ${right.slice(at)}`)]);
    const to = from && firstDate([right, ...wordStarts(left).map((at) => left.slice(0, at) + right)]);
    if (to && from.start < to.start)
      return { value: from.start, end: to.end, isDateRange: true, isGuess: /^\d+$/.test(left + right) };
  }
  return undefined;
}

function wordStarts(text: string): number[] {
  return Array.from(text.matchAll(START_OF_WORD), ({ index }) => index);
}
