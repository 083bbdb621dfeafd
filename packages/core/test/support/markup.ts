import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { decodeHTML } from "entities";
import MarkdownIt from "markdown-it";
import { onTestFinished } from "vitest";
import { CardfileError, type Diagnostic, type Options, type Site } from "../../src/index.ts";
import { readSite } from "../../src/node/index.ts";

export type Files = Record<string, string | Uint8Array>;

const markdown = new MarkdownIt({ html: true });

export const BOOKS: Files = {
  "books/dune.md": "---\ntitle: Dune\nauthor: Frank Herbert\ngenre: SF\ndate: 1965-08-01\n---\nSand.\n",
  "books/emma.md": "---\ntitle: Emma\nauthor: Jane Austen\ngenre: Novel\ndate: 1815-12-23\n---\nMatches.\n",
  "books/ubik.md": "---\ntitle: Ubik\nauthor: Philip K. Dick\ngenre: SF\ndate: 1969-05-01\n---\nSpray.\n",
};

/** A folder with these files, which lasts as long as the test. */
export function folderOf(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "cardfile-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

export function siteWith(files: Files, options?: Options): Site {
  return readSite(folderOf(files), { onWarning: () => {}, ...options });
}

/** The HTML of a page with this source, among some books, without the line ends between its tags. */
export function htmlOf(source: string, files: Files = {}, options?: Options): string {
  const site = siteWith({ ...BOOKS, "page.md": source, ...files }, options);
  return markdown
    .render(site.expand("page"))
    .replace(/(?<=>)\n+|\n+(?=<)/g, "")
    .trim();
}

export function textOf(source: string, files?: Files, options?: Options): string {
  const spaced = htmlOf(source, files, options).replace(/<\/?(?:p|li|ul|h\d|td|th|br)>/g, " ");
  return decodeHTML(spaced.replace(/<[^>]*>/g, ""))
    .replace(/\s+/g, " ")
    .trim();
}

/** What a build of every page reports. */
export function diagnosticsOf(files: Files, options?: Options): readonly Diagnostic[] {
  let site: Site | undefined;
  const errors = errorsOf(() => (site = siteWith(files, options)));
  for (const page of site?.pages ?? []) {
    errorsOf(() => site?.expand(page));
    errorsOf(() => site?.headTags(page));
  }
  return site?.diagnostics ?? errors;
}

/** Each diagnostic as `file:line:column level code`. */
export function faultsOf(files: Files, options?: Options): string[] {
  return diagnosticsOf(files, options).map(
    ({ file, line, column, level, code }) => `${file}:${line}:${column} ${level} ${code}`,
  );
}

export function errorsOf(work: () => unknown): readonly Diagnostic[] {
  try {
    work();
    return [];
  } catch (error) {
    if (error instanceof CardfileError) return error.diagnostics;
    throw error;
  }
}
