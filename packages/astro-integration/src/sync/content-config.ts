import { existsSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { BRIDGES } from "../bridge.ts";
import type { Project } from "../project.ts";

export const CONTENT_CONFIG = /\/content[./]config\.m?[jt]s$/;

const NAMES = ["content.config", "content/config"].flatMap((name) =>
  ["mjs", "js", "mts", "ts"].map((extension) => `${name}.${extension}`),
);

export function contentConfigs({ source }: Project): string[] {
  return NAMES.map((name) => join(source, name)).filter((path) => existsSync(path));
}

/** Vite names a module by its real path, which differs from Astro's if a symbolic link leads there. */
export function isContentConfig(project: Project, id: string): boolean {
  if (!CONTENT_CONFIG.test(id) || !existsSync(id)) return false;
  return contentConfigs(project).some((path) => realpathSync(path) === realpathSync(id));
}

/** A module that stands for the content config, and has the integration wrap its loaders. The site's own stays as it is. */
export function wrapperOf({ root }: Project, id: string): string {
  const own = JSON.stringify(`${id}?cardfile`);
  return `import * as own from ${own};
export * from ${own};
const bridge = globalThis[Symbol.for("${BRIDGES}")]?.get(${JSON.stringify(root)});
export const collections = bridge ? bridge.attach(own.collections) : own.collections;
`;
}
