import { join } from "node:path";
import { CardfileError } from "@cardfile/core";
import {
  claimOnWikilinks,
  type Finding,
  HeldHtml,
  lazy,
  type PageRecord,
  Reporter,
  scan,
  type Settings,
} from "@cardfile/core/host";
import type { EleventyData, EleventyItem, EleventyPage, FilterContext } from "../eleventy.ts";
import { dataOf } from "../internals/callers.ts";
import { withoutStack } from "../internals/errors.ts";
import type { Dates } from "../project/dates.ts";
import type { SourceFiles } from "../project/front-matter.ts";
import type { Project } from "../project/project.ts";
import { CallLocator, type CallSite } from "./locate.ts";
import { SiteIndex, type Sources } from "./site-index.ts";
import type { Template } from "./templates.ts";

/** Stands among the readers for a page that cannot be known, as in a macro or a custom collection. */
export const ANY_PAGE = "*";

type Work<Result> = (index: SiteIndex) => Result;

/** One run of Eleventy. The site is indexed only when something first asks, so an unused plugin costs nothing. */
export class Build implements Sources {
  readonly project: Project;
  readonly files: SourceFiles;
  readonly dates: Dates;
  /** The project's, less wikilinks if they turn out to be the site's own. */
  settings: Settings;
  readonly linked = new Set<string>();
  readonly templates = new Map<string, Template>();
  /** The input paths of the pages whose rendering read the site. */
  readonly readers = new Set<string>();
  readonly facetUrls = new Set<string>();
  /** The addresses of the later pages of reports. */
  readonly continuations = new Set<string>();
  readonly heldHtml = new HeldHtml();
  /** Eleventy settles every page's data, then renders every body, then every layout. */
  phase: "data" | "bodies" | "layouts" = "data";
  /** Text that only looks like markup has the site indexed too, but must not make its faults stop the build. */
  isUsed = false;
  /** Whether Eleventy has taken up the templates of the facets. */
  hasFacets = false;

  readonly #locator: CallLocator;
  /** Calls made on data that was not final, where a missing field proves nothing. */
  readonly #earlyCalls = new Map<string, { call: CallSite; work: Work<unknown>; index: SiteIndex }>();
  readonly #printed = new Map<string | undefined, Set<number>>();
  readonly #outputFiles = lazy(
    () =>
      new Set(
        [...this.templates.values(), ...this.items].map(({ data }) => join(data.page.outputPath || "")),
      ),
  );
  #index: SiteIndex | undefined;
  #urls: object = {};

  constructor(project: Project, files: SourceFiles, dates: Dates) {
    this.project = project;
    this.files = files;
    this.dates = dates;
    this.settings = project.settings;
    this.#locator = new CallLocator(project);
  }

  /** `collections.all`, which is empty until Eleventy has made it. */
  get items(): EleventyItem[] {
    const [first] = this.templates.values();
    return first?.data.collections?.all ?? [];
  }

  /** The site as far as it is known. */
  index(): SiteIndex {
    return (this.#index ??= new SiteIndex(this, this.items));
  }

  /** Until the data is final, pages may have come since the site was indexed, and its code may have set `keys`. */
  indexWith(items: readonly EleventyItem[], keys: readonly string[] = []): SiteIndex {
    const index = this.#index;
    if (index && !index.isOutgrown(items) && !(keys.length > 0 && index.hasChanged(keys))) return index;
    const known = this.items.length > items.length ? this.items : items;
    return (this.#index = new SiteIndex(this, known));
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
    this.isUsed = true;
    const index = this.index();
    if (this.phase === "data") this.#earlyCalls.set(`${call.word} ${call.text}`, { call, work, index });
    return index.site.reporter.attempt(
      () => this.#locator.find(call),
      () => work(index),
    );
  }

  warn(finding: Finding): void {
    this.isUsed = true;
    this.index().site.reporter.warn(finding);
  }

  /** Begins a rendering with stand-ins. It gives where each piece starts that a shortcode then prints as typed. */
  noteShielding(inputPath: string): ReadonlySet<number> {
    const printed = new Set<number>();
    this.#printed.set(inputPath, printed);
    return printed;
  }

  notePrinted(inputPath: string | undefined, start: number): void {
    this.#printed.get(inputPath)?.add(start);
  }

  /** Whether anything internal has been put in a page. */
  get hasStandIns(): boolean {
    return this.#printed.size > 0 || !this.heldHtml.isEmpty;
  }

  /** Whether this build has a page at this address, even if `addUrlTransform` has given it another. */
  publishes(url: string): boolean {
    const file = join(this.project.config.directories.output, url, "index.html");
    return Object.hasOwn(this.#urls, url) || this.facetUrls.has(url) || this.#outputFiles().has(file);
  }

  /** `urls` has a key for each page's address. */
  async finalizeData(urls: object): Promise<void> {
    this.#urls = urls;
    this.phase = "bodies";
    if (this.#isSettled()) this.#index?.addItems(this.items);
    else this.#index = undefined;
    await this.#yieldWikilinks();
    // An index that has been replaced took its diagnostics with it.
    for (const { call, work, index } of this.#earlyCalls.values())
      if (index !== this.#index) this.attempt(call, work);
    // Indexing finds the bad dates, with their lines.
    if (this.dates.refused.size > 0) this.attempt({}, () => undefined);
  }

  /** Prints the warnings, and throws all the errors as one. */
  report(): void {
    const reporter = this.isUsed ? this.index().site.reporter : new Reporter();
    this.files.reportBroken(reporter);
    try {
      reporter.flush(this.settings.onWarning);
    } catch (error) {
      throw error instanceof CardfileError ? withoutStack(error) : error;
    }
  }

  /** Whether an index made before the data was final still holds. The site's own code may have changed any of it. */
  #isSettled(): boolean {
    const { collections = {} } = this.settings.options as { collections?: object };
    return (
      this.#index?.isOutgrown() === false &&
      this.project.internals.customCollections.every((name) => Object.hasOwn(collections, name)) &&
      ![...this.templates.values()].some(({ data }) => data.eleventyComputed || data.pagination)
    );
  }

  async #yieldWikilinks(): Promise<void> {
    const { syntax, options } = this.settings;
    const hasWikilink = ({ body, format }: Template): boolean =>
      body.includes("[[") && scan(body, syntax, format).some(({ kind }) => kind === "wikilink");
    if (options.wikilinks !== undefined || ![...this.templates.values()].some(hasWikilink)) return;
    const index = this.index();
    const claim = await claimOnWikilinks(index.site, (markdown, page) => {
      const { data } = index.templateOf(page)!;
      // Markdown plugins keep their notes in the data, so they get a copy.
      return this.project.engines.runnerFor(data.page.inputPath)("md", markdown, { ...data });
    });
    if (!claim) return;
    this.settings = claim.settings;
    this.#index = undefined;
    if (claim.warning) this.index().site.reporter.warn(claim.warning);
  }
}
