// New projects outside the checkout, set up with npm as a user would.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll } from "vitest";
import { observe } from "../conformance/suite.mjs";
import { HOST_ENV } from "../sites.ts";

export const ROOT = join(import.meta.dirname, "../..");

const scratch = mkdtempSync(join(tmpdir(), "cardfile-install-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// Nothing of the workspace may be within reach but its Node, which the newer hosts need.
const outside = process.env.PATH!.split(delimiter).filter((folder) => !folder.startsWith(ROOT));
const env = { ...HOST_ENV, NODE_PATH: "", PATH: [dirname(process.execPath), ...outside].join(delimiter) };

export function tarball(name: "core" | "eleventy-plugin" | "astro-integration"): string {
  const find = () => readdirSync(scratch).find((file) => file.startsWith(`cardfile-${name}-`));
  if (!find())
    execFileSync("pnpm", ["pack", "--pack-destination", scratch], { cwd: join(ROOT, "packages", name) });
  return join(scratch, find()!);
}

export class Project {
  readonly folder = mkdtempSync(join(scratch, "project-"));

  constructor(packages: string[]) {
    this.write({ "package.json": JSON.stringify({ name: "site", private: true }) });
    this.run("npm", "install", "--no-audit", "--no-fund", "--loglevel=error", ...packages);
  }

  write(files: Record<string, string>): void {
    for (const [path, content] of Object.entries(files)) {
      mkdirSync(dirname(join(this.folder, path)), { recursive: true });
      writeFileSync(join(this.folder, path), content);
    }
  }

  remove(path: string): void {
    rmSync(join(this.folder, path), { recursive: true });
  }

  run(command: string, ...args: string[]): string {
    return this.#spawn(command, args).stdout;
  }

  /** Builds an Astro site, and gives all that it printed. */
  buildAstro(): string {
    const { stdout, stderr } = this.#spawn("npx", ["astro", "build"]);
    return stdout + stderr;
  }

  #spawn(command: string, args: string[]) {
    const result = spawnSync(command, args, { cwd: this.folder, env, encoding: "utf8" });
    if (result.status === 0) return result;
    const message = `${command} ${args.join(" ")} failed:\n${result.stdout}${result.stderr}`;
    throw new Error(message, { cause: result.error });
  }

  read(path: string): string {
    return readFileSync(join(this.folder, path), "utf8");
  }

  page(output: string, page: string) {
    return observe(this.read(join(output, page, "index.html")), page);
  }
}
