import { Reporter, type TemplateFile } from "@cardfile/core/internal";
import { listFiles } from "@cardfile/core/internal/node";
import type { EntryNote, Manifest } from "../manifest.ts";
import type { AstroOptions } from "../options.ts";
import type { Project } from "../project.ts";
import { changedFields } from "./entry-data.ts";
import type { EntrySource } from "./entry-sources.ts";
import type { SiteIndex } from "./site-index.ts";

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
  const omitted = new Set<string>([...CODE_OPTIONS, "urls"]);
  return {
    root: project.root,
    addressing: project.addressing,
    options: Object.fromEntries(Object.entries(project.options).filter(([name]) => !omitted.has(name))),
    inlineFunctions: codeOptionsIn(inline),
    collections: Array.from(index.collections, ([name, entries]) => [
      name,
      entries.map((each) => [each.entry.id, noteOf(each)]),
    ]),
    pages: index.pages,
    routes,
    templates: templatesOf(project, index),
    files: [...index.foundFiles],
  };
}

/** Only what differs from the entry, so that the manifest of a large site stays small. */
function noteOf({ entry, source, isDraft }: EntrySource): EntryNote {
  const { name, alias, url, data = {}, body, bodyLine } = source;
  return {
    name,
    alias,
    url,
    body: body === entry.body ? undefined : body,
    bodyLine: body?.includes("[[") ? bodyLine : undefined,
    changes: changedFields(data, entry.data),
    isDraft: isDraft || undefined,
  };
}

/** All of them, because any may be named by a `<Report>`. One that cannot be read counts as missing. */
function templatesOf(project: Project, { site }: SiteIndex): [string, TemplateFile][] {
  const quiet = new Reporter();
  const paths = listFiles(project.templates).filter((path) => /\.(?:tmpl|md|mdwn|html)$/.test(path));
  return paths.flatMap((path): [string, TemplateFile][] => {
    const template = quiet.attempt(
      () => ({}),
      () => site.host.readTemplate?.(path),
    );
    return template ? [[path, template]] : [];
  });
}
