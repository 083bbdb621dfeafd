import { join } from "node:path";
import { CardfileError } from "@cardfile/core";
import { isRecord, remember, Reporter } from "@cardfile/core/internal";
import type { Loader } from "astro/loaders";
import type { Project } from "../project.ts";
import { Collection } from "./collection.ts";
import { asObjectLoader } from "./function-loader.ts";
import { isFileLoader } from "./internals.ts";
import { SiteIndex } from "./site-index.ts";

/** A burst of saved files is dealt with as one change. */
const SETTLING_MS = 40;
const RENDERED_AT_ONCE = 10;

/** A site's content, from its loaders to expanded Markdown. It is indexed only when something asks. */
export class Content {
  /** Called under `astro dev` once a change has been dealt with. */
  onRefresh: () => void = () => {};

  readonly #project: Project;
  readonly #logError: (error: Error) => void;
  readonly #collections = new Map<string, Collection>();
  readonly #wrapped = new WeakSet<object>();
  /** The collections whose loaders have yet to finish. */
  readonly #loading = new Set<string>();
  #index: SiteIndex | undefined;
  #isInUse = false;
  #hasReportedLosses = false;
  #timer: NodeJS.Timeout | undefined;
  #refreshing: Promise<void> = Promise.resolve();

  /** `logError` takes the errors under `astro dev`, where none may stop the server. */
  constructor(project: Project, logError: (error: Error) => void) {
    this.#project = project;
    this.#logError = logError;
  }

  get isLoading(): boolean {
    return this.#loading.size > 0;
  }

  /** Whether the site has shown any markup, function or component of ours. Until then it is not judged. */
  get isInUse(): boolean {
    return this.#isInUse;
  }

  get index(): SiteIndex {
    if (!this.#index) {
      this.#index = new SiteIndex(this.#project, [...this.#collections.values()]);
      this.#isInUse ||= this.#index.hasMarkup;
    }
    return this.#index;
  }

  /** The index, for something that shows the site to be using Cardfile. */
  use(): SiteIndex {
    this.#isInUse = true;
    return this.index;
  }

  /** Wraps each loader of the site's content config. */
  attach(definitions: unknown): void {
    if (!isRecord(definitions)) return;
    for (const known of [this.#collections, this.#loading])
      for (const name of known.keys()) if (!(name in definitions)) known.delete(name);
    for (const [name, definition] of Object.entries(definitions)) {
      if (!isRecord(definition) || !definition.loader || this.#wrapped.has(definition)) continue;
      if (!this.#collections.has(name)) this.#loading.add(name);
      const collection = remember(
        this.#collections,
        name,
        () => new Collection(name, this.#project, this.changed),
      );
      const loader = this.#wrapLoader(definition.loader as Loader | (() => unknown), collection);
      this.#wrapped.add((definitions[name] = { ...definition, loader }));
    }
  }

  /** Under `astro dev`, something that pages may show has changed. */
  readonly changed = (): void => {
    if (this.isLoading || !this.#project.isDev) return;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void (this.isLoading || this.#refreshInDev()), SETTLING_MS).unref();
  };

  /** Prints the warnings so far, and throws all the errors as one. */
  report(): void {
    const inUse = this.#isInUse ? this.#index : undefined;
    const reporter = inUse?.site.reporter ?? new Reporter(this.#project.options.strict);
    if (!this.#hasReportedLosses) for (const each of this.#collections.values()) each.reportLosses(reporter);
    this.#hasReportedLosses = true;
    try {
      reporter.flush(this.#project.warn);
    } catch (error) {
      if (!this.#project.isDev) throw located(error, this.#project.root);
      this.#logError(error as Error);
    }
  }

  #wrapLoader(given: Loader | (() => unknown), collection: Collection): Loader {
    const loader = typeof given === "function" ? asObjectLoader(given) : given;
    const parsesAll = loader !== given || isFileLoader(loader);
    // Loaders run side by side, and a refresh runs only some, so none waits for another: the last to end goes on.
    const load: Loader["load"] = async (context) => {
      this.#loading.add(collection.name);
      try {
        await loader.load(collection.wrap(context, parsesAll));
      } finally {
        this.#loading.delete(collection.name);
      }
      if (!this.isLoading) await (this.#project.isDev ? this.#refreshInDev() : this.#refresh());
    };
    return Object.assign(Object.create(loader) as Loader, loader, { load });
  }

  /** Every held entry is expanded again, which is cheap, and rendered again only if it came out differently. */
  async #refresh(): Promise<void> {
    this.#index = undefined;
    this.#hasReportedLosses = false;
    const jobs = [...this.#collections.values()].flatMap((collection) =>
      Array.from(collection.held.values(), (entry) => {
        const page = this.index.pageIn(entry.filePath);
        const markdown = page ? this.index.markdownOf(page) : (entry.body ?? "");
        return () => collection.release(entry, markdown);
      }),
    );
    this.report();
    const work = async (): Promise<void> => {
      for (let job = jobs.pop(); job; job = jobs.pop()) await job();
    };
    await Promise.all(Array.from({ length: RENDERED_AT_ONCE }, work));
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

/** Without a `loc`, Astro makes one up from the lines of the message. */
function located(error: unknown, root: string): unknown {
  if (!(error instanceof CardfileError)) return error;
  const { file, line = 1, column = 1 } = error.diagnostics[0] ?? {};
  return file === undefined ? error : Object.assign(error, { loc: { file: join(root, file), line, column } });
}
