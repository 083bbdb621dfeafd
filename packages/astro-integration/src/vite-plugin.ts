import { withoutAssetsQuery } from "./internals/vite.ts";
import type { Project } from "./project.ts";
import type { CompiledFiles } from "./sync/compiled-files.ts";
import { CONTENT_CONFIG, isContentConfig, wrapperOf } from "./sync/content-config.ts";

const SITE_MODULE = "virtual:cardfile/site";
export const RESOLVED_SITE_MODULE = `\0${SITE_MODULE}`;

/** Core shows a bundler all its libraries, and only a wiki needs this one. */
const SANITIZER = /^xss$/;
const LIBRARIES = /\/core\/(?:dist|src)\/libraries\.js(?:\?|$)/;
const NO_SANITIZER = "\0virtual:cardfile/no-sanitizer";

const MDX = /^[^\0?]*\.mdx$/;
/** Their functions import modules that only Vite has, so it must compile them, however they were installed. */
const PACKAGES = ["@cardfile/astro-integration", "cardfile"];

/** `siteModule` gives the source of the module from which pages learn of the site. */
export function vitePlugin(project: Project, compiled: CompiledFiles, siteModule: () => string): object {
  const transform = (code: string, id: string): string => {
    if (MDX.test(id)) return compiled.rewriteMdx(code, id);
    return isContentConfig(project, id) ? wrapperOf(project, id) : code;
  };
  return {
    name: "cardfile",
    enforce: "pre",
    configEnvironment: (name: string) =>
      name === "client" ? undefined : { resolve: { noExternal: PACKAGES } },
    resolveId: {
      filter: { id: [/^virtual:cardfile\//, SANITIZER] },
      handler(id: string, importer = ""): string | undefined {
        if (id === SITE_MODULE) return RESOLVED_SITE_MODULE;
        const isUnused =
          SANITIZER.test(id) && LIBRARIES.test(importer) && project.options.sanitize === undefined;
        return isUnused ? NO_SANITIZER : undefined;
      },
    },
    load: {
      filter: { id: [/virtual:cardfile\//, /\.mdx/] },
      handler(id: string): string | undefined {
        const path = withoutAssetsQuery(id);
        if (MDX.test(path)) return compiled.decodeMdx(path);
        if (id === NO_SANITIZER) return "export default undefined;";
        return id === RESOLVED_SITE_MODULE ? siteModule() : undefined;
      },
    },
    transform: {
      order: "pre",
      filter: { id: [CONTENT_CONFIG, MDX] },
      handler(code: string, id: string): { code: string; map: null } | undefined {
        const result = transform(code, id);
        return result === code ? undefined : { code: result, map: null };
      },
    },
  };
}
