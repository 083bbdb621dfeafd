/** Whether the day or the month comes first in a date such as 03/04/2024. */
export type DateOrder = "dmy" | "mdy";

export interface DateParts {
  year: number;
  month?: number;
  day?: number;
  hour?: number;
  minute?: number;
  second?: number;
  millisecond?: number;
  /** Minutes east of UTC. */
  offset?: number;
}

type Reading = DateParts | "ambiguous" | undefined;
type MonthNumber = (name: string) => number | undefined;

/** The zone names of RFC 2822, and those of Europe and Japan that have one meaning, in hours. */
// oxfmt-ignore
const ZONES = new Map(Object.entries({
  z: 0, ut: 0, utc: 0, gmt: 0, est: -5, edt: -4, cst: -6, cdt: -5, mst: -7, mdt: -6, pst: -8, pdt: -7,
  wet: 0, west: 1, bst: 1, cet: 1, cest: 2, eet: 2, eest: 3, jst: 9,
}));

const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)(?:s|r|rs|day|sday|nesday|rsday|urday)?\.?,? /;
const TIME =
  /(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)?(?: ?([ap])\.?m\.?)?(?: ?([a-z]{1,4}))?(?: ?([+-])(\d\d?)(?::?(\d\d))?)?(?: \([a-z ]+\))?(?=$| \d{4}$)/;
const HOURS_RANGE = /(?<= (\d\d?:\d\d))-(\d\d?:\d\d)$/;
const WHOLE_HOUR = /(?<= \d\d?)(?= ?[ap]\.?m\b)/;
const YEAR_FIRST = /^([1-9]\d{3}|0\d{3}(?=-\d\d-))(?:[-/](\d\d?)|([-/.])(\d\d?)\3(\d\d?))?$/;
const BEFORE_YEAR_ONE = /^-(\d{4}|0\d{5})-(\d\d)-(\d\d)$/;
const WITH_ERA =
  /^(?:(.+) )??(?:a\.?d\.? ?([1-9]\d{0,3})|([1-9]\d{0,3}) ?(?:(b\.?c\.?(?:e\.?)?)|a\.?d\.?|c\.?e\.?))$/;
const MONTH_AND_YEAR = /^(0[1-9]|1[0-2])\/([12]\d{3})$/;
const YEAR_LAST = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})$/;
const SHORT_YEAR = /^\d\d?\/\d\d?\/\d\d$/;
const DAY_FIRST = /^(\d\d?)(?:st|nd|rd|th|er|\.)?[ -](?:of |de )?(\p{L}+)\.?,?[ -](?:de )?(\d{4}|\d\d)$/u;
const MONTH_FIRST = /^(\p{L}+)\.?(?: (\d\d?)(?:st|nd|rd|th)?)?,? (\d{4})$/u;

/** Splits a date into its numbers, without judging whether such a day exists. */
export function readDateParts(
  typed: string,
  order: DateOrder | undefined,
  monthNumber: MonthNumber,
): Reading {
  const text = inPlainForm(typed).replace(HOURS_RANGE, unlessRange);
  const clock = TIME.exec(text);
  const day = readDay(clock ? text.replace(clock[0], "") : text, order, monthNumber);
  if (!clock || typeof day !== "object") return day;
  const time = readTime(clock);
  return time && day.day !== undefined ? { ...day, ...time } : undefined;
}

/** Undoes what a word processor or an East Asian keyboard does to a date, and drops its weekday. */
function inPlainForm(typed: string): string {
  return typed
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\s+/g, " ")
    .replace(/[\u2010-\u2015\u2212]/g, "-")
    .replace(/^(\d{4})[年년] ?(\d\d?)[月월] ?(\d\d?)[日일]/, "$1-$2-$3")
    .replace(WEEKDAY, "")
    .replace(WHOLE_HOUR, ":00");
}

/** In `2024-03-04 10:00-12:00` the last part is when something ends. An offset follows a `T`, seconds or a space. */
function unlessRange(offset: string, from: string, to: string): string {
  return from.padStart(5, "0") < to.padStart(5, "0") ? "" : offset;
}

