import type { Census } from "../../records/census.ts";
import type { FieldReader } from "../../records/fields.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Scalar } from "../../values/scalars.ts";
import type { Sense } from "../../values/values.ts";
import type { PageList } from "../lists/page-list.ts";

export type CollationName = "meaning" | "natural" | "number" | "codePoint" | "title" | "name";

/** One thing to sort by: a value for each page, and how such values compare. */
export interface ValueOrdering {
  read: FieldReader;
  collation: CollationName;
  /** Pages without a value count as the lowest, whatever the `missing` option says. */
  missingIsLowest?: boolean;
  /** The value as a person would know it, if `read` gives something else. */
  show?: FieldReader;
  /** Warns if it cannot order this list. */
  check?: (list: PageList) => void;
}

export type Ordering = ValueOrdering | { compare: (a: PageRecord, b: PageRecord) => number };

/** A field, or a function of a page. It is all that selecting, sorting, grouping and printing know of either. */
export interface Key {
  /** Keys with one id give the same values. */
  id: string;
  /** As it was typed. */
  text: string;
  /** The value or the list of values, as they print. */
  read: FieldReader;
  /** The same values as they compare: a quotient unrounded, and a month as a date. */
  exact: FieldReader;
  /** How those are read, if that does not depend on the values that the pages have. */
  sense?: Sense | undefined;
  /** Further texts that `=` accepts, such as the surname alone. */
  aliases?: ((page: PageRecord) => readonly string[]) | undefined;
  /** The part of a facet's address that a value has, if that is not made from how it prints. */
  path?: ((exact: Scalar, printed: string) => string | undefined) | undefined;
  /** Most keys have one; any further ones break its ties. */
  orderings: readonly [Ordering, ...Ordering[]];
  /** The name of the field, if the key is nothing more. */
  field?: string | undefined;
  /** It gives the same on every page, as `calc($1 + 5)` does. */
  isConstant?: boolean | undefined;
  /** It holds a PageSpec's argument, so it may never be asked for again, and is worth no index. */
  takesValues?: boolean;
  /** The fields that some page is expected to have. */
  expects: readonly string[];
  /** In a group, a page stands once for each item of the first of these fields that it has. */
  spreads: readonly string[];
}

/** What a key function must say. By default a key compares and sorts by what it prints. */
export type KeyDraft = Pick<Key, "read"> & Partial<Omit<Key, "id" | "text">>;

export function keyOf(id: string, text: string, draft: KeyDraft): Key {
  const { read, exact = read } = draft;
  return {
    exact,
    orderings: [{ read: exact, collation: "meaning" }],
    expects: [],
    spreads: [],
    ...draft,
    id,
    text,
  };
}

/** What a key takes over from the key whose values it works on, one by one. */
export function basedOn({
  expects,
  spreads,
  isConstant,
}: Key): Pick<Key, "expects" | "spreads" | "isConstant"> {
  return { expects, spreads, isConstant };
}

export function senseOf(key: Key, census: Census): Sense {
  if (key.sense) return key.sense;
  return key.isConstant ? census.senseOfConstant(key.exact) : census.senseOf(key.id, key.exact, key.field);
}

/** One value stands alone, as that of a field does. */
export function oneOrAll<Value>(values: readonly Value[]): Value | readonly Value[] | undefined {
  return values.length > 1 ? values : values[0];
}
