import { append, remember } from "../memo.ts";
import type { Catalog } from "../site/catalog.ts";
import type { PageRecord } from "../site/page.ts";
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
  readonly site: Catalog;
  readonly pages: readonly PageRecord[];
  readonly all: PageList;
  readonly #indexes = new Map<string, Map<string, number[]>>();
  readonly #fieldsHeld = new Map<string, boolean>();
  #room: number;

  constructor(site: Catalog, pages: readonly PageRecord[]) {
    this.site = site;
    this.pages = pages;
    this.all = new PageList(this, Uint32Array.from(pages.keys()));
    this.#room = CACHED_IDS_AT_LEAST + CACHED_IDS_PER_PAGE * pages.length;
  }

  idOf(page: PageRecord): number {
    return this.pages === this.site.pages ? page.id : this.pages.indexOf(page);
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

  /** Whether a list of this length may be cached. */
  reserve(length: number): boolean {
    if (length > this.#room) return false;
    this.#room -= length;
    return true;
  }

  /** Warns of a field that no page has, which is most often a slip. */
  expectField(field: string): void {
    if (this.pages.length === 0 || this.#holds(field) || this.site.all.universe.#holds(field)) return;
    const hint = this.site.fields.suggest(field);
    this.site.reporter.warn({ code: "unknown-field", message: `No page has the field "${field}".`, hint });
  }

  #holds(field: string): boolean {
    return remember(this.#fieldsHeld, field, () => this.pages.some((page) => page.get(field) !== undefined));
  }
}
