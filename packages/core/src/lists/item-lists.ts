import { groupPages } from "../group/group.ts";
import { relatedPages } from "../group/related.ts";
import { remember } from "../memo.ts";
import type { Catalog } from "../site/catalog.ts";
import type { PageRecord } from "../site/page.ts";
import { compareCodePoints, isRecord, toText } from "../values/text.ts";
import { asArray, specText, wholeNumber } from "./arguments.ts";
import { PageList } from "./page-list.ts";
import { haveSameItems, lend } from "./shared-array.ts";
import { Universe } from "./universe.ts";

export interface Group<Item> {
  /** The value that the items share, or `""` for those that have none. */
  key: string;
  items: Item[];
}

export interface Neighbors<Item> {
  prev: Item | undefined;
  next: Item | undefined;
  /** Counted from 0; -1 if the page is not in the list. */
  index: number;
  total: number;
}

/** The items that a caller's array holds, by the ids of their pages. */
interface Stock {
  itemOf(id: number): unknown;
  arrays: WeakMap<PageList, unknown[]>;
}

interface View {
  list: PageList;
  stock: Stock;
}

/** How many different arrays of one length are remembered by their content. */
const MOST_ALIKE = 8;
const DEFAULT_RELATED = 5;

/**
 * The template words, over arrays of a host's own items or of plain objects. An array is recognised when it
 * comes back, so a chain of filters on every page costs no more than it does once.
 */
export class ItemLists {
  readonly site: Catalog;
  readonly #pageOfItem: (item: object) => PageRecord | undefined;
  readonly #known = new WeakMap<object, View & { isIntact(): boolean }>();
  readonly #byContent = new Map<number, PageList[]>();
  readonly #plainPages = new WeakMap<object, PageRecord>();

  constructor(site: Catalog, pageOfItem: (item: object) => PageRecord | undefined) {
    this.site = site;
    this.#pageOfItem = pageOfItem;
  }

  matching<Item>(items: readonly Item[], spec: unknown, args: readonly unknown[], from?: PageRecord): Item[] {
    const { list, stock } = this.#view(items, "matching");
    return this.#lend(this.site.selector.select(list, specText(spec, "matching"), { from, args }), stock);
  }

  sorted<Item>(items: readonly Item[], spec: unknown): Item[] {
    const { list, stock } = this.#view(items, "sorted");
    return this.#lend(this.site.sorting.sort(list, specText(spec ?? "title", "sorted")), stock);
  }

