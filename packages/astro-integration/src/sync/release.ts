import { toText } from "@cardfile/core/host";
import { keepImports, type StoredEntry, withRendered } from "../internals/loaders.ts";
import type { Project } from "../project.ts";
import type { Collection } from "./collection.ts";
import { copyOf } from "./entry-data.ts";

const RENDERED_AT_ONCE = 10;

interface Job {
  entry: StoredEntry;
  markdown: string;
  digest: string;
  /** The site's loader has worked with the HTML of the text as typed, which is not what the page will show. */
  needsLoader: boolean;
}

/** Stores a collection's held entries. A digest covers the expanded text, so each is rendered just when that changes. */
export async function release(
  project: Project,
  collection: Collection,
  markdownOf: (entry: StoredEntry) => string,
): Promise<void> {
  const context = collection.context!;
  const jobs = [...collection.held.values()].flatMap((entry): Job | [] => {
    const file = collection.markdownOf(entry);
    const markdown = markdownOf(entry);
    const isReworked =
      file?.asTyped !== undefined && (file.asTyped.isRead || entry.rendered !== file.asTyped.given);
    // The loader's digest knows nothing of the options that shape the data, nor of bytes that it misread.
    const parts = [entry.digest, markdown, file?.frontMatter, file?.body, project.readingOptions];
    const ofLoader = collection.isPlainGlob ? [] : [toText(entry.data), isReworked && entry.rendered?.html];
    const digest = context.generateDigest(JSON.stringify([parts, ofLoader]));
    const stored = context.store.get(entry.id);
    if (stored?.digest !== digest || stored.filePath !== entry.filePath)
      return { entry, markdown, digest, needsLoader: isReworked && markdown !== file.body };
    keepImports(context.store, stored);
    return [];
  });

  const expansions = jobs
    .filter((job) => job.needsLoader)
    .map((job) => [job.entry.filePath!, job.markdown] as const);
  const reloaded = expansions.length > 0 ? await collection.loadAgain(new Map(expansions)) : undefined;
  const finished = async ({ entry, markdown, needsLoader }: Job): Promise<StoredEntry> => {
    const file = collection.markdownOf(entry);
    if (file?.asTyped && markdown === file.body)
      return { ...entry, rendered: entry.rendered && { ...entry.rendered } };
    return (needsLoader && reloaded?.get(entry.id)) || withRendered(entry, await file?.render?.(markdown));
  };
  const work = async (): Promise<void> => {
    for (let job = jobs.pop(); job; job = jobs.pop()) {
      const entry = await finished(job);
      // The store changes image fields in place, and this entry may be stored again.
      if (collection.held.get(entry.id) === job.entry)
        context.store.set({ ...entry, data: copyOf(entry.data), digest: job.digest });
    }
  };
  await Promise.all(Array.from({ length: RENDERED_AT_ONCE }, work));
}
