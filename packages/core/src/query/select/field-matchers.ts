import { nameAsTitle } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import { unitIdentity } from "../../values/amount.ts";
import { endOfRange, type Meaning } from "../../values/meaning.ts";
import { scalarsOf, textsOf } from "../../values/scalars.ts";
import { type Key, senseOf } from "../keys/key.ts";
import { isMissing } from "./comparison.ts";
import type { Condition } from "./condition.ts";
import { filedUnder, keyMatching } from "./key-search.ts";
import type { MatcherFactory, Refusal, Scope } from "./matchers.ts";
import { about, NEEDS_CURRENT_PAGE } from "./name-matchers.ts";
import type { Pattern } from "./pattern.ts";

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

/** A list is matched item by item, and if it is to be `whole`, also as it prints. */
function textMatching({ site }: Scope, key: Key, pattern: Pattern, whole = true): Condition {
  const { values, dialect } = site.settings;
  const keysOf = (page: PageRecord): string[] => {
    const items = textsOf(key.read(page));
    return (whole && items.length > 1 ? [...items, items.join(dialect.listSeparator)] : items).map(
      values.fold,
    );
  };
  return {
    ...keyMatching({ id: `text ${whole} ${key.id}`, keysOf }, pattern, values.fold),
    fields: key.expects,
  };
}

const fieldOr =
  (whole: boolean): MatcherFactory =>
  (argument, scope, refuse) => {
    const [name, pattern] = fieldAndPattern(argument, refuse);
    return textMatching(scope, scope.keys.get(name), pattern, whole);
  };
const [field, fieldItem] = [fieldOr(true), fieldOr(false)];

const fieldNull: MatcherFactory = ({ text }, { keys }, refuse) => {
  if (text === "") refuse("field_null() needs a field.");
  const key = keys.get(text);
  return { id: `null ${JSON.stringify(key.id)}`, test: (page) => isMissing(key, page), fields: key.expects };
};

const same: MatcherFactory = ({ text }, { site, keys, census, from }, refuse) => {
  if (text === "") refuse("same() needs a field.");
  const { values } = site.settings;
  const key = keys.get(text);
  const sense = senseOf(key, census);
  const identityOf = (meaning: Meaning): string =>
    `${values.identityOf(meaning)} ${endOfRange(meaning)} ${unitIdentity(meaning.unit ?? "")}`;
  const keysOf = (page: PageRecord): string[] =>
    scalarsOf(key.exact(page)).map((value) => identityOf(sense.meaningOf(value)));
  const wanted = keysOf(from ?? refuse(...NEEDS_CURRENT_PAGE));
  return { ...filedUnder({ id: `same ${key.id}`, keysOf }, wanted), fields: key.expects };
};

/** As in ikiwiki, a page without a title answers to its whole name. */
const title: MatcherFactory = (pattern, { site }) => {
  const { fold } = site.settings.values;
  const keysOf = (page: PageRecord): string[] => {
    const given = textsOf(site.fields.givenReader("title")(page));
    const fallback = site.settings.dialect.titleKey === "title" ? textsOf(page.get("title")) : [];
    return (given.length > 0 ? given : [nameAsTitle(page.name), ...fallback]).map(fold);
  };
  return keyMatching({ id: "title", keysOf }, pattern, fold);
};

const metaField =
  (name: string): MatcherFactory =>
  (pattern, scope) => ({ ...textMatching(scope, scope.keys.field(name), pattern), fields: [] });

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
