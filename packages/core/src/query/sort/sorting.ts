import { memoize, remember } from "../../base/memo.ts";
import type { Census } from "../../records/census.ts";
import { type FieldReader, isDateField } from "../../records/fields.ts";
import type { Locale } from "../../records/locales.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { dateFinding } from "../../values/calendar.ts";
import { type Scalar, textsOf } from "../../values/scalars.ts";
import { isOfDates, type Sense } from "../../values/values.ts";
import { expectFields, warnOfDoubts } from "../keys/checks.ts";
import type { CollationName, Key, Ordering, ValueOrdering } from "../keys/key.ts";
import type { Keys, KeysFor } from "../keys/keys.ts";
import { KeyParser, type Source } from "../keys/parse.ts";
import type { Order, PageList } from "../lists/page-list.ts";
import type { Universe } from "../lists/universe.ts";
import { type Collation, COLLATIONS } from "./collations.ts";
import { type Column, compareColumn, type Ranks, ValueColumn } from "./column.ts";
import { sortByRanks } from "./sort-by-ranks.ts";

export interface Level {
  /** Levels with one id share a column. */
  id: string;
  key: Key;
  ordering: Ordering;
  locale: Locale;
  descending: boolean;
}

/** A compiled SortSpec. */
interface CompiledOrder extends Order {
  levels: readonly Level[];
  /** The sets of pages whose values have raised no doubt. */
  checked: WeakMap<Census, void>;
}

type Parts = Pick<Records, "settings" | "reporter"> & { keysFor: KeysFor };

/** What a missing value counts as in ikiwiki, where that is not simply the lowest of all. */
const BLANKS: Partial<Record<CollationName, Scalar>> = { number: 0, natural: "" };

/** Compiles each SortSpec once, and keeps the columns that all specs share. */
export class Sorting {
  /** An upper layer may replace one, before any list is sorted. */
  readonly collations: Record<CollationName, Collation> = { ...COLLATIONS };
  readonly #site: Parts;
  readonly #columns = new WeakMap<Universe, Map<string, Column>>();
  readonly #orders = memoize((keys: Keys) => memoize((spec: string) => this.#compile(spec, keys)));

  constructor(site: Parts) {
    this.#site = site;
  }

  /** In the locale of the page being built, if that is given. */
  sort(list: PageList, spec: string, destination?: PageRecord): PageList {
    const order = this.order(spec, destination);
    const { census } = list.universe;
    this.#site.reporter.rememberIfClean(order.checked, census, () => this.#checkKeys(order.levels, census));
    const sorted = list.sorted(order);
    for (const { ordering } of order.levels) if ("read" in ordering) ordering.check?.(sorted);
    return sorted;
  }

  order(spec: string, destination?: PageRecord): CompiledOrder {
    return this.#orders(this.#site.keysFor(destination))(spec);
  }

  #checkKeys(levels: readonly Level[], census: Census): void {
    for (const level of levels) {
      const { key, ordering } = level;
      expectFields(key, census);
      if ("read" in ordering)
        warnOfDoubts(this.#site, census, key, this.#senseOf(level, ordering, census), {
          read: ordering.read,
        });
    }
  }

  #compile(spec: string, keys: Keys): CompiledOrder {
    const source: Source = { what: "SortSpec", spec };
    const { locale } = keys;
    const levels = new KeyParser(source).terms().flatMap(({ keys: nodes, descending }) => {
      const key = keys.compile(nodes, source, true);
      return key.orderings.map((ordering, at) => ({
        id: `${at} ${locale.tag} ${key.id}`,
        key,
        ordering,
        locale,
        descending,
      }));
    });
    const order: CompiledOrder = {
      spec: `${locale.tag} ${spec}`,
      levels,
      checked: new WeakMap(),
      // A site's own `compare` may give no true order once it meets pages that it is not meant for.
      fitsAllPages: levels.every(({ ordering }) => "read" in ordering),
      sort: (list) => this.#sort(list, levels),
      check: (list) => levels.forEach((level) => this.#column(list.universe, level).check?.(list)),
      reversed: () => ({
        ...order,
        spec: `\0${order.spec}`,
        sort: (list) => order.sort(list).reverse(),
        reversed: () => order,
      }),
    };
    return order;
  }

  #sort(list: PageList, levels: readonly Level[]): Uint32Array {
    const { ids, universe } = list;
    const byName = ids.every((id, at) => at === 0 || id > ids[at - 1]!) ? ids : ids.toSorted();
    const ranked = levels.map((level) =>
      this.#directed(this.#column(universe, level).ranksOf(byName), level),
    );
    return sortByRanks(byName, ranked);
  }

  #column(universe: Universe, level: Level): Column {
    const { id, key, ordering, locale } = level;
    const columns = remember(this.#columns, universe, () => new Map<string, Column>());
    return remember(columns, id, () => {
      if ("compare" in ordering) return compareColumn(universe.pages, ordering.compare);
      const { collation, read } = ordering;
      const sense = this.#senseOf(level, ordering, universe.census);
      const blank =
        sense.kinds[0] === "switch" ? "false" : this.#missingIsBlank ? BLANKS[collation] : undefined;
      return new ValueColumn(
        universe.pages,
        isOfDates(sense) ? this.#checkingDates(key.field, read) : read,
        this.#site.reporter,
        (values) => this.collations[collation](values, locale, sense),
        blank,
      );
    });
  }

  /** What is sorted may differ from what is printed, as `Xsort` does, so it is judged by itself. */
  #senseOf({ id, key }: Level, { collation, read }: ValueOrdering, census: Census): Sense {
    if (collation !== "meaning") return this.#site.settings.values.plain;
    return key.sense ?? census.senseOf(`sort ${id}`, read, key.field);
  }

  #checkingDates(field: string | undefined, read: FieldReader): FieldReader {
    // The fields that must hold a date are checked with the site.
    if (field === undefined || isDateField(field)) return read;
    const { settings, reporter } = this.#site;
    return (page) => {
      const value = read(page);
      for (const text of textsOf(value)) {
        const problem = settings.calendar.read(text);
        if (typeof problem === "string")
          reporter.warnOfValue({ ...page.locateField(field), ...dateFinding(text, `The ${field}`, problem) });
      }
      return value;
    };
  }

  get #missingIsBlank(): boolean {
    const { options, dialect } = this.#site.settings;
    return dialect.missingIsEmpty && options.missing === undefined;
  }

  /** Applies the direction, and puts the pages without a value at their end. */
  #directed({ ranks, highest }: Ranks, { ordering, descending }: Level): Ranks {
    const { options } = this.#site.settings;
    const lowest = ("read" in ordering && ordering.missingIsLowest) || this.#missingIsBlank;
    const missing = (lowest ? descending : options.missing !== "first") ? highest + 1 : 0;
    for (let at = 0; at < ranks.length; at++) {
      const rank = ranks[at]!;
      ranks[at] = rank === 0 ? missing : descending ? highest + 1 - rank : rank;
    }
    return { ranks, highest: highest + 1 };
  }
}
