// What Astro does with Vite.
import { join } from "node:path";
import { CardfileError } from "@cardfile/core";

interface Runner {
  evaluatedModules: { getModuleById(id: string): object | undefined; invalidateModule(module: object): void };
}

/** Astro loads an MDX entry a second time, under this query, to find its styles. */
export function withoutAssetsQuery(id: string): string {
  return id.replace(/\?astroPropagatedAssets$/, "");
}

/** Whether this is where `astro dev` saves the entries of all collections. */
export function isDataStore(path: string): boolean {
  return /[\\/]\.astro[\\/]data-store\b/.test(path);
}

/** A request that is under way may compile a module again, and Vite then takes what it last ran to be current. */
export function forgetEvaluated(environment: object, id: string | null): void {
  const evaluated = (environment as { runner?: Runner }).runner?.evaluatedModules;
  const module = id === null ? undefined : evaluated?.getModuleById(id);
  if (module) evaluated?.invalidateModule(module);
}

/** Without a `loc`, Astro makes one up from the lines of the message. */
export function located(error: unknown, root: string): unknown {
  if (!(error instanceof CardfileError)) return error;
  const { file, line = 1, column = 1 } = error.diagnostics[0] ?? {};
  return file === undefined ? error : Object.assign(error, { loc: { file: join(root, file), line, column } });
}
