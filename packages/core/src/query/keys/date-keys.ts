import type { DateTime } from "luxon";
import { memoize } from "../../base/memo.ts";
import type { FieldReader } from "../../records/fields.ts";
import type { PageRecord } from "../../records/page.ts";
import { DAY, yearInWords } from "../../values/calendar.ts";
import { isDate, type Meaning } from "../../values/meaning.ts";
import { type Scalar, scalarsOf } from "../../values/scalars.ts";
import { AS_TEXT } from "../../values/values.ts";
import type { KeyScope } from "./key-function.ts";
import { basedOn, type Key, type KeyDraft, oneOrAll, senseOf } from "./key.ts";
import { warnIfUndated } from "./undated.ts";

/** Gives a part of a date, which names `days` days. */
type Part = (date: DateTime, days: number) => Scalar | undefined;

const isWholeYear = (days: number): boolean => days > 300;

export function yearKey(key: Key, scope: KeyScope): KeyDraft {
  return {
    ...basedOn(key),
    read: partOf(key, scope, "year", ({ year }) => (year < 0 ? yearInWords(year) : year)),
    exact: partOf(key, scope, "year", ({ year }) => year),
    sense: scope.site.settings.values.sense([], [2024]),
  };
}

/** A date that is only a year stays that. */
export function monthKey(key: Key, scope: KeyScope): KeyDraft {
  const heading: Part = (date, days) => {
    if (isWholeYear(days)) return yearInWords(date.year);
    return date.year > 0
      ? date.toLocaleString({ month: "long", year: "numeric" })
      : `${date.toFormat("LLLL")} ${yearInWords(date.year)}`;
  };
  const exact: Part = ({ year, month }) =>
    `${year < 0 ? "-" : ""}${String(Math.abs(year)).padStart(4, "0")}-${twoDigits(month)}${year < 1000 ? "-01" : ""}`;
  return {
    ...basedOn(key),
    read: partOf(key, scope, "month", heading),
    exact: partOf(key, scope, "month", exact),
    sense: scope.site.settings.values.sense(["date"], ["2024-03"]),
    // A date that is only a year compares as its January, but is not filed there.
    path: (value, printed) =>
      /^\d+$/.test(printed) ? printed : /^(\d{4})-(\d\d)/.exec(String(value))?.slice(1).join("/"),
  };
}

/** ISO's week, which begins on Monday. */
export function weekKey(key: Key, scope: KeyScope): KeyDraft {
  const week: Part = ({ weekYear, weekNumber }, days) =>
    days > 7 ? undefined : `${weekYear}-W${twoDigits(weekNumber)}`;
  return { ...basedOn(key), read: partOf(key, scope, "week", week), sense: AS_TEXT };
}

function twoDigits(number: number): string {
  return String(number).padStart(2, "0");
}

function partOf(key: Key, { site, locale }: KeyScope, unit: string, part: Part): FieldReader {
  const { values, calendar } = site.settings;
  const dateIn = (value: Scalar): Meaning =>
    values.as("date", value) ?? senseOf(key, site.census).meaningOf(value);
  const convert = memoize((value: Scalar): Scalar | undefined => {
    const date = dateIn(value);
    const start = Number(date.value);
    return isDate(date) ? part(locale.calendar.at(start), (date.end! - start) / DAY) : undefined;
  });
  const warn = (value: Scalar, page: PageRecord): [] => {
    const isAmbiguous = calendar.read(String(value)) === "ambiguous";
    const problem = isAmbiguous ? "an ambiguous date" : isDate(dateIn(value)) ? "not one day" : "not a date";
    site.reporter.warnOfValue({
      ...(key.field !== undefined && page.locateField(key.field)),
      code: "bad-date",
      message: `The ${key.text} "${value}" is ${problem}, so it has no ${unit}.`,
    });
    return [];
  };
  return (page) =>
    oneOrAll(scalarsOf(key.exact(page)).flatMap((value) => convert(value) ?? warn(value, page)));
}

/** The first of some fields that holds a date. */
export function timeKey({ site }: KeyScope, fields: readonly string[], first: "oldest" | "newest"): KeyDraft {
  const datedField = (page: PageRecord): string | undefined =>
    fields.find((field) => site.fields.time(page, field) !== undefined);
  const show: FieldReader = (page) => {
    const field = datedField(page);
    return field && page.get(field);
  };
  const read: FieldReader = (page) => {
    const field = datedField(page);
    return field && site.fields.time(page, field)! * (first === "newest" ? -1 : 1);
  };
  return {
    read: show,
    sense: site.census.sense("date"),
    orderings: [
      { collation: "number", read, show, check: (list) => fields.length === 1 && warnIfUndated(site, list) },
    ],
  };
}
