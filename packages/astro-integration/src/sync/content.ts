import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { HostBuild, isRecord, type PageSource, remember, Reporter } from "@cardfile/core/host";
import type { Loader } from "astro/loaders";
import { withLoaders } from "../internals/legacy.ts";
import { isFileLoader } from "../internals/loaders.ts";
import { siteRenderer } from "../internals/markdown.ts";
import { located } from "../internals/vite.ts";
import type { Project } from "../project.ts";
import { Collection } from "./collection.ts";
import { renderedByLoader } from "./entry-files.ts";
import { formatOf } from "./format.ts";
import { asObjectLoader } from "./function-loader.ts";
import { markdownPages } from "./markdown-pages.ts";
import { release } from "./release.ts";
import { SiteIndex } from "./site-index.ts";

/** A burst of saved files is dealt with as one change. */
const SETTLING_MS = 40;

/** A site's content, from its loaders to expanded Markdown. */
export class Content extends HostBuild<SiteIndex> {
  /** Called under `astro dev` once a change has been dealt with. */
  onRefresh: () => void = () => {};

  readonly #project: Project;
  readonly #logError: (error: Error) => void;
  readonly #collections = new Map<string, Collection>();
  /** The collections whose loaders have yet to finish. */
  readonly #loading = new Set<string>();
  #renderer: ReturnType<typeof siteRenderer> | undefined;
  #timer: NodeJS.Timeout | undefined;
  #expiry: { time: number; timer: NodeJS.Timeout } | undefined;
  #refreshing: Promise<void> = Promise.resolve();

  /** `logError` takes the errors under `astro dev`, where none may stop the server. */
  constructor(project: Project, logError: (error: Error) => void) {
    super(project.settings);
    this.#project = project;
    this.#logError = logError;
  }

  get isLoading(): boolean {
    return this.#loading.size > 0;
  }

  /** Whether any loader has been run. None is under Vitest. */
  get hasLoaded(): boolean {
    return [...this.#collections.values()].some(({ context }) => context !== undefined);
  }

  /** The collections of the site's content config, each with its loader wrapped. */
  attach(given: unknown): unknown {
    if (!isRecord(given)) return given;
    const definitions = withLoaders(given, this.#project.config);
    for (const known of [this.#collections, this.#loading])
      for (const name of known.keys()) if (!(name in definitions)) known.delete(name);
    const wrapped = Object.entries(definitions).map(([name, definition]) => {
      if (!isRecord(definition) || !definition.loader) return [name, definition];
      if (!this.#collections.has(name)) this.#loading.add(name);
      const collection = remember(
        this.#collections,
        name,
        () => new Collection(name, this.#project, this.changed),
      );
      return [
        name,
        {
          ...definition,
          loader: this.#wrapLoader(definition.loader as Loader | (() => unknown), collection),
        },
      ];
    });
    return Object.fromEntries(wrapped);
  }

  /** For a build in which no loader has led to a refresh. */
  async prepare(): Promise<void> {
    if (!this.hasLoaded) await this.#yieldWikilinks();
  }

  /** Under `astro dev`, something that pages may show has changed. */
  readonly changed = (): void => {
    if (this.isLoading || !this.#project.isDev) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void (this.isLoading || this.#refreshInDev()), SETTLING_MS).unref();
  };

  /** Under `astro dev`, something that has read `now` or `today` changes at this time. */
  readonly expiresAt = (time: number): void => {
    if (!this.#project.isDev || time >= (this.#expiry?.time ?? Infinity)) return;
    clearTimeout(this.#expiry?.timer);
    const expire = (): void => {
      this.#expiry = undefined;
      this.changed();
    };
    this.#expiry = { time, timer: setTimeout(expire, time - Date.now()).unref() };
  };

  /** Prints the warnings so far, and throws all the errors as one. */
  report(): void {
    try {
      this.flush(this.#project.warn);
    } catch (error) {
      if (!this.#project.isDev) throw located(error, this.#project.root);
      this.#logError(error as Error);
    }
  }

  protected makeIndex(reporter: Reporter): SiteIndex {
    return new SiteIndex(
      this.#project,
      [...this.#collections.values()],
      this.settings,
      reporter,
      this.expiresAt,
    );
  }

  protected override reportLosses(reporter: Reporter): void {
    for (const each of this.#collections.values()) each.reportLosses(reporter);
  }

  #wrapLoader(given: Loader | (() => unknown), collection: Collection): Loader {
    const loader = typeof given === "function" ? asObjectLoader(given) : given;
    const parsesAll = loader !== given || isFileLoader(loader);
    // Loaders run side by side, and a refresh runs only some, so none waits for another: the last to end goes on.
    const load: Loader["load"] = async (context) => {
      this.#loading.add(collection.name);
      try {
        await collection.load(loader, context, parsesAll);
      } finally {
        this.#loading.delete(collection.name);
      }
      if (!this.isLoading) await (this.#project.isDev ? this.#refreshInDev() : this.#refresh());
    };
    return Object.assign(Object.create(loader) as Loader, loader, { load });
  }

  /** Every held entry is expanded again, which is cheap, and rendered again only if it came out differently. */
  async #refresh(): Promise<void> {
    this.forget();
    await this.#yieldWikilinks();
    const holding = [...this.#collections.values()].filter(({ held }) => held.size > 0);
    const index = holding.length > 0 ? this.index() : undefined;
    this.report();
    for (const collection of holding) {
      await release(this.#project, collection, (entry) => {
        const page = index?.pageOf(collection.name, entry.id);
        return page ? index!.markdownOf(page) : (entry.body ?? "");
      });
    }
  }

  #yieldWikilinks(): Promise<void> {
    const { config, root } = this.#project;
    return this.yieldWikilinks(this.#bodies(), async (markdown, page) => {
      const frontmatter = { ...page.data };
      renderedByLoader.add(frontmatter);
      const renderer = await (this.#renderer ??= siteRenderer(config));
      return (await renderer.render(markdown, { fileURL: pathToFileURL(join(root, page.file)), frontmatter }))
        .code;
    });
  }

  /** The texts that may hold markup. */
  *#bodies(): Generator<Pick<PageSource, "body" | "format">> {
    for (const { files } of this.#collections.values())
      for (const [file, { waits, body }] of files.markdown) if (waits) yield { body, format: formatOf(file) };
    yield* markdownPages(this.#project, new Reporter());
  }

  /** One at a time. */
  #refreshInDev(): Promise<void> {
    this.#refreshing = this.#refreshing
      .then(() => this.#refresh())
      .catch(this.#logError)
      .then(() => this.onRefresh());
    return this.#refreshing;
  }
}
