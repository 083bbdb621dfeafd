// The order of a facet's values.
import { compareCodePoints, fold } from "../../base/text.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { scalarsOf, textsOf } from "../../values/scalars.ts";
import { type Key, senseOf } from "../keys/key.ts";
import { KeyParser } from "../keys/parse.ts";
import { byMeaning } from "../sort/collations.ts";
import type { Sorting } from "../sort/sorting.ts";
import { type Shelf, stepsOf } from "./shelves.ts";

/** Stands for the bare word `value` in an order. */
const PLACE = "place";

/** As the key itself orders them. A nested value comes straight after the one that it is in. */
export function inValueOrder(
  { census, locales }: Pick<Records, "census" | "locales">,
  key: Key,
  shelves: readonly Shelf[],
  { nested = false, reader }: { nested?: boolean | undefined; reader: PageRecord | undefined },
): Shelf[] {
  const rows = shelves.map(({ spelling, exact }) => (nested ? stepsOf(spelling) : [exact]));
  const steps = [...new Set(rows.flat())];
  const ranks = byMeaning(steps, locales.of(reader), senseOf(key, census));
  const rankOf = new Map(steps.map((step, at) => [step, ranks[at]!]));
  const compare = (a: number, b: number): number => {
    const [one, other] = [rows[a]!, rows[b]!];
    for (let at = 0; at < one.length && at < other.length; at++) {
      const difference = rankOf.get(one[at]!)! - rankOf.get(other[at]!)!;
      if (difference !== 0) return difference;
    }
    return one.length - other.length || compareCodePoints(shelves[a]!.spelling, shelves[b]!.spelling);
  };
  return [...shelves.keys()].sort(compare).map((at) => shelves[at]!);
}

/** Sorts shelves that are in value order as if each were a page with the fields `value` and `count`. */
export function sortShelves(
  { pages, sorting }: Pick<Records, "pages"> & { sorting: Sorting },
  key: Key,
  shelves: readonly Shelf[],
  spec: string,
  reader: PageRecord | undefined,
): Shelf[] {
  sorting.order(spec, reader);
  if (shelves.length === 0) return [];
  const records = shelves.map((shelf, place) => {
    const data = { value: shelf.spelling, count: shelf.list.length, ...filingOf(shelf, key), [PLACE]: place };
    return pages.adopt({ name: "", data, plain: true });
  });
  const list = shelves[0]!.list.universe.beside(records).all;
  return sorting.sort(list, byPlace(spec), reader).map((at) => shelves[at]!);
}

/** How a value prints may not say where it belongs, as with a month or a rank. */
function byPlace(spec: string): string {
  const words = new KeyParser({ what: "SortSpec", spec })
    .terms()
    .flatMap(({ keys }) => keys.filter(({ name, argument }) => !argument && fold(name) === "value"));
  return words.reduceRight((text, { start, end }) => text.slice(0, start) + PLACE + text.slice(end), spec);
}

/** An `authorsort` on any of a value's pages files it in `surname(value)` too. */
function filingOf({ spelling, list }: Shelf, { field }: Key): { valuesort?: unknown } {
  if (field === undefined) return {};
  for (const page of list.pages) {
    const sortAs = page.get(`${field}sort`);
    if (sortAs === undefined) continue;
    const at = textsOf(page.get(field)).findIndex((text) => fold(text) === fold(spelling));
    const valuesort = scalarsOf(sortAs)[at];
    if (valuesort !== undefined) return { valuesort };
  }
  return {};
}
