// Every use of Astro's undocumented API is in this file.
import { type Data, fail } from "@cardfile/core/internal";
import type { AstroConfig } from "astro";
import type { DataStore, Loader, LoaderContext } from "astro/loaders";

export type StoredEntry = NonNullable<ReturnType<DataStore["get"]>>;

export interface EntryInfo {
  data: Data;
  body: string;
  /** The front matter's text. */
  rawData?: string;
  slug?: unknown;
}

interface RenderInput {
  id: string;
  data: Data;
  body: string;
  filePath: string;
}

type Render = (input: RenderInput, options?: unknown) => Promise<StoredEntry["rendered"]>;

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

/** Astro loads an MDX entry a second time, under this query, to find its styles. */
export function withoutAssetsQuery(id: string): string {
  return id.replace(/\?astroPropagatedAssets$/, "");
}

/** Whether this is where `astro dev` saves the entries of all collections. */
export function isDataStore(path: string): boolean {
  return /[\\/]\.astro[\\/]data-store\b/.test(path);
}

/** `file()` parses all its entries on every run. */
export function isFileLoader(loader: Loader): boolean {
  return loader.name === "file-loader";
}

/** Gives the Markdown to render in place of a file's own, and may add to its front matter. */
export type Rewrite = (
  markdown: string,
  file: URL | string | undefined,
  frontMatter: Data | undefined,
) => string;

interface Renderer {
  render(content: string, options?: { fileURL?: URL; frontmatter?: Data }): unknown;
}

interface MarkdownConfig {
  processor?: { createRenderer(options: unknown): Promise<Renderer> };
}

export function hasProcessor(config: AstroConfig): boolean {
  return (config.markdown as MarkdownConfig).processor !== undefined;
}

/** Astro reads and compiles the Markdown of `src/pages` in one step, so no Vite plugin ever sees it. */
export function rewriteInProcessor(config: AstroConfig, rewrite: Rewrite): void {
  const { processor } = config.markdown as MarkdownConfig;
  if (!processor) return;
  const createRenderer = processor.createRenderer.bind(processor);
  processor.createRenderer = async (settings) => {
    const renderer = await createRenderer(settings);
    const render = renderer.render.bind(renderer);
    renderer.render = (content, options) =>
      render(rewrite(content, options?.fileURL, options?.frontmatter), options);
    return renderer;
  };
}

interface VirtualFile {
  path?: string;
  data: { astro?: { frontmatter?: Data } };
}

/** The same for Astro 5, which has no processor: a remark plugin that stands before the parser. */
export function rewriteInRemark(rewrite: Rewrite): () => void {
  return function cardfile(this: { parser?: (text: string, file: VirtualFile) => unknown }) {
    const parse = this.parser;
    if (!parse) return;
    this.parser = (text, file) =>
      parse(
        file.path?.endsWith(".mdx") ? text : rewrite(text, file.path, file.data.astro?.frontmatter),
        file,
      );
  };
}
