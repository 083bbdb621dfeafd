import { findConfigFile, loadConfigFile, placesOfConfig } from "../../node/config-file.ts";
import type { Options } from "../../options/options.ts";
import { Settings } from "../../options/settings.ts";
import type { HostOption } from "../../options/validate.ts";

interface Config<HostOptions> {
  settings: Settings;
  /** The config file, if the project has one. */
  file: string | undefined;
  /** The options that are in it. */
  fromFile: Partial<HostOptions>;
  /** Every path that the file may have. A dev server watches them all, as the file may be made while it runs. */
  places: string[];
}

/** `own` names the options that this host adds to the common ones. */
export async function loadConfig<HostOptions extends Options>(
  folder: string,
  inline: HostOptions,
  own: readonly HostOption[],
): Promise<Config<HostOptions>> {
  const file = findConfigFile(folder);
  const fromFile = await loadConfigFile<HostOptions>(file);
  const settings = new Settings({ ...fromFile, ...inline }, own);
  return { settings, file, fromFile, places: placesOfConfig(folder) };
}
