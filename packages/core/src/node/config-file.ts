import { existsSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { fail } from "../base/diagnostic.ts";
import type { Options } from "../options/options.ts";
import { isRecord } from "../values/scalars.ts";

const NAMES = ["ts", "mts", "js", "mjs", "cjs"].map((extension) => `cardfile.config.${extension}`);

export function placesOfConfig(folder: string): string[] {
  return NAMES.map((name) => join(folder, name));
}

export function findConfigFile(folder: string): string | undefined {
  return placesOfConfig(folder).find((path) => existsSync(path));
}

/** The options in a config file, read afresh. TypeScript works on every Node, whatever the package's type. */
export async function loadConfigFile<Config extends Options>(
  path: string | undefined,
): Promise<Partial<Config>> {
  if (path === undefined) return {};
  const { createJiti } = await import("jiti");
  const file = basename(path);
  let config: unknown;
  try {
    const source = readFileSync(path, "utf8");
    // Node's own loader would keep the first version of the file for as long as a dev server runs.
    const jiti = createJiti(path, { moduleCache: false, fsCache: false });
    const module = await jiti.evalModule(source, { filename: path, async: true, forceTranspile: true });
    config = isRecord(module) && "default" in module ? module.default : module;
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : String(cause);
    fail({ file, code: "bad-config", message: `The config file could not be loaded: ${reason}` }, { cause });
  }
  if (isRecord(config)) return { ...config } as Partial<Config>;
  return fail({ file, code: "bad-config", message: "The config file must export an object as its default." });
}
