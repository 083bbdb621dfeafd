import { calcKey } from "./calc.ts";
import { monthKey, timeKey, weekKey, yearKey } from "./date-keys.ts";
import { constantKey, metaKey, naturalKey, numberKey } from "./field-keys.ts";
import { bibliographicKey, filingKey, initialKey, titleKey } from "./filing-keys.ts";
import type { KeyFunction, KeyScope } from "./key-function.ts";
import { basedOn, type Key, type KeyDraft } from "./key.ts";
import { backlinksKey, countKey, nameKey, pathKey, wordsKey } from "./page-keys.ts";
import { rankKey } from "./rank.ts";

const ofKey = (make: (key: Key, scope: KeyScope) => KeyDraft): KeyFunction => ({
  takes: "key",
  make: (argument, scope) => make(scope.of(argument), scope),
});
const ofPage = (make: (scope: KeyScope) => KeyDraft): KeyFunction => ({
  takes: "nothing",
  make: (_, scope) => make(scope),
});
const sorter = (make: (scope: KeyScope) => KeyDraft): KeyFunction => ({ ...ofPage(make), isSorter: true });

/** A key that is entered here works in every place. */
export const BUILT_IN_KEYS: ReadonlyMap<string, KeyFunction> = new Map(
  Object.entries<KeyFunction>({
    // A value in these brackets is the name of a field.
    field: {
      takes: "key",
      make: (argument, scope) => (argument.given ? scope.field(argument.text) : scope.of(argument)),
    },
    meta: ofKey(metaKey),
    field_natural: ofKey(naturalKey),
    field_number: ofKey(numberKey),
    constant: { takes: "anything", make: ({ text }) => constantKey(text) },
    version: ofKey((key, { site }) => ({
      ...basedOn(key),
      read: key.read,
      sense: site.settings.values.sense(["version"], ["1.2.3"]),
    })),
    rank: { takes: "key", make: rankKey },
    calc: { takes: "key", make: calcKey },
    count: ofKey(countKey),

    year: ofKey(yearKey),
    month: ofKey(monthKey),
    week: ofKey(weekKey),
    age: sorter((scope) => timeKey(scope, ["date"], "newest")),
    mtime: sorter((scope) => timeKey(scope, ["updated", "date"], "newest")),

    filing: ofKey((key, scope) => filingKey(key, scope, "title")),
    significant: ofKey((key, scope) => filingKey(key, scope, "significant")),
    surname: ofKey((key, scope) => filingKey(key, scope, "name")),
    initial: { takes: "key", make: initialKey },
    title: sorter((scope) => titleKey(scope, "codePoint")),
    title_natural: sorter((scope) => titleKey(scope, "natural")),
    bibliographic: sorter(bibliographicKey),

    name: sorter(nameKey),
    path: sorter((scope) => pathKey(scope, "folder by folder")),
    path_natural: sorter((scope) => pathKey(scope, "as one text")),
    backlinks: ofPage(backlinksKey),
    words: ofPage(wordsKey),
  }),
);
