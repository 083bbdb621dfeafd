import { fail } from "../../base/diagnostic.ts";
import { memoize, remember } from "../../base/memo.ts";
import { fold } from "../../base/text.ts";
import { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { scalarsOf } from "../../values/scalars.ts";
import type { Facet } from "./facet.ts";
import { asValue, type Value } from "./shelves.ts";

const lookUps = new WeakMap<Facet, (text: string) => Value | undefined>();

/** The value of a facet that a template means: by the value itself, by a page that has it, or by a date in it. */
export function valueMeant(site: Pick<Records, "pages">, facet: Facet, given: unknown): Value | undefined {
  if (given instanceof PageRecord) return facet.valuesOf(given).find((value) => !facet.excludes(value));
  const [only, second] = scalarsOf(given);
  if (second !== undefined) {
    const hint = "Hint: loop over the list.";
    fail({ code: "bad-argument", message: "facetUrl takes one value, not a list.", hint });
  }
  return only === undefined ? undefined : remember(lookUps, facet, () => lookUpIn(site, facet))(String(only));
}

function lookUpIn({ pages }: Pick<Records, "pages">, facet: Facet): (text: string) => Value | undefined {
  const { field, expects } = facet.key;
  const known = new Map(facet.shelves().map((shelf) => [fold(shelf.spelling), shelf]));
  const [source] = field === undefined ? expects : [];
  // The function of a facet such as `month(date)` is given the value as a page's own.
  const workedOut = (text: string): Value | undefined =>
    source === undefined
      ? undefined
      : facet.valuesOf(pages.adopt({ name: "", data: { [source]: text }, plain: true }))[0];
  return memoize((text) => known.get(fold(text)) ?? workedOut(text) ?? asValue(text));
}
