import { compareCodePoints } from "../../base/text.ts";
import type { Records } from "../../records/records.ts";
import { type Scalar, scalarsOf, textsOf } from "../../values/scalars.ts";
import { commonestSpelling } from "../group/label.ts";
import { type Key, senseOf } from "../keys/key.ts";
import type { PageList } from "../lists/page-list.ts";
import { byMeaning } from "../sort/collations.ts";

/** One value of a facet, with its pages in order. */
export interface Shelf {
  label: string;
  /** What it is ordered by. */
  exact: Scalar;
  /** The page name of its first page. */
  name: string;
  list: PageList;
}

/** One value on one page. */
export interface Use {
  id: number;
  spelling: string;
  exact: Scalar;
}

export function usesOf(list: PageList, key: Key): Use[] {
  const usesOn = (id: number): Use[] => {
    const page = list.universe.pages[id]!;
    const spellings = textsOf(key.read(page));
    const exact = key.exact === key.read ? spellings : scalarsOf(key.exact(page));
    return spellings.map((spelling, at) => ({ id, spelling, exact: exact[at]! }));
  };
  return list.map(usesOn).flat();
}

export function shelve(list: PageList, uses: readonly Use[]): Omit<Shelf, "name"> {
  const label = commonestSpelling(uses.map(({ spelling }) => spelling));
  return {
    label,
    exact: uses.find(({ spelling }) => spelling === label)?.exact ?? label,
    list: list.with(Uint32Array.from(new Set(uses.map(({ id }) => id)))),
  };
}

export function inValueOrder(
  { census, locales }: Pick<Records, "census" | "locales">,
  key: Key,
  shelves: readonly Shelf[],
): Shelf[] {
  const ranks = byMeaning(
    shelves.map(({ exact }) => exact),
    locales.ofSite,
    senseOf(key, census),
  );
  return [...shelves.keys()]
    .sort((a, b) => ranks[a]! - ranks[b]! || compareCodePoints(shelves[a]!.label, shelves[b]!.label))
    .map((at) => shelves[at]!);
}
