import { memoize, remember } from "../../base/memo.ts";
import { didYouMean } from "../../base/suggest.ts";
import { fold } from "../../base/text.ts";
import type { Records } from "../../records/records.ts";
import { type Scalar, scalarsOf } from "../../values/scalars.ts";
import type { Order, PageList } from "../lists/page-list.ts";
import type { Universe } from "../lists/universe.ts";
import { specError } from "../spec-error.ts";
import { type Collation, type CollationName, collationsOf } from "./collations.ts";
import { type Column, compareColumn, type Ranks, ValueColumn } from "./column.ts";
import { type KeyNode, parseSortSpec, type TermNode } from "./parse.ts";
import { sortByRanks } from "./sort-by-ranks.ts";
import { type KeyParts, type SorterDefinition, sortersOf, type SortKey, type ValueKey } from "./sorters.ts";

export interface Level {
  /** Levels with one id share a column. */
  id: string;
  /** Its keys as they were typed. */
  text: string;
  key: SortKey;
  descending: boolean;
}

/** A compiled SortSpec. */
interface CompiledOrder extends Order {
  levels: readonly Level[];
}

/** What a missing value counts as in ikiwiki, where that is not simply the lowest of all. */
const BLANKS: Partial<Record<CollationName, Scalar>> = { number: 0, natural: "" };
const GROUP_KEYS = ["year", "month", "initial"];

/** Compiles each SortSpec once, and keeps the columns that all specs share. */
export class Sorting {
  /** An upper layer may replace one, before any list is sorted. */
  readonly collations: Record<CollationName, Collation>;
  readonly #site: KeyParts;
  readonly #sorters: ReadonlyMap<string, SorterDefinition>;
  readonly #columns = new WeakMap<Universe, Map<string, Column>>();

  constructor(site: KeyParts & Pick<Records, "collator">) {
    this.#site = site;
    this.#sorters = sortersOf(site.settings.options.sorters);
    this.collations = collationsOf(site);
  }

  sort(list: PageList, spec: string): PageList {
    const order = this.order(spec);
    for (const { key } of order.levels) {
      if ("field" in key && key.field) list.universe.census.expect(key.field);
      if ("check" in key) key.check?.(list);
    }
    return list.sorted(order);
  }

  readonly order = memoize((spec: string): CompiledOrder => {
    const levels = parseSortSpec(spec).flatMap((term) => this.#levels(term, spec));
    const order: CompiledOrder = {
      spec,
      levels,
      sort: (list) => this.#sort(list, levels),
      reversed: () => ({
        ...order,
        spec: `\0${spec}`,
        sort: (list) => order.sort(list).reverse(),
        reversed: () => order,
      }),
    };
    return order;
  });

  #levels({ keys: nodes, descending }: TermNode, spec: string): Level[] {
    const id = JSON.stringify(nodes.map(({ name, argument }) => [fold(name), argument]));
    const text = spec.slice(nodes[0]!.start, nodes.at(-1)!.end);
    const alternatives = nodes.map((node) => this.#keys(node, spec));
    if (alternatives.length === 1)
      return alternatives[0]!.map((key, at) => ({ id: id + at, text, key, descending }));

    const keys = alternatives.map(([key, ...more], at): ValueKey => {
      if (key && "read" in key && more.length === 0) return key;
      return specError("SortSpec", spec, nodes[at]!.start, '"or" needs keys that each give one value.');
    });
    return [{ id, text, key: firstWithValue(keys), descending }];
  }

  #keys({ name, argument, start }: KeyNode, spec: string): SortKey[] {
    const refuse = (message: string, hint?: string): never =>
      specError("SortSpec", spec, start, message, hint);
    const sorter = this.#sorters.get(fold(name));
    if (argument === undefined) {
      const isField = !sorter || sorter.argument === "required";
      return isField ? this.#sorters.get("field")!.keys(name, this.#site) : sorter.keys("", this.#site);
    }
    if (!sorter) {
      const hint = GROUP_KEYS.includes(fold(name))
        ? `Hint: ${name}() is for grouping; sort by ${argument} itself.`
        : didYouMean(name, this.#sorters.keys());
      return refuse(`there is no sorter ${name}().`, hint);
    }
    if (sorter.argument === "none" && argument !== "")
      refuse(`${name} takes no argument.`, `Hint: to sort by a field, write field(${argument}).`);
    if (sorter.argument === "required" && argument === "" && fold(name) !== "constant")
      refuse(`${name}() needs a field.`);
    return sorter.keys(argument, this.#site);
  }

  #sort(list: PageList, levels: readonly Level[]): Uint32Array {
    const { ids, universe } = list;
    const byName = ids.every((id, at) => at === 0 || id > ids[at - 1]!) ? ids : ids.toSorted();
    const ranked = levels.map((level) =>
      this.#directed(this.#column(universe, level).ranksOf(byName), level),
    );
    return sortByRanks(byName, ranked);
  }

  #column(universe: Universe, { id, key }: Level): Column {
    const columns = remember(this.#columns, universe, () => new Map<string, Column>());
    return remember(columns, id, () => {
      if ("compare" in key) return compareColumn(universe.pages, key.compare);
      // Beside dates, a bare 1965 is a year. Only now is it known whose values are sorted.
      const isDates =
        key.collation === "meaning" && key.field !== undefined && universe.census.holds(key.field, "date");
      const collate = this.collations[isDates ? "dates" : key.collation];
      return new ValueColumn(
        universe.pages,
        key.read,
        collate,
        this.#missingIsBlank ? BLANKS[key.collation] : undefined,
      );
    });
  }

  get #missingIsBlank(): boolean {
    const { options, dialect } = this.#site.settings;
    return dialect.missingIsEmpty && options.missing === undefined;
  }

  /** Applies the direction, and puts the pages without a value at their end. */
  #directed({ ranks, highest }: Ranks, { key, descending }: Level): Ranks {
    const { options } = this.#site.settings;
    const lowest = ("read" in key && key.missingIsLowest) || this.#missingIsBlank;
    const missing = (lowest ? descending : options.missing !== "first") ? highest + 1 : 0;
    for (let at = 0; at < ranks.length; at++) {
      const rank = ranks[at]!;
      ranks[at] = rank === 0 ? missing : descending ? highest + 1 - rank : rank;
    }
    return { ranks, highest: highest + 1 };
  }
}

/** `a or b`: all the values are compared together, in the most particular way that any of the keys has. */
function firstWithValue(keys: readonly ValueKey[]): ValueKey {
  const last = keys.findLast(({ field }) => field !== undefined)?.field;
  return {
    collation: keys.find(({ collation }) => collation !== "meaning")?.collation ?? "meaning",
    // The earlier keys are overrides, which no page need have.
    ...(last !== undefined && { field: last }),
    read(page) {
      for (const key of keys) {
        const values = scalarsOf(key.read(page));
        if (values.length > 0) return values;
      }
      return undefined;
    },
  };
}
