// Astro runs this module once for a build, and again whenever content changes.
import { getCollection } from "astro:content";
import { fromFile, manifest, unsynced } from "virtual:cardfile/site";
import { CardfileError } from "@cardfile/core";
import { fail, Settings } from "@cardfile/core/host";
import { bridges } from "../bridge.ts";
import type { AstroOptions } from "../options.ts";
import { EntrySite, type NotedEntry } from "./entry-site.ts";

const bridge = bridges().get(manifest.root);
const settings = new Settings({ ...fromFile, ...manifest.options, ...inlineFunctions() });

const unseen = unsynced
  ? {
      names: Object.keys(unsynced),
      hint: "Hint: Astro has not run its loader here, as under Vitest. Test the built site instead.",
    }
  : manifest.unseen;

export const entries = new EntrySite({ ...manifest, unseen }, await notedEntries(), settings, bridge);

export const site = entries.site;
const { reporter } = site;
dropKnownFaults();
bridge?.reporters?.add(reporter);

/**
 * Passes on a result, after dealing with whatever was found wrong on the way. In a build that waits until the
 * end, so that warnings are counted and all errors stop it together.
 */
export function reported<Result>(result: Result): Result {
  if (!bridge?.reporters) reporter.flush(bridge?.warn ?? settings.onWarning);
  return result;
}

async function notedEntries(): Promise<NotedEntry[]> {
  // Astro warns when it is asked for an empty collection.
  const filled = manifest.collections.filter(([, notes]) => notes.length > 0);
  const collections = filled.map(async ([collection, pairs]) => {
    const notes = new Map(pairs);
    // Under `astro dev`, the entries may for a moment be older than the notes.
    return (await getCollection(collection)).flatMap((entry) => {
      const note = notes.get(entry.id);
      return note ? [{ entry, note }] : [];
    });
  });
  return (await Promise.all(collections)).flat();
}

/** What is wrong with the pages themselves was reported, with better positions, while content loaded. */
function dropKnownFaults(): void {
  try {
    reporter.flush(() => {});
  } catch (error) {
    if (!(error instanceof CardfileError)) throw error;
  }
}

function inlineFunctions(): AstroOptions {
  const names = manifest.inlineFunctions;
  if (names.length > 0 && !bridge) {
    fail({
      code: "bad-option",
      message: `Pages are rendered in another thread or process here, which the inline ${names.join(" and ")} cannot reach.`,
      hint: "Hint: move that option to cardfile.config.ts.",
    });
  }
  return Object.fromEntries(
    Object.entries(bridge?.inlineOptions ?? {}).filter(([name]) => names.includes(name)),
  );
}
