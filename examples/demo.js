// Builds both example sites and says how to look at them.
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { delimiter, join } from "node:path";

const SITES = [
  { name: "Eleventy", host: "eleventy", build: "eleventy --quiet" },
  { name: "Astro", host: "astro", build: "astro build" },
];

for (const { name, host, build } of SITES) {
  const folder = join(import.meta.dirname, host);
  const output = join(folder, "dist");
  // Eleventy would keep the pages of books that have since been removed.
  rmSync(output, { recursive: true, force: true });

  const PATH = [join(folder, "node_modules", ".bin"), process.env.PATH].join(delimiter);
  const { status, error, stdout, stderr } = spawnSync(build, {
    cwd: folder,
    env: { ...process.env, PATH, ASTRO_TELEMETRY_DISABLED: "1" },
    shell: true,
    encoding: "utf8",
  });
  if (status !== 0) {
    console.error(`The ${name} example did not build:\n${error?.message ?? stdout + stderr}`);
    process.exit(1);
  }
  // Astro prints its warnings among the lines of its progress.
  process.stderr.write(stderr + (stdout.match(/^.*\[WARN\].*\n/gm) ?? []).join(""));
  console.log(
    `${name}\n  built in    ${output}\n  serve with  npx -y pnpm@12 --filter example-${host} dev\n`,
  );
}
