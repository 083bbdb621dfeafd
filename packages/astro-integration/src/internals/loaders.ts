// Every use of Astro's undocumented API is in this folder. This file has those of loaders and their entries.
import { fail, toText } from "@cardfile/core/host";
import type { AstroConfig } from "astro";
import type { DataStore, Loader, LoaderContext } from "astro/loaders";
import type { Data } from "../options.ts";

export type StoredEntry = NonNullable<ReturnType<DataStore["get"]>>;

type Watcher = NonNullable<LoaderContext["watcher"]>;

export interface EntryInfo {
  data: Data;
  body: string;
  slug?: unknown;
}

interface RenderInput {
  id: string;
  data: Data;
  body: string;
  filePath: string;
}

export type Render = (input: RenderInput, options?: unknown) => Promise<StoredEntry["rendered"]>;

/** How a loader reads and renders the files of one extension. */
export interface EntryType {
  getEntryInfo(file: { contents: string; fileUrl: URL }): EntryInfo | Promise<EntryInfo>;
  getRenderFunction?(config: AstroConfig): Promise<Render>;
}

export function entryTypesOf(context: LoaderContext): Map<string, EntryType> {
  const { entryTypes } = context as { entryTypes?: unknown };
  if (entryTypes instanceof Map && entryTypes.has(".md")) return entryTypes as Map<string, EntryType>;
  return fail({
    code: "host",
    message: "This version of Astro gives loaders no entryTypes, which Cardfile needs.",
    hint: "Hint: use Astro 5, 6 or 7, or a newer Cardfile.",
  });
}

export function withEntryTypes(context: LoaderContext, entryTypes: Map<string, EntryType>): LoaderContext {
  return { ...context, entryTypes } as LoaderContext;
}

/** For an entry that is kept from an earlier build, as `glob()` does. Astro 5 and 6 crash without it. */
export function keepImports(store: DataStore, { filePath, deferredRender, assetImports }: StoredEntry): void {
  if (filePath === undefined) return;
  if (deferredRender) store.addModuleImport(filePath);
  (store as { addAssetImports?(assets: string[], file: string): void }).addAssetImports?.(
    assetImports ?? [],
    filePath,
  );
}

const IMAGE_MARK = "__ASTRO_IMAGE_";

/** Until Astro resolves it, an `image()` field is its path behind a mark. Other text comes back as it is. */
export function imagePathOf(text: string): string {
  return text.startsWith(IMAGE_MARK) ? text.slice(IMAGE_MARK.length) : text;
}

/** Astro would import the picture that such a value names, and publish it. */
export function withoutImageMarks(data: Data): Data {
  return Object.fromEntries(Object.entries(data).filter(([, value]) => !toText(value).includes(IMAGE_MARK)));
}

/** `file()` parses all its entries on every run. */
export function isFileLoader(loader: Loader): boolean {
  return loader.name === "file-loader";
}

/** The loaders that Cardfile makes for collections that have none. */
export const madeGlobs = new WeakSet<Loader>();

/** Whether a loader is `glob()` and nothing more. One that wraps it may well have its name, but not its code. */
export function isPlainGlob(loader: Loader): boolean {
  // oxlint-disable-next-line typescript/unbound-method -- only its text is read
  return (
    madeGlobs.has(loader) ||
    (loader.name === "glob-loader" && String(loader.load).includes("untouchedEntries"))
  );
}

/** `glob()` tells its base folder only to a watcher, so it is given one even in a build. */
export function watcherNoting(context: LoaderContext, noteBase: (folder: string) => void): Watcher {
  const real = context.watcher as Record<PropertyKey, (...args: unknown[]) => unknown> | undefined;
  const method =
    (name: PropertyKey) =>
    (...args: unknown[]): unknown => {
      if (name === "add" && typeof args[0] === "string") noteBase(args[0]);
      return real?.[name]?.(...args);
    };
  return new Proxy({}, { get: (_, name) => method(name) }) as Watcher;
}

/** An entry with its rendering, and the images that Astro must import for it. */
export function withRendered(entry: StoredEntry, rendered: StoredEntry["rendered"]): StoredEntry {
  return rendered ? { ...entry, rendered, assetImports: rendered.metadata?.imagePaths ?? [] } : entry;
}

/** A store that keeps nothing for Astro, for a loader that is run a second time. */
export function scratchStore(): DataStore {
  const entries = new Map<string, StoredEntry>();
  const imports = { addModuleImport() {}, addAssetImport() {}, addAssetImports() {} };
  return {
    ...imports,
    get: ((id: string) => entries.get(id)) as DataStore["get"],
    has: (id) => entries.has(id),
    keys: () => [...entries.keys()],
    values: () => [...entries.values()],
    entries: () => [...entries],
    set: (entry) => !isKept(entry, entries.get(entry.id)) && !!entries.set(entry.id, entry),
    delete: (id) => void entries.delete(id),
    clear: () => entries.clear(),
  };
}

/** Astro's store ignores an entry that has the digest of the one it holds. */
export function isKept(entry: StoredEntry, earlier: StoredEntry | undefined): boolean {
  return !!entry.digest && entry.digest === earlier?.digest && entry.filePath === earlier.filePath;
}

/** As `getCollection` gives it. In Astro 5, an entry of a collection without a loader has a path for its id. */
export function asSiteSeesIt(entry: StoredEntry): StoredEntry & { slug?: string } {
  const { legacyId } = entry as { legacyId?: string };
  return legacyId === undefined ? entry : { ...entry, id: legacyId, slug: entry.id };
}
