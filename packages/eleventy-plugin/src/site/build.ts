import { join } from "node:path";
import { CardfileError } from "@cardfile/core";
import { HostBuild, type PageRecord, type Reporter } from "@cardfile/core/host";
import type { EleventyData, EleventyItem, EleventyPage, FilterContext } from "../eleventy.ts";
import { dataOf } from "../internals/callers.ts";
import { withoutStack } from "../internals/errors.ts";
import type { Dates } from "../project/dates.ts";
import type { SourceFiles } from "../project/front-matter.ts";
import type { Project } from "../project/project.ts";
import { CallLocator, type CallSite } from "./locate.ts";
import { SiteIndex, type Sources } from "./site-index.ts";
import type { Template } from "./template.ts";

/** Stands among the readers for a page that cannot be known, as in a macro or a custom collection. */
export const ANY_PAGE = "*";

type Work<Result> = (index: SiteIndex) => Result;

/** One run of Eleventy. */
export class Build extends HostBuild<SiteIndex> implements Sources {
  readonly project: Project;
  readonly sourceFiles: SourceFiles;
  readonly dates: Dates;
  readonly linked = new Set<string>();
  /** When a page that has read the clock goes out of date. */
  expiry = Infinity;
  readonly clock = {
    now: Date.now(),
    expiresAt: (time: number): void => void (this.expiry = Math.min(this.expiry, time)),
  };
  readonly templates = new Map<string, Template>();
  /** The input paths of the pages whose rendering read the site. */
  readonly readers = new Set<string>();
  readonly facetUrls = new Set<string>();
  /** The addresses that are written after the build: the later pages of reports, and feeds. */
  readonly addedUrls = new Set<string>();
  /** Eleventy settles every page's data, then renders every body, then every layout. */
  phase: "data" | "bodies" | "layouts" = "data";
  /** Whether Eleventy has taken up the templates of the facets. */
  hasFacets = false;
  readonly #locator: CallLocator;
  /** Calls made on data that was not final, where a missing field proves nothing. */
  readonly #earlyCalls = new Map<string, { call: CallSite; work: Work<unknown>; index: SiteIndex }>();
  /** A list that may have more than `collections.all` has as yet, for the next index alone. */
  #offered: readonly EleventyItem[] = [];
  #outputFiles: Set<string> | undefined;
  #urls: object = {};

  constructor(project: Project, sourceFiles: SourceFiles, dates: Dates) {
    super(project.settings);
    this.project = project;
    this.sourceFiles = sourceFiles;
    this.dates = dates;
    this.#locator = new CallLocator(project);
  }

  /** `collections.all`, which is empty until Eleventy has made it. */
  get items(): EleventyItem[] {
    const [first] = this.templates.values();
    return first?.data.collections?.all ?? [];
  }

  /** The data of every page. A paginated template has some of its own, and some for each of its items. */
  get allData(): Set<EleventyData> {
    return new Set([...this.templates.values(), ...this.items].map(({ data }) => data));
  }

  /** Until the data is final, pages may have come since the site was indexed, and its code may have set `keys`. */
  indexWith(items: readonly EleventyItem[], keys: readonly string[] = []): SiteIndex {
    const { known } = this;
    if (known && !known.isOutgrown(items) && !(keys.length > 0 && known.hasChanged(keys))) return known;
    this.forget();
    this.#offered = items;
    return this.index();
  }

  /** The page that a filter or shortcode is called in, which from now on depends on the site. */
  reader(caller: FilterContext): PageRecord | undefined {
    if (caller.page?.inputPath) return this.readerOf(caller.page, dataOf(caller));
    this.readers.add(ANY_PAGE);
    return undefined;
  }

  readerOf(page: EleventyPage, data: EleventyData | undefined): PageRecord {
    this.readers.add(page.inputPath);
    return this.phase === "data" ? this.index().snapshotOf(page, data) : this.index().pageFor(page, data);
  }

  /** Runs a template's call. An error is recorded, so that the build can go on and find the rest. */
  attempt<Result>(call: CallSite, work: Work<Result>): Result | undefined {
    const index = this.use();
    if (this.phase === "data") this.#earlyCalls.set(`${call.word} ${call.text}`, { call, work, index });
    return index.site.reporter.attempt(
      () => this.#locator.find(call),
      () => work(index),
    );
  }

  /** Whether this build has a page at this address, even if `addUrlTransform` has given it another. */
  publishes(url: string): boolean {
    if (Object.hasOwn(this.#urls, url) || this.facetUrls.has(url)) return true;
    this.#outputFiles ??= new Set(Array.from(this.allData, ({ page }) => join(page.outputPath || "")));
    return this.#outputFiles.has(this.project.outputFileOf(url));
  }

  /** `urls` has a key for each page's address. */
  async finalizeData(urls: object): Promise<void> {
    this.#urls = urls;
    this.phase = "bodies";
    if (this.#isSettled()) this.known?.addItems(this.items);
    else this.forget();
    await this.yieldWikilinks(this.templates.values(), (markdown, page) => {
      const { data } = this.index().templateOf(page)!;
      // Markdown plugins keep their notes in the data, so they get a copy.
      return this.project.engines.runnerFor(data.page.inputPath)("md", markdown, { ...data });
    });

    // An index that has been replaced took its diagnostics with it.
    for (const { call, work, index } of this.#earlyCalls.values())
      if (index !== this.known) this.attempt(call, work);
    // Indexing finds the bad dates with their lines, and refuses a page that cannot be sanitised before it runs.
    if (this.dates.refused.size > 0 || this.settings.options.sanitize !== undefined) this.use();
  }

  /** Prints the warnings, and throws all the errors as one. */
  report(): void {
    try {
      this.flush();
    } catch (error) {
      throw error instanceof CardfileError ? withoutStack(error) : error;
    }
  }

  protected makeIndex(reporter: Reporter): SiteIndex {
    const items = this.items.length > this.#offered.length ? this.items : this.#offered;
    this.#offered = [];
    return new SiteIndex(this, items, reporter);
  }

  protected override reportLosses(reporter: Reporter): void {
    this.sourceFiles.reportBroken(reporter);
  }

  /** Whether an index made before the data was final still holds. The site's own code may have changed any of it. */
  #isSettled(): boolean {
    const { collections = {} } = this.settings.options as { collections?: object };
    return (
      this.known?.isOutgrown() === false &&
      this.project.internals.customCollections.every((name) => Object.hasOwn(collections, name)) &&
      ![...this.templates.values()].some(({ data }) => data.eleventyComputed || data.pagination)
    );
  }
}
