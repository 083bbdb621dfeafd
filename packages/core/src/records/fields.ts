import { append, memoize } from "../base/memo.ts";
import { clean, fold } from "../base/text.ts";
import { callUser } from "../base/user-code.ts";
import type { Provider } from "../options/extensions.ts";
import { splitTags } from "../read/body-data.ts";
import { mayHoldFields } from "../read/markup/field-syntax.ts";
import type { DateSpan } from "../values/calendar.ts";
import { reach } from "../values/reach.ts";
import { type Scalar, scalarsOf, toText } from "../values/scalars.ts";
import type { PageRecord } from "./page.ts";
import type { Records } from "./records.ts";

export type FieldReader = (page: PageRecord) => unknown;

type Parts = Pick<Records, "settings" | "reporter">;

/** Fills in the fields that stand in the value of `key`. */
type Fill = (text: string, page: PageRecord, key: string) => string;

/** A source of fields. It is asked once for each name, and gives a reader if it may have that field. */
interface Source {
  order: string;
  reader: (key: string) => FieldReader | undefined;
}

const NAMED_ORDERS: Record<string, string> = { first: "BB", middle: "MM", last: "YY" };
/** Between the providers marked first and all others. */
const OWN_DATA_ORDER = "BB~";
const DERIVED_ORDER = "ZZ~";
const COMPUTED_ORDER = "ZZ~~";

/** Fields that must hold a date. */
export const DATE_FIELDS = ["date", "updated"];

export function isDateField(field: string): boolean {
  return DATE_FIELDS.includes(fold(field));
}

/** Looks fields up: overrides, providers marked first, the page's data, other providers, derived and computed fields. */
export class Fields {
  readonly #site: Parts;
  readonly #fill: Fill;
  readonly #sources: Source[];
  readonly #computed = new Map<string, FieldReader>();
  readonly #forms: [pattern: RegExp, readerOf: (field: string) => FieldReader][] = [];
  /** Each way in which pages spell a key, by its folded form. */
  readonly #spellings = new Map<string, string[]>();
  readonly #seenKeys = new Set<string>();
  #hasRivalSpellings = false;
  #isReserved = (_key: string): boolean => false;

