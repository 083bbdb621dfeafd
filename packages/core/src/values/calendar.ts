import type { DateTime } from "luxon";
import { fail } from "../base/diagnostic.ts";
import { luxon } from "../base/libraries.ts";
import { lazy, remember } from "../base/memo.ts";
import { fold } from "../base/text.ts";
import { type DateOrder, type DateParts, readDateParts } from "./date-syntax.ts";

/** The stretch of time that a date names, in milliseconds: a whole year, month or day, or one instant. */
export interface DateSpan {
  start: number;
  end: number;
}

/** Text that is shaped like a date and is not one. */
type DateProblem = "impossible" | "ambiguous";

export interface CalendarSettings {
  /** It prints in the first, and reads the months of all. */
  locales: readonly [string, ...string[]];
  timeZone: string;
  dateOrder: DateOrder | undefined;
}

const LONGEST_DATE = 100;
const MAY_BE_DATE =
  /\p{Nd}{4}|\d[/.]\d+[/.]\d|\d \p{L}{3} \d\d \d|\d\s?(?:b\.?c|a\.?d|c\.?e)|\ba\.?d\.?\s?\d/iu;
const ISO = /^[1-9]\d{3}-\d\d-(\d\d)(T\d\d:\d\d:\d\d(?:\.\d{3})?Z)?$/;
export const DAY = 86_400_000;
/** The furthest that a time zone is from UTC. */
const WIDEST_OFFSET = 14 * 3_600_000;

/** Reads and prints dates in the site's locale and zone, never the machine's. */
export class Calendar {
  readonly #settings: CalendarSettings;
  readonly #zone = lazy(() => luxon().Info.normalizeZone(this.#settings.timeZone));
  readonly #readings = new Map<string, DateSpan | DateProblem | undefined>();
  readonly #months = lazy(() => monthsByName(this.#settings.locales));

  constructor(settings: CalendarSettings) {
    this.#settings = settings;
  }

  /** The same calendar, which prints in another locale. */
  in(locale: string): Calendar {
    return new Calendar({ ...this.#settings, locales: [locale, ...this.#settings.locales] });
  }

  read(text: string): DateSpan | DateProblem | undefined {
    if (text.length > LONGEST_DATE || !MAY_BE_DATE.test(text)) return undefined;
    return remember(this.#readings, text, () => {
      const plain = this.#plainSpan(text);
      if (plain) return plain;
      const parts = readDateParts(text, this.#settings.dateOrder, (name) => this.#months().get(fold(name)));
      return typeof parts === "object" ? this.#span(parts) : parts;
    });
  }

  span(text: string): DateSpan | undefined {
    const reading = this.read(text);
    return typeof reading === "object" ? reading : undefined;
  }

  /** The date that `text` must be; `what` names its place in the error. */
  demand(text: string, what: string): DateSpan {
    const reading = this.read(text);
    return typeof reading === "object" ? reading : fail(dateFinding(text, what, reading));
  }

  /** Whether a text says what a host's date does, in some time zone. */
  spells(text: string, date: Date): boolean {
    const start = this.span(text.trim())?.start;
    return start !== undefined && Math.abs(date.getTime() - start) <= WIDEST_OFFSET;
  }

  at(time: number): DateTime {
    const [locale] = this.#settings.locales;
    return luxon().DateTime.fromMillis(time, { zone: this.#zone(), locale, outputCalendar: "gregory" });
  }

  /** A month or a year is given no day that its author did not type. */
  inWords({ start, end }: DateSpan): string {
    const days = (end - start) / DAY;
    const date = this.at(start);
    return (days > 300 ? "" : date.toFormat(days > 20 ? "LLLL " : "d MMMM ")) + yearInWords(date.year);
  }

  year(year: number): DateSpan {
    return this.#span({ year }) as DateSpan;
  }

  /** Most dates are as `toISOString` writes them, and need neither our grammar nor a library. */
  #plainSpan(text: string): DateSpan | undefined {
    const [, day, time] = ISO.exec(text) ?? [];
    const start = day && (time || this.#settings.timeZone === "UTC") ? Date.parse(text) : NaN;
    // `Date` rolls 30 February over into March.
    if (Number.isNaN(start) || new Date(start).getUTCDate() !== Number(day)) return undefined;
    return { start, end: start + (time ? 1 : DAY) };
  }

  #span({ offset, ...parts }: DateParts): DateSpan | "impossible" {
    const { DateTime, FixedOffsetZone } = luxon();
    const zone = offset === undefined ? this.#zone() : FixedOffsetZone.instance(offset);
    const date = DateTime.fromObject(parts, { zone, locale: "en" });
    if (!date.isValid) return "impossible";
    const start = date.toMillis();
    if (parts.hour !== undefined) return { start, end: start + 1 };
    if (parts.day !== undefined && zone.isUniversal) return { start, end: start + DAY };
    const unit = parts.day !== undefined ? "day" : parts.month !== undefined ? "month" : "year";
    return { start, end: date.endOf(unit).toMillis() + 1 };
  }
}

export function yearInWords(year: number): string {
  return year < 0 ? `${-year} BC` : String(year);
}

export function dateFinding(
  text: string,
  what: string,
  problem: DateProblem | undefined,
): { code: string; message: string; hint: string } {
  if (problem === "ambiguous") {
    return {
      code: "ambiguous-date",
      message: `${what} "${text}" is ambiguous: its day, month and year could be read in more than one order.`,
      hint: 'Hint: write it as 2024-03-04, or give the whole year and set the dateOrder option to "dmy" or "mdy".',
    };
  }
  return {
    code: "bad-date",
    message: `${what} "${text}" is ${problem ? "an impossible date" : "not a date"}.`,
    hint: "Hint: write a date as 2024-03-04 (year, month, day) or 4 March 2024.",
  };
}

function monthsByName(locales: readonly string[]): Map<string, number> {
  const { Info } = luxon();
  const months = new Map([["sept", 9]]);
  for (const options of [...locales.toReversed(), "en"].map((tag) => ({
    locale: tag,
    outputCalendar: "gregory" as const,
  }))) {
    for (const length of ["long", "short"] as const) {
      for (const names of [Info.months(length, options), Info.monthsFormat(length, options)]) {
        names.forEach((name, index) => months.set(fold(name).replace(/\.$/, ""), index + 1));
      }
    }
  }
  return months;
}