function readDay(text: string, order: DateOrder | undefined, monthNumber: MonthNumber): Reading {
  const negative = BEFORE_YEAR_ONE.exec(text);
  if (negative) return parts(-Number(negative[1]), negative[2], negative[3]);

  // There is no year 0, so 44 BC is the year that people write as -0044.
  const [withEra, dayAndMonth, after, year = after, isBefore] = WITH_ERA.exec(text) ?? [];
  if (withEra) {
    const within = dayAndMonth ? readDay(`${dayAndMonth} 2000`, order, monthNumber) : {};
    return typeof within === "object" ? { ...within, year: Number(year) * (isBefore ? -1 : 1) } : undefined;
  }

  const yearFirst = YEAR_FIRST.exec(text);
  if (yearFirst) return parts(yearFirst[1], yearFirst[2] ?? yearFirst[4], yearFirst[5]);

  const monthAndYear = MONTH_AND_YEAR.exec(text);
  if (monthAndYear) return parts(monthAndYear[2], monthAndYear[1]);

  const yearLast = YEAR_LAST.exec(text);
  if (yearLast) {
    const [first, second] = [Number(yearLast[1]), Number(yearLast[3])];
    const settled = order ?? (first > 12 || first === second ? "dmy" : second > 12 ? "mdy" : undefined);
    if (!settled) return "ambiguous";
    return settled === "dmy" ? parts(yearLast[4], second, first) : parts(yearLast[4], first, second);
  }
  if (SHORT_YEAR.test(text)) return "ambiguous";

  const dayFirst = DAY_FIRST.exec(text);
  const monthFirst = dayFirst ? null : MONTH_FIRST.exec(text);
  const name = dayFirst?.[2] ?? monthFirst?.[1];
  const month = name === undefined ? undefined : monthNumber(name);
  if (month === undefined) return undefined;
  return parts(fullYear(Number(dayFirst?.[3] ?? monthFirst?.[3])), month, dayFirst?.[1] ?? monthFirst?.[2]);
}

/** RFC 2822 says how to read its two-digit years. */
function fullYear(year: number): number {
  return year >= 100 ? year : year + (year < 50 ? 2000 : 1900);
}

function parts(...[year, month, day]: (string | number | undefined)[]): DateParts {
  return {
    year: Number(year),
    ...(month !== undefined && { month: Number(month) }),
    ...(day !== undefined && { day: Number(day) }),
  };
}

function readTime(clock: RegExpExecArray): Omit<DateParts, "year"> | undefined {
  const [, hour, minute, second = "0", fraction = "0", half, zone, sign, hours = "0", minutes = "0"] = clock;
  const named = zone === undefined ? 0 : ZONES.get(zone);
  if (named === undefined || Number(hours) > 23 || Number(minutes) > 59) return undefined;
  const offset = named * 60 + (sign === "-" ? -1 : 1) * (Number(hours) * 60 + Number(minutes));
  return {
    hour: half && Number(hour) <= 12 ? (Number(hour) % 12) + (half === "p" ? 12 : 0) : Number(hour),
    minute: Number(minute),
    second: Number(second),
    millisecond: Number(fraction.padEnd(3, "0").slice(0, 3)),
    ...((zone !== undefined || sign !== undefined) && { offset }),
  };
}

/** The order that a locale with a region uses. A bare language settles it only where all its regions agree. */
export function dateOrderOf(locale: string): DateOrder | undefined {
  const { language, region } = new Intl.Locale(locale);
  if (language === "en" && (region === undefined || region === "CA")) return undefined;
  const fields = new Intl.DateTimeFormat(locale, { timeZone: "UTC" })
    .formatToParts(0)
    .map(({ type }) => type);
  const initials = fields.filter((type) => /^(?:day|month|year)$/.test(type)).map((type) => type[0]);
  const order = initials.join("");
  return order === "dmy" || order === "mdy" ? order : undefined;
}
