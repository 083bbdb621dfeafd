import type { PageList } from "../lists/page-list.ts";
import type { Condition, Lookup } from "./condition.ts";

/**
 * The pages of a list that pass a condition, in the list's order. The answer is always that of testing every
 * page; the planner only avoids doing so. It narrows the list by one part of an `and` at a time and caches each
 * step, so `books/* and same(author) and !.` shares `books/*` among all pages and its second step among the
 * books of one author, and leaves only `!.` to be tested on each.
 */
export function narrow(list: PageList, condition: Condition): PageList {
  if (list.filtered) return narrow(list.filtered.parent, condition).filter(list.filtered.test);
  const steps = (condition.conjuncts ?? [condition]).toSorted((a, b) => urgency(b) - urgency(a));
  return steps.reduce(step, list);
}

function urgency(condition: Condition): number {
  if (condition.id() === undefined) return 0;
  return condition.lookups ? 2 : 1;
}

function step(list: PageList, condition: Condition): PageList {
  const id = condition.id();
  if (id === undefined || list.filtered) return list.filter(condition.test);
  const known = list.known(`select ${id}`);
  if (known) return known as PageList;

  const { pages } = list.universe;
  const candidates = (condition.lookups && lookUp(list, condition.lookups)) ?? list.ids;
  const narrowed = list.with(candidates.filter((candidate) => condition.test(pages[candidate]!)));
  // Only now is it known whether a site's own matcher reads the current page.
  if (condition.id() !== undefined) list.keep(`select ${id}`, narrowed);
  return narrowed;
}

/** The ids that the index offers, in the list's order, unless reading the whole list is quicker. */
function lookUp(list: PageList, lookups: readonly Lookup[]): Uint32Array | undefined {
  const found = lookups.map(({ indexer, key }) => list.universe.find(indexer, key));
  if (found.reduce((sum, ids) => sum + ids.length, 0) * 2 > list.length) return undefined;
  const positions = new Set(found.flat().map((id) => list.positionOf(id)));
  positions.delete(-1);
  return Uint32Array.from(positions)
    .sort()
    .map((position) => list.ids[position]!);
}
