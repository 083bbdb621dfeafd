// Builds real sites with the real hosts, in scratch folders from which the workspace's packages resolve.
import { execFile } from "node:child_process";
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { afterAll } from "vitest";
import { observe } from "./conformance/suite.mjs";

export const HOSTS = ["eleventy", "astro"] as const;
export type Host = (typeof HOSTS)[number];
export type Files = Record<string, string | Uint8Array>;

const SCRATCH = join(import.meta.dirname, ".scratch");
export const HOST_ENV = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(?:VITE|NODE_ENV|MODE|DEV|PROD|SSR|BASE_URL|TEST)/.test(name),
    ),
  ),
  ASTRO_TELEMETRY_DISABLED: "1",
  NO_COLOR: "1",
  // Most of a small build is the loading of its host.
  NODE_COMPILE_CACHE: join(SCRATCH, "compile-cache"),
  PATH: [join(import.meta.dirname, "node_modules/.bin"), process.env.PATH].join(delimiter),
};

const BUILD = { eleventy: ["eleventy", "--quiet"], astro: ["astro", "build"] };
const made: string[] = [];

afterAll(() => {
  for (const folder of made.splice(0)) rmSync(folder, { recursive: true, force: true });
});

export function filesUnder(folder: string): Record<string, Buffer> {
  const paths = readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name));
  return Object.fromEntries(paths.map((path) => [path.slice(folder.length + 1), readFileSync(path)]));
}

/** The files of the smallest Astro site that import Cardfile, written for the one package as the manual is. */
export const ASTRO_SITE: Files = Object.fromEntries(
  Object.entries(filesUnder(join(import.meta.dirname, "conformance/hosts/astro"))).map(([path, text]) => [
    path,
    String(text).replaceAll("@cardfile/astro-integration", "cardfile/astro"),
  ]),
);

export function run(command: string, args: string[], cwd: string, env = {}) {
  return new Promise<{ ok: boolean; log: string }>((resolve) => {
    execFile(command, args, { cwd, env: { ...HOST_ENV, ...env }, timeout: 170_000 }, (error, out, err) =>
      resolve({ ok: !error, log: out + err }),
    );
  });
}

/** The host's smallest site, with pages under `content/` and output in `dist/`. `files` add to it or replace its own. */
export class TestSite {
  readonly host: Host;
  readonly folder: string;

  constructor(host: Host, files: Files, options: object = {}) {
    mkdirSync(SCRATCH, { recursive: true });
    this.host = host;
    this.folder = mkdtempSync(join(SCRATCH, `${host}-`));
    made.push(this.folder);
    const dependencies =
      host === "astro" ? { astro: "*", "@cardfile/astro-integration": "*", cardfile: "*" } : {};
    this.write({
      ...filesUnder(join(import.meta.dirname, "conformance/hosts", host)),
      "options.json": JSON.stringify(options),
      "package.json": JSON.stringify({ private: true, type: "module", dependencies }),
      ...files,
    });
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

  /** Runs a build that may fail. */
  tryBuild(env = {}) {
    const [command, ...args] = BUILD[this.host];
    return run(command!, args, this.folder, env);
  }

  /** Runs a build that must succeed, and gives its log. */
  async build(env = {}): Promise<string> {
    const { ok, log } = await this.tryBuild(env);
    if (!ok) throw new Error(`The ${this.host} build failed:\n${log}`);
    return log;
  }

  has(page: string): boolean {
    return existsSync(join(this.folder, "dist", page, "index.html"));
  }

  html(page: string): string {
    return readFileSync(join(this.folder, "dist", page, "index.html"), "utf8");
  }

  /** The text, links, headings, title and head tags of a built page. */
  page(page: string) {
    return observe(this.html(page), page);
  }
}
