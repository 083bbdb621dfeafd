import { existsSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { fail } from "../base/diagnostic.ts";
import { findConfigFile, loadConfigFile } from "../node/config-file.ts";
import { findTemplates, toPosix } from "../node/folders.ts";
import { readCatalog } from "../node/read-site.ts";
import type { Options } from "../options/options.ts";
import { Settings } from "../options/settings.ts";
import type { Catalog } from "../site/catalog.ts";

export type SiteFlags = Pick<Options, "locale" | "compat" | "strict"> & { config?: string };

/** Reads a content folder with the options of its config file, which the flags override. */
export async function openSite(folder: string, flags: SiteFlags, workingFolder: string): Promise<Catalog> {
  const root = resolve(workingFolder, folder);
  const configFile = configFileOf(flags.config, workingFolder, root);
  const project = configFile === undefined ? workingFolder : dirname(configFile);

  const options: Options = await loadConfigFile(configFile);
  if (flags.locale !== undefined) options.locale = flags.locale;
  if (flags.compat) options.compat = flags.compat;
  if (flags.strict) options.strict = true;
  if (typeof options.templates === "string") {
    const besideConfig = findTemplates(options, [project]);
    if (existsSync(besideConfig)) options.templates = toPosix(relative(root, besideConfig)) || ".";
  }

  // Astro keeps static files outside the content folder, and so does an imported wiki.
  return readCatalog(root, new Settings(options), join(project, "public"));
}

function configFileOf(named: string | undefined, workingFolder: string, root: string): string | undefined {
  if (named === undefined) return findConfigFile(workingFolder) ?? findConfigFile(root);
  const path = resolve(workingFolder, named);
  return existsSync(path)
    ? path
    : fail({ code: "bad-config", message: `There is no config file "${named}".` });
}
