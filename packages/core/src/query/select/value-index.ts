// How pages are filed by their values, so that a test of equality need not read them all.
import { isDate, type Meaning } from "../../values/meaning.ts";
import { numberIn } from "../../values/numerals.ts";
import { scalarsOf } from "../../values/scalars.ts";
import { type Key, senseOf } from "../keys/key.ts";
import type { Indexer } from "../lists/universe.ts";
import type { Lookup } from "./condition.ts";
import type { Scope } from "./matchers.ts";

/** A value that equals one of these kinds has its identity. A day holds many instants, and `2.1` may be a version. */
const FILED_KINDS = new Set(["text", "number", "amount", "switch", "rank"]);

/** The entries that between them hold every page on which `key` equals `wanted`, if the index has such. */
export function lookupsFor(scope: Scope, key: Key, wanted: Meaning): Lookup[] | undefined {
  if (!FILED_KINDS.has(wanted.kind) && numberIn(wanted.typed) === undefined) return undefined;
  const { values } = scope.site.settings;
  const meanings = wanted.kind === "text" ? [wanted] : [wanted, ...values.readings(wanted.typed)];
  const indexer = valueIndexer(scope, key);
  return [...new Set(meanings.flatMap((meaning) => entriesOf(scope, meaning)))].map((entry) => ({
    indexer,
    key: entry,
  }));
}

function valueIndexer(scope: Scope, key: Key): Indexer {
  const { values } = scope.site.settings;
  const sense = senseOf(key, scope.census);
  return {
    id: `value ${key.id}`,
    keysOf: (page) => [
      ...scalarsOf(key.exact(page)).flatMap((value) => entriesOf(scope, sense.meaningOf(value))),
      ...(key.aliases?.(page) ?? []).map(values.fold),
    ],
  };
}

/** A value also answers to its text, and a date only to that and its year. */
function entriesOf({ site }: Scope, meaning: Meaning): string[] {
  const { values, calendar } = site.settings;
  const text = values.fold(String(meaning.typed));
  if (meaning.kind === "text") return [text];
  return [
    text,
    isDate(meaning) ? `\0year ${calendar.at(Number(meaning.value)).year}` : `\0${values.identityOf(meaning)}`,
  ];
}
