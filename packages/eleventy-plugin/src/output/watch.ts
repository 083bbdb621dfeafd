import { createHash } from "node:crypto";
import { existsSync, type FSWatcher, mkdtempSync, rmSync, watch, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, resolve } from "node:path";
import { listFiles, toPosix } from "@cardfile/core/host/node";
import type { BuildEvent } from "../eleventy.ts";
import { joinIncrementalBuilds } from "../internals/incremental.ts";
import type { Project } from "../project/project.ts";
import { ANY_PAGE, type Build } from "../site/build.ts";

const targetOf = (path: string): string => toPosix(relative(".", path));

/** Keeps lists current while Eleventy watches. */
export function addWatching(project: Project, build: () => Build): void {
  const { config, files, placesOfConfig } = project;
  const configFiles = placesOfConfig.filter((path) => existsSync(path));
  for (const path of configFiles) config.addWatchTarget(targetOf(path), { resetConfig: true });
  config.addWatchTarget(`${targetOf(files.templates) || "."}/**/*`);
  if ((process.env.ELEVENTY_RUN_MODE ?? "build") !== "build") {
    config.addWatchTarget(toPosix(trigger("page-deleted")));
    config.addWatchTarget(toPosix(trigger("time-passed")));
    watchForNewConfig(
      project,
      placesOfConfig.filter((path) => !configFiles.includes(path)),
    );
    watchDeletions(project, build);
    followClock(project, build);
  }
  followIncrementalBuilds(project, build);
  removeStaleFacetPages(project, build);
}

/** Every page that reads the site is rendered again on each change. A page is written only if it came out differently. */
function followIncrementalBuilds({ config }: Project, build: () => Build): void {
  const readers = new Set<string>();
  const digests = new Map<string, string>();
  let isIncremental = false;
  let previous: Build | undefined;

  config.on("eleventy.before", (event: BuildEvent) => {
    isIncremental = event.incremental;
    for (const path of previous?.readers ?? []) readers.add(path);
    previous = build();
  });
  config.on("eleventy.contentMap", () => {
    const [item] = build().items;
    if (!isIncremental || !item) return;
    joinIncrementalBuilds(item, {
      isNeeded: () => readers.size > 0,
      mustRender: (inputPath) => readers.has(inputPath) || readers.has(ANY_PAGE),
      mustWrite(outputPath, content) {
        const digest = createHash("sha1")
          .update(content as string)
          .digest("base64");
        const isSame = digests.get(outputPath) === digest && existsSync(outputPath);
        digests.set(outputPath, digest);
        return !isSame || readers.size === 0;
      },
    });
  });
}

/** When a value's last page goes, so does the value's own page. */
function removeStaleFacetPages(project: Project, build: () => Build): void {
  let before = new Set<string>();
  project.config.on("eleventy.after", ({ outputMode }: BuildEvent) => {
    if (outputMode !== "fs" || isCopyOnly(build())) return;
    for (const url of before) {
      if (!build().publishes(url)) rmSync(project.outputFileOf(url), { force: true });
    }
    before = build().facetUrls;
  });
}

/** Eleventy 3 starts no build when a file is deleted, so that touches a trigger. */
function watchDeletions({ config, files: { templates } }: Project, build: () => Build): void {
  config.on("eleventy.contentMap", () => {
    if (isCopyOnly(build())) return;
    for (const watcher of deletionWatchers.splice(0)) watcher.close();
    const reportTemplates = listFiles(templates).map((path) => join(templates, path));
    const pages = new Set([...build().templates.keys(), ...reportTemplates].map((path) => join(path)));
    for (const folder of new Set([...pages].map((path) => dirname(path)))) {
      if (!existsSync(folder)) continue;
      const watcher = watch(folder, { persistent: false }, (_, name) => {
        const path = join(folder, name ?? "");
        const isGone = (pages.has(path) && !existsSync(path)) || !existsSync(folder);
        if (isGone) writeFileSync(trigger("page-deleted"), path);
      });
      deletionWatchers.push(watcher.on("error", () => watcher.close()));
    }
  });
}

/** Eleventy's watcher misses a file that did not exist when it started, so such a config file touches a trigger. */
function watchForNewConfig({ config }: Project, places: readonly string[]): void {
  const changed = trigger("config-changed");
  config.addWatchTarget(toPosix(changed), { resetConfig: true });
  configWatcher ??= watch(".", { persistent: false }, (_, name) => {
    const path = resolve(name ?? "");
    if (places.includes(path)) writeFileSync(changed, path);
  }).on("error", () => configWatcher?.close());
}

/** Starts a build when a list that reads `now` or `today` would change. */
function followClock({ config }: Project, build: () => Build): void {
  config.on("eleventy.after", () => {
    if (isCopyOnly(build())) return;
    const { expiry } = build();
    clearTimeout(clockTimer);
    if (expiry === Infinity) return;
    clockTimer = setTimeout(
      () => writeFileSync(trigger("time-passed"), String(expiry)),
      expiry - Date.now(),
    ).unref();
  });
}

/** When only a static file has changed, an incremental build looks at no page at all. */
function isCopyOnly(build: Build): boolean {
  return build.templates.size === 0;
}

// These outlive the plugin, which is run afresh when the site's config changes.
const deletionWatchers: FSWatcher[] = [];
let clockTimer: NodeJS.Timeout | undefined;
let configWatcher: FSWatcher | undefined;
let triggerFolder: string | undefined;

/** A file that Eleventy watches, so that writing it starts a build. Eleventy prints its name, which gives the reason. */
function trigger(reason: "page-deleted" | "time-passed" | "config-changed"): string {
  if (!triggerFolder) {
    const folder = (triggerFolder = mkdtempSync(join(tmpdir(), "cardfile-")));
    process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  }
  const path = join(triggerFolder, reason);
  if (!existsSync(path)) writeFileSync(path, "");
  return path;
}
