import type { PageRecord } from "../../records/page.ts";
import { allBits, type Bits, clearBit, noBits, setBit, sizeOfBits } from "./bits.ts";
import type { PageList } from "./page-list.ts";
import { Verdicts } from "./verdicts.ts";

/** A question that each page answers by itself. */
export interface Trial {
  test: (page: PageRecord) => boolean;
  /** Trials with one id pass the same pages, whichever page asks, so they share their answers. */
  id: string | undefined;
  /** A site's own matcher may turn out to read the current page. From then on its answers are its own. */
  hasReadAsker?: (() => boolean) | undefined;
}

/** The verdicts that no index can give. A page is tested when it is first needed, and once for all who ask. */
export function byTesting(list: PageList, { test, id, hasReadAsker }: Trial): Verdicts {
  const { ids, length, universe } = list;
  const untested = (): { sure: Bits; may: Bits } => ({
    sure: noBits(length),
    may: allBits(length),
  });
  const known = id === undefined ? untested() : list.cached(`tested ${id}`, untested, 2 * sizeOfBits(length));
  const testAndShare = (position: number): boolean => {
    const passes = test(universe.pages[ids[position]!]!);
    if (hasReadAsker?.()) return passes;
    if (passes) setBit(known.sure, position);
    else clearBit(known.may, position);
    return passes;
  };
  return new Verdicts(length, known.sure.slice(), { may: known.may.slice(), test: testAndShare });
}
