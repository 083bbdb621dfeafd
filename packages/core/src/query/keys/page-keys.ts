// The keys that are about a page itself, or about how many values it has.
import { remember } from "../../base/memo.ts";
import { countWords } from "../../read/markup/words.ts";
import type { FieldReader } from "../../records/fields.ts";
import { nameAsTitle } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import { scalarsOf, toText } from "../../values/scalars.ts";
import { AS_TEXT } from "../../values/values.ts";
import type { KeyScope } from "./key-function.ts";
import type { Key, KeyDraft, ValueOrdering } from "./key.ts";

const wordCounts = new WeakMap<PageRecord, number>();

/** The `name` field, or else the last part of the page's name. */
export function nameKey(scope: KeyScope): KeyDraft {
  const { read, orderings } = scope.field("name");
  const ordering = orderings[0] as ValueOrdering;
  // Not `||`, as 0 is a name too.
  const orBasename =
    (given: FieldReader): FieldReader =>
    (page) =>
      toText(given(page)) === "" ? page.basename : given(page);
  return { read: orBasename(read), orderings: [{ ...ordering, read: orBasename(ordering.read) }] };
}

export function pathKey({ site }: KeyScope, order: "folder by folder" | "as one text"): KeyDraft {
  const asTitle: FieldReader = (page) => nameAsTitle(page.name);
  const ordering: ValueOrdering =
    order === "as one text"
      ? { collation: "natural", read: asTitle }
      : site.settings.dialect.textOrder === "codePoint"
        ? { collation: "codePoint", read: asTitle }
        : { collation: "natural", read: (page) => page.name.split("/") };
  return { read: (page) => page.name, sense: AS_TEXT, orderings: [ordering] };
}

export function backlinksKey({ site }: KeyScope): KeyDraft {
  // A copy, because a template may sort or reverse what it is given.
  return { read: (page) => [...site.links.to(page)], sense: AS_TEXT };
}

export function wordsKey({ site }: KeyScope): KeyDraft {
  return {
    read: ({ original }) => remember(wordCounts, original, () => countWords(original.body, original.markup)),
    sense: site.settings.values.sense([], [300]),
  };
}

export function countKey(key: Key, { site }: KeyScope): KeyDraft {
  return {
    // A page that stands in a group for one of its values still has them all.
    read: ({ whole }) => scalarsOf(key.read(whole)).length,
    sense: site.settings.values.sense([], [2]),
    expects: key.expects,
    isConstant: key.isConstant,
  };
}
