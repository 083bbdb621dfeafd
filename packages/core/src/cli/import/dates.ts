// Dates as every host reads them.
import { Calendar, DAY } from "../../values/calendar.ts";
import type { DateOrder } from "../../values/date-syntax.ts";

const YEAR_LAST = /(?<![\d/.-])(\d\d?)([-/.])(\d\d?)\2(\d{4}|\d\d)(?![\d/.])/;

/** Which comes first in a column's dates, if some of them show it and none shows the other. */
export function dateOrderIn(texts: readonly string[]): DateOrder | undefined {
  const dates = texts.map((text) => YEAR_LAST.exec(text)).filter((date) => date !== null);
  const [dayFirst, monthFirst] = [1, 3].map((part) => dates.some((date) => Number(date[part]) > 12));
  if (dayFirst || monthFirst) return dayFirst === monthFirst ? undefined : dayFirst ? "dmy" : "mdy";
  // Nobody writes the month first with full stops.
  return dates.length > 0 && dates.every((date) => date[2] === ".") ? "dmy" : undefined;
}

/** Gives a date's ISO text, which is no more exact than the date was, or `undefined` for any other text. */
export type DateReader = (text: string) => string | undefined;

/** Where the dates `areRecent`, as those of reading are, a year of two digits is between 1970 and 2069. */
export function dateReader(dateOrder: DateOrder | undefined, areRecent: boolean): DateReader {
  const calendar = new Calendar({ locales: ["en"], timeZone: "UTC", dateOrder });
  const inFull = (date: string, ...parts: string[]): string =>
    parts[3]!.length === 2 ? date.replace(/\d\d$/, (year) => (year < "70" ? "20" : "19") + year) : date;
  return (text) => {
    const span = calendar.span(areRecent ? text.replace(YEAR_LAST, inFull) : text);
    const iso = span && new Date(span.start).toISOString();
    if (!iso || !/^[1-9]/.test(iso)) return undefined;
    const days = (span.end - span.start) / DAY;
    if (days >= 1) return iso.slice(0, days > 300 ? 4 : days > 20 ? 7 : 10);
    // A time keeps its own zone, or its lack of one.
    if (/^\d{4}-\d\d-\d\dT[\d:.]+(?:Z|[+-]\d\d:\d\d)?$/.test(text)) return text;
    return iso.replace(/(?:\.000)?Z$/, /(?:[+-]\d\d:?\d\d|z|[a-z]{2}[tc])$/i.test(text) ? "Z" : "");
  };
}
