import { compareCodePoints } from "../../base/text.ts";
import type { PageRecord } from "../../records/page.ts";
import { PageList } from "./page-list.ts";
import { haveSameItems, lendLazily, LONG } from "./shared-array.ts";
import type { Universe } from "./universe.ts";

/** The items that a caller's array holds, by the ids of their pages. */
export interface Stock {
  itemOf: (id: number) => unknown;
  arrays: WeakMap<PageList, unknown[]>;
}

/** A caller's array as a list of pages. */
export interface View {
  list: PageList;
  stock: Stock;
}

/** An array that has been seen or lent, with the items that it then had, or else a way to tell if it has changed. */
interface Known {
  view: View;
  items?: readonly unknown[];
  isIntact?: () => boolean;
}

/** Working on a shorter list afresh costs no more than finding it in a cache. */
const WORTH_KEEPING = 64;
const MOST_RECENT = 16;

export function stockOf(itemOf: (id: number) => unknown): Stock {
  return { itemOf, arrays: new WeakMap() };
}

/**
 * Turns arrays into lists of pages and back. An array is recognised when it comes back, or a copy of it does, so
 * a chain of filters on every page is worked out only once.
 */
export class Views {
  readonly #universe: Universe;
  readonly #pageOf: (item: unknown) => PageRecord;
  /** No value holds its own key, which would keep every lent array alive until a full collection. */
  readonly #known = new WeakMap<object, Known>();
  /** The long arrays last seen, the latest first. */
  #recent: { items: readonly unknown[]; view: View }[] = [];

  /** `universe` is that of the site's own pages. */
  constructor(universe: Universe, pageOf: (item: unknown) => PageRecord) {
    this.#universe = universe;
    this.#pageOf = pageOf;
  }

  of(array: readonly unknown[]): View {
    const known = this.#known.get(array);
    if (known && (known.isIntact?.() ?? haveSameItems(array, known.items!))) return known.view;
    const seen = this.#recent.find(({ items }) => haveSameItems(items, array)) ?? this.#read(array.slice());
    if (array.length >= WORTH_KEEPING) {
      this.#recent = [seen, ...this.#recent.filter(({ view }) => view.list !== seen.view.list)].slice(
        0,
        MOST_RECENT,
      );
    }
    this.#known.set(array, seen);
    return seen.view;
  }

  /** The items of a list, in an array that the caller may change. */
  lend<Item>(list: PageList, stock: Stock): Item[] {
    const view = { list, stock };
    if (list.length >= LONG) {
      const { array, isIntact } = lendLazily(list.length, (start, count) =>
        list.map(stock.itemOf, start, count),
      );
      this.#known.set(array, { view, isIntact });
      return array as Item[];
    }
    const items = stock.arrays.get(list) ?? list.map(stock.itemOf);
    if (items.length >= WORTH_KEEPING && list.isLasting) stock.arrays.set(list, items);
    const array = items.slice();
    this.#known.set(array, { view, items });
    return array as Item[];
  }

  #read(items: readonly unknown[]): { items: readonly unknown[]; view: View } {
    const pages = Array.from(items, this.#pageOf);
    const list = this.#listInSite(pages) ?? this.#listApart(pages);
    return { items, view: { list, stock: stockOf((id) => items[list.positionOf(id)]) } };
  }

  /** A host may make new items for the same pages on each call, so a list is also recognised by its pages. */
  #listInSite(pages: readonly PageRecord[]): PageList | undefined {
    const holdsThem = ({ ids, universe }: PageList): boolean =>
      ids.length === pages.length && pages.every((page, at) => universe.pages[ids[at]!] === page);
    const recent = this.#recent.find(({ view }) => holdsThem(view.list));
    if (recent) return recent.view.list;
    const universe = this.#universe;
    const ids = pages.map((page) => (page.source.original ? -1 : universe.idOf(page)));
    if (ids.includes(-1) || new Set(ids).size < ids.length) return undefined;
    return new PageList(universe, new Uint32Array(ids));
  }

  /** Plain objects, changed copies, and lists that hold a page twice, are a universe of their own. */
  #listApart(pages: readonly PageRecord[]): PageList {
    const byName = [...pages.keys()].sort((a, b) => compareCodePoints(pages[a]!.name, pages[b]!.name));
    const ids = new Uint32Array(pages.length);
    byName.forEach((position, id) => (ids[position] = id));
    return new PageList(this.#universe.beside(byName.map((position) => pages[position]!)), ids);
  }
}