  grouped<Item>(items: readonly Item[], key: unknown): Group<Item>[] {
    const { list, stock } = this.#view(items, "grouped");
    const groups = groupPages(list, specText(key, "grouped"));
    return groups.map((group) => ({ key: group.key, items: this.#lend(group.list, stock) }));
  }

  neighbors<Item>(items: readonly Item[], item: unknown): Neighbors<Item> {
    const { list, stock } = this.#view(items, "neighbors");
    const id = this.#idIn(list, stock, item);
    const index = id === -1 ? -1 : list.positionOf(id);
    const at = (position: number): Item | undefined => {
      const found = index === -1 ? undefined : list.ids[position];
      return found === undefined ? undefined : (stock.itemOf(found) as Item);
    };
    return { prev: at(index - 1), next: at(index + 1), index, total: list.length };
  }

  related<Item>(
    items: readonly Item[],
    item: unknown,
    fields: unknown,
    count: unknown = DEFAULT_RELATED,
  ): Item[] {
    const { list, stock } = this.#view(items, "related");
    const names = specText(toText(fields ?? "tags", " "), "related").match(/[^\s,]+/g) ?? [];
    const page = this.pageOf(item);
    return this.#lend(relatedPages(list, page, names, wholeNumber(count, "count")), stock);
  }

  field(item: unknown, name: unknown): unknown {
    return item === undefined || item === null ? undefined : this.pageOf(item).get(specText(name, "field"));
  }

  /** The site's page for one of the host's items; anything else becomes a page of its own. */
  pageOf(item: unknown): PageRecord {
    if (typeof item !== "object" || item === null)
      return this.#plainPage({ name: item, title: item, value: item });
    return this.#pageOfItem(item) ?? remember(this.#plainPages, item, () => this.#plainPage(item));
  }

  /** Lends out lists of the site's own pages, as the items that `itemOf` gives for them. */
  lender<Item>(itemOf: (page: PageRecord) => Item): (list: PageList) => Item[] {
    const stock: Stock = { itemOf: (id) => itemOf(this.site.pages[id]!), arrays: new WeakMap() };
    return (list) => this.#lend(list, stock);
  }

  #plainPage(item: object): PageRecord {
    // Records from another collection or a remote loader keep their fields under `data`.
    const record = item as Record<string, unknown>;
    const data = isRecord(record.data) ? { ...ownValues(record), ...record.data } : record;
    const name = [record.name, record.id, record.slug].find((value) =>
      /^(?:string|number)$/.test(typeof value),
    );
    const url = typeof record.url === "string" ? record.url : false;
    return this.site.adopt({ name: toText(name), data, url, plain: true });
  }

  #idIn(list: PageList, stock: Stock, item: unknown): number {
    if (item === undefined || item === null) return -1;
    if (typeof item === "object") return list.universe.idOf(this.pageOf(item));
    return list.ids.find((id) => stock.itemOf(id) === item) ?? -1;
  }

  #lend<Item>(list: PageList, stock: Stock): Item[] {
    const loan = lend(remember(stock.arrays, list, () => list.map((id) => stock.itemOf(id))));
    this.#known.set(loan.array, { list, stock, isIntact: loan.isIntact });
    return loan.array as Item[];
  }

  #view(given: unknown, word: string): View {
    const items = asArray(given, word);
    const known = this.#known.get(items);
    if (known?.isIntact()) return known;
    const snapshot = items.slice();
    const pages = snapshot.map((item) => this.pageOf(item));
    const view = this.#siteView(snapshot, pages) ?? this.#foreignView(snapshot, pages);
    this.#known.set(items, { ...view, isIntact: () => haveSameItems(items, snapshot) });
    return view;
  }

  /** Astro makes a new array on each call, so lists are also recognised by what they hold. */
  #siteView(items: readonly unknown[], pages: readonly PageRecord[]): View | undefined {
    const ids = new Uint32Array(pages.length);
    for (let at = 0; at < pages.length; at++) {
      const page = pages[at]!;
      if (this.site.pages[page.id] !== page) return undefined;
      ids[at] = page.id;
    }
    const alike = this.#byContent.get(ids.length) ?? [];
    let list = alike.find((known) => haveSameItems(known.ids, ids));
    if (!list) {
      if (new Set(ids).size < ids.length) return undefined;
      list = new PageList(this.site.all.universe, ids);
      this.#byContent.set(ids.length, [list, ...alike].slice(0, MOST_ALIKE));
    }
    const root = list;
    return { list, stock: { itemOf: (id) => items[root.positionOf(id)], arrays: new WeakMap() } };
  }

  #foreignView(items: readonly unknown[], pages: readonly PageRecord[]): View {
    const byName = [...pages.keys()].sort((a, b) => compareCodePoints(pages[a]!.name, pages[b]!.name));
    const universe = new Universe(
      this.site,
      byName.map((position) => pages[position]!),
    );
    const ids = new Uint32Array(pages.length);
    byName.forEach((position, id) => (ids[position] = id));
    return {
      list: new PageList(universe, ids),
      stock: { itemOf: (id) => items[byName[id]!], arrays: new WeakMap() },
    };
  }
}

/** Without getters, which on an Eleventy item throw until it is rendered. */
function ownValues(record: object): Record<string, unknown> {
  const properties = Object.entries(Object.getOwnPropertyDescriptors(record));
  return Object.fromEntries(properties.map(([key, { value }]) => [key, value]));
}
