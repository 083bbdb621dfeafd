// Sites as a user of Astro writes them, and their dev servers.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { observe } from "../../../test/conformance/suite.mjs";
import { type Files, HOST_ENV, TestSite } from "../../../test/sites.ts";

/** A picture of one pixel. */
export const PNG = Buffer.from(
  "iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==",
  "base64",
);

export const FUNCTIONS = `import { getCollection, getEntry } from "astro:content";
import { facet, facetPaths, field, grouped, matching, neighbors, query, related, sorted, total } from "@cardfile/astro-integration/content";
const ids = (entries) => entries.map(({ id }) => id).join(" ");`;

export const COMPONENTS = `import { MetaTags, Report } from "@cardfile/astro-integration/components";`;

/** The layout of Markdown pages in `src/pages`. */
const PAGE_LAYOUT = `---
${COMPONENTS}
const { frontmatter } = Astro.props;
---
<html><head><title>{frontmatter.title}</title><MetaTags entry={frontmatter} /></head><body><main><slot /></main></body></html>`;

/** `options` and `settings` are source text. Without `options` the integration is left out. */
export function astroConfig(options: string | undefined, settings = ""): string {
  return `import mdx from "@astrojs/mdx";
import cardfile from "@cardfile/astro-integration";
export default {
  cacheDir: ".cache",
  vite: { cacheDir: ".cache/vite" },
  devToolbar: { enabled: false },
  image: { service: { entrypoint: "astro/assets/services/noop" } },
  integrations: [mdx(), ${options === undefined ? "" : `cardfile(${options})`}],
  ${settings}
};`;
}

export function contentConfig(collections: string): string {
  return `import { defineCollection, reference } from "astro:content";
import { file, glob } from "astro/loaders";
import { z } from "astro/zod";
export const collections = { ${collections} };`;
}

/** A page of `src/pages` in the layout. */
export function markdownPage(body: string, frontMatter = ""): string {
  return `---\nlayout: /src/layouts/Page.astro\n${frontMatter}\n---\n${body}\n`;
}

export function entry(frontMatter: string, body = ""): string {
  return `---\n${frontMatter}\n---\n${body}\n`;
}

/** A site with MDX, whose collection `wiki` is the folder `content`, at the root of its addresses. */
export function astroSite(files: Files, options = "", settings = ""): TestSite {
  return new TestSite("astro", {
    "astro.config.mjs": astroConfig(`{ mount: { wiki: "/" }, ${options} }`, settings),
    "src/content.config.mjs": contentConfig(
      `wiki: defineCollection({ loader: glob({ base: "content", pattern: "**/*.{md,mdx}" }) })`,
    ),
    "src/layouts/Page.astro": PAGE_LAYOUT,
    ...files,
  });
}

export function built(site: TestSite, path: string): string | undefined {
  const file = join(site.folder, "dist", path);
  return existsSync(file) ? readFileSync(file, "utf8") : undefined;
}

export interface DevServer {
  /** What a page shows; `text` is the status if that is not 200. */
  page(path: string): Promise<ReturnType<TestSite["page"]>>;
  /** What is served at a path that is no page. */
  text(path: string): Promise<string>;
  log(): string;
  stop(): Promise<void>;
}

/**
 * Vite's watcher drops a file's second change within 50 ms, so on a busy machine Astro could read a file that a test
 * has emptied and never its new text. With `awaitWriteFinish` no change is dropped.
 */
const SERVE = `import { dev } from "astro";
const { address } = await dev({
  server: { host: "127.0.0.1", port: 20000 + (process.pid % 10000) },
  vite: { server: { watch: { awaitWriteFinish: { stabilityThreshold: 100, pollInterval: 20 } } } },
});
process.on("disconnect", () => process.exit());
process.send(address.port);`;

export async function serve(site: TestSite): Promise<DevServer> {
  site.write({ "serve.mjs": SERVE });
  const child = spawn(process.execPath, ["serve.mjs"], {
    cwd: site.folder,
    env: HOST_ENV,
    stdio: ["ignore", "pipe", "pipe", "ipc"],
    timeout: 170_000,
  });
  let log = "";
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk) => (log += chunk));
  const ended = once(child, "exit");
  const failed = ended.then(() => Promise.reject(new Error(`astro dev ended:\n${log}`)));
  const [port] = (await Promise.race([once(child, "message"), failed])) as [number];
  return {
    async page(path) {
      const response = await fetch(`http://127.0.0.1:${port}${path}`);
      const html = await response.text();
      return observe(response.ok ? html : `<main>${response.status}</main>`, path.replace(/^\/|\/$/g, ""));
    },
    text: async (path) => (await fetch(`http://127.0.0.1:${port}${path}`)).text(),
    log: () => log,
    async stop() {
      child.kill("SIGKILL");
      await ended;
    },
  };
}
