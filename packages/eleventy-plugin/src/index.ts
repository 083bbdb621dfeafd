import type { Options, Query } from "@cardfile/core";
import { loadConfig } from "@cardfile/core/host/node";
import { addBodies } from "./bodies/bodies.ts";
import { expandExcerpts } from "./bodies/excerpts.ts";
import { addLeakCheck } from "./bodies/shield.ts";
import type { BuildEvent, EleventyConfig } from "./eleventy.ts";
import { checkLinks } from "./output/dead-links.ts";
import { addFacets } from "./output/facets.ts";
import { addFeeds } from "./output/feeds.ts";
import { addPagedReports } from "./output/paged-reports.ts";
import { addWatching } from "./output/watch.ts";
import { Dates } from "./project/dates.ts";
import { SourceFiles } from "./project/front-matter.ts";
import { Project } from "./project/project.ts";
import { Build } from "./site/build.ts";
import { addTemplates } from "./site/templates.ts";
import { addCollections } from "./words/collections.ts";
import { addFilters } from "./words/filters.ts";
import { addReportTags } from "./words/report-tags.ts";
import { yieldInWebc } from "./words/webc.ts";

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
  const { settings, places } = await loadConfig(process.cwd(), inline, ["collections"]);
  const { collections = {} }: EleventyOptions = settings.options;
  const project = new Project(config, settings, places);
  const { internals } = project;
  const [files, dates] = [new SourceFiles(project), new Dates(project)];
  let current = new Build(project, files, dates);
  const build = (): Build => current;

  config.on("eleventy.before", () => (current = new Build(project, files, dates)));
  internals.beforeLayouts(() => (current.phase = "layouts"));

  // These are added at once, because a later plugin may ask for a filter.
  const theirs = internals.functions;
  addFilters(project, build);
  addReportTags(project, build);
  yieldInWebc(
    project,
    Object.entries(internals.functions).filter(([name]) => !(name in theirs)),
  );
  addCollections(project, build, collections);
  addFacets(project, build);
  addBodies(project, build);
  addPagedReports(project, build);
  addFeeds(project, build);

  // These build on what other plugins have set, whether the site adds those before Cardfile or after it.
  internals.afterOtherPlugins(() => {
    files.addHook();
    dates.addParser();
    addTemplates(project, build);
    addLeakCheck(project, build);
    config.on("eleventy.contentMap", async (map: { urlToInputPath: object }) => {
      await current.finalizeData(map.urlToInputPath);
      if (files.excerptPath) expandExcerpts(current, files.excerptPath);
    });
    addWatching(project, build);
    // Last, because it throws if the build had errors.
    config.on("eleventy.after", (event: BuildEvent) => {
      checkLinks(current, event);
      current.report();
    });
  });
}

export default cardfile;
// So that `require()` in a CommonJS config gives the plugin itself.
export { cardfile as "module.exports" };
