import { existsSync } from "node:fs";
import { join, posix } from "node:path";
import type { BuildEvent } from "../eleventy.ts";
import type { Build } from "../site/build.ts";
import { FACET_EXTENSION } from "../site/template.ts";

/** Warns of the links that Cardfile made and that nothing in this build answers. */
export function checkLinks(build: Build, { results, outputMode, runMode }: BuildEvent): void {
  const { project } = build;
  const { config, settings, internals } = project;
  const lacksFacets = settings.facets.length > 0 && build.templates.size > 0 && !build.hasFacets;
  const formatsHint = `Hint: add ${FACET_EXTENSION.slice(1)} to the --formats flag, as the format of facet pages.`;
  if (lacksFacets)
    build
      .use()
      .site.reporter.warn({ code: "bad-option", message: "No facet page was built.", hint: formatsHint });
  if (!build.isInUse) return;

  // Otherwise a static file need not be in the output folder: Eleventy's server may read it where it is.
  const isAllWritten = outputMode === "fs" && runMode === "build";
  const answers = (url: string): boolean =>
    build.publishes(url) ||
    build.addedUrls.has(url) ||
    existsSync(join(config.directories.output, url, url.endsWith("/") ? "index.html" : "")) ||
    (!isAllWritten && project.hasStaticFile(url));
  const copyHint = "Hint: that file is in the input folder. Publish it with addPassthroughCopy.";
  build.index().site.checkLinks({
    answers,
    hrefsOf: (url) => [url, posix.join("/", internals.pathPrefix, url)],
    pages: () =>
      results.flatMap(({ inputPath, content }) =>
        typeof content === "string" ? { file: posix.normalize(inputPath), html: content } : [],
      ),
    hintFor: (url) => (project.hasStaticFile(url) ? copyHint : lacksFacets ? formatsHint : undefined),
  });
}
