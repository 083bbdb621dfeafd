import { append, lazy, remember } from "../../base/memo.ts";
import type { Census } from "../../records/census.ts";
import type { PageRecord } from "../../records/page.ts";
import { PageList } from "./page-list.ts";

/** Files pages under keys, such as the values of one field. Two with the same `id` file alike. */
export interface Indexer {
  id: string;
  keysOf(page: PageRecord): Iterable<string>;
}

/** Cached lists may hold this many ids for each page, so a different query on every page cannot fill the heap. */
const CACHED_IDS_PER_PAGE = 64;
const CACHED_IDS_AT_LEAST = 4_000_000;

/**
 * A set of pages, numbered in the order that breaks ties. Lists hold these numbers, so that indexes and ranks
 * can be plain arrays. The site's pages are one universe, and each list of other objects is another.
 */
export class Universe {
  readonly census: Census;
  readonly pages: readonly PageRecord[];
  readonly all: PageList;
  readonly #indexes = new Map<string, Map<string, number[]>>();
  readonly #ids = lazy(() => new Map(this.pages.map((page, id) => [page.original, id] as const).reverse()));
  #cachedIds = 0;
  #generation = 0;

  constructor(census: Census) {
    this.census = census;
    this.pages = census.pages;
    this.all = new PageList(this, Uint32Array.from(this.pages.keys()));
  }

  /** A universe of other pages of the same site. */
  beside(pages: readonly PageRecord[]): Universe {
    return new Universe(this.census.of(pages));
  }

  /** The number of a page, or -1. A copy counts as its original. */
  idOf(given: PageRecord): number {
    const page = given.original;
    if (this.pages[page.id] === page) return page.id;
    return this.census === this.census.ofSite ? -1 : (this.#ids().get(page) ?? -1);
  }

  /** The ids of the pages that `indexer` files under `key`, ascending. */
  find(indexer: Indexer, key: string): readonly number[] {
    const index = remember(this.#indexes, indexer.id, () => {
      const made = new Map<string, number[]>();
      this.pages.forEach((page, id) => {
        for (const own of indexer.keysOf(page)) if (made.get(own)?.at(-1) !== id) append(made, own, id);
      });
      return made;
    });
    return index.get(key) ?? [];
  }

  /** What lists have cached in an earlier generation is void. */
  get generation(): number {
    return this.#generation;
  }

  /** Makes room to cache this many ids. A full cache starts afresh, so that lists in constant use get back in. */
  reserve(length: number): void {
    this.#cachedIds += length;
    if (this.#cachedIds <= CACHED_IDS_AT_LEAST + CACHED_IDS_PER_PAGE * this.pages.length) return;
    this.#cachedIds = length;
    this.#generation++;
  }
}
