import type { Catalog } from "../site/catalog.ts";
import type { DateSpan } from "../values/calendar.ts";
import type { PageRecord } from "./page.ts";

export function spanOf(site: Catalog, page: PageRecord, field: string): DateSpan | undefined {
  const [first] = site.fields.values(page, field);
  return first === undefined ? undefined : site.settings.calendar.span(String(first));
}

/** When the date in a field begins, in milliseconds. */
export function timeOf(site: Catalog, page: PageRecord, field: string): number | undefined {
  return spanOf(site, page, field)?.start;
}
