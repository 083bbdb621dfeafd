import type { Options, Query } from "@cardfile/core";
import { isRecord, mapOf, resolveSettings } from "@cardfile/core/internal";
import { findConfigFile, loadConfigFile } from "@cardfile/core/internal/node";
import { Build } from "./build.ts";
import { addCollections } from "./collections.ts";
import type { EleventyConfig } from "./eleventy.ts";
import { addFacets } from "./facets.ts";
import { addFilters } from "./filters.ts";
import { SourceFiles } from "./front-matter.ts";
import { addHtmlPages } from "./html-pages.ts";
import { addMarkdown } from "./markdown.ts";
import { addPagedReports } from "./paged-reports.ts";
import { Project } from "./project.ts";
import { addReportTags } from "./report-tags.ts";
import { addTemplates } from "./templates.ts";
import { addWatching } from "./watch.ts";

export interface EleventyOptions extends Options {
  /** Collections to add: `{ books: { pages: "books/*", sort: "title" } }`. */
  collections?: Record<string, Omit<Query, "from">>;
}

/** Gives types to `cardfile.config.ts`. */
export function defineConfig(options: EleventyOptions): EleventyOptions {
  return options;
}

/** The plugin: `eleventyConfig.addPlugin(cardfile, options)`. Inline options win over `cardfile.config.ts`. */
async function cardfile(eleventyConfig: object, inline: EleventyOptions = {}): Promise<void> {
  const config = eleventyConfig as EleventyConfig;
  config.versionCheck(">=3.1.0-0 || >=4.0.0-0");
  const configFile = findConfigFile(process.cwd());
  const options = { ...(await loadConfigFile<EleventyOptions>(configFile)), ...inline };
  const settings = resolveSettings(options, { collections: mapOf("{ pages, sort }", isRecord) });

  const project = new Project(config, settings);
  const files = new SourceFiles(project);
  let current = new Build(project, files);
  const build = (): Build => current;

  config.on("eleventy.before", () => (current = new Build(project, files)));
  config.on("eleventy.contentMap", (map: { urlToInputPath: object }) =>
    current.finalizeData(map.urlToInputPath),
  );
  project.internals.beforeLayouts(() => (current.phase = "layouts"));

  addTemplates(project, files, build);
  addMarkdown(project, build);
  addHtmlPages(project, build);
  addFilters(project, build);
  addReportTags(project, build);
  addCollections(project, build, options.collections ?? {});
  addPagedReports(project, build);
  addFacets(project, build);
  addWatching(project, build, configFile);
  // Last, because it throws if the build had errors.
  config.on("eleventy.after", () => current.report());
}

export default cardfile;
// So that `require()` in a CommonJS config gives the plugin itself.
export { cardfile as "module.exports" };
