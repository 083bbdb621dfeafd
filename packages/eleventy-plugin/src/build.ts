import { CardfileError } from "@cardfile/core";
import { type PageRecord, Reporter } from "@cardfile/core/internal";
import type { EleventyItem, FilterContext } from "./eleventy.ts";
import type { SourceFiles } from "./front-matter.ts";
import { HeldHtml } from "./held-html.ts";
import { withoutStack } from "./internals.ts";
import { CallLocator, type CallSite } from "./locate.ts";
import type { Project } from "./project.ts";
import { SiteIndex } from "./site-index.ts";
import type { Template } from "./templates.ts";

/** Stands among the readers for a page that cannot be known, as in a macro or a custom collection. */
export const ANY_PAGE = "*";

type Work<Result> = (index: SiteIndex) => Result;

/** One run of Eleventy. The site is indexed only when something first asks, so an unused plugin costs nothing. */
export class Build {
  /** By input path. */
  readonly templates = new Map<string, Template>();
  /** The input paths of the pages whose rendering read the site. */
  readonly readers = new Set<string>();
  /** The addresses of the facet pages. */
  readonly generatedUrls = new Set<string>();
  readonly heldHtml = new HeldHtml();
  /** Eleventy settles every page's data, then renders every body, then every layout. */
  phase: "data" | "bodies" | "layouts" = "data";
  /** Text that only looks like markup has the site indexed too, but must not make its faults stop the build. */
  isUsed = false;

  readonly #project: Project;
  readonly #files: SourceFiles;
  readonly #locator: CallLocator;
  /** Calls made on data that was not final, where a missing field proves nothing. */
  readonly #earlyCalls = new Map<string, { call: CallSite; work: Work<unknown>; index: SiteIndex }>();
  #index: SiteIndex | undefined;
  #urls: object = {};

  constructor(project: Project, files: SourceFiles) {
    this.#project = project;
    this.#files = files;
    this.#locator = new CallLocator(project);
  }

  /** `collections.all`, which is empty until Eleventy has made it. */
  get items(): EleventyItem[] {
    const [first] = this.templates.values();
    return first?.data.collections?.all ?? [];
  }

  /** The site as far as it is known. */
  index(): SiteIndex {
    return (this.#index ??= new SiteIndex(this.#project, this.#files, this.templates, this.items));
  }

  /** Until the data is final, a collection may hold pages that have come since the site was indexed. */
  indexWith(items: readonly EleventyItem[]): SiteIndex {
    if (this.#index && !this.#index.isOutgrown(items)) return this.#index;
    const known = this.items.length > items.length ? this.items : items;
    return (this.#index = new SiteIndex(this.#project, this.#files, this.templates, known));
  }

  /** The page that a filter or shortcode is called in, which from now on depends on the site. */
  reader({ page, ctx, context }: FilterContext): PageRecord | undefined {
    this.readers.add(page?.inputPath || ANY_PAGE);
    if (!page?.inputPath) return undefined;
    const data = context?.environments ?? ctx;
    return this.phase === "data" ? this.index().snapshotOf(page, data) : this.index().pageFor(page, data);
  }

  /** Runs a template's call. An error is recorded, so that the build can go on and find the rest. */
  attempt<Result>(call: CallSite, work: Work<Result>): Result | undefined {
    this.isUsed = true;
    const index = this.index();
    if (this.phase === "data") this.#earlyCalls.set(`${call.word} ${call.text}`, { call, work, index });
    return index.site.reporter.attempt(
      () => this.#locator.find(call),
      () => work(index),
    );
  }

  /** Whether Eleventy writes a page at this address. */
  publishes(url: string): boolean {
    return Object.hasOwn(this.#urls, url);
  }

  /** `urls` has a key for each page's address. */
  finalizeData(urls: object): void {
    this.#urls = urls;
    const isSettled =
      this.#index?.isOutgrown() === false &&
      ![...this.templates.values()].some(({ data }) => data.eleventyComputed || data.pagination);
    this.phase = "bodies";
    if (isSettled) this.#index?.addItems(this.items);
    else this.#index = undefined;
    // An index that has been replaced took its diagnostics with it.
    for (const { call, work, index } of this.#earlyCalls.values())
      if (index !== this.#index) this.attempt(call, work);
    // Indexing finds the bad dates, with their lines.
    if (this.#files.hasBadDate) this.attempt({}, () => undefined);
  }

  /** Prints the warnings, and throws all the errors as one. */
  report(): void {
    const reporter = this.isUsed ? this.index().site.reporter : new Reporter();
    this.#files.reportBroken(reporter);
    try {
      reporter.flush(this.#project.settings.onWarning);
    } catch (error) {
      throw error instanceof CardfileError ? withoutStack(error) : error;
    }
  }
}
