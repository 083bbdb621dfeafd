import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";

/** Writes a wiki's feeds. As templates, a thousand of them would each go through Eleventy's data cascade. */
export function addFeeds({ config, settings, internals, files }: Project, build: () => Build): void {
  if (!settings.options.feeds) return;
  internals.firstAfterBuild(({ outputMode }) => {
    const feeds = files.feedsOf(build().use().site);
    for (const { url } of feeds) build().addedUrls.add(url);
    if (outputMode === "fs") files.writeFeeds(feeds, config.directories.output);
  });
}
