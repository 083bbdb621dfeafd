import type { Reporter } from "../base/reporter.ts";
import type { Query } from "../options/extensions.ts";
import type { FacetOptions } from "../options/options.ts";
import type { Settings } from "../options/settings.ts";
import type { FacetValue } from "../query/facets/facets.ts";
import { ItemLists } from "../query/item-lists.ts";
import type { PageList } from "../query/lists/page-list.ts";
import { runQuery } from "../query/run-query.ts";
import { MARKDOWN } from "../read/markup/scanner.ts";
import type { Host } from "../records/host.ts";
import type { PageRecord, PageSource } from "../records/page.ts";
import { expandedExcerpt, expandedText } from "../render/expand/expanded-text.ts";
import type { Target } from "../render/expand/expansion.ts";
import { expandPage } from "../render/expand/render.ts";
import { headTags } from "../render/head/head.ts";
import { facetPages, type GeneratedPage } from "../render/pages/facet-pages.ts";
import { type Catalog, createCatalog } from "../site/catalog.ts";
import { type CollectionQuery, type Collections, queryCollections } from "./collections.ts";
import { type BuiltSite, reportDeadLinks } from "./dead-links.ts";
import { HostReport, readArguments, type TagArgument } from "./host-report.ts";
import { isPlainlyOurs, ownMarkup, showsUse } from "./markup-use.ts";

/** The way between pages and the objects that the host's templates hold. */
interface Items<Item> {
  itemOf(page: PageRecord): Item;
  /** `undefined` for an object that is none of the host's items. */
  pageOf(item: object): PageRecord | undefined;
  /** Whether an item is to be left out of a list that a template gives. */
  isDraft?: (item: unknown) => boolean;
  /** The pages of each collection by its name, if a query may keep to one. */
  collections?: Collections;
}

interface Parts<Item> {
  sources: readonly PageSource[];
  settings: Settings;
  host: Host;
  /** Without these, the items are the pages themselves. */
  items?: Items<Item>;
  reporter?: Reporter;
}

const PAGES: Items<unknown> = { itemOf: (page) => page, pageOf: () => undefined };

/** The pages of one build, and all that a host may ask of them. Faults go to `reporter`, or are thrown. */
export class HostSite<Item = PageRecord> {
  /** @internal An adapter sees none of core's layers. */
  readonly catalog: Catalog;
  readonly settings: Settings;
  readonly reporter: Reporter;
  /** One for each source, in the order given. */
  readonly pages: readonly PageRecord[];
  /** `matching`, `sorted` and the other words of templates, over arrays of items. */
  readonly lists: ItemLists;
  readonly #items: Items<Item>;
  readonly #lend: (list: PageList) => Item[];
  #showsUse = false;

  constructor({ sources, settings, host, items = PAGES as Items<Item>, reporter }: Parts<Item>) {
    this.catalog = createCatalog(sources, settings, host, reporter);
    this.settings = settings;
    this.reporter = this.catalog.reporter;
    this.pages = this.catalog.pages.all;
    this.lists = new ItemLists(this.catalog, (item) => items.pageOf(item), items.isDraft);
    this.#items = items;
    this.#lend = this.lists.lender((page) => items.itemOf(page));
  }

  /** Whether an expansion has shown that the site uses Cardfile. */
  get showsUse(): boolean {
    return this.#showsUse;
  }

  /** A page that can read the site without being part of it. */
  adopt(source: PageSource): PageRecord {
    return this.catalog.pages.adopt(source);
  }

  /** The page published at an address. */
  pageAt(url: string): PageRecord | undefined {
    return this.catalog.addresses.pageAt(url);
  }

  /** The link to a page, which is from now on among those to be checked. */
  hrefOf(page: PageRecord): string | undefined {
    return this.catalog.addresses.hrefOf(page);
  }

  /** The pages of a query that stands in the options. */
  select(query: Query): PageRecord[] {
    return runQuery(this.catalog, query).pages;
  }

  /** The items of a query that a template makes, among those of `collections`. */
  query(query: CollectionQuery): Item[] {
    return this.#lend(
      queryCollections(this.catalog, this.#items.collections ?? new Map(), query, this.lists),
    );
  }

  facetValues(name: string, from?: PageRecord): FacetValue[] {
    return this.catalog.facets.values(name, from);
  }

  /** The link to a value's page, unless the facet excludes it. An item stands for its own first value. */
  facetUrl(name: string, value: unknown, from?: PageRecord): string | undefined {
    return this.catalog.facets.urlOf(name, this.lists.argumentOf(value), from);
  }

  /** The pages that a facet generates, less those whose address `isTaken`: by default, by one of the site's pages. */
  facetPages(
    name: string,
    changes: Omit<FacetOptions, "layout"> = {},
    isTaken?: (url: string) => boolean,
  ): GeneratedPage<Item>[] {
    return facetPages(this.catalog, this.catalog.facets.vary(name, changes), this.#lend, isTaken);
  }

  /** A page's body, or the text that the host has made of it, as Markdown for the host to render. */
  expandBody(page: PageRecord, body: string, target: Target = {}): string {
    const markup = ownMarkup(body, this.settings.syntax, page.source.format ?? MARKDOWN);
    if (markup.length === 0 && !this.catalog.isSanitized(page)) return body;
    const expanded = expandPage(this.catalog, page, body, target);
    this.#showsUse ||= showsUse(markup, body, expanded);
    return expanded;
  }

  /** For a page in a `language` whose text the host never shows to Cardfile. */
  warnOfUnexpanded(page: PageRecord, language: string): void {
    const node = page.markup.find(
      (each) =>
        isPlainlyOurs(each) || (each.kind === "wikilink" && this.catalog.links.namesPage(each.target, page)),
    );
    if (!node) return;
    this.reporter.warn({
      ...page.locateMarkup(node),
      code: "unexpanded",
      message: `The markup in ${page.file} is shown as typed, because Cardfile cannot expand it in ${language}.`,
      hint: "Hint: make that page Markdown or MDX.",
    });
  }

  /** The part of a body that the host has cut out as its excerpt. */
  expandExcerpt(page: PageRecord, excerpt: string): string {
    const expanded = expandedExcerpt(this.catalog, page, excerpt);
    this.#showsUse ||= expanded !== excerpt;
    return expanded;
  }

  /** Any text of a page, for a place such as a feed. */
  expandText(page: PageRecord, text: unknown): string {
    return expandedText(this.catalog, page, text);
  }

  headTags(page: PageRecord): string {
    return headTags(this.catalog, page);
  }

  /** A report that a template in `page` asks for. */
  report(page: PageRecord, args: Record<string, unknown>): HostReport<Item> {
    return new HostReport(this.catalog, page, args, (each) => this.#items.itemOf(each));
  }

  /** Reads a report's arguments from the text of a tag, for a template language that has no named ones. */
  reportArguments(text: string): TagArgument[] {
    return readArguments(text);
  }

  /** Warns of each address in `host.linked` that a built page links to and that nothing answers. */
  checkLinks(built: BuiltSite): void {
    reportDeadLinks(this.catalog.host.linked ?? new Set(), built, this.reporter);
  }
}
