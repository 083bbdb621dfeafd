import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";

const manifest = (folder) =>
  JSON.parse(readFileSync(join(import.meta.dirname, "..", folder, "package.json"), "utf8"));
const [root, core, eleventy, astro] = [
  ".",
  "packages/core",
  "packages/eleventy-plugin",
  "packages/astro-integration",
].map(manifest);

test("the all-in-one package asks for what the three packages do", () => {
  const all = { ...core.dependencies, ...eleventy.dependencies, ...astro.dependencies };
  expect({ ...root.dependencies, "@cardfile/core": "workspace:*" }).toEqual(all);
  expect(root.peerDependencies).toEqual({ ...eleventy.peerDependencies, ...astro.peerDependencies });
});

test("all packages have one version", () => {
  expect([core, eleventy, astro].map(({ version }) => version)).toEqual([
    root.version,
    root.version,
    root.version,
  ]);
});
