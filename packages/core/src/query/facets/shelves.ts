import { compareCodePoints } from "../../base/text.ts";
import type { Records } from "../../records/records.ts";
import { textsOf } from "../../values/scalars.ts";
import { commonestSpelling } from "../group/label.ts";
import type { PageList } from "../lists/page-list.ts";
import type { Sorting } from "../sort/sorting.ts";

/** One value of a facet, with its pages in order. */
export interface Shelf {
  label: string;
  /** The page name of its first page. */
  name: string;
  list: PageList;
}

/** One value on one page. */
export interface Use {
  id: number;
  spelling: string;
}

export function usesOf(list: PageList, field: string): Use[] {
  return list
    .map((id) => textsOf(list.universe.pages[id]!.get(field)).map((spelling) => ({ id, spelling })))
    .flat();
}

export function shelve(list: PageList, uses: readonly Use[]): Omit<Shelf, "name"> {
  return {
    label: commonestSpelling(uses.map(({ spelling }) => spelling)),
    list: list.with(Uint32Array.from(new Set(uses.map(({ id }) => id)))),
  };
}

export function inValueOrder(
  site: Pick<Records, "census"> & { sorting: Sorting },
  field: string,
  shelves: readonly Shelf[],
): Shelf[] {
  const collate = site.sorting.collations[site.census.holdsDates(field) ? "dates" : "meaning"];
  const ranks = collate(shelves.map(({ label }) => label));
  return [...shelves.keys()]
    .sort((a, b) => ranks[a]! - ranks[b]! || compareCodePoints(shelves[a]!.label, shelves[b]!.label))
    .map((at) => shelves[at]!);
}
