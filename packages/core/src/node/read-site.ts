import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { fail } from "../base/diagnostic.ts";
import { Reporter } from "../base/reporter.ts";
import type { Options } from "../options/options.ts";
import { Settings } from "../options/settings.ts";
import { isMarkdownFile } from "../read/markdown-files.ts";
import type { Host } from "../records/host.ts";
import { pageName, withoutExtension } from "../records/names.ts";
import type { PageSource } from "../records/page.ts";
import { type Catalog, createCatalog } from "../site/catalog.ts";
import { type Site, siteOf } from "../site/site.ts";
import {
  findTemplates,
  listFiles,
  staticFileFinder,
  staticFileReader,
  staticFilesIn,
  templateReader,
} from "./folders.ts";
import { parseSource, readText } from "./source-file.ts";

/** Reads the Markdown files under a folder. It throws a `CardfileError` that lists every file it could not read. */
export function readSite(folder: string | URL, options?: Options): Site {
  return siteOf(readCatalog(folder instanceof URL ? fileURLToPath(folder) : folder, new Settings(options)));
}

/** As `readSite`, but faults are only recorded. `staticFolder` holds further static files. */
export function readCatalog(folder: string, settings: Settings, staticFolder?: string): Catalog {
  if (!statSync(folder, { throwIfNoEntry: false })?.isDirectory()) {
    fail({ code: "unreadable", message: `There is no folder "${folder}".` });
  }
  const root = resolve(folder);
  const reporter = new Reporter(settings.options.strict);
  const read = (file: string): PageSource => ({
    ...parseSource(readText(join(root, file), file, reporter), file, reporter),
    name: pageName(withoutExtension(file)),
    file,
  });
  const sources = listFiles(root)
    .filter((file) => isMarkdownFile(file))
    .flatMap(
      (file) =>
        reporter.attempt(
          () => ({ file }),
          () => read(file),
        ) ?? [],
    );

  const statics = [root, ...(staticFolder === undefined ? [] : [staticFolder])];
  const finders = statics.map(staticFileFinder);
  const host: Host = {
    readTemplate: templateReader(findTemplates(settings.options, [root]), root, reporter),
    findFile: (path) => finders.map((find) => find(path)).find(Boolean),
    files: () =>
      statics
        .flatMap((each) => staticFilesIn(each, root, true))
        .filter(({ name }) => !isMarkdownFile(name) && !name.endsWith(".tmpl")),
    readFile: staticFileReader(root, reporter),
  };
  return createCatalog(sources, settings, host, reporter);
}
