import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { type Data, type Reporter } from "@cardfile/core/internal";
import { type HostFile, HostFileReader, isInside } from "@cardfile/core/internal/node";
import type { DataStore, LoaderContext } from "astro/loaders";
import type { Project } from "../project.ts";
import { formatOf, hasMarkup } from "./format.ts";
import {
  type EntryInfo,
  type EntryType,
  entryTypesOf,
  keepImports,
  type StoredEntry,
  withEntryTypes,
} from "./internals.ts";

export interface SourceFile extends HostFile {
  /** Whether its entry must wait until the whole site is known. */
  waits: boolean;
  /** A report template, or a file that cannot be read: it gets no entry. */
  isLeftOut: boolean;
  render?: (markdown: string) => Promise<StoredEntry["rendered"]>;
}

const MARKDOWN_EXTENSIONS = [".md", ".mdwn", ".mdx"];
const FRONT_MATTER = /^\uFEFF?\s*---([\s\S]*?\n)---/;

/** The front matter of entries that the loader renders, by which the Markdown processor knows to leave them be. */
export const renderedByLoader = new WeakSet<Data>();

/**
 * Stands between one collection's loader and Astro. An entry without markup goes straight through. One with
 * markup is held until `release`, because it may show any other page.
 */
export class Collection {
  readonly name: string;
  /** By path from the site's root. */
  readonly files = new Map<string, SourceFile>();
  readonly held: Map<string, StoredEntry> = new Map();
  readonly #project: Project;
  readonly #reader: HostFileReader;
  readonly #onChange: () => void;
  /** The files that claim each id. */
  readonly #claims = new Map<string, Set<string>>();
  #context: LoaderContext | undefined;
  /** What a loader that is a plain function returned; Astro stores that itself. */
  #returned: StoredEntry[] = [];

  constructor(name: string, project: Project, reader: HostFileReader, onChange: () => void) {
    this.name = name;
    this.#project = project;
    this.#reader = reader;
    this.#onChange = onChange;
  }

  get entries(): StoredEntry[] {
    const stored = this.#context?.store.values() ?? this.#returned;
    return [...stored.filter(({ id }) => !this.held.has(id)), ...this.held.values()];
  }

  noteReturned(result: unknown): void {
    const pairs = Array.isArray(result)
      ? result.map((data: Data) => [data.id, data])
      : Object.entries(result ?? {});
    this.#returned = pairs.map(([id, data]) => ({ id: String(id), data: data as Data }));
  }

