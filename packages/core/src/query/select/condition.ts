import type { PageTest } from "../lists/page-list.ts";
import type { Indexer } from "../lists/universe.ts";

export interface Lookup {
  indexer: Indexer;
  key: string;
}

/** A PageSpec, or part of one, with its arguments and its current page filled in. */
export interface Condition {
  /** The meaning. The rest only helps to reach the same answer sooner. */
  test: PageTest;
  /**
   * Conditions with one id pass the same pages, whichever page asks, so their results can be shared. A site's
   * own matcher loses its id when it turns out to read the current page.
   */
  id(): string | undefined;
  /** Index entries that between them hold every page that passes. */
  lookups?: Lookup[] | undefined;
  /** The fields that it expects some page to have. */
  fields?: readonly string[];
  /** The conditions of an `and`. */
  conjuncts?: readonly Condition[];
}

export function shared(id: string, test: PageTest, more?: Pick<Condition, "lookups" | "fields">): Condition {
  return { id: () => id, test, ...more };
}

/** A condition that differs from page to page, and is not worth keeping. */
export function personal(test: PageTest): Condition {
  return { id: () => undefined, test };
}

export function constant(answer: boolean): Condition {
  return shared(String(answer), () => answer, { lookups: answer ? undefined : [] });
}

export function negation(condition: Condition): Condition {
  return { ...combined("not", [condition]), test: (page) => !condition.test(page) };
}

export function allOf(conditions: readonly Condition[]): Condition {
  return {
    ...combined("and", conditions),
    test: (page) => conditions.every(({ test }) => test(page)),
    lookups: conditions.findLast(({ lookups }) => lookups)?.lookups,
    conjuncts: conditions.flatMap((condition) => condition.conjuncts ?? condition),
  };
}

export function anyOf(conditions: readonly Condition[]): Condition {
  const indexed = conditions.every(({ lookups }) => lookups);
  return {
    ...combined("or", conditions),
    test: (page) => conditions.some(({ test }) => test(page)),
    lookups: indexed ? conditions.flatMap(({ lookups }) => lookups ?? []) : undefined,
  };
}

function combined(word: string, conditions: readonly Condition[]): Pick<Condition, "id" | "fields"> {
  return {
    id() {
      const ids = conditions.map((condition) => condition.id());
      return ids.includes(undefined) ? undefined : `${word}(${ids.join(",")})`;
    },
    fields: conditions.flatMap(({ fields }) => fields ?? []),
  };
}
