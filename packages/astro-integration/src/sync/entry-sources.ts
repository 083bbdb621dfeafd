import type { PageSource, Reporter } from "@cardfile/core/host";
import { isInside } from "@cardfile/core/host/node";
import { withoutExtension } from "../addresses.ts";
import { asSiteSeesIt, type StoredEntry } from "../internals/loaders.ts";
import type { Entry } from "../options.ts";
import type { Project } from "../project.ts";
import type { Collection } from "./collection.ts";
import { referringFields } from "./entry-data.ts";
import { formatOf, languageOf } from "./format.ts";

export interface EntrySource {
  entry: StoredEntry;
  /** The entry as the site's own code gets it. */
  seen: Entry;
  source: PageSource;
  isDraft: boolean;
}

/** A collection's entries as pages. One that has no file to itself is named by its id. */
export function entrySources(project: Project, collection: Collection, reporter: Reporter): EntrySource[] {
  const { entries, name, files } = collection;
  const inFiles = entries.filter(({ filePath }) => files.has(filePath));
  const folder = inFiles.length > 0 ? folderOf(project, collection, inFiles, reporter) : "";
  return entries.map((entry) => {
    const { id, filePath } = entry;
    const file = collection.markdownOf(entry);
    file?.report(reporter);
    const data = collection.fieldsOf(entry);
    const path =
      files.has(filePath) && filePath.startsWith(folder)
        ? withoutExtension(filePath.slice(folder.length))
        : id;
    const [byPath, byId] = [project.nameOf(name, path), project.nameOf(name, id)];
    const seen = { ...asSiteSeesIt(entry), collection: name };
    const folders = referringFields(entry.data).map(
      ([field, other]) => [field, project.mountOf(other)] as const,
    );
    const format = formatOf(filePath ?? "");
    const source: PageSource = {
      name: byPath,
      alias: byId === byPath ? undefined : byId,
      root: project.options.wikilinks === "obsidian" ? project.rootOf(name) : undefined,
      url: project.urlOf(seen),
      data,
      references: folders.length > 0 ? Object.fromEntries(folders) : undefined,
      body: file?.body ?? entry.body,
      file: filePath ?? `${name}/${id}`,
      bodyLine: file?.bodyLine,
      frontMatter: file?.frontMatter,
      format,
      renderedBy: languageOf(format) ?? (!file && entry.rendered ? `the loader of "${name}"` : undefined),
    };
    return { entry, seen, source, isDraft: project.hides(data) };
  });
}

/** The folder that the names of entries start from, with a final slash. */
function folderOf(
  project: Project,
  collection: Collection,
  entries: readonly StoredEntry[],
  reporter: Reporter,
): string {
  const { base, name } = collection;
  // A base above the content, such as the project's root, says nothing of where the collection begins.
  if (base !== undefined && !isInside(base, project.content))
    return `${project.fileOf(base).replace(/\/$/, "")}/`;

  const shown = entries.flatMap((entry) => folderShownById(collection, entry) ?? []);
  if (shown.length > 0) return commonFolder(shown);
  const common = commonFolder(entries.map(({ filePath }) => filePath!));
  const named = `/${common}`.lastIndexOf(`/${name}/`);
  if (named !== -1) return common.slice(0, named + name.length + 1);
  reporter.warn({
    code: "guessed-names",
    message: `The loader of the collection "${name}" does not say where its files begin, so they are named from ${common || "the root"}, which holds them all.`,
    hint: `Hint: a new file could rename the others. Keep them in a folder called ${name}, or give glob() their folder as its base.`,
  });
  return common;
}

/** An id that is made from a file's path has as many parts as that path has below the folder. */
function folderShownById(collection: Collection, entry: StoredEntry): string | undefined {
  const { id, filePath = "" } = entry;
  if ((collection.markdownOf(entry)?.data ?? collection.files.data.get(filePath))?.slug === id)
    return undefined;
  const letters = (text: string): string => text.toLowerCase().replace(/[^\p{L}\p{N}/]/gu, "");
  const path = withoutExtension(filePath);
  for (const own of [filePath, path, path.replace(/\/index$/i, "")]) {
    const parts = own.split("/");
    const tail = parts.splice(-id.split("/").length);
    if (letters(tail.join("/")) === letters(id)) return parts.map((part) => `${part}/`).join("");
  }
  return undefined;
}

function commonFolder(paths: readonly string[]): string {
  let common = paths[0]!.replace(/[^/]*$/, "");
  for (const path of paths) while (!path.startsWith(common)) common = common.replace(/[^/]*\/$/, "");
  return common;
}
