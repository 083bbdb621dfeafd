import { remember } from "../base/memo.ts";
import type { Data } from "../read/yaml/yaml.ts";
import { PageRecord } from "../records/page.ts";
import { isAlike } from "../values/alike.ts";
import { isRecord, type Scalar, toText } from "../values/scalars.ts";
import { groupPages } from "./group/group.ts";
import { relatedPages } from "./group/related.ts";
import { listedKeys } from "./keys/parse.ts";
import { asArray, specText, wholeNumber } from "./lists/arguments.ts";
import type { PageList } from "./lists/page-list.ts";
import { type Stock, stockOf, type View, Views } from "./lists/views.ts";
import type { Queries } from "./queries.ts";
import { totalOf } from "./totals.ts";

type Parts = Pick<Queries, "settings" | "pages" | "all" | "keysFor" | "selector" | "sorting">;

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

const DEFAULT_RELATED = 5;

/** The template words, over arrays of a host's own items or of plain objects. */
export class ItemLists {
  readonly #site: Parts;
  readonly #pageOfItem: (item: object) => PageRecord | undefined;
  readonly #views: Views;
  readonly #plainPages = new WeakMap<object, PageRecord>();
  readonly #copies = new WeakMap<object, PageRecord>();

  constructor(
    site: Parts,
    pageOfItem: (item: object) => PageRecord | undefined,
    isDraft = (_item: unknown): boolean => false,
  ) {
    this.#site = site;
    this.#pageOfItem = pageOfItem;
    this.#views = new Views(site.all.universe, (item) => this.pageOf(item), isDraft);
  }

  matching<Item>(items: readonly Item[], spec: unknown, args: readonly unknown[], from?: PageRecord): Item[] {
    const { list, stock } = this.#view(items, "matching");
    const asking = { from, args: args.map((arg) => this.argumentOf(arg)) };
    return this.#views.lend(this.#site.selector.select(list, specText(spec, "matching"), asking), stock);
  }

  sorted<Item>(items: readonly Item[], spec: unknown, count?: unknown, from?: PageRecord): Item[] {
    const { list, stock } = this.#view(items, "sorted");
    const sorted = this.#site.sorting.sort(list, specText(spec ?? "title", "sorted"), from);
    return this.#views.lend(sorted.slice(0, wholeNumber(count ?? Infinity, "count")), stock);
  }

  total(items: readonly unknown[], spec: unknown, from?: PageRecord): Scalar | undefined {
    return totalOf(this.#site.keysFor(from), this.#view(items, "total").list, specText(spec, "total"));
  }

  grouped<Item>(items: readonly Item[], key: unknown, from?: PageRecord): Group<Item>[] {
    const { list, stock } = this.#view(items, "grouped");
    const groups = groupPages(this.#site.keysFor(from), list, specText(key, "grouped"));
    return groups.map((group) => ({ key: group.key, items: this.#views.lend(group.list, stock) }));
  }

  neighbors<Item>(items: readonly Item[], item: unknown): Neighbors<Item> {
    const { list, stock } = this.#view(items, "neighbors");
    const id = this.#idIn(list, stock, item);
    const index = id === -1 ? -1 : list.positionOf(id);
    const at = (position: number): Item | undefined => {
      const found = index === -1 ? undefined : list.idAt(position);
      return found === undefined ? undefined : (stock.itemOf(found) as Item);
    };
    return { prev: at(index - 1), next: at(index + 1), index, total: list.length };
  }

  related<Item>(items: readonly Item[], item: unknown, fields: unknown, count?: unknown): Item[] {
    const { list, stock } = this.#view(items, "related");
    const text = toText(fields ?? "tags", " ");
    const names = listedKeys(text).map(({ start, end }) => text.slice(start, end));
    const page = this.pageOf(item);
    return this.#views.lend(
      relatedPages(this.#site, list, page, names, wholeNumber(count ?? DEFAULT_RELATED, "count")),
      stock,
    );
  }

  field(item: unknown, key: unknown, from?: PageRecord): unknown {
    if (item === undefined || item === null) return undefined;
    const page = this.pageOf(item);
    return this.#site
      .keysFor(from ?? page)
      .get(specText(key, "field"))
      .read(page);
  }

  /** A value for a PageSpec's `$1`, with each of the host's items as its page. */
  argumentOf(given: unknown): unknown {
    const convert = (item: unknown): unknown => (isRecord(item) ? this.#pageOfItem(item) : undefined) ?? item;
    return Array.isArray(given) ? given.map(convert) : convert(given);
  }

  /** The site's page for one of the host's items; anything else becomes a page of its own. */
  pageOf(item: unknown): PageRecord {
    if (item instanceof PageRecord) return item;
    if (typeof item !== "object" || item === null)
      return this.#plainPage({ name: item, title: item, value: item });
    return this.#pageOfItem(item) ?? remember(this.#plainPages, item, () => this.#plainPage(item));
  }

  /**
   * The page for an item whose `data` is not the host's `stored` object. If the site has copied the item and changed
   * its data, that is a copy of the page with those changes.
   */
  asGiven(page: PageRecord, data: unknown, stored: Data): PageRecord {
    if (data === stored || !isRecord(data)) return page;
    const known = this.#copies.get(data);
    if (known?.source.original === page) return known;
    const changed = this.changedKeys(data, stored);
    if (changed.length === 0) return page;
    const changes = Object.fromEntries(changed.map((key) => [key, data[key]]));
    const copy = this.#site.pages.adopt({
      ...page.source,
      data: { ...page.source.data, ...changes },
      original: page,
    });
    this.#copies.set(data, copy);
    return copy;
  }

  /** Those of `keys` under which the site has changed the host's `stored` data. */
  changedKeys(data: Data, stored: Data, keys: readonly string[] = Object.keys(data)): string[] {
    return keys.filter((key) => !isAlike(data[key], stored[key]));
  }

  /** Lends out lists of the site's own pages, as the items that `itemOf` gives for them. */
  lender<Item>(itemOf: (page: PageRecord) => Item): (list: PageList) => Item[] {
    const items = Array.from<Item | undefined>({ length: this.#site.all.length });
    const stock = stockOf((id) => (items[id] ??= itemOf(this.#site.pages.listed[id]!)));
    return (list) => this.#views.lend(list, stock);
  }

  #plainPage(item: object): PageRecord {
    // Records from another collection or a remote loader keep their fields under `data`.
    const record = item as Record<string, unknown>;
    const data = isRecord(record.data) ? { ...ownValues(record), ...record.data } : record;
    const name = [record.name, record.id, record.slug].find((value) =>
      /^(?:string|number)$/.test(typeof value),
    );
    const url = typeof record.url === "string" ? record.url : false;
    return this.#site.pages.adopt({ name: toText(name), data, url, plain: true });
  }

  #idIn(list: PageList, stock: Stock, item: unknown): number {
    if (item === undefined || item === null) return -1;
    if (typeof item === "object") return list.universe.idOf(this.pageOf(item));
    return list.ids.find((id) => stock.itemOf(id) === item) ?? -1;
  }

  #view(given: unknown, word: string): View {
    return this.#views.of(asArray(given, word));
  }
}

/** Without getters, which on an Eleventy item throw until it is rendered. */
function ownValues(record: object): Record<string, unknown> {
  const properties = Object.entries(Object.getOwnPropertyDescriptors(record));
  return Object.fromEntries(properties.map(([key, { value }]) => [key, value]));
}
