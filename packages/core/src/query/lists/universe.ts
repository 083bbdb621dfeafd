import { lazy, remember } from "../../base/memo.ts";
import type { Reporter } from "../../base/reporter.ts";
import type { Census } from "../../records/census.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Scalar } from "../../values/scalars.ts";
import { ListCache } from "./list-cache.ts";
import { type Indexer, PageIndex } from "./page-index.ts";
import { PageList } from "./page-list.ts";

/**
 * A set of pages, numbered in the order that breaks ties. Lists hold these numbers, so that indexes and ranks
 * can be plain arrays. The site's pages are one universe, and each list of other objects is another.
 */
export class Universe {
  readonly census: Census;
  readonly pages: readonly PageRecord[];
  readonly all: PageList;
  readonly cache: ListCache;
  readonly #reporter: Reporter;
  readonly #indexes = new Map<string, PageIndex<Scalar>>();
  readonly #ids = lazy(() => new Map(this.pages.map((page, id) => [page.original, id] as const).reverse()));

  constructor(census: Census, reporter: Reporter) {
    this.census = census;
    this.pages = census.pages;
    this.cache = new ListCache(this.pages.length);
    this.#reporter = reporter;
    this.all = new PageList(this, Uint32Array.from(this.pages.keys()));
  }

  /** A universe of other pages of the same site. */
  beside(pages: readonly PageRecord[]): Universe {
    return new Universe(this.census.of(pages), this.#reporter);
  }

  /** The number of a page, or -1. A copy counts as its original. */
  idOf(given: PageRecord): number {
    const page = given.original;
    if (this.pages[page.id] === page) return page.id;
    return this.census === this.census.ofSite ? -1 : (this.#ids().get(page) ?? -1);
  }

  /** What `read` gives for a page, by its id. Readers with one name give the same, and each page is read once. */
  column<Value extends object>(name: string, read: (id: number) => Value): (id: number) => Value {
    const values = this.all.cached(`column ${name}`, () =>
      Array.from<Value | undefined>({ length: this.pages.length }),
    );
    return (id) => (values[id] ??= read(id));
  }

  index<Key extends Scalar>(indexer: Indexer<Key>): PageIndex<Key> {
    const make = (): PageIndex<Key> => new PageIndex(indexer, this.pages, this.#reporter);
    return remember(this.#indexes, indexer.id, make) as PageIndex<Key>;
  }
}
