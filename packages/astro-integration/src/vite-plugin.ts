import { toPosix } from "@cardfile/core/internal/node";
import { BRIDGES } from "./bridge.ts";
import type { Manifest } from "./manifest.ts";
import type { Project } from "./project.ts";
import type { CompiledFiles } from "./sync/compiled-files.ts";
import { withoutAssetsQuery } from "./sync/internals.ts";

const SITE_MODULE = "virtual:cardfile/site";
export const RESOLVED_SITE_MODULE = `\0${SITE_MODULE}`;

const MDX = /^[^\0?]*\.mdx$/;
const CONTENT_CONFIG = /\/content[./]config\.m?[jt]s$/;

/** `optionsFile` is the config file, if pages must import it for its functions. */
export function vitePlugin(
  project: Project,
  compiled: CompiledFiles,
  manifest: () => Manifest,
  optionsFile: string | undefined,
): object {
  const transform = (code: string, id: string): string => {
    if (MDX.test(id)) return compiled.rewriteMdx(code, id);
    const isContentConfig = id.replace(CONTENT_CONFIG, "") === toPosix(project.source);
    return isContentConfig ? code + attachment(project, id) : code;
  };
  return {
    name: "cardfile",
    enforce: "pre",
    resolveId: {
      filter: { id: /^virtual:cardfile\// },
      handler: (id: string) => (id === SITE_MODULE ? RESOLVED_SITE_MODULE : undefined),
    },
    load: {
      filter: { id: [/virtual:cardfile\//, /\.mdx/] },
      handler(id: string): string | undefined {
        const path = withoutAssetsQuery(id);
        if (MDX.test(path)) return compiled.decodeMdx(path);
        if (id !== RESOLVED_SITE_MODULE) return undefined;
        // A string is parsed far quicker than a large literal, by Vite and by Node.
        const json = JSON.stringify(JSON.stringify(manifest()));
        const options = optionsFile
          ? `export { default as fromFile } from ${JSON.stringify(toPosix(optionsFile))};`
          : "export const fromFile = undefined;";
        return `${options}\nexport const manifest = JSON.parse(${json});`;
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

/** Lets the integration wrap the loaders, so that a site need not change its content config. */
function attachment({ root }: Project, id: string): string {
  return `
import * as __cardfile from ${JSON.stringify(id)};
globalThis[Symbol.for("${BRIDGES}")]?.get(${JSON.stringify(root)})?.attach(__cardfile.collections);
`;
}
