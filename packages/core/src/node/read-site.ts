import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { fail } from "../base/diagnostic.ts";
import { Reporter } from "../base/reporter.ts";
import type { Options } from "../options/options.ts";
import { Settings } from "../options/settings.ts";
import { isMarkdownFile } from "../read/markdown-files.ts";
import { pageName, withoutExtension } from "../records/names.ts";
import type { PageSource } from "../records/page.ts";
import { type Catalog, createCatalog } from "../site/catalog.ts";
import { type Site, siteOf } from "../site/site.ts";
import { findTemplates, listFiles, staticFileFinder, templateReader } from "./folders.ts";
import { parseSource, readText } from "./source-file.ts";

/** Reads the Markdown files under a folder. It throws a `CardfileError` that lists every file it could not read. */
export function readSite(folder: string | URL, options?: Options): Site {
  return siteOf(readCatalog(folder instanceof URL ? fileURLToPath(folder) : folder, new Settings(options)));
}

/** As `readSite`, but faults are only recorded. */
export function readCatalog(folder: string, settings: Settings): Catalog {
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

  const host = {
    readTemplate: templateReader(findTemplates(settings.options, [root]), root, reporter),
    findFile: staticFileFinder(root),
  };
  return createCatalog(sources, settings, host, reporter);
}
