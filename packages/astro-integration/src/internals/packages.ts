// The site's own copy of Astro, which need not be the one that this package would find.
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import type { AstroConfig } from "astro";

function requireOfAstro({ root }: AstroConfig): NodeJS.Require {
  const paths = [root, import.meta.url].flatMap((from) => createRequire(from).resolve.paths("astro") ?? []);
  return createRequire(createRequire(root).resolve("astro/package.json", { paths }));
}

export function majorVersion(config: AstroConfig): number {
  return Number.parseInt((requireOfAstro(config)("./package.json") as { version: string }).version);
}

/** A module of Astro, or of a package that it depends on. */
export async function importBesideAstro<Module>(config: AstroConfig, name: string): Promise<Module> {
  return (await import(pathToFileURL(requireOfAstro(config).resolve(name)).href)) as Module;
}
