// What each file of a wiki becomes: a page in `content`, or a static file in `public`.
import { append } from "../../base/memo.ts";
import { Reporter } from "../../base/reporter.ts";
import { foldCase } from "../../base/text.ts";
import { readText } from "../../node/source-file.ts";
import { isCommentFile } from "../../read/markdown-files.ts";
import { baseName } from "../../records/names.ts";
import { inFull, type Notes } from "./notes.ts";
import { asPage } from "./page-text.ts";
import type { Setup } from "./setup.ts";
import type { Sources, WikiFile } from "./sources.ts";

export interface WikiPage extends WikiFile {
  name: string;
  /** Its path in the content folder. */
  file: string;
  text: string;
}

/** The page formats, each with the plugin that it needs. Those after `html` are shown as plain text. */
// oxfmt-ignore
const FORMATS = new Map([
  ["mdwn", ""], ["md", ""], ["markdown", "markdown"], ["txt", "txt"], ["html", "html"], ["htm", "html"],
  ["rst", "rst"], ["txtl", "textile"], ["creole", "creole"], ["wiki", "wikitext"], ["otl", "otl"], ["org", "org_mode"],
]);
/** If no setup file lists the plugins, these are taken to be on. */
const LIKELY_PLUGINS = ["markdown", "txt"];
/** Programs ask for these by their whole names. */
const WELL_KNOWN = /^(?:robots|ads|app-ads|humans|security|llms)\.txt$/;
/** These make no address in a host. */
const UNFIT_NAME = /[#?%\\\p{Cc}]|(?:^|\/)\./u;
const NAMES_TEMPLATE = /(?:\b(?:template|id)=|TMPL_INCLUDE\s+(?:NAME=)?)["']*([^\s"'\]>]+)/gi;
/** These are used without being named. */
const DEFAULT_TEMPLATES = ["inlinepage", "archivepage", "comment"];

/** The pages, templates and static files of a wiki. */
export class Contents {
  readonly pages = new Map<string, WikiPage>();
  /** By its path in the templates folder, each one's text. */
  readonly templates = new Map<string, string>();
  readonly statics = new Map<string, WikiFile>();
  readonly #notes: Notes;
  readonly #setup: Setup;
  readonly #reporter: Reporter;

  constructor({ files, templates }: Sources, setup: Setup, reporter: Reporter, notes: Notes) {
    this.#notes = notes;
    this.#setup = setup;
    this.#reporter = reporter;
    // Of two files for one page, the wiki's own wins, and then the one in Markdown.
    const rank = (file: WikiFile): number => (file.isOwn ? 0 : 2) + Number(!/\.(?:mdwn|md)$/.test(file.path));
    for (const file of files.toSorted((a, b) => rank(a) - rank(b))) this.#add(file);
    for (const file of templates) this.#addTemplate(file);
    // What a file's path has after the name of the page whose file, or folder, it would take.
    const ending = setup.flag("usedirs") === false ? /\.html$/ : /\/index\.html$|(?<=^index)\.html$|$/;
    for (const [path, file] of this.statics) {
      if (!ending.test(path) || !this.pages.has(path.replace(ending, ""))) continue;
      this.statics.delete(path);
      this.#leaveOut("A page has the address of each of these", file);
    }
  }

  /** Those of the pages and the templates. */
  get texts(): string[] {
    return [...Array.from(this.pages.values(), ({ text }) => text), ...this.templates.values()];
  }

  /** A `templatedir` is often a copy of all of ikiwiki's, most of which are for editing. */
  get usedTemplates(): [path: string, text: string][] {
    const asked = this.texts.flatMap((text) =>
      Array.from(text.matchAll(NAMES_TEMPLATE), ([, name]) => name!),
    );
    const keyOf = (name: string): string =>
      baseName(name)
        .replace(/\.tmpl$/, "")
        .toLowerCase();
    const keys = new Set([...DEFAULT_TEMPLATES, ...asked].map(keyOf));
    const mayBeAny = asked.some((name) => /[{<]/.test(name));
    return [...this.templates].filter(([path]) => mayBeAny || keys.has(keyOf(path)));
  }

  /** ikiwiki publishes all of such files. */
  get caseClashes(): string[] {
    const byName = new Map<string, string[]>();
    for (const [name, { path }] of [...this.pages, ...this.statics]) append(byName, foldCase(name), path);
    const paths = [...byName.values()].filter(({ length }) => length > 1).flat();
    const opening =
      "These names differ only in case. The disks of Windows and macOS can hold only one of each, so rename the other";
    return paths.length > 0 ? [inFull(opening, paths)] : [];
  }

  #add(file: WikiFile): void {
    const { path } = file;
    if (/\._(?!comment$)\w+$/.test(path))
      return this.#leaveOut("These are ikiwiki's own or await moderation", file);
    if (isCommentFile(path) && !this.#setup.mayHave("comments"))
      return this.#leaveOut("The plugin comments is off, so ikiwiki showed none of these", file);
    if (/^[^/]*\.setup$/.test(path))
      return this.#leaveOut("A setup file may hold secrets, and only --setup reads one", file);
    const text = this.#isPage(path) ? this.#textOf(file) : undefined;
    const isGuess =
      this.#setup.plugins === undefined && FORMATS.get(extensionOf(path)) !== "" && !isCommentFile(path);
    if (text !== undefined) this.#addPage(file, text, isGuess);
    // A text that may have been a static file keeps that address too. ikiwiki publishes robots.txt both ways.
    const isStatic = text === undefined || isGuess || path === "robots.txt";
    if (isStatic && !this.statics.has(path)) this.statics.set(path, file);
  }

  #isPage(path: string): boolean {
    const plugin = FORMATS.get(extensionOf(path));
    if (isCommentFile(path) || plugin === "") return true;
    const { plugins = WELL_KNOWN.test(path) ? [] : LIKELY_PLUGINS } = this.#setup;
    return plugin !== undefined && plugins.includes(plugin);
  }

  #addPage(file: WikiFile, text: string, isGuess: boolean): void {
    const stem = file.path.slice(0, file.path.lastIndexOf("."));
    const isIndex = /\/index$/i.test(stem);
    const name = this.#setup.flag("indexpages") && isIndex ? stem.slice(0, -"/index".length) : stem;
    if (UNFIT_NAME.test(name)) return this.#leaveOut("No host can publish a page with such a name", file);
    if (this.pages.has(name)) return this.#leaveOut("Another file is the same page as each of these", file);

    const extension = extensionOf(file.path);
    const format = extension === "markdown" ? "" : FORMATS.get(extension);
    if (isGuess) this.#remark("No setup file lists the plugins, so these were taken to be pages", file);
    if (format && format !== "txt" && format !== "html")
      this.#remark("These are in formats that are shown as plain text", file);
    // A host takes `a/index` to be the page `a`.
    const place = isIndex && name === stem ? `${stem}/index` : stem;
    const page = isCommentFile(file.path)
      ? { file: file.path, text }
      : {
          file: `${place}.mdwn`,
          text: asPage(text, format ? (format === "html" ? "html" : "txt") : "mdwn", this.#setup),
        };
    this.pages.set(name, { ...file, name, ...page });
  }

  #addTemplate(file: WikiFile): void {
    const { path } = file;
    if (baseName(path) === "page.tmpl")
      return this.#remark("The site has a plain layout in place of", { ...file, isOwn: true });
    const text = this.templates.has(path) ? undefined : this.#textOf(file);
    if (text !== undefined) this.templates.set(path, text);
  }

  #textOf(file: WikiFile): string | undefined {
    const text = Reporter.unlessRefused(() => readText(file.source, file.path, this.#reporter));
    if (text === undefined) this.#remark("These are not text, and were copied as static files", file);
    return text;
  }

  #remark(remark: string, { path, isOwn }: WikiFile): void {
    if (isOwn) this.#notes.remark(remark, path);
  }

  #leaveOut(reason: string, { path, isOwn }: WikiFile): void {
    if (isOwn) this.#notes.leftOut(reason, path);
  }
}

function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1] ?? "";
}
