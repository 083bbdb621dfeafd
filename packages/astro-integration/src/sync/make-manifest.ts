import { toText } from "@cardfile/core/host";
import { toPosix } from "@cardfile/core/host/node";
import type { EntryNote, Manifest } from "../manifest.ts";
import type { AstroOptions } from "../options.ts";
import type { Project } from "../project.ts";
import { contentConfigs } from "./content-config.ts";
import type { Content } from "./content.ts";
import { changedFields } from "./entry-data.ts";
import type { EntrySource } from "./entry-sources.ts";
import type { SiteIndex } from "./site-index.ts";

/** The options that pages need and that may hold functions. */
const CODE_OPTIONS = ["sorters", "matchers", "providers", "directives", "onWarning"] as const;

export function codeOptionsIn(options: AstroOptions): string[] {
  const hasSlug = Object.values(options.facets ?? {}).some(
    (facet) => typeof facet === "object" && facet.slug,
  );
  return [...CODE_OPTIONS.filter((name) => options[name] !== undefined), ...(hasSlug ? ["facets"] : [])];
}

/** The source of `virtual:cardfile/site`. `optionsFile` is the config file, if pages must import it for its functions. */
export function siteModule(
  project: Project,
  content: Content,
  inline: AstroOptions,
  optionsFile: string | undefined,
): string {
  const index = content.use();
  content.report();
  const exportOf = (name: string, alias: string, path: string | undefined): string =>
    path
      ? `export { ${name} as ${alias} } from ${JSON.stringify(toPosix(path))};`
      : `export const ${alias} = undefined;`;
  const isUnsynced = !content.hasLoaded && index.unseen.names.length === 0;
  return [
    exportOf("default", "fromFile", optionsFile),
    exportOf("collections", "unsynced", isUnsynced && project.isDev ? contentConfigs(project)[0] : undefined),
    // A string is parsed far quicker than a large literal, by Vite and by Node.
    `export const manifest = JSON.parse(${JSON.stringify(manifestText(makeManifest(project, index, inline)))});`,
  ].join("\n");
}

function makeManifest(project: Project, index: SiteIndex, inline: AstroOptions): Manifest {
  const { now } = project.options;
  const omitted = new Set<string>([...codeOptionsIn(project.options), "urls"]);
  const options = Object.entries(project.options).filter(([name]) => !omitted.has(name));
  return {
    root: project.root,
    now: project.now,
    addressing: project.addressing,
    options: {
      ...Object.fromEntries(options),
      wikilinks: index.site.settings.syntax.wikilinks,
      // With its time, or midnight would come back as a day in the site's zone.
      ...(now instanceof Date && { now: now.toISOString() }),
    },
    inlineFunctions: codeOptionsIn(inline),
    collections: Array.from(index.collections, ([name, entries]) => [
      name,
      entries.map((each) => [each.seen.id, noteOf(each)]),
    ]),
    collectionFolders: index.collectionFolders,
    pages: index.pages.map((page) => ({ ...page, realPath: project.realPathOf(page.file!) })),
    routes: project.routes,
    unseen: index.unseen,
    templates: project.files.allTemplates(index.site.reporter),
    files: [...index.foundFiles],
    staticFiles: project.options.compat || project.options.wikilinks === "obsidian" ? index.files : [],
  };
}

/** As JSON, with what JSON lacks in the form in which a field prints it. */
function manifestText(manifest: Manifest): string {
  return JSON.stringify(manifest, function (this: Record<string, unknown>, key, value: unknown) {
    const own = this[key];
    if (own instanceof Set) return [...own];
    return own instanceof Date || typeof own === "bigint" ? toText(own) : value;
  });
}

/** Only what differs from the entry, so that the manifest of a large site stays small. */
function noteOf({ entry, source, isDraft }: EntrySource): EntryNote {
  const { name, alias, root, url, data = {}, body, bodyLine, references } = source;
  return {
    name,
    alias,
    root,
    url,
    references,
    body: body === entry.body ? undefined : body,
    bodyLine: body?.includes("[[") ? bodyLine : undefined,
    changes: changedFields(data, entry.data),
    isDraft: isDraft || undefined,
  };
}
