import { join } from "node:path";
import {
  Catalog,
  type Data,
  pageName,
  type PageRecord,
  type PageSource,
  Reporter,
  restoreTyped,
  withoutExtension,
} from "@cardfile/core/internal";
import { listFiles, parseSource, readText } from "@cardfile/core/internal/node";
import { asPageUrl } from "../addresses.ts";
import type { Project } from "../project.ts";
import type { Collection } from "./collection.ts";
import { formatOf } from "./format.ts";
import type { StoredEntry } from "./internals.ts";

export interface IndexedEntry {
  collection: string;
  entry: StoredEntry;
  source: PageSource;
  isDraft: boolean;
}

/** The collections and the Markdown pages of `src/pages` as a Cardfile site, while content loads. */
export class SiteIndex {
  readonly site: Catalog;
  readonly entries: IndexedEntry[];
  readonly pages: PageSource[];
  /** The static files that have been asked for and found. */
  readonly foundFiles = new Map<string, string>();
  readonly #byFile = new Map<string, PageRecord>();

  constructor(project: Project, collections: Iterable<Collection>) {
    const reporter = new Reporter(project.options.strict);
    this.entries = [...collections].flatMap((collection) => entriesOf(project, collection, reporter));
    this.pages = markdownPages(project);

    const host = project.host(reporter);
    const findFile = (path: string): string | undefined => {
      const url = host.findFile(path);
      if (url !== undefined) this.foundFiles.set(path, url);
      return url;
    };
    const listed = this.entries.filter(({ isDraft }) => !isDraft).map(({ source }) => source);
    this.site = new Catalog([...listed, ...this.pages], project.settings, { ...host, findFile }, reporter);
    const drafts = this.entries.filter(({ isDraft }) => isDraft).map(({ source }) => this.site.adopt(source));
    for (const page of [...drafts, ...this.site.records]) this.#byFile.set(page.file, page);
  }

  pageIn(file: string): PageRecord | undefined {
    return this.#byFile.get(file);
  }
}

function entriesOf(project: Project, collection: Collection, reporter: Reporter): IndexedEntry[] {
  const { entries, name } = collection;
  const folder = folderOf(entries);
  const showsDrafts = project.options.drafts ?? project.isDev;
  return entries.map((entry) => {
    const file = collection.files.get(entry.filePath ?? "");
    file?.report(reporter);
    const data: Data = file ? restoreTyped(entry.data, file.data, file.typed()) : entry.data;
    const path = folder === undefined ? entry.id : withoutExtension(entry.filePath!.slice(folder.length));
    const [own, alias] = [path, entry.id].map((each) => project.nameOf(name, each)) as [string, string];
    const source: PageSource = {
      name: own,
      alias: alias === own ? undefined : alias,
      url: project.urlOf({ ...entry, collection: name }),
      data,
      body: file?.body ?? entry.body,
      file: entry.filePath ?? `${name}/${entry.id}`,
      bodyLine: file?.bodyLine,
      frontMatter: file?.frontMatter,
      format: formatOf(entry.filePath ?? ""),
    };
    return { collection: name, entry, source, isDraft: !showsDrafts && isDraft(data) };
  });
}

function isDraft(data: Data): boolean {
  const draft = data.draft ?? data.Draft;
  return draft === true || (typeof draft === "string" && /^\s*(?:true|yes)\s*$/i.test(draft));
}

/**
 * The folder that a collection's ids start from, with a final slash. A loader does not say, but an id has as many
 * parts as the path it came from. If entries share files or have none, they are named by id, and there is no folder.
 */
function folderOf(entries: readonly StoredEntry[]): string | undefined {
  const files = new Set(entries.map(({ filePath }) => filePath));
  if (
    files.has(undefined) ||
    files.size < entries.length ||
    (files.size === 1 && /\.(?:json|ya?ml|toml)$/.test(entries[0]!.filePath!))
  )
    return undefined;
  let common: string | undefined;
  for (const { id, filePath = "", data } of entries) {
    const parts = filePath.split("/");
    const isIndex = /^index\./i.test(parts.at(-1) ?? "") && id !== "index" && !id.endsWith("/index");
    const depth = data.slug === id ? 1 : id.split("/").length + Number(isIndex);
    const folder = parts
      .slice(0, -depth)
      .map((part) => `${part}/`)
      .join("");
    common ??= folder;
    while (!folder.startsWith(common)) common = common.replace(/[^/]*\/$/, "");
  }
  return common;
}

/** Astro reports its own faults in these, so a file that cannot be read here is simply not listed. */
function markdownPages(project: Project): PageSource[] {
  const quiet = new Reporter();
  const routed = listFiles(project.pages, project.root).filter(
    (path) => /\.(?:md|mdx|mdwn|markdown)$/.test(path) && !/(?:^|\/)_|\[/.test(path),
  );
  return routed.flatMap((path) => {
    const file = project.fileOf(join(project.pages, path));
    const name = pageName(withoutExtension(path));
    const read = quiet.attempt(
      () => ({ file }),
      () => parseSource(readText(join(project.pages, path), file, quiet), file, quiet),
    );
    const url = asPageUrl(name === "index" ? "" : name);
    return read
      ? [{ ...read, name, url, file, format: formatOf(path), unlisted: /^(?:404|500)$/.test(name) }]
      : [];
  });
}
