import type { HostSite, PageRecord } from "@cardfile/core/host";
import type { Data } from "../options.ts";

const YEAR_LAST = /^\s*\d\d?[-/.]\d\d?[-/.]\d{4}/;
/** Further than any two time zones are apart. */
const TWO_DAYS = 2 * 86_400_000;

/** `z.coerce.date()` reads 03/04/2024 month first, so a layout could print another day than the page's lists do. */
export function warnOfSwappedDates(site: HostSite, page: PageRecord, afterSchema: Data): void {
  const { calendar } = site.settings;
  for (const [field, date] of Object.entries(afterSchema)) {
    const typed = page.data[field];
    if (!(date instanceof Date) || typeof typed !== "string" || !YEAR_LAST.test(typed)) continue;
    const meant = calendar.span(typed.trim())?.start;
    if (meant === undefined || Math.abs(meant - date.getTime()) < TWO_DAYS) continue;
    site.reporter.warn({
      ...page.locateField(field),
      code: "ambiguous-date",
      message: `The collection's schema has swapped the day and the month of "${typed}" in entry.data.${field}.`,
      hint: `Hint: write it as ${calendar.at(meant).toISODate()}.`,
    });
  }
}
