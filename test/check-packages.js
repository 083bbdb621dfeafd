// Checks what is published: publint and attw on each package, and knip for dead code in the workspace.
import { execSync } from "node:child_process";
import { join } from "node:path";

const root = join(import.meta.dirname, "..");
const run = (command, folder) => execSync(command, { cwd: join(root, folder), stdio: "inherit" });

// Astro compiles the components itself, from source, so they have no types that attw could resolve.
const COMPONENTS = { ".": "./astro/components", "packages/astro-integration": "./components" };

for (const folder of [".", "packages/core", "packages/eleventy-plugin", "packages/astro-integration"]) {
  run("publint --strict", folder);
  const excluded = COMPONENTS[folder] ? `--exclude-entrypoints ${COMPONENTS[folder]}` : "";
  run(`attw --pack . --profile esm-only --format table-flipped --no-emoji --no-summary ${excluded}`, folder);
}
run("knip", ".");
