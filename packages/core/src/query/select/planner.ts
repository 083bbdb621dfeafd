import { allBits, type Bits, noBits, sizeOfBits } from "../lists/bits.ts";
import { addPages, lookUp } from "../lists/look-up.ts";
import type { PageList } from "../lists/page-list.ts";
import { byTesting } from "../lists/testing.ts";
import { Verdicts } from "../lists/verdicts.ts";
import { allOf, type Condition, type Search } from "./condition.ts";

/**
 * The pages of a list that pass a condition, in the list's order. The answer is always that of testing every page;
 * the planner only avoids doing so. The parts of an `and` that pages may have in common are one step, so
 * `books/* and same(author) and !.` shares all but its `!.` among the books of one author.
 */
export function narrow(list: PageList, condition: Condition): PageList {
  const step = (from: PageList, part: Condition): PageList =>
    from.where({ id: part.id, sift: (whole) => verdictsOf(part, whole) });
  if (condition.id !== undefined) return step(list, condition);
  const parts = conjunctsOf(condition);
  const shared = parts.filter(({ id }) => id !== undefined);
  const own = parts.filter(({ id }) => id === undefined);
  return step(shared.length > 0 ? step(list, allOf(shared)) : list, allOf(own));
}

function conjunctsOf(condition: Condition): Condition[] {
  return condition.made?.word === "and" ? condition.made.of.flatMap(conjunctsOf) : [condition];
}

/** Whatever an index can settle is settled at once, a word of pages at a time. Only the rest is left to tests. */
function verdictsOf(condition: Condition, list: PageList): Verdicts {
  const { made, search } = condition;
  if (search) return bySearch(condition, search, list);
  if (!made) return byTesting(list, condition);
  const parts = made.of.map((part) => verdictsOf(part, list));
  if (parts.length === 0)
    return new Verdicts(list.length, (made.word === "and" ? allBits : noBits)(list.length));
  const { word } = made;
  return word === "not" ? parts[0]!.not() : parts.reduce((a, b) => a[word](b));
}

function bySearch(condition: Condition, search: Search, list: PageList): Verdicts {
  const { length, universe } = list;
  const index = universe.index(search.indexer);
  const find = (): Bits => lookUp(list, index, (search.found ??= search.find(index)));
  const found = new Verdicts(
    length,
    search.isSlow ? list.cached(`found ${condition.id}`, find, sizeOfBits(length)) : find(),
  );
  if (index.faulty.length === 0) return found;
  const faulty = list.cached(
    `faulty ${index.id}`,
    () => addPages(noBits(length), list, Uint32Array.from(index.faulty)),
    sizeOfBits(length),
  );
  return found.or(new Verdicts(length, faulty).and(byTesting(list, condition)));
}
