import { type Data, headTags, isRecord, Reporter, type TemplateFile } from "@cardfile/core/internal";
import { listFiles } from "@cardfile/core/internal/node";
import type { EntryNote, Manifest } from "../manifest.ts";
import type { AstroOptions } from "../options.ts";
import type { Project } from "../project.ts";
import type { IndexedEntry, SiteIndex } from "./site-index.ts";

/** The options that pages need and that may hold functions. */
const CODE_OPTIONS = ["sorters", "matchers", "providers", "directives", "onWarning"] as const;

export function codeOptionsIn(options: AstroOptions): string[] {
  return CODE_OPTIONS.filter((name) => options[name] !== undefined);
}

export function makeManifest(
  project: Project,
  index: SiteIndex,
  inline: AstroOptions,
  routes: string[],
): Manifest {
  const { site } = index;
  // This finds every fault in head tags at once, and the static files that they name.
  for (const page of site.records) if (page.metas.length > 0) headTags(site, page);

  const collections = new Map<string, [string, EntryNote][]>();
  for (const indexed of index.entries) {
    if (!collections.has(indexed.collection)) collections.set(indexed.collection, []);
    collections.get(indexed.collection)!.push([indexed.entry.id, noteOf(indexed)]);
  }

  const quiet = new Reporter();
  const templates = listFiles(project.templates).flatMap((path): [string, TemplateFile][] => {
    const read = /\.(?:tmpl|md|mdwn|html)$/.test(path)
      ? () => site.host.readTemplate?.(path)
      : () => undefined;
    const template = quiet.attempt(() => ({}), read);
    return template ? [[path, template]] : [];
  });

  const omitted = new Set<string>([...CODE_OPTIONS, "urls"]);
  return {
    root: project.root,
    addressing: project.addressing,
    options: Object.fromEntries(Object.entries(project.options).filter(([name]) => !omitted.has(name))),
    inlineFunctions: codeOptionsIn(inline),
    collections: [...collections],
    pages: index.pages,
    routes,
    templates,
    files: [...index.foundFiles],
  };
}

/** Only what differs from the entry, so that the manifest of a large site stays small. */
function noteOf({ entry, source, isDraft }: IndexedEntry): EntryNote {
  const { name, alias, url, data = {}, body, bodyLine } = source;
  const changed = Object.entries(data).filter(([key, value]) => !isSame(value, entry.data[key]));
  return {
    name,
    alias,
    url,
    body: body === entry.body ? undefined : body,
    bodyLine: body?.includes("[[") ? bodyLine : undefined,
    changes: changed.length > 0 ? (Object.fromEntries(changed) as Data) : undefined,
    isDraft: isDraft || undefined,
  };
}

function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (Array.isArray(a) && Array.isArray(b))
    return a.length === b.length && a.every((item, at) => isSame(item, b[at]));
  return isRecord(a) && isRecord(b) && Object.keys(a).every((key) => isSame(a[key], b[key]));
}