  constructor(site: Parts, fill: Fill) {
    this.#site = site;
    this.#fill = fill;
    this.#sources = [
      ...(site.settings.options.providers ?? []).map(providerSource),
      {
        order: OWN_DATA_ORDER,
        reader: (key: string) => (this.#isReserved(key) ? undefined : this.ownReader(key)),
      },
      { order: COMPUTED_ORDER, reader: (key: string) => this.#computedReader(key) },
    ].sort((a, b) => (a.order < b.order ? -1 : Number(a.order > b.order)));
  }

  /** Adds a computed field. Readers are kept, so this must come before any field is read. */
  define(name: string, read: FieldReader): void {
    this.#computed.set(name, read);
  }

  /** The same for every name of a form such as `X_loop`. The pattern captures the `X`. */
  defineForm(pattern: RegExp, readerOf: (field: string) => FieldReader): void {
    this.#forms.push([pattern, readerOf]);
  }

  /** Adds fields that are made of others. They come just before the computed ones. */
  derive(reader: Source["reader"]): void {
    this.#sources.splice(-1, 0, { order: DERIVED_ORDER, reader });
  }

  /** Keeps every page from giving these fields itself, by folded name. */
  reserve(isReserved: (key: string) => boolean): void {
    this.#isReserved = isReserved;
  }

  /** The keys of all pages as they are spelt, and the names of the site's named and computed fields. */
  get names(): string[] {
    return [
      ...this.#seenKeys,
      ...Object.keys(this.#site.settings.options.fields ?? {}),
      ...this.#computed.keys(),
    ];
  }

  /** Whether some page has a key of this name, or the site has named one so. */
  has(name: string): boolean {
    const named = Object.keys(this.#site.settings.options.fields ?? {});
    return this.#spellings.has(fold(name)) || named.some((each) => fold(each) === fold(name));
  }

  /** Learns a page's keys, and warns of two that differ only in case. */
  register(page: PageRecord): void {
    const keys = Object.keys(page.data);
    for (const key of keys) {
      if (this.#seenKeys.has(key)) continue;
      this.#seenKeys.add(key);
      append(this.#spellings, fold(key), key);
      const spellings = this.#spellings.get(fold(key)) ?? [];
      this.#hasRivalSpellings ||= spellings.length > 1;
      spellings.sort().reverse();
    }
    if (this.#hasRivalSpellings) this.#warnOfRivals(page, keys);
  }

  read(page: PageRecord, field: string): unknown {
    return this.reader(field)(page);
  }

  text(page: PageRecord, field: string): string {
    return toText(this.read(page, field), this.#site.settings.dialect.listSeparator);
  }

  values(page: PageRecord, field: string): Scalar[] {
    return scalarsOf(this.read(page, field));
  }

  /** The stretch of time that a field's first value names. */
  span(page: PageRecord, field: string): DateSpan | undefined {
    const [first] = this.values(page, field);
    return first === undefined ? undefined : this.#site.settings.calendar.span(String(first));
  }

  /** When the date in a field begins, in milliseconds. */
  time(page: PageRecord, field: string): number | undefined {
    return this.span(page, field)?.start;
  }

  readonly reader = memoize((field: string): FieldReader => this.#readerOf(fold(field), this.#sources));

  /** Reads a field without a computed fallback. */
  readonly givenReader = memoize((field: string): FieldReader => this.#readerBefore(COMPUTED_ORDER, field));

  /** Reads a field as the page or a provider gives it. */
  readonly storedReader = memoize((field: string): FieldReader => this.#readerBefore(DERIVED_ORDER, field));

  /** Reads a field to be expanded as markup: the fields in it are not filled in, so that they can stay text. */
  readonly markupReader = memoize((field: string): FieldReader =>
    this.#readerOf(fold(field), this.#sources, false),
  );

  ownReader(key: string): FieldReader {
    const [head = "", ...path] = key.split(".");
    const top = (page: PageRecord, name: string): unknown => {
      for (const spelling of this.#spellings.get(name) ?? []) {
        const value = Object.hasOwn(page.data, spelling) ? page.data[spelling] : undefined;
        if (value !== undefined && value !== null) return value;
      }
      return undefined;
    };
    if (key === "tags") return (page) => splitTags(top(page, key));
    return path.length === 0
      ? (page) => top(page, key)
      : (page) => top(page, key) ?? reach(top(page, head), path);
  }

  #computedReader(key: string): FieldReader | undefined {
    const named = this.#computed.get(key);
    if (named) return named;
    for (const [pattern, readerOf] of this.#forms) {
      const field = pattern.exec(key)?.[1];
      if (field !== undefined) return readerOf(field);
    }
    return undefined;
  }

  #readerBefore(last: string, field: string): FieldReader {
    return this.#readerOf(
      fold(field),
      this.#sources.filter(({ order }) => order < last),
    );
  }

  #readerOf(key: string, sources: readonly Source[], fillsFields = true): FieldReader {
    const readers = sources.flatMap(({ order, reader }) => {
      const read = reader(key);
      // What is derived was filled in where it was read, and any braces that are left in it are text.
      return read ? { read, fills: fillsFields && order !== DERIVED_ORDER } : [];
    });
    return (page) => {
      if (page.overrides?.has(key)) return page.overrides.get(key);
      for (const { read, fills } of readers) {
        const value = this.#tidy(read(page), fills ? page : undefined, key);
        if (value !== undefined) return value;
      }
      return undefined;
    };
  }

  /** Given a page, this fills in the fields that the value holds. */
  #tidy(value: unknown, page: PageRecord | undefined, key: string): unknown {
    if (!Array.isArray(value)) return this.#tidyItem(value, page, key);
    const items = value.map((item) => this.#tidyItem(item, page, key)).filter((item) => item !== undefined);
    return items.length > 0 ? items : undefined;
  }

  #tidyItem(value: unknown, page: PageRecord | undefined, key: string): unknown {
    if (typeof value !== "string") return value === null || typeof value === "function" ? undefined : value;
    const isFilled = page && mayHoldFields(value) && !page.isText(key);
    return clean(isFilled ? this.#fill(value, page, key) : value) || undefined;
  }

  #warnOfRivals(page: PageRecord, keys: readonly string[]): void {
    for (const key of keys) {
      const spellings = this.#spellings.get(fold(key)) ?? [];
      const used =
        spellings.length > 1 ? spellings.find((spelling) => Object.hasOwn(page.data, spelling)) : key;
      if (used === undefined || used === key || toText(page.data[used]) === toText(page.data[key])) continue;
      const second = page.locateField(key, 1);
      this.#site.reporter.warn({
        ...(second.line === undefined ? page.locateField(key) : second),
        code: "duplicate-key",
        message: `${page.file} has both "${key}" and "${used}", which differ only in case; "${used}" is used.`,
      });
    }
  }
}

function providerSource(provider: Provider): Source {
  const { id, order = "middle" } = provider;
  // A provider that asks for the field it is being asked for gets the answer of the other sources.
  const asked = memoize((_key: string) => new Set<PageRecord>());
  const ask = (key: string, page: PageRecord): unknown => {
    const pages = asked(key);
    if (pages.has(page)) return undefined;
    pages.add(page);
    try {
      return callUser(`provider "${id}"`, page, () => provider.get(key, page));
    } finally {
      pages.delete(page);
    }
  };
  return { order: NAMED_ORDERS[order] ?? order, reader: (key) => (page) => ask(key, page) };
}
