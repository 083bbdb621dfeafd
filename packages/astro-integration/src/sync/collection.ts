import { existsSync } from "node:fs";
import { join } from "node:path";
import { remember, type Reporter } from "@cardfile/core/host";
import type { DataStore, Loader, LoaderContext } from "astro/loaders";
import {
  entryTypesOf,
  isKept,
  isPlainGlob,
  scratchStore,
  type StoredEntry,
  watcherNoting,
  withEntryTypes,
} from "../internals/loaders.ts";
import type { Data } from "../options.ts";
import type { Project } from "../project.ts";
import { plainFields } from "./entry-data.ts";
import { EntryFiles, type MarkdownFile, type WhileWaiting } from "./entry-files.ts";

/**
 * Stands between one collection's loader and Astro. An entry without markup goes straight through. One with
 * markup is held until it is released, because it may show any other page.
 */
export class Collection {
  readonly name: string;
  readonly files: EntryFiles;
  readonly held: Map<string, StoredEntry> = new Map();
  isPlainGlob = false;
  /** The folder that `glob()` reads. */
  base: string | undefined;
  readonly #project: Project;
  readonly #onChange: () => void;
  /** The id that each file asks for. */
  readonly #claims = new Map<string, string>();
  /** By id, the fields before the schema of entries that have no file to themselves. */
  readonly #unparsed = new Map<string, Data>();
  #run: { loader: Loader; context: LoaderContext } | undefined;

  constructor(name: string, project: Project, onChange: () => void) {
    this.name = name;
    this.files = new EntryFiles(project);
    this.#project = project;
    this.#onChange = onChange;
  }

  get entries(): StoredEntry[] {
    const stored = this.context?.store.values() ?? [];
    return [...stored.filter(({ id }) => !this.held.has(id)), ...this.held.values()];
  }

  markdownOf(entry: Pick<StoredEntry, "filePath"> | undefined): MarkdownFile | undefined {
    return this.files.markdown.get(entry?.filePath ?? "");
  }

  /** An entry's data, with what the schema dropped, and with its values as they were typed. */
  fieldsOf(entry: StoredEntry): Data {
    const data = plainFields(entry.data);
    const file = this.markdownOf(entry);
    if (file) return file.fieldsFrom(data);
    return { ...(this.files.data.get(entry.filePath ?? "") ?? this.#unparsed.get(entry.id)), ...data };
  }

  /**
   * Runs the site's own loader. `parsesAll` says that it hands over every entry on every run. Of a loader that may
   * not, the dropped fields are ignored, or a warm build would differ from a cold one.
   */
  async load(loader: Loader, context: LoaderContext, parsesAll: boolean): Promise<void> {
    this.#run = { loader, context };
    this.isPlainGlob = isPlainGlob(loader);
    for (const known of [this.held, this.#claims, this.#unparsed]) known.clear();
    const parseData: LoaderContext["parseData"] = (input) => {
      if (parsesAll) this.#unparsed.set(input.id, input.data);
      return context.parseData(input);
    };
    const watcher = this.isPlainGlob ? watcherNoting(context, (base) => (this.base = base)) : context.watcher;
    const own = { ...context, parseData, watcher, store: this.#wrapStore(context.store) };
    await loader.load(this.#reading(this.files, own, this.isPlainGlob ? "nothing" : "typed"));
  }

  /** What the loader makes of the files when it is given these texts to render. Nothing of this run is kept. */
  async loadAgain(expansions: ReadonlyMap<string, string>): Promise<DataStore> {
    const { loader, context } = this.#run!;
    const scratch = {
      ...context,
      store: scratchStore(),
      meta: new Map<string, string>(),
      watcher: undefined,
    };
    await loader.load(this.#reading(new EntryFiles(this.#project), scratch, expansions));
    return scratch.store;
  }

  /** `undefined` until its loader has been run. */
  get context(): LoaderContext | undefined {
    return this.#run?.context;
  }

  /** Reports what Astro alone would have stopped at, or lost without a word. */
  reportLosses(reporter: Reporter): void {
    const exists = (file: string): boolean => existsSync(join(this.#project.root, file));
    for (const file of this.files.markdown.values()) file.reportIfBroken(reporter);

    const filesById = new Map<string, string[]>();
    for (const [file, id] of this.#claims) remember(filesById, id, () => []).push(file);
    for (const [id, claimants] of filesById) {
      const files = claimants.length > 1 ? claimants.filter(exists).sort() : [];
      if (files.length < 2) continue;
      reporter.warn({
        code: "duplicate-page",
        file: files[1],
        line: 1,
        message: `${files.join(" and ")} get the same id, "${id}", and Astro keeps only one of them.`,
        hint: "Hint: give one a slug in its front matter, or rename it.",
      });
    }
  }

  /** A context in which the loader's files are read through `files`. */
  #reading(files: EntryFiles, context: LoaderContext, whileWaiting: WhileWaiting): LoaderContext {
    const parseData: LoaderContext["parseData"] = (input) => {
      const file = files.markdown.get(input.filePath ? this.#project.fileOf(input.filePath) : "");
      return file?.isLeftOut ? Promise.resolve(input.data) : context.parseData(input);
    };
    return withEntryTypes({ ...context, parseData }, files.wrap(entryTypesOf(context), whileWaiting));
  }

  #claim({ id, filePath }: StoredEntry, earlier: StoredEntry | undefined): void {
    if (this.files.has(filePath)) this.#claims.set(filePath, id);
    // A file that has not changed since the last build is not handed over again.
    const rival = earlier?.filePath;
    if (this.files.has(rival) && !this.#claims.has(rival)) this.#claims.set(rival, id);
  }

  /** To the loader, a held entry looks stored. */
  #wrapStore(store: DataStore): DataStore {
    const isDueAgain = (id: string): boolean => this.markdownOf(store.get(id))?.waits === true;
    const get = (id: string): StoredEntry | undefined => {
      const held = this.held.get(id);
      if (held) return this.isPlainGlob ? { ...held, digest: "" } : held;
      // Without its digest, the loader hands a file with markup over again even if it has not changed.
      return isDueAgain(id) ? { ...store.get(id)!, digest: "" } : store.get(id);
    };
    return {
      ...store,
      get: get as DataStore["get"],
      // Astro 5 would take an entry that is handed over again for a duplicate.
      has: (id) => this.held.has(id) || (store.has(id) && !isDueAgain(id)),
      keys: () => this.entries.map(({ id }) => id),
      values: () => this.entries,
      entries: () => this.entries.map((entry) => [entry.id, entry]),
      set: (entry) => {
        const file = this.markdownOf(entry);
        this.#onChange();
        if (file?.isLeftOut || (!this.isPlainGlob && isKept(entry, this.held.get(entry.id)))) return false;
        this.#claim(entry, store.get(entry.id));
        if (file?.waits) this.held.set(entry.id, entry);
        else this.held.delete(entry.id);
        return file?.waits || store.set(entry);
      },
      delete: (id) => {
        this.#onChange();
        this.held.delete(id);
        store.delete(id);
      },
      clear: () => {
        this.#onChange();
        this.held.clear();
        store.clear();
      },
    };
  }
}