  /** The context to run the site's own loader with. */
  wrap(context: LoaderContext): LoaderContext {
    this.#context = context;
    const entryTypes = new Map(entryTypesOf(context));
    if (!entryTypes.has(".mdwn")) entryTypes.set(".mdwn", entryTypes.get(".md")!);
    for (const extension of MARKDOWN_EXTENSIONS) {
      const type = entryTypes.get(extension);
      if (type) entryTypes.set(extension, this.#wrapType(type));
    }
    const parseData: LoaderContext["parseData"] = (input) =>
      this.#fileAt(input.filePath)?.isLeftOut ? Promise.resolve(input.data) : context.parseData(input);
    return withEntryTypes({ ...context, parseData, store: this.#wrapStore(context.store) }, entryTypes);
  }

  /** Stores a held entry. Its digest covers the expanded text, so it is rendered again just when that changes. */
  async release(entry: StoredEntry, markdown: string): Promise<void> {
    const { store, generateDigest } = this.#context!;
    const file = this.files.get(entry.filePath ?? "");
    const digest = generateDigest(JSON.stringify([entry.digest, markdown, Object.keys(file?.data ?? {})]));
    const stored = store.get(entry.id);
    if (stored?.digest === digest && stored.filePath === entry.filePath) return keepImports(store, stored);

    const rendered = await file?.render?.(markdown);
    // The store changes image fields in place, and this entry may be stored again.
    const copy = { ...entry, data: copyOf(entry.data) as Data, digest };
    store.set(rendered ? { ...copy, rendered, assetImports: rendered.metadata?.imagePaths ?? [] } : copy);
  }

  /** Reports what Astro alone would have stopped at, or lost without a word. */
  reportLosses(reporter: Reporter): void {
    const exists = (file: string): boolean => existsSync(join(this.#project.root, file));
    for (const [name, file] of this.files) if (file.isBroken && exists(name)) file.report(reporter);
    for (const [id, claims] of this.#claims) {
      const files = claims.size > 1 ? [...claims].filter(exists).sort() : [];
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

  #fileAt(path: string | undefined): SourceFile | undefined {
    return path ? this.files.get(this.#project.fileOf(path)) : undefined;
  }

  #wrapType(type: EntryType): EntryType {
    const getRenderFunction: EntryType["getRenderFunction"] = async (config) => {
      const render = await type.getRenderFunction!(config);
      return (input, options) => {
        const file = this.#fileAt(input.filePath);
        renderedByLoader.add(input.data);
        if (!file?.waits) return render(input, options);
        file.render = (body) => render({ ...input, body }, options);
        return Promise.resolve(undefined);
      };
    };
    return {
      ...type,
      getEntryInfo: (file) => this.#read(type, file),
      ...(type.getRenderFunction && { getRenderFunction }),
    };
  }

  async #read(
    type: EntryType,
    { contents, fileUrl }: { contents: string; fileUrl: URL },
  ): Promise<EntryInfo> {
    const path = fileURLToPath(fileUrl);
    const name = this.#project.fileOf(path);
    const yaml = FRONT_MATTER.exec(contents)?.[1];
    let info: EntryInfo | undefined;
    try {
      if (!HostFileReader.isExplosive(yaml ?? "")) info = await type.getEntryInfo({ contents, fileUrl });
    } catch (error) {
      // A fault in YAML is found again below, and reported with all the others.
      if (yaml === undefined) throw error;
    }

    const { settings } = this.#project;
    const format = formatOf(name);
    const body = info?.body ?? "";
    const root = isInside(this.#project.source, path) ? this.#project.source : this.#topFolder(path);
    const read = this.#reader.read({ path, file: name, root, format, data: info?.data, yaml, body });
    const isTemplate = read.body.includes("TMPL_") && isInside(this.#project.templates, path);
    const isLeftOut = read.isBroken || (isTemplate && !settings.dialect.listsTemplates);
    const waits = isLeftOut || read.repairedBody !== undefined || hasMarkup(read.body, settings, format);
    // Astro trims the body, so its first line is not always the one after the front matter.
    const bodyLine =
      waits && read.body === body
        ? contents.slice(0, contents.lastIndexOf(body)).split("\n").length
        : read.bodyLine;
    this.files.set(name, { ...read, isLeftOut, waits, bodyLine });
    return { ...info, data: read.data, body: read.repairedBody ?? body };
  }

  #topFolder(path: string): string {
    const [top = ""] = this.#project.fileOf(path).split("/");
    return top === ".." || path === join(this.#project.root, top)
      ? dirname(path)
      : join(this.#project.root, top);
  }

  #wrapStore(store: DataStore): DataStore {
    const claim = (id: string, file: string | undefined): void => {
      if (file !== undefined) this.#claims.set(id, (this.#claims.get(id) ?? new Set<string>()).add(file));
    };
    return {
      ...store,
      // Without its digest, the loader hands a file with markup over again even if it has not changed.
      get: ((id: string) => {
        const entry = store.get(id);
        return entry && this.files.get(entry.filePath ?? "")?.waits ? { ...entry, digest: "" } : entry;
      }) as DataStore["get"],
      set: (entry) => {
        const file = this.files.get(entry.filePath ?? "");
        this.#onChange();
        if (file?.isLeftOut) return false;
        if (file) for (const rival of [entry, store.get(entry.id)]) claim(entry.id, rival?.filePath);
        if (file?.waits) this.held.set(entry.id, entry);
        else this.held.delete(entry.id);
        return file?.waits || store.set(entry);
      },
      delete: (id) => {
        this.#onChange();
        this.#claims.delete(id);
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

function copyOf(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(copyOf);
  if (typeof value !== "object" || value === null || Object.getPrototypeOf(value) !== Object.prototype)
    return value;
  return Object.fromEntries(Object.entries(value).map(([key, inner]) => [key, copyOf(inner)]));
}
