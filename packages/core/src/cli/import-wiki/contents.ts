// What each file of a wiki becomes: a page in `content`, or a static file in `public`.
import { append } from "../../base/memo.ts";
import { Reporter } from "../../base/reporter.ts";
import { readText } from "../../node/source-file.ts";
import { isCommentFile } from "../../read/markdown-files.ts";
import { baseName, withoutExtension } from "../../records/names.ts";
import { some } from "../terminal.ts";
import { asPage, hasRenamedKeys } from "./page-text.ts";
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
  ["mdwn", ""], ["md", ""], ["markdown", ""], ["txt", "txt"], ["html", "html"], ["htm", "html"],
  ["rst", "rst"], ["txtl", "textile"], ["creole", "creole"], ["wiki", "wikitext"], ["otl", "otl"], ["org", "org_mode"],
]);
/** Programs ask for these by their whole names. */
const WELL_KNOWN = /^(?:robots|ads|app-ads|humans|security|llms)\.txt$/;
/** These make no address in a host. */
const UNFIT_NAME = /[#?%\\\p{Cc}]/u;
const NAMES_TEMPLATE = /(?:\b(?:template|id)=|TMPL_INCLUDE\s+(?:NAME=)?)["']*([^\s"'\]>]+)/gi;
/** These are used without being named. */
const DEFAULT_TEMPLATES = ["inlinepage", "archivepage", "comment"];

/** The pages, templates and static files of a wiki. */
export class Contents {
  readonly pages = new Map<string, WikiPage>();
  /** By its path in the templates folder, each one's text. */
  readonly templates = new Map<string, string>();
  readonly statics = new Map<string, WikiFile>();
  /** By each thing to be said, the files that it is said of. */
  readonly #remarks = new Map<string, string[]>();
  readonly #setup: Setup;
  readonly #reporter: Reporter;

  constructor({ files, templates }: Sources, setup: Setup, reporter: Reporter) {
    this.#setup = setup;
    this.#reporter = reporter;
    // Of two files for one page, the wiki's own wins, and then the one in Markdown.
    const rank = (file: WikiFile): number => (file.isOwn ? 0 : 2) + Number(!/\.(?:mdwn|md)$/.test(file.path));
    for (const file of files.toSorted((a, b) => rank(a) - rank(b))) this.#add(file);
    for (const file of templates) this.#addTemplate(file.path, file);
    for (const [path, file] of this.statics) {
      if (!this.pages.has(path.replace(/(?:^|\/)index\.html$/, "") || "index")) continue;
      this.statics.delete(path);
      this.#remark("A page has the address of each of these, so they were left out", file);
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

  get notes(): string[] {
    return Array.from(this.#remarks, ([remark, paths]) => `${remark}: ${some(paths)}.`);
  }

  #add(file: WikiFile): void {
    const { path } = file;
    if (/^templates\/.*\.tmpl$/.test(path)) this.#addTemplate(path.slice("templates/".length), file);
    if (/\._(?!comment$)\w+$/.test(path))
      return this.#remark("These are ikiwiki's own or await moderation, and were left out", file);
    if (/^[^/]*\.setup$/.test(path))
      return this.#remark(
        "A setup file may hold secrets, so these were left out, and only --setup reads one",
        file,
      );
    const text = this.#isPage(path) ? this.#textOf(file) : undefined;
    const isGuess =
      this.#setup.plugins === undefined && FORMATS.get(extensionOf(path)) !== "" && !isCommentFile(path);
    const isPage = text !== undefined && !(isGuess && /<(?:!doctype|html)\b/i.test(text));
    if (isPage) this.#addPage(file, text, isGuess);
    // A text that may have been a static file keeps that address too.
    const isStatic = !isPage || (isGuess && path.endsWith(".txt"));
    if (isStatic && path !== "templates/page.tmpl" && !this.statics.has(path)) this.statics.set(path, file);
  }

  #isPage(path: string): boolean {
    const plugin = FORMATS.get(extensionOf(path));
    if (isCommentFile(path) || plugin === "") return true;
    const { plugins } = this.#setup;
    return plugin !== undefined && !WELL_KNOWN.test(path) && (plugins ?? ["txt", "html"]).includes(plugin);
  }

  #addPage(file: WikiFile, text: string, isGuess: boolean): void {
    const stem = withoutExtension(file.path);
    const isIndex = /\/index$/i.test(stem);
    const name = this.#setup.flag("indexpages") && isIndex ? stem.slice(0, -"/index".length) : stem;
    if (UNFIT_NAME.test(name))
      return this.#remark("No host can publish a page with such a name, so these were left out", file);
    if (this.pages.has(name))
      return this.#remark("Another file is the same page as each of these, so they were left out", file);

    const extension = extensionOf(file.path);
    const format = FORMATS.get(extension);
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
    if (hasRenamedKeys(text, page.text))
      this.#remark('A key that a host acts on, such as layout, now has "Field" after its name in', file);
    this.pages.set(name, { ...file, name, ...page });
  }

  #addTemplate(path: string, file: WikiFile): void {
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
    if (isOwn) append(this.#remarks, remark, path);
  }
}

function extensionOf(path: string): string {
  return /\.([^./]+)$/.exec(path)?.[1] ?? "";
}
