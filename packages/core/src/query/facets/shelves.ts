import { append } from "../../base/memo.ts";
import { clean } from "../../base/text.ts";
import type { PageRecord } from "../../records/page.ts";
import { type Scalar, scalarsOf, textsOf } from "../../values/scalars.ts";
import { commonestSpelling } from "../group/label.ts";
import type { Key } from "../keys/key.ts";
import type { PageList } from "../lists/page-list.ts";

export interface Value {
  spelling: string;
  /** What it is ordered by. */
  exact: Scalar;
}

/** One value on one page. */
export interface Use extends Value {
  id: number;
}

/** One value of a facet in its commonest spelling, with its pages in order. */
export interface Shelf extends Value {
  list: PageList;
}

/** A value of which only the text is known. */
export function asValue(text: string): Value {
  return { spelling: text, exact: text };
}

export function valuesOn(page: PageRecord, key: Key): Value[] {
  const spellings = textsOf(key.read(page));
  const exact = key.exact === key.read ? spellings : scalarsOf(key.exact(page));
  return spellings.map((spelling, at) => ({ spelling, exact: exact[at]! }));
}

/** `food/soup` as `food` and `soup`. */
export function stepsOf(spelling: string): string[] {
  const steps = spelling.split("/").map(clean).filter(Boolean);
  return steps.length > 0 ? steps : [spelling];
}

/** `food/soup` as `food` and `food/soup`. */
export function withAncestors({ spelling }: Value): Value[] {
  return stepsOf(spelling)
    .map((_, at, steps) => steps.slice(0, at + 1).join("/"))
    .map(asValue);
}

/** Gathers the values that `identityOf` takes for one. */
export function gatherUses(
  list: PageList,
  valuesOf: (page: PageRecord) => readonly Value[],
  identityOf: (value: Value) => string,
): Use[][] {
  const alike = new Map<string, Use[]>();
  for (const id of list.ids)
    for (const value of valuesOf(list.universe.pages[id]!))
      append(alike, identityOf(value), { ...value, id });
  return [...alike.values()];
}

export function shelve(list: PageList, uses: readonly Use[]): Shelf {
  const spelling = commonestSpelling(uses.map((use) => use.spelling));
  return {
    spelling,
    exact: (uses.find((use) => use.spelling === spelling) ?? uses[0]!).exact,
    list: list.with(Uint32Array.from(new Set(uses.map(({ id }) => id)))),
  };
}
