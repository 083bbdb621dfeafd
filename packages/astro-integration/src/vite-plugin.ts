import type { Data } from "@cardfile/core/internal";
import { toPosix } from "@cardfile/core/internal/node";
import { BRIDGES } from "./bridge.ts";
import type { Manifest } from "./manifest.ts";
import type { Project } from "./project.ts";
import type { Content } from "./sync/content.ts";

const SITE_MODULE = "virtual:cardfile/site";
export const RESOLVED_SITE_MODULE = `\0${SITE_MODULE}`;

const CONTENT_CONFIG = /\/content[./]config\.m?[jt]s$/;
const MDX_FRONT_MATTER = /^\uFEFF?\s*(---|\+\+\+)[\s\S]*?\n\1/;

/** `optionsFile` is the config file, if pages must import it for its functions. */
export function vitePlugin(
  project: Project,
  content: Content,
  manifest: () => Manifest,
  optionsFile: string | undefined,
): object {
  return {
    name: "cardfile",
    enforce: "pre",
    resolveId: {
      filter: { id: /^virtual:cardfile\// },
      handler: (id: string) => (id === SITE_MODULE ? RESOLVED_SITE_MODULE : undefined),
    },
    load: {
      filter: { id: /virtual:cardfile\// },
      handler(id: string): string | undefined {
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
      filter: { id: [CONTENT_CONFIG, /\.mdx$/] },
      handler(code: string, id: string): { code: string; map: null } | undefined {
        const isConfig =
          CONTENT_CONFIG.test(id) && id.replace(CONTENT_CONFIG, "") === toPosix(project.source);
        const result = isConfig
          ? code + attachment(project, id)
          : id.endsWith(".mdx")
            ? expandMdx(content, code, id)
            : code;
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

function expandMdx(content: Content, code: string, path: string): string {
  const frontMatter = MDX_FRONT_MATTER.exec(code)?.[0] ?? "";
  const body = code.slice(frontMatter.length);
  const fromBody: Data = {};
  const expanded = content.rewrite(body, path, fromBody);
  if (expanded === body) return code;
  // What the body declares joins the front matter, for the page's layout.
  const additions = Object.entries(fromBody)
    .filter(([key]) => /^[\w-]+$/.test(key) && !new RegExp(`^["']?${key}["']? *:`, "m").test(frontMatter))
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`);
  if (additions.length === 0 || frontMatter.endsWith("+++")) return frontMatter + expanded;
  return `${frontMatter.slice(0, -3) || "---\n"}${additions.join("")}---\n${expanded}`;
}
