import type { Scalar } from "../../values/scalars.ts";
import type { Indexer, PageIndex, Stretch } from "../lists/page-index.ts";
import type { Trial } from "../lists/testing.ts";

/** How an index finds exactly the pages that pass. */
export interface Search<Key extends Scalar = Scalar> {
  indexer: Indexer<Key>;
  find(index: PageIndex<Key>): Stretch[];
  /** It reads through the keys, so its result is worth keeping. */
  isSlow?: boolean;
  /** What `find` gave. A list is most often chosen, and then chosen again in another order. */
  found?: Stretch[];
}

/**
 * A PageSpec, or part of one, with its arguments and its current page filled in. Its `test` is its meaning, and the
 * rest only helps to reach the same answer sooner.
 */
export interface Condition extends Trial {
  search?: Search | undefined;
  /** What it is made of, if it is an `and`, an `or` or a `!`. */
  made?: { word: "and" | "or" | "not"; of: readonly Condition[] };
  /** The fields that it expects some page to have. */
  fields?: readonly string[];
}

/** Passes the pages that have a key which `accepts`. In an index, `find` must give just those keys. */
export function searching<Key extends Scalar>(
  id: string,
  indexer: Indexer<Key>,
  accepts: (key: Key) => boolean,
  find: Search<Key>["find"],
  isSlow = false,
): Condition {
  return { id, test: (page) => [...indexer.keysOf(page)].some(accepts), search: { indexer, find, isSlow } };
}

export function constant(answer: boolean): Condition {
  return answer ? allOf([]) : anyOf([]);
}

export function negation(condition: Condition): Condition {
  return combined("not", [condition], (page) => !condition.test(page));
}

export function allOf(conditions: readonly Condition[]): Condition {
  return combined("and", conditions, (page) => conditions.every(({ test }) => test(page)));
}

export function anyOf(conditions: readonly Condition[]): Condition {
  return combined("or", conditions, (page) => conditions.some(({ test }) => test(page)));
}

function combined(word: "and" | "or" | "not", of: readonly Condition[], test: Trial["test"]): Condition {
  if (of.length === 1 && word !== "not") return of[0]!;
  const ids = of.map(({ id }) => id);
  const id = ids.includes(undefined) ? undefined : `${word}(${ids.join(",")})`;
  return { id, test, made: { word, of } };
}

/** The fields that a condition and its parts expect some page to have. */
export function fieldsIn({ fields, made }: Condition, found: string[] = []): string[] {
  if (fields) found.push(...fields);
  else for (const part of made?.of ?? []) fieldsIn(part, found);
  return found;
}

export function conjunctsOf(condition: Condition): Condition[] {
  return condition.made?.word === "and" ? condition.made.of.flatMap(conjunctsOf) : [condition];
}
