import { fold } from "../../base/text.ts";
import { callUser } from "../../base/user-code.ts";
import type { Sorter } from "../../options/extensions.ts";
import { DATE_FIELDS, type FieldReader } from "../../records/fields.ts";
import { nameAsTitle } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { dateFinding } from "../../values/calendar.ts";
import { numberIn } from "../../values/meaning.ts";
import { type Scalar, scalarsOf, textsOf, toText } from "../../values/scalars.ts";
import type { PageList } from "../lists/page-list.ts";
import type { CollationName } from "./collations.ts";
import { filedAs, filingKey } from "./filing-keys.ts";
import { warnIfUndated } from "./undated.ts";

/** What a sorter reads its keys with. */
export type KeyParts = Pick<Records, "settings" | "reporter" | "fields" | "census" | "filing">;

/** One thing to sort by: a value for each page, and how such values compare. */
export interface ValueKey {
  read: (page: PageRecord) => unknown;
  collation: CollationName;
  /** Pages without a value count as the lowest, whatever the `missing` option says. */
  missingIsLowest?: boolean;
  /** The value as a person would know it, if `read` gives something else. */
  show?: (page: PageRecord) => unknown;
  /** The field that some page is expected to have. */
  field?: string;
  /** Warns if it cannot order this list. */
  check?: (list: PageList) => void;
}

export type SortKey = ValueKey | { compare: (a: PageRecord, b: PageRecord) => number };

export interface SorterDefinition {
  /** Whether it is written `name(argument)`. A site's own sorter may be written either way. */
  argument: "required" | "none" | "optional";
  /** Most sorters give one key; any further ones break its ties. */
  keys(argument: string, site: KeyParts): SortKey[];
}

const withArgument = (key: (argument: string, site: KeyParts) => SortKey): SorterDefinition => ({
  argument: "required",
  keys: (argument, site) => [key(argument, site)],
});
const bare = (...keys: ((site: KeyParts) => SortKey)[]): SorterDefinition => ({
  argument: "none",
  keys: (_, site) => keys.map((key) => key(site)),
});

/** A field, or `Xsort` in its place where that applies. */
function sortableReader(
  site: KeyParts,
  field: string,
  usesSortAs = site.settings.dialect.sortAsEverywhere,
): FieldReader {
  const read = site.fields.reader(field);
  return usesSortAs ? filedAs(site.fields, field, read) : read;
}

/** ikiwiki compares a list as the text that it prints as. */
function asTexts(site: KeyParts, read: FieldReader): FieldReader {
  const { textOrder, listSeparator } = site.settings.dialect;
  return (page) => (textOrder === "codePoint" ? toText(read(page), listSeparator) : textsOf(read(page)));
}

function fieldKey(field: string, site: KeyParts, usesSortAs?: boolean): ValueKey {
  const read = sortableReader(site, field, usesSortAs);
  if (site.settings.dialect.textOrder === "codePoint")
    return { field, collation: "codePoint", read: asTexts(site, read) };
  if (!site.census.holdsDates(field)) return { field, collation: "meaning", read };
  // The fields that must hold a date are checked with the site.
  return {
    field,
    collation: "dates",
    read: DATE_FIELDS.includes(fold(field)) ? read : checkingDates(site, field, read),
  };
}

function checkingDates(site: KeyParts, field: string, read: FieldReader): FieldReader {
  return (page) => {
    const value = read(page);
    for (const text of textsOf(value)) {
      const problem = site.settings.calendar.read(text);
      if (typeof problem !== "string") continue;
      site.reporter.warn({ ...page.locateField(field), ...dateFinding(text, `The ${field}`, problem) });
    }
    return value;
  };
}

function metaKey(field: string, site: KeyParts): ValueKey {
  const byTime = DATE_FIELDS.includes(fold(field)) && site.settings.dialect.textOrder === "codePoint";
  if (!byTime) return fieldKey(field, site, true);
  // In ikiwiki a page that was never updated has its creation time for both.
  return timeKey(site, [field, "date"], "oldest");
}

