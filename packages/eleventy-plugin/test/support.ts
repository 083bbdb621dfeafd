import { readFileSync } from "node:fs";
import { join } from "node:path";
import { type Files, TestSite } from "../../../test/sites.ts";

export interface Setup {
  options?: object;
  /** Statements of the config function, whose argument is `config`. */
  config?: string;
  /** Added to the object that the config function returns. */
  returns?: object;
  imports?: string;
  withoutPlugin?: boolean;
}

/** A site with no layout of its own: pages in `content/`, includes in `content/_includes/`. */
export function eleventySite(content: Files, setup: Setup = {}, others: Files = {}): TestSite {
  const pages = Object.fromEntries(Object.entries(content).map(([path, text]) => [`content/${path}`, text]));
  return new TestSite("eleventy", { "eleventy.config.mjs": configSource(setup), ...pages, ...others });
}

function configSource({ options = {}, config = "", returns, imports = "", withoutPlugin }: Setup): string {
  return `import cardfile from "@cardfile/eleventy-plugin";
${imports}
export default function (config) {
  ${withoutPlugin ? "" : `config.addPlugin(cardfile, ${JSON.stringify(options)});`}
  config.setUseGitIgnore(false);
  config.addFilter("titles", (items) => items.map((item) => (item.data ?? item).title).join(", "));
  ${config}
  return ${JSON.stringify({ dir: { input: "content", output: "dist" }, ...returns })};
}`;
}

export function page(frontMatter: string, body = ""): string {
  return `---\n${frontMatter}\n---\n${body}`;
}

/** A built page on one line. */
export function shown(site: TestSite, name: string): string {
  return site.html(name).replace(/\s+/g, " ").replaceAll("> <", "><").trim();
}

export function output(site: TestSite, path: string): string {
  return readFileSync(join(site.folder, "dist", path), "utf8");
}

/** Each diagnostic of a log as `file:line code`. */
export function diagnosticsIn(log: string): string[] {
  const found = log.matchAll(/([\w./-]+(?::\d+)?)(?::\d+)?: (?:error|warning): .*?\[([a-z-]+)\]/g);
  return [...new Set([...found].map(([, place, code]) => `${place} ${code}`))];
}

export const BOOKS = {
  "books/dune.md": page(
    "title: Dune\nauthor: Frank Herbert\ngenre: SF\nyear: 1965\ntags: [book, desert]",
    "Sand.",
  ),
  "books/emma.md": page(
    "title: Emma\nauthor: Jane Austen\ngenre: Novel\nyear: 1815\ntags: [book]",
    "Matches.",
  ),
  "books/dispossessed.md": page(
    "title: The Dispossessed\nauthor: Ursula K. Le Guin\ngenre: SF\nyear: 1974\ntags: [book, desert]",
    "Walls.",
  ),
};
