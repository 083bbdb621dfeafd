import { haveSameItems } from "../../base/arrays.ts";
import { remember } from "../../base/memo.ts";
import { compareCodePoints } from "../../base/text.ts";
import type { PageRecord } from "../../records/page.ts";
import { lendCopy, lendLazily, LONG, termsOf } from "./loan.ts";
import { PageList } from "./page-list.ts";
import type { Universe } from "./universe.ts";

/** The items that a caller's array holds, by the ids of their pages. */
export interface Stock {
  itemOf: (id: number) => unknown;
  arrays: WeakMap<PageList, readonly unknown[]>;
}

/** A caller's array as a list of pages. */
export interface View {
  list: PageList;
  stock: Stock;
}

/** A caller's array, with the items that it had when it was read. */
interface Seen {
  view: View;
  items: readonly unknown[];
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
  readonly #isDraft: (item: unknown) => boolean;
  /** The caller's own arrays, which are not ours to mark. */
  readonly #given = new WeakMap<object, Seen>();
  /** The long arrays last seen, the latest first. */
  #recent: Seen[] = [];

  /** `universe` is that of the site's own pages. A draft among a caller's items is left out. */
  constructor(
    universe: Universe,
    pageOf: (item: unknown) => PageRecord,
    isDraft: (item: unknown) => boolean,
  ) {
    this.#universe = universe;
    this.#pageOf = pageOf;
    this.#isDraft = isDraft;
  }

  of(array: readonly unknown[]): View {
    const lent = termsOf<{ view: View; lender: Views }>(array);
    if (lent?.lender === this) return lent.view;
    const known = this.#given.get(array);
    if (known && haveSameItems(array, known.items)) return known.view;
    const seen = this.#recent.find(({ items }) => haveSameItems(items, array)) ?? this.#read(array.slice());
    if (array.length >= WORTH_KEEPING) {
      this.#recent = [seen, ...this.#recent.filter(({ view }) => view.list !== seen.view.list)].slice(
        0,
        MOST_RECENT,
      );
    }
    this.#given.set(array, seen);
    return seen.view;
  }

  /** The items of a list, in an array that the caller may change. */
  lend<Item>(list: PageList, stock: Stock): Item[] {
    const terms = { view: { list, stock }, lender: this };
    const { length } = list;
    if (length < LONG) return lendCopy(itemsOf(list, stock), terms) as Item[];
    const some = (start: number, count: number): unknown[] => list.map(stock.itemOf, start, count);
    return lendLazily({ length, some, all: () => itemsOf(list, stock) }, terms) as Item[];
  }

  #read(items: readonly unknown[]): Seen {
    const listed = Array.from(items).filter((item) => !this.#isDraft(item));
    const pages = listed.map(this.#pageOf);
    const list = this.#listInSite(pages) ?? this.#listApart(pages);
    return { items, view: { list, stock: stockOf((id) => listed[list.positionOf(id)]) } };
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

function itemsOf(list: PageList, stock: Stock): readonly unknown[] {
  if (list.length < WORTH_KEEPING) return list.map(stock.itemOf);
  const { whole } = list;
  return list.pick(remember(stock.arrays, whole, () => whole.map(stock.itemOf)));
}