function naturalKey(field: string, site: KeyParts): ValueKey {
  return { field, collation: "natural", read: asTexts(site, sortableReader(site, field)) };
}

function numberKey(field: string, site: KeyParts): ValueKey {
  const read = sortableReader(site, field);
  return { field, collation: "number", read: (page) => scalarsOf(read(page)).map(leadingNumber) };
}

/** The number that a value begins with, as in "320 pages" or "1,200". */
function leadingNumber(value: Scalar): number | undefined {
  const digits = /^[^\p{L}\d.+-]{0,3}([+-]?(?:\d{1,3}(?:,\d{3})+(?!\d)|\d+)?(?:\.\d+)?)/u.exec(
    String(value),
  )?.[1];
  return numberIn(value) ?? (digits && /\d/.test(digits) ? Number(digits.replaceAll(",", "")) : undefined);
}

function pageTitleKey(site: KeyParts, collation: CollationName): ValueKey {
  if (site.settings.dialect.titleKey === "title") return filingKey(site, "title", "title");
  return { collation, read: (page) => nameAsTitle(page.basename) };
}

/** The time of the first of some fields that holds a date. */
function timeKey(site: KeyParts, fields: readonly string[], first: "oldest" | "newest"): ValueKey {
  const datedField = (page: PageRecord): string | undefined =>
    fields.find((field) => site.fields.time(page, field) !== undefined);
  return {
    collation: "number",
    read(page) {
      const field = datedField(page);
      return field && site.fields.time(page, field)! * (first === "newest" ? -1 : 1);
    },
    show(page) {
      const field = datedField(page);
      return field && page.get(field);
    },
  };
}

const BUILT_IN: Record<string, SorterDefinition> = {
  field: withArgument(fieldKey),
  meta: withArgument(metaKey),
  field_natural: withArgument(naturalKey),
  field_number: withArgument(numberKey),
  constant: withArgument((text) => ({ collation: "meaning", read: () => text })),
  filing: withArgument((field, site) => filingKey(site, field, "title")),
  significant: withArgument((field, site) => filingKey(site, field, "significant")),
  surname: withArgument((field, site) => filingKey(site, field, "name")),
  title: bare((site) => pageTitleKey(site, "codePoint")),
  title_natural: bare((site) => pageTitleKey(site, "natural")),
  bibliographic: bare(
    (site) => ({ ...filingKey(site, "author", "name"), missingIsLowest: true }),
    (site) => filingKey(site, "title", "title"),
  ),
  name: bare((site) => {
    const { read, collation } = fieldKey("name", site);
    // Not `||`, as 0 is a name too.
    return { collation, read: (page) => (toText(read(page)) === "" ? page.basename : read(page)) };
  }),
  path: bare((site) =>
    site.settings.dialect.textOrder === "codePoint"
      ? { collation: "codePoint", read: (page) => nameAsTitle(page.name) }
      : { collation: "natural", read: (page) => page.name.split("/") },
  ),
  path_natural: bare(() => ({ collation: "natural", read: (page) => nameAsTitle(page.name) })),
  age: bare((site) => ({ ...timeKey(site, ["date"], "newest"), check: (list) => warnIfUndated(site, list) })),
  mtime: bare((site) => timeKey(site, ["updated", "date"], "newest")),
};

/** The sorters of a site. Its own replace built-in ones of the same name. */
export function sortersOf(own: Record<string, Sorter> = {}): Map<string, SorterDefinition> {
  return new Map([
    ...Object.entries(BUILT_IN),
    ...Object.entries(own).map(([name, sorter]) => [fold(name), ownSorter(name, sorter)] as const),
  ]);
}

function ownSorter(name: string, sorter: Sorter): SorterDefinition {
  const what = `sorter "${name}"`;
  return {
    argument: "optional",
    keys: (argument) => [
      "key" in sorter
        ? { collation: "meaning", read: (page) => callUser(what, page, () => sorter.key(page, argument)) }
        : { compare: (a, b) => callUser(what, a, () => sorter.compare(a, b, argument)) || 0 },
    ],
  };
}
