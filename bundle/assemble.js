// Puts the three packages together as one, in dist/. npm installs only the root of a git repository, and knows
// nothing of this workspace, so each import of @cardfile/core becomes a relative path.
import { execSync } from "node:child_process";
import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { bundlePackages } from "./scripts.js";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { paths } = JSON.parse(readFileSync("bundle/tsconfig.json", "utf8")).compilerOptions;
const COMPONENTS = "packages/astro-integration/components";

rmSync("dist", { recursive: true, force: true });
execSync("tsc --project bundle", { stdio: "inherit" });
// The compiler copies this for its version. Here it would hide the root's `imports`.
rmSync("dist/packages/core/package.json");
await bundlePackages((name) => `dist/packages/${name}/src`);
cpSync(COMPONENTS, join("dist", COMPONENTS), { recursive: true });

for (const name of readdirSync("dist", { recursive: true }).filter((path) =>
  /\.(?:js|ts|astro)$/.test(path),
)) {
  const file = join("dist", name);
  const toCore = (specifier) => {
    const target = join("dist/bundle", paths[specifier][0]).replace(/\.ts$/, ".js");
    return `"${relative(dirname(file), target).replaceAll(sep, "/")}"`;
  };
  const text = readFileSync(file, "utf8")
    .replace(/(?<=from |import\()"(@cardfile\/core[\w/]*)"/g, (_, specifier) => toCore(specifier))
    .replaceAll('"../dist/', '"../src/');
  writeFileSync(file, text);
}
