import { type PageRecord, Reporter } from "@cardfile/core/internal";
import type { EleventyData, EleventyItem, FilterContext } from "./eleventy.ts";
import type { SourceFiles } from "./front-matter.ts";
import type { Project } from "./project.ts";
import { type Seen, SiteIndex } from "./site-index.ts";

/** One run of Eleventy. The site is indexed only when something first asks, so an unused plugin costs nothing. */
export class Build {
  readonly seen = new Map<string, Seen>();
  /** The files whose rendering read the site. */
  readonly readers = new Set<string>();
  /** The Markdown pages whose bodies have been rendered; what renders after that is their layout. */
  readonly renderedBodies = new Set<string>();
  /** The addresses of the facet pages. */
  readonly generatedUrls = new Set<string>();
  /** HTML that is kept from Markdown until that has been rendered. */
  readonly heldHtml: string[] = [];
  readonly #project: Project;
  readonly #files: SourceFiles;
  #index: SiteIndex | undefined;
  #isDataFinal = false;

  constructor(project: Project, files: SourceFiles) {
    this.#project = project;
    this.#files = files;
  }

  /** Whether every page has its address and its computed data. */
  get isDataFinal(): boolean {
    return this.#isDataFinal;
  }

  get items(): EleventyItem[] {
    const [first] = this.seen.values();
    return first?.data.collections?.all ?? [];
  }

  /** The site as far as it is known. Until the data is final, it is indexed again if `items` may have outgrown it. */
  index(items: readonly EleventyItem[] = []): SiteIndex {
    const isOutgrown = !this.#isDataFinal && items.length > 0 && this.#index?.size !== this.seen.size;
    if (!this.#index || isOutgrown) {
      this.#index = new SiteIndex(
        this.#project,
        this.#files,
        this.seen,
        this.#isDataFinal ? this.items : items,
      );
    }
    return this.#index;
  }

  /** The page that a filter or shortcode is called in. */
  currentPage({ page, ctx, context }: FilterContext): PageRecord | undefined {
    if (!page?.inputPath) return undefined;
    this.readers.add(page.inputPath);
    if (!this.#isDataFinal) return this.index().snapshotOf(page);
    const scope = (context ?? ctx) as { environments?: EleventyData } | undefined;
    return this.index().pageFor(page, scope?.environments ?? (ctx as EleventyData | undefined));
  }

  /** Runs some work for a page, recording its errors so that the build can go on and find the rest. */
  attempt<Result>(inputPath: string | undefined, work: () => Result): Result | undefined {
    const locate = (): { file: string | undefined } => ({ file: inputPath?.replace(/^\.\//, "") });
    const { reporter } = this.index().site;
    return this.#isDataFinal ? reporter.attempt(locate, work) : reporter.at(locate, work);
  }

  finalizeData(): void {
    const isSettled =
      this.#index?.size === this.seen.size &&
      ![...this.seen.values()].some(({ data }) => data.eleventyComputed || data.pagination);
    if (!isSettled) this.#index = undefined;
    this.#isDataFinal = true;
    // Indexing finds the bad dates, with their lines.
    if (this.#files.hasBadDate) this.index();
  }

  /** Prints the warnings, and throws all the errors as one. */
  report(): void {
    const reporter = this.#index?.site.reporter ?? new Reporter();
    this.#files.reportBroken(reporter);
    reporter.flush(this.#project.settings.onWarning);
  }
}
