import { type PageSource, type Reporter, withoutExtension } from "@cardfile/core/internal";
import type { Project } from "../project.ts";
import type { Collection } from "./collection.ts";
import { formatOf } from "./format.ts";
import type { StoredEntry } from "./internals.ts";

export interface EntrySource {
  entry: StoredEntry;
  source: PageSource;
  isDraft: boolean;
}

/** A collection's entries as pages. */
export function entrySources(project: Project, collection: Collection, reporter: Reporter): EntrySource[] {
  const { entries, name } = collection;
  const folder = folderOf(collection, entries);
  return entries.map((entry) => {
    const file = collection.markdownOf(entry);
    file?.report(reporter);
    const data = collection.fieldsOf(entry);
    const path = folder === undefined ? entry.id : withoutExtension(entry.filePath!.slice(folder.length));
    const [byPath, byId] = [project.nameOf(name, path), project.nameOf(name, entry.id)];
    const source: PageSource = {
      name: byPath,
      alias: byId === byPath ? undefined : byId,
      url: project.urlOf({ ...entry, collection: name }),
      data,
      body: file?.body ?? entry.body,
      file: entry.filePath ?? `${name}/${entry.id}`,
      bodyLine: file?.bodyLine,
      frontMatter: file?.frontMatter,
      format: formatOf(entry.filePath ?? ""),
    };
    return { entry, source, isDraft: project.hides(data) };
  });
}

/**
 * The folder that the ids of entries start from, with a final slash. A loader does not say, but an id has as many
 * parts as the path that it came from. Entries that have no file to themselves have no folder, and are named by id.
 */
function folderOf(collection: Collection, entries: readonly StoredEntry[]): string | undefined {
  let common: string | undefined;
  for (const entry of entries) {
    const { id, filePath } = entry;
    if (!collection.files.has(filePath)) return undefined;
    const slug = (collection.markdownOf(entry)?.data ?? collection.files.data.get(filePath))?.slug;
    const parts = filePath.split("/");
    const isIndex = /^index\./i.test(parts.at(-1) ?? "") && id !== "index" && !id.endsWith("/index");
    const depth = slug === id ? 1 : id.split("/").length + Number(isIndex);
    const folder = parts
      .slice(0, -depth)
      .map((part) => `${part}/`)
      .join("");
    common ??= folder;
    while (!folder.startsWith(common)) common = common.replace(/[^/]*\/$/, "");
  }
  return common;
}
