import type { Scalar } from "../../values/scalars.ts";
import { allBits, type Bits, noBits, sizeOfBits } from "../lists/bits.ts";
import { addPages, lookUp } from "../lists/look-up.ts";
import type { PageIndex, Stretch } from "../lists/page-index.ts";
import type { PageList } from "../lists/page-list.ts";
import { byTesting } from "../lists/testing.ts";
import { Verdicts } from "../lists/verdicts.ts";
import { allOf, type Condition, conjunctsOf, type Search } from "./condition.ts";

const FEW = 8;

/**
 * The pages of a list that pass a condition, in the list's order. The answer is always that of testing every page;
 * the planner only avoids doing so. The parts of an `and` that pages may have in common are one step, so
 * `books/* and same(author) and !.` shares all but its `!.` among the books of one author.
 */
export function narrow(list: PageList, condition: Condition): PageList {
  if (condition.id !== undefined) return step(list, condition);
  const parts = conjunctsOf(condition);
  const shared = parts.filter(({ id }) => id !== undefined);
  const own = parts.filter(({ id }) => id === undefined);
  return step(shared.length > 0 ? step(list, allOf(shared)) : list, allOf(own));
}

function step(list: PageList, condition: Condition): PageList {
  const sift = (whole: PageList): Verdicts => verdictsOf(condition, whole);
  return fewFound(list, condition) ?? list.where({ id: condition.id, sift });
}

/** A page's backlinks or children are so few that a set of all positions would cost more than they do. */
function fewFound(list: PageList, { search }: Condition): PageList | undefined {
  if (!search || search.isSlow || list !== list.whole) return undefined;
  const index = list.universe.index(search.indexer);
  const stretches = stretchesOf(search, index);
  if (index.faulty.length > 0 || index.countIn(stretches) > FEW) return undefined;
  const positions = new Set<number>();
  for (const [from, to] of stretches)
    for (let at = index.starts[from]!; at < index.starts[to]!; at++)
      positions.add(list.positionOf(index.entries[at]!));
  positions.delete(-1);
  return list.with(
    new Uint32Array([...positions].sort((a, b) => a - b).map((position) => list.ids[position]!)),
  );
}

function stretchesOf(search: Search, index: PageIndex<Scalar>): Stretch[] {
  return (search.found ??= search.find(index));
}

/** Whatever an index can settle is settled at once, a word of pages at a time. Only the rest is left to tests. */
function verdictsOf(condition: Condition, list: PageList): Verdicts {
  const { made, search } = condition;
  // A few pages are tested sooner than the keys of the whole site are read through.
  if (search && (!search.isSlow || list.length * 64 > list.universe.pages.length))
    return bySearch(condition, search, list);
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
  const find = (): Bits => lookUp(list, index, stretchesOf(search, index));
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
