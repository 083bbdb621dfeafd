import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { isOfDates } from "../../values/values.ts";
import type { PageList } from "../lists/page-list.ts";
import { byTesting } from "../lists/testing.ts";

const isDated = (page: PageRecord): boolean => page.get("date") !== undefined;

/** Warns of a list that is sorted or chosen by date and keeps its dates in another field. One with none at all is no slip. */
export function warnIfUndated(site: Pick<Records, "reporter" | "fields" | "census">, list: PageList): void {
  // Most lists are settled by their first page, and need not be worked out in full.
  const [first] = list.slice(0, 1).pages;
  if (!first || isDated(first) || list.idAt(1) === undefined) return;
  const dated = list.where({
    id: "dated",
    sift: (whole) => byTesting(whole, { id: "dated", test: isDated }),
  });
  if (dated.idAt(0) !== undefined) return;

  const isDate = (key: string): boolean =>
    isOfDates(site.census.sense(key)) && site.fields.time(first, key) !== undefined;
  const field = Object.keys(first.data).find(isDate);
  if (field === undefined) return;
  site.reporter.warn({
    code: "unknown-field",
    message: `These pages have the field "${field}", and none of them has "date".`,
    hint: `Hint: select and sort by ${field}, as in "-${field}", or set the option fields: { date: "${field}" }.`,
  });
}
