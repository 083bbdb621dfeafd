import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Data, remember, type Reporter, restoreTyped } from "@cardfile/core/internal";
import type { DataStore, LoaderContext } from "astro/loaders";
import type { Project } from "../project.ts";
import { copyOf, plainFields } from "./entry-data.ts";
import { EntryFiles, type MarkdownFile } from "./entry-files.ts";
import { entryTypesOf, keepImports, type StoredEntry, withEntryTypes } from "./internals.ts";

/**
 * Stands between one collection's loader and Astro. An entry without markup goes straight through. One with
 * markup is held until `release`, because it may show any other page.
 */
export class Collection {
  readonly name: string;
  readonly files: EntryFiles;
  readonly held: Map<string, StoredEntry> = new Map();
  readonly #project: Project;
  readonly #onChange: () => void;
  /** The id that each file asks for. */
  readonly #claims = new Map<string, string>();
  /** By id, the fields before the schema of entries that have no file to themselves. */
  readonly #unparsed = new Map<string, Data>();
  #context: LoaderContext | undefined;

  constructor(name: string, project: Project, onChange: () => void) {
    this.name = name;
    this.files = new EntryFiles(project);
    this.#project = project;
    this.#onChange = onChange;
  }

  get entries(): StoredEntry[] {
    const stored = this.#context?.store.values() ?? [];
    return [...stored.filter(({ id }) => !this.held.has(id)), ...this.held.values()];
  }

  markdownOf(entry: Pick<StoredEntry, "filePath"> | undefined): MarkdownFile | undefined {
    return this.files.markdown.get(entry?.filePath ?? "");
  }

  /** An entry's data, with what the schema dropped, and with its values as they were typed. */
  fieldsOf(entry: StoredEntry): Data {
    const data = plainFields(entry.data);
    const file = this.markdownOf(entry);
    if (file) return restoreTyped(data, file.data, file.typed());
    return { ...(this.files.data.get(entry.filePath ?? "") ?? this.#unparsed.get(entry.id)), ...data };
  }

  /**
   * The context to run the site's own loader with. `parsesAll` says that it hands over every entry on every run.
   * Of a loader that may not, the dropped fields are ignored, or a warm build would differ from a cold one.
   */
  wrap(context: LoaderContext, parsesAll: boolean): LoaderContext {
    this.#context = context;
    for (const known of [this.held, this.#claims, this.#unparsed]) known.clear();
    const parseData: LoaderContext["parseData"] = (input) => {
      const filePath = input.filePath && this.#project.fileOf(input.filePath);
      if (this.files.markdown.get(filePath ?? "")?.isLeftOut) return Promise.resolve(input.data);
      if (parsesAll) this.#unparsed.set(input.id, input.data);
      return context.parseData(input);
    };
    const store = this.#wrapStore(context.store);
    return withEntryTypes({ ...context, parseData, store }, this.files.wrap(entryTypesOf(context)));
  }

  /** Stores a held entry. Its digest covers the expanded text, so it is rendered again just when that changes. */
  async release(entry: StoredEntry, markdown: string): Promise<void> {
    const context = this.#context!;
    const file = this.markdownOf(entry);
    // The loader's digest knows nothing of the options that shape the data, nor of bytes that it misread.
    const digest = context.generateDigest(
      JSON.stringify([entry.digest, markdown, file?.frontMatter, file?.body, this.#project.readingOptions]),
    );
    const stored = context.store.get(entry.id);
    if (stored?.digest === digest && stored.filePath === entry.filePath)
      return keepImports(context.store, stored);

    const rendered = await file?.render?.(markdown);
    if (this.held.get(entry.id) !== entry) return;
    // The store changes image fields in place, and this entry may be stored again.
    const copy = { ...entry, data: copyOf(entry.data), digest };
    context.store.set(
      rendered ? { ...copy, rendered, assetImports: rendered.metadata?.imagePaths ?? [] } : copy,
    );
  }

  /** Reports what Astro alone would have stopped at, or lost without a word. */
  reportLosses(reporter: Reporter): void {
    const exists = (file: string): boolean => existsSync(join(this.#project.root, file));
    for (const [name, file] of this.files.markdown) if (file.isBroken && exists(name)) file.report(reporter);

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

  #claim({ id, filePath }: StoredEntry, earlier: StoredEntry | undefined): void {
    if (this.files.has(filePath)) this.#claims.set(filePath, id);
    // A file that has not changed since the last build is not handed over again.
    const rival = earlier?.filePath;
    if (this.files.has(rival) && !this.#claims.has(rival)) this.#claims.set(rival, id);
  }

  /** To the loader, a held entry looks stored. */
  #wrapStore(store: DataStore): DataStore {
    const get = (id: string): StoredEntry | undefined => {
      const entry = this.held.get(id) ?? store.get(id);
      // Without its digest, the loader hands a file with markup over again even if it has not changed.
      return entry && (this.held.has(id) || this.markdownOf(entry)?.waits) ? { ...entry, digest: "" } : entry;
    };
    return {
      ...store,
      get: get as DataStore["get"],
      has: (id) => this.held.has(id) || store.has(id),
      keys: () => this.entries.map(({ id }) => id),
      values: () => this.entries,
      entries: () => this.entries.map((entry) => [entry.id, entry]),
      set: (entry) => {
        const file = this.markdownOf(entry);
        this.#onChange();
        if (file?.isLeftOut) return false;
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
