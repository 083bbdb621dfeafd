import { fileURLToPath } from "node:url";
import {
  type Data,
  expandPage,
  hasParts,
  isRecord,
  type PageRecord,
  remember,
  Reporter,
  withoutExtension,
} from "@cardfile/core/internal";
import { HostFileReader } from "@cardfile/core/internal/node";
import type { Loader } from "astro/loaders";
import type { Project } from "../project.ts";
import { Collection, renderedByLoader } from "./collection.ts";
import { formatOf, hasMarkup } from "./format.ts";
import { SiteIndex } from "./site-index.ts";

/** A burst of saved files is dealt with as one change. */
const SETTLING_MS = 40;
const RENDERED_AT_ONCE = 10;

/** A site's content, from its loaders to expanded Markdown. It is indexed only when something asks. */
export class Content {
  readonly collections = new Map<string, Collection>();
  /** The files that were expanded for Vite, which must be again when any page changes. */
  readonly expandedModules = new Set<string>();
  /** The addresses of the pages that are known to hold a paged report. */
  readonly pagedUrls = new Set<string>();
  /** Called after each change under `astro dev`, with the error if it went wrong. */
  onRefresh: (error?: unknown) => void = () => {};

  readonly #project: Project;
  readonly #reader: HostFileReader;
  readonly #wrapped = new WeakSet<object>();
  /** The collections whose loaders have yet to finish. */
  readonly #loading = new Set<string>();
  #index: SiteIndex | undefined;
  #timer: NodeJS.Timeout | undefined;
  #refreshing: Promise<void> = Promise.resolve();

  constructor(project: Project) {
    this.#project = project;
    this.#reader = new HostFileReader(project.settings, []);
  }

  get isIndexed(): boolean {
    return this.#index !== undefined;
  }

  get index(): SiteIndex {
    return (this.#index ??= new SiteIndex(this.#project, this.collections.values()));
  }

  /** Wraps each loader of the site's content config, in place. */
  attach(collections: unknown): void {
    if (!isRecord(collections)) return;
    for (const name of this.collections.keys()) if (!(name in collections)) this.collections.delete(name);
    for (const [name, definition] of Object.entries(collections)) {
      if (!isRecord(definition) || !definition.loader || this.#wrapped.has(definition)) continue;
      this.#wrapped.add(definition);
      if (!this.collections.has(name)) this.#loading.add(name);
      const collection = remember(
        this.collections,
        name,
        () => new Collection(name, this.#project, this.#reader, this.changed),
      );
      definition.loader = this.#wrapLoader(definition.loader as Loader | (() => unknown), collection);
    }
  }

  /** Under `astro dev`, something that pages may show has changed. */
  readonly changed = (): void => {
    if (this.#loading.size > 0 || !this.#project.isDev) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#refreshInDev(), SETTLING_MS);
  };

  /** The Markdown of a file that Vite compiles: MDX, a page in `src/pages`, or an entry whose rendering is deferred. */
  readonly rewrite = (
    markdown: string,
    location: URL | string | undefined,
    frontMatter: Data | undefined,
  ): string => {
    if (location === undefined || (frontMatter && renderedByLoader.has(frontMatter))) return markdown;
    const path = String(location).startsWith("file:") ? fileURLToPath(location) : String(location);
    const file = this.#project.fileOf(path);
    const format = formatOf(file);
    if (!hasMarkup(markdown, this.#project.settings, format)) return markdown;

    this.expandedModules.add(path);
    const read = this.#reader.read({
      path,
      file,
      root: this.#project.source,
      format,
      data: frontMatter ?? {},
      yaml: undefined,
      body: markdown,
    });
    if (frontMatter) Object.assign(frontMatter, read.data);
    const { site } = this.index;
    const page =
      this.index.pageIn(file) ??
      site.adopt({ name: withoutExtension(file), file, url: false, data: read.data, body: markdown, format });
    const expanded = this.#expand(page, markdown);
    if (this.#project.isDev) this.report();
    return expanded;
  };

  /** Prints the warnings so far, and throws all the errors as one. */
  report(): void {
    const reporter = this.#index?.site.reporter ?? new Reporter(this.#project.options.strict);
    for (const collection of this.collections.values()) collection.reportLosses(reporter);
    reporter.flush(this.#project.warn);
  }

  #wrapLoader(loader: Loader | (() => unknown), collection: Collection): Loader | (() => Promise<unknown>) {
    // Loaders run side by side, and a refresh runs only some, so none waits for another: the last to end goes on.
    const loading = async <Result>(load: () => Result | Promise<Result>): Promise<Result> => {
      this.#loading.add(collection.name);
      let result: Result;
      try {
        result = await load();
      } finally {
        this.#loading.delete(collection.name);
      }
      if (this.#loading.size === 0) await (this.#project.isDev ? this.#refreshInDev() : this.#refresh());
      return result;
    };
    if (typeof loader !== "function") {
      const load: Loader["load"] = (context) => loading(() => loader.load(collection.wrap(context)));
      return Object.assign(Object.create(loader) as Loader, loader, { load });
    }
    return () =>
      loading(async () => {
        const result = await loader();
        collection.noteReturned(result);
        return result;
      });
  }

  /** Every held entry is expanded again, which is cheap, and rendered again only if it came out differently. */
  async #refresh(): Promise<void> {
    this.#index = undefined;
    const jobs = [...this.collections.values()].flatMap((collection) =>
      [...collection.held.values()].map((entry) => {
        const page = this.index.pageIn(entry.filePath ?? "");
        const markdown = page ? this.#expand(page, page.body) : (entry.body ?? "");
        return () => collection.release(entry, markdown);
      }),
    );
    if (!this.#project.isDev) this.report();
    const work = async (): Promise<void> => {
      for (let job = jobs.pop(); job; job = jobs.pop()) await job();
    };
    await Promise.all(Array.from({ length: RENDERED_AT_ONCE }, work));
    if (this.#project.isDev) this.report();
  }

  /** One at a time, and a fault must not stop the server. */
  #refreshInDev(): Promise<void> {
    this.#refreshing = this.#refreshing
      .then(() => this.#refresh())
      .then(
        () => this.onRefresh(),
        (error: unknown) => this.onRefresh(error),
      );
    return this.#refreshing;
  }

  #expand(page: PageRecord, text: string): string {
    const markdown = expandPage(this.index.site, page, text);
    if (page.url !== undefined && hasParts(markdown)) this.pagedUrls.add(page.url);
    return markdown;
  }
}
