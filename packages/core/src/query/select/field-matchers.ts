import { fold } from "../../base/text.ts";
import type { Fields } from "../../records/fields.ts";
import { nameAsTitle } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import { textsOf } from "../../values/scalars.ts";
import type { Indexer } from "../lists/universe.ts";
import { valueIndexer } from "./comparison.ts";
import { type Condition, shared } from "./condition.ts";
import type { MatcherFactory, Refusal } from "./matchers.ts";
import { about, NEEDS_CURRENT_PAGE } from "./name-matchers.ts";
import type { Pattern } from "./pattern.ts";

/** Matches the pages that an indexer files under a key which fits the pattern. */
export function keyMatching(
  indexer: Indexer,
  pattern: Pattern,
  foldKey: (text: string) => string,
  fields: string[] = [],
): Condition {
  const matches = pattern.matcher(foldKey);
  return shared(`${indexer.id} ${pattern.id}`, (page) => [...indexer.keysOf(page)].some(matches), {
    fields,
    lookups: pattern.isExact ? [{ indexer, key: foldKey(pattern.text) }] : undefined,
  });
}

/** Splits `genre SF*` into the field and the pattern. */
export function fieldAndPattern(argument: Pattern, refuse: Refusal): [string, Pattern] {
  const [field, pattern] = argument.split();
  if (field === "" || pattern.text === "") {
    refuse(
      "this needs a field and a pattern.",
      "Hint: for example field(genre SF*), or field_null(genre) for no value.",
    );
  }
  return [field, pattern];
}

/** A list is matched item by item, and also as it prints. */
function textIndexer(fields: Fields, field: string): Indexer {
  return {
    id: `text ${field}`,
    keysOf(page) {
      const items = textsOf(page.get(field));
      return (items.length > 1 ? [...items, fields.text(page, field)] : items).map(fold);
    },
  };
}

const field: MatcherFactory = (argument, { site }, refuse) => {
  const [name, pattern] = fieldAndPattern(argument, refuse);
  return keyMatching(textIndexer(site.fields, name), pattern, fold, [name]);
};

const fieldItem: MatcherFactory = (argument, _, refuse) => {
  const [name, pattern] = fieldAndPattern(argument, refuse);
  const keysOf = (page: PageRecord): string[] => textsOf(page.get(name)).map(fold);
  return keyMatching({ id: `item ${name}`, keysOf }, pattern, fold, [name]);
};

const fieldNull: MatcherFactory = ({ text }, _, refuse) => {
  if (text === "") refuse("field_null() needs a field.");
  return shared(`null ${JSON.stringify(text)}`, (page) => page.get(text) === undefined, { fields: [text] });
};

const same: MatcherFactory = ({ text: name }, { site, from }, refuse) => {
  if (name === "") refuse("same() needs a field.");
  const indexer = valueIndexer(site, name);
  const keys = [...indexer.keysOf(from ?? refuse(...NEEDS_CURRENT_PAGE))];
  return shared(
    `same ${JSON.stringify([name, keys])}`,
    (page) => [...indexer.keysOf(page)].some((key) => keys.includes(key)),
    {
      fields: [name],
      lookups: keys.map((key) => ({ indexer, key })),
    },
  );
};

/** As in ikiwiki, a page without a title answers to its whole name. */
const title: MatcherFactory = (pattern, { site }) => {
  const keysOf = (page: PageRecord): string[] => {
    const given = textsOf(site.fields.givenReader("title")(page));
    const fallback = site.settings.dialect.titleKey === "title" ? textsOf(page.get("title")) : [];
    return (given.length > 0 ? given : [nameAsTitle(page.name), ...fallback]).map(fold);
  };
  return keyMatching({ id: "title", keysOf }, pattern, fold);
};

const metaField =
  (name: string): MatcherFactory =>
  (pattern, { site }) =>
    keyMatching(textIndexer(site.fields, name), pattern, fold);

export const FIELD_MATCHERS: Record<string, MatcherFactory> = {
  field,
  field_item: fieldItem,
  field_null: fieldNull,
  destfield: about(({ destination }) => destination, field),
  destfield_item: about(({ destination }) => destination, fieldItem),
  same,
  title,
  ...Object.fromEntries(
    ["author", "authorurl", "license", "copyright", "guid"].map((name) => [name, metaField(name)]),
  ),
};
