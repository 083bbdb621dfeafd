import { findConfigFile, loadConfigFile } from "../../node/config-file.ts";
import type { Options } from "../../options/options.ts";
import { Settings } from "../../options/settings.ts";
import type { HostOption } from "../../options/validate.ts";

interface Config<HostOptions> {
  settings: Settings;
  /** The config file, if the project has one. */
  file: string | undefined;
  /** The options that are in it. */
  fromFile: Partial<HostOptions>;
}

/** `own` names the options that this host adds to the common ones. */
export async function loadConfig<HostOptions extends Options>(
  folder: string,
  inline: HostOptions,
  own: readonly HostOption[],
): Promise<Config<HostOptions>> {
  const file = findConfigFile(folder);
  const fromFile = await loadConfigFile<HostOptions>(file);
  return { settings: new Settings({ ...fromFile, ...inline }, own), file, fromFile };
}
