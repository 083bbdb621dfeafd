import type { Finding } from "../base/diagnostic.ts";
import { lazy } from "../base/memo.ts";
import { nameKey } from "./names.ts";
import type { PageRecord, PageSource } from "./page.ts";
import type { Records } from "./records.ts";

/** Pages that a host builds and cannot show to Cardfile. */
export interface Unseen {
  /** What is known of them, or else the folder that their names begin with. */
  pages?: readonly PageSource[];
  folder?: string;
  /** The host's collection that they are, if a query can name one. */
  collection?: string;
  /** Says which they are, and how to bring them in. */
  warning: Finding;
}

/** Whether a result would have had an unseen page, or could have had one from an unseen folder. */
export interface Reach {
  page(page: PageRecord): boolean;
  folder(folder: string): boolean;
}

type Parts = Pick<Records, "host" | "reporter" | "pages">;

/** A spec that differs on every page would otherwise cost a pass over the unseen pages on each. */
const MOST_TESTS = 1000;

/** Warns of unseen pages once they would have been in a result, and not before. */
export class UnseenPages {
  readonly #site: Parts;
  readonly #groups = lazy(() =>
    (this.#site.host.unseen?.() ?? []).map((group) => {
      const pages = group.pages?.map((source) => this.#site.pages.adopt(source)) ?? [];
      return { ...group, pages, names: new Set(pages.map(({ name }) => nameKey(name))) };
    }),
  );
  readonly #tried = new Set<string>();

  constructor(site: Parts) {
    this.#site = site;
  }

  get isEmpty(): boolean {
    return this.#groups().length === 0;
  }

  /** Whether a new test would be run. */
  get isWatching(): boolean {
    return !this.isEmpty && this.#tried.size < MOST_TESTS;
  }

  /** `key` names the test, which is run only once. */
  warnIfReached(key: string, reach: Reach): void {
    if (!this.isWatching || this.#tried.has(key)) return;
    this.#tried.add(key);
    for (const { pages, folder, warning } of this.#groups()) {
      if (folder === undefined ? pages.some((page) => reach.page(page)) : reach.folder(folder))
        this.#site.reporter.warn(warning);
    }
  }

  warnIfNamed(names: Iterable<string>): void {
    if (this.isEmpty) return;
    const keys = Array.from(names, nameKey);
    for (const { names: own, folder, warning } of this.#groups()) {
      if (keys.some((key) => own.has(key) || (folder && key.startsWith(`${nameKey(folder)}/`))))
        this.#site.reporter.warn(warning);
    }
  }

  /** Warns if a collection is unseen, and tells whether it is. */
  warnIfCollection(name: string): boolean {
    const group = this.#groups().find(({ collection }) => collection === name);
    if (group) this.#site.reporter.warn(group.warning);
    return group !== undefined;
  }

  warnIfHolding(field: string): void {
    this.warnIfReached(`field ${field}`, {
      page: (page) => page.get(field) !== undefined,
      folder: () => true,
    });
  }
}
