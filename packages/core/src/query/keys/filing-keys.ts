import type { FieldReader } from "../../records/fields.ts";
import { nameAsTitle } from "../../records/names.ts";
import { numberIn } from "../../values/numerals.ts";
import { textsOf, toText } from "../../values/scalars.ts";
import { AS_TEXT } from "../../values/values.ts";
import type { Argument } from "./argument.ts";
import { filedAs } from "./field-keys.ts";
import type { KeyScope } from "./key-function.ts";
import { basedOn, type CollationName, type Key, type KeyDraft, oneOrAll, type ValueOrdering } from "./key.ts";

type Filed = KeyDraft & { orderings: [ValueOrdering] };

/** A key in filing order: as a title, by its significant words, or as a person's name. */
export function filingKey(key: Key, scope: KeyScope, form: "title" | "significant" | "name"): Filed {
  const { site, locale } = scope;
  const readOffset = key.field === undefined ? undefined : site.fields.reader(`${key.field}offset`);

  const filed: FieldReader = (page) => {
    const offset = readOffset?.(page);
    const skipped = offset === undefined ? -1 : (numberIn(toText(offset)) ?? -1);
    const language = site.locales.languageOf(page);
    const file = (text: string): string =>
      skipped < 0
        ? locale.filing[form](text, language)
        : Array.from(text).slice(skipped).join("").trim() || text;
    const value = key.read(page);
    return typeof value === "string" ? file(value) : oneOrAll(textsOf(value).map(file));
  };
  const read = filedAs(scope, key.field, filed);
  return {
    ...basedOn(key),
    // It goes by the language of the page.
    isConstant: false,
    read,
    sense: AS_TEXT,
    aliases: form === "name" ? (page) => textsOf(read(page)).map((name) => name.split(",")[0]!) : undefined,
    orderings: [{ read, collation: form === "name" ? "name" : "title" }],
  };
}

/** In ikiwiki it is the page's name that counts, which is then ordered by `collation`. */
export function titleKey(scope: KeyScope, collation: CollationName): KeyDraft {
  if (scope.site.settings.dialect.titleKey === "title")
    return filingKey(scope.field("title"), scope, "title");
  const read: FieldReader = (page) => nameAsTitle(page.basename);
  return { read, sense: AS_TEXT, orderings: [{ read, collation }] };
}

export function bibliographicKey(scope: KeyScope): KeyDraft {
  const author = filingKey(scope.field("author"), scope, "name");
  const title = filingKey(scope.field("title"), scope, "title");
  return { ...author, orderings: [{ ...author.orderings[0], missingIsLowest: true }, title.orderings[0]] };
}

/** The first letter of what a key sorts by. */
export function initialKey(argument: Argument, scope: KeyScope): KeyDraft {
  const key = scope.of(argument, true);
  const [ordering] = key.orderings;
  if (!("read" in ordering)) return argument.refuse("initial() needs a sort key that has a value.");
  const readFiled = ordering.read === key.exact ? key.read : ordering.read;
  const read: FieldReader = (page) => {
    // A path is sorted as the list of its parts, and has only one initial.
    const filed = textsOf(readFiled(page)).slice(0, Math.max(1, textsOf(key.read(page)).length));
    return oneOrAll(filed.map(scope.locale.filing.initial));
  };
  return { ...basedOn(key), read, sense: AS_TEXT, orderings: [{ read, collation: "title" }] };
}
