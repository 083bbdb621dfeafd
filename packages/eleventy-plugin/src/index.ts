import type { Options, Query } from "@cardfile/core";
import { isRecord, mapOf, resolveSettings, runQuery } from "@cardfile/core/internal";
import { findConfigFile, loadConfigFile } from "@cardfile/core/internal/node";
import { Build } from "./build.ts";
import type { BuildEvent, EleventyConfig } from "./eleventy.ts";
import { addFacets } from "./facets.ts";
import { addFilters } from "./filters.ts";
import { SourceFiles } from "./front-matter.ts";
import { addMarkup } from "./markup.ts";
import { PagedReports } from "./output.ts";
import { Project } from "./project.ts";
import { addReport } from "./report.ts";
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
  const pagedReports = new PagedReports(() => config.directories.output);
  let current = new Build(project, files);
  const build = (): Build => current;
  const queries = Object.entries(options.collections ?? {});

  config.on("eleventy.before", () => (current = new Build(project, files)));
  config.on("eleventy.contentMap", () => {
    current.finalizeData();
    // These first ran on data that was not final, where a missing field proves nothing.
    for (const [, query] of queries) runQuery(current.index().site, query);
    if (settings.facets.length > 0) for (const facet of current.index().site.facets.all) facet.shelves();
  });
  config.on("eleventy.after", (event: BuildEvent) => {
    pagedReports.split(event);
    current.report();
  });

  for (const [name, query] of queries) {
    config.addCollection(name, (api) => {
      const { site, itemOf } = current.index(api.getAll());
      return runQuery(site, query).pages.map(itemOf);
    });
  }
  addMarkup(project, files, build);
  addFilters(project, build);
  addReport(project, build);
  addFacets(project, build);
  addWatching(project, build, configFile);
}

export default cardfile;
// So that `require()` in a CommonJS config gives the plugin itself.
export { cardfile as "module.exports" };
