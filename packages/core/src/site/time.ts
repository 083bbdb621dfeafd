import type { Catalog } from "./catalog.ts";
import type { PageRecord } from "./page.ts";

/** When the date in a field begins, in milliseconds. */
export function timeOf(site: Catalog, page: PageRecord, field: string): number | undefined {
  const [first] = site.fields.values(page, field);
  return first === undefined ? undefined : site.settings.calendar.span(String(first))?.start;
}
