// Writes the scripts of core and of the Eleventy plugin as a few files. Node takes longer to load their 260 modules
// one by one than a small site takes to build. The types are the compiler's, and Astro's package is left to it.
import { readdirSync, rmSync } from "node:fs";
import { join } from "node:path";
import { build } from "rolldown";

/** Each package's entries: where each is written, and its source. */
const ENTRIES = {
  core: {
    index: "index.ts",
    "node/index": "node/index.ts",
    "host/index": "host/index.ts",
    "host/node": "host/node.ts",
    "cli/main": "cli/main.ts",
    libraries: "base/libraries.ts",
    "libraries-on-demand": "base/libraries-on-demand.ts",
  },
  "eleventy-plugin": { index: "index.ts" },
};

/** What core's entries share: the part that runs anywhere, and the part that needs Node. */
const PARTS = [
  { name: "common", test: /core.src.(?!base.libraries|cli|host|node|index)/ },
  { name: "files", test: /core.src.node.(?!index)/ },
];

const leaveImports = {
  name: "leave-imports",
  resolveId(specifier, importer) {
    if (!importer) return undefined;
    if (specifier.endsWith("/libraries.ts")) return { id: "#libraries", external: true };
    return /^[.\0]/.test(specifier) ? undefined : { id: specifier, external: true };
  },
};

/** `folderOf` gives the folder for a package's scripts, in which the compiler has written its types. */
export async function bundlePackages(folderOf) {
  for (const [name, entries] of Object.entries(ENTRIES)) {
    const dir = folderOf(name);
    for (const path of readdirSync(dir, { recursive: true }))
      if (path.endsWith(".js")) rmSync(join(dir, path));
    await build({
      cwd: join(import.meta.dirname, "../packages", name, "src"),
      input: Object.fromEntries(Object.entries(entries).map(([entry, source]) => [entry, `./${source}`])),
      plugins: [leaveImports],
      output: {
        dir: join(process.cwd(), dir),
        chunkFileNames: "parts/[name].js",
        minifyInternalExports: false,
        comments: { jsdoc: false },
        codeSplitting: { groups: PARTS },
      },
    });
  }
}
