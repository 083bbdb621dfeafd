// New projects outside the checkout, set up with npm as a user would.
import { execFileSync, spawn, spawnSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { afterAll, vi } from "vitest";
import { observe } from "../conformance/suite.mjs";
import { type Files, HOST_ENV } from "../sites.ts";

export const ROOT = join(import.meta.dirname, "../..");

const scratch = mkdtempSync(join(tmpdir(), "cardfile-install-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

// Nothing of the workspace may be within reach but its Node, which the newer hosts need.
const outside = process.env.PATH!.split(delimiter).filter((folder) => !folder.startsWith(ROOT));
const env = { ...HOST_ENV, NODE_PATH: "", PATH: [dirname(process.execPath), ...outside].join(delimiter) };

/** One of the three packages, or without a name the one that holds them all. */
export function tarball(name?: "core" | "eleventy-plugin" | "astro-integration"): string {
  const file = join(scratch, `${name ?? "cardfile"}.tgz`);
  const cwd = name ? join(ROOT, "packages", name) : ROOT;
  if (!existsSync(file)) execFileSync("pnpm", ["pack", "--out", file], { cwd });
  return file;
}

export class Project {
  readonly folder = mkdtempSync(join(scratch, "project-"));

  constructor(packages: string[]) {
    this.write({ "package.json": JSON.stringify({ name: "site", private: true }) });
    this.run("npm", "install", "--no-audit", "--no-fund", "--loglevel=error", ...packages);
  }

  write(files: Files): void {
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

  /** Starts the server that Astro's Node adapter has built, and gives the text of each page. */
  async served(...paths: string[]): Promise<string[]> {
    const server = spawn(process.execPath, ["dist/server/entry.mjs"], {
      cwd: this.folder,
      env: { ...env, HOST: "127.0.0.1", PORT: String(20000 + (process.pid % 10000)) },
      timeout: 60_000,
    });
    let log = "";
    for (const stream of [server.stdout, server.stderr]) stream.on("data", (chunk) => (log += chunk));
    try {
      const origin = await vi.waitUntil(() => /http:\/\/127[\d.:]+/.exec(log)?.[0], 30_000);
      const pages = paths.map(async (path) => observe(await (await fetch(origin + path)).text(), path).text);
      return await Promise.all(pages);
    } finally {
      server.kill();
    }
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
