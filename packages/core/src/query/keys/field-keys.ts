// Fields as keys, and the keys that only change how a value is ordered or chosen.
import { lazy } from "../../base/memo.ts";
import { fold } from "../../base/text.ts";
import { type FieldReader, isDateField } from "../../records/fields.ts";
import { isQuantity } from "../../values/meaning.ts";
import { NUMERAL } from "../../values/numerals.ts";
import { type Scalar, scalarsOf, textsOf, toText } from "../../values/scalars.ts";
import { AS_TEXT, type Values } from "../../values/values.ts";
import { timeKey } from "./date-keys.ts";
import type { KeyScope } from "./key-function.ts";
import { basedOn, type Key, type KeyDraft, oneOrAll, type ValueOrdering } from "./key.ts";
import { warnIfUndated } from "./undated.ts";

const LEADING_NUMBER = new RegExp(String.raw`^[^\p{L}\d.+-]{0,3}([+-]?)(${NUMERAL})`, "u");

export function fieldKey(field: string, scope: KeyScope): KeyDraft {
  const { fields, census, references } = scope.site;
  const read = fields.reader(field);
  const ordering = fieldOrdering(sortable(scope, field, read), scope);
  // If no page at all has a date, the field is reported as unknown.
  if (fold(field) === "date")
    ordering.check = (list) => census.holds(field) && warnIfUndated(scope.site, list);
  return {
    field,
    read,
    sense: isDateField(field) ? census.sense(field) : undefined,
    aliases: references.has(field) ? (page) => references.spellingsIn(page, field) : undefined,
    orderings: [ordering],
    expects: [field],
    spreads: [field],
  };
}

/** Reads `Xsort` where a page has it, and else what `otherwise` gives. */
export function filedAs({ site }: KeyScope, field: string | undefined, otherwise: FieldReader): FieldReader {
  if (field === undefined) return otherwise;
  const readSortAs = site.fields.reader(`${field}sort`);
  return (page) => readSortAs(page) ?? otherwise(page);
}

/** The same, except in ikiwiki, where only `meta(X)` takes `Xsort`. */
export function sortable(scope: KeyScope, field: string | undefined, read: FieldReader): FieldReader {
  return scope.site.settings.dialect.sortAsEverywhere ? filedAs(scope, field, read) : read;
}

function fieldOrdering(read: FieldReader, scope: KeyScope): ValueOrdering {
  const { textOrder } = scope.site.settings.dialect;
  return { collation: textOrder, read: textOrder === "codePoint" ? asTexts(read, scope) : read };
}

/** ikiwiki compares a list as the text that it prints as. */
function asTexts(read: FieldReader, { site }: KeyScope): FieldReader {
  const { textOrder, listSeparator } = site.settings.dialect;
  return (page) => (textOrder === "codePoint" ? toText(read(page), listSeparator) : textsOf(read(page)));
}

export function metaKey(key: Key, scope: KeyScope): KeyDraft {
  const { field, exact } = key;
  if (field === undefined) return key;
  const byTime = isDateField(field) && scope.site.settings.dialect.textOrder === "codePoint";
  // In ikiwiki a page that was never updated has its creation time for both.
  if (byTime)
    return {
      ...timeKey(scope, [field, "date"], "oldest"),
      read: key.read,
      exact: key.read,
      spreads: [field],
    };
  return { ...key, orderings: [fieldOrdering(filedAs(scope, field, exact), scope)] };
}

export function naturalKey(key: Key, scope: KeyScope): KeyDraft {
  const read = asTexts(sortable(scope, key.field, key.read), scope);
  return { ...basedOn(key), read: key.read, sense: AS_TEXT, orderings: [{ read, collation: "natural" }] };
}

export function numberKey(key: Key, scope: KeyScope): KeyDraft {
  const { values } = scope.site.settings;
  const numbersIn =
    (read: FieldReader): FieldReader =>
    (page) =>
      oneOrAll(scalarsOf(read(page)).flatMap((value) => leadingNumber(value, values) ?? []));
  return {
    ...basedOn(key),
    read: numbersIn(key.exact),
    sense: values.sense([], [1200]),
    orderings: [{ read: numbersIn(sortable(scope, key.field, key.exact)), collation: "number" }],
  };
}

/** The number that a value begins with, as in "320 pages" or "1,200". */
function leadingNumber(value: Scalar, { plain, numerals }: Values): number | undefined {
  const meaning = plain.meaningOf(value);
  if (isQuantity(meaning)) return Number(meaning.value);
  // A mark such as 4/5 begins with 4.
  const text = numerals.inPlainForm(String(value)).replace(/\/.*/s, "");
  const [, sign, numeral] = LEADING_NUMBER.exec(text) ?? [];
  const size = numeral === undefined ? NaN : (numerals.alone(numeral) ?? Number.parseFloat(numeral));
  return Number.isNaN(size) ? undefined : sign === "-" ? -size : size;
}

export function constantKey(value: unknown): KeyDraft {
  return { read: () => value, isConstant: true };
}

export function clockKey(word: string, { site }: KeyScope): KeyDraft {
  return { read: lazy(() => site.clock.dateOf(word)) };
}

/** `a or b`: all the values are compared together, in the most particular way that any of the keys has. */
export function firstWithValue(keys: readonly Key[], { site: { census } }: KeyScope): KeyDraft {
  const expected = keys.map(({ expects }) => expects).filter((fields) => fields.length > 0);
  const isSlip = (field: string): boolean =>
    !census.holds(field) && census.hasLookalike(field, expected.flat());
  const orderings = keys.map((key) => key.orderings[0] as ValueOrdering);
  const first =
    (readers: readonly FieldReader[]): FieldReader =>
    (page) => {
      for (const read of readers) {
        const value = read(page);
        if (scalarsOf(value).length > 0) return value;
      }
      return undefined;
    };
  return {
    read: first(keys.map(({ read }) => read)),
    exact: first(keys.map(({ exact }) => exact)),
    sense: keys.find(({ sense }) => sense && sense !== AS_TEXT)?.sense,
    orderings: [
      {
        read: first(orderings.map(({ read }) => read)),
        collation: orderings.find(({ collation }) => collation !== "meaning")?.collation ?? "meaning",
      },
    ],
    // The earlier keys are overrides, which no page need have, unless pages have nearly that name.
    expects: [...expected.slice(0, -1).flat().filter(isSlip), ...(expected.at(-1) ?? [])],
    spreads: keys.flatMap(({ spreads }) => spreads),
  };
}
