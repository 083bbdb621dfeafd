import { statSync } from "node:fs";
import { join, resolve } from "node:path";
import { Reporter } from "../../base/reporter.ts";
import { type FeedFile, feedFiles } from "../../ikiwiki/feeds/xml.ts";
import { renderAsIkiwiki, setUpAsIkiwiki } from "../../ikiwiki/markdown.ts";
import {
  findTemplates,
  isInside,
  listFiles,
  staticFileFinder,
  staticFileReader,
  staticFilesIn,
  templateReader,
  writeOutput,
} from "../../node/folders.ts";
import { parseSource, readText, type SourceFile } from "../../node/source-file.ts";
import type { Settings } from "../../options/settings.ts";
import { looksMisread } from "../../read/decode.ts";
import { splitFrontMatter } from "../../read/front-matter.ts";
import { isCommentFile, isMarkdownFile } from "../../read/markdown-files.ts";
import { type Format, mayHoldMarkup } from "../../read/markup/scanner.ts";
import { readYaml } from "../../read/yaml/yaml.ts";
import type { Host, StaticFile, TemplateFile } from "../../records/host.ts";
import { hasTemplateTags } from "../../records/template-pages.ts";
import type { HostSite } from "../host-site.ts";
import { ownMarkup } from "../markup-use.ts";
import { type HostFile, HostFileReader, type ReadByHost } from "./host-file.ts";

interface Folders {
  /** The project, from which files are named in messages. */
  root: string;
  /** The folders in which to look for the templates folder, the likeliest first. */
  placesOfTemplates(): readonly string[];
  /** The keys that a body must not set in the host's data. */
  reserved?: readonly string[];
}

/** Below this many aliases, a block cannot grow to a size that matters. */
const MANY_ALIASES = 10;
const TEMPLATE_FILE = /\.(?:tmpl|md|mdwn|html)$/;

/** The files of a site, as Cardfile reads them beside its host. */
export class SiteFiles {
  readonly #settings: Settings;
  readonly #folders: Folders;
  readonly #reader: HostFileReader;

  constructor(settings: Settings, folders: Folders) {
    this.#settings = settings;
    this.#folders = folders;
    this.#reader = new HostFileReader(settings, folders.reserved ?? []);
  }

  /** The folder of report templates, which need not exist. */
  get templates(): string {
    return findTemplates(this.#settings.options, this.#folders.placesOfTemplates());
  }

  /** If the site asks for ikiwiki's Markdown: what sets up a host's markdown-it, and what renders without one. */
  get wikiMarkdown(): { setUp: typeof setUpAsIkiwiki; render: typeof renderAsIkiwiki } | undefined {
    return this.#settings.options.markdown && { setUp: setUpAsIkiwiki, render: renderAsIkiwiki };
  }

  /** Whether a file is a report template, of which the host must make no page. */
  isTemplate(path: string, text: string): boolean {
    return !this.#settings.dialect.listsTemplates && hasTemplateTags(text) && isInside(this.templates, path);
  }

  isMarkdown(path: string): boolean {
    return isMarkdownFile(path);
  }

  /** Whether the host must not parse this file itself, because its front matter may be a stranger's program. */
  isUntrusted(path: string): boolean {
    return this.#reader.isUntrusted(path);
  }

  /** Whether a text must go through core. Without a `format` this is only a quick test, which others may pass too. */
  needsExpanding(text: string, format?: Format): boolean {
    const { syntax, options } = this.#settings;
    if (options.sanitize !== undefined) return true;
    return format ? ownMarkup(text, syntax, format).length > 0 : mayHoldMarkup(text, syntax);
  }

  /** Whether text that the host read as UTF-8 may have been something else. */
  looksMisread(text: string): boolean {
    return looksMisread(text);
  }

  /** Whether aliases could blow this YAML up in the host's parser, which has no limit of its own. */
  isExplosive(yaml: string): boolean {
    if (!yaml.includes("&") || (yaml.match(/[\s,[]\*\S/g)?.length ?? 0) < MANY_ALIASES) return false;
    try {
      readYaml(yaml, {});
      return false;
    } catch {
      return true;
    }
  }

  /** Cuts a text at its front matter, for a host that does not say where it did. */
  split(text: string): { matter: string | undefined; isYaml: boolean; body: string } {
    const { fence, matter, body } = splitFrontMatter(text, "loose") ?? {};
    return body === undefined
      ? { matter: undefined, isYaml: true, body: text }
      : { matter, isYaml: fence === "---", body };
  }

  /** A file that the host has read, and is about to use. */
  read(byHost: ReadByHost): HostFile {
    return this.#reader.read(byHost);
  }

  /** A file that the host reads without showing Cardfile. Faults are warnings: the host decides whether to stop. */
  readAlone(path: string, file: string, reporter: Reporter): SourceFile | undefined {
    const faults = new Reporter();
    const read = (): SourceFile => {
      const text = readText(path, file, faults);
      // Such a host takes front matter that follows blank lines.
      const blank = /^\s+(?=---)/.exec(text)?.[0] ?? "";
      const source = parseSource(text.slice(blank.length), file, faults);
      return { ...source, bodyLine: source.bodyLine + blank.split("\n").length - 1 };
    };
    const source = faults.attempt(() => ({ file }), read);
    for (const fault of faults.diagnostics) reporter.warn(fault);
    return source;
  }

  /** For `Host.readTemplate`. */
  templateReader(reporter: Reporter): NonNullable<Host["readTemplate"]> {
    return templateReader(this.templates, this.#folders.root, reporter);
  }

  /** Every template by its path, for pages that are rendered away from the files. One that cannot be read is left out. */
  allTemplates(reporter: Reporter): [path: string, template: TemplateFile][] {
    const read = this.templateReader(reporter);
    const paths = listFiles(this.templates).filter((path) => TEMPLATE_FILE.test(path));
    return paths.flatMap((path): [string, TemplateFile][] => {
      const template = Reporter.unlessRefused(() => read(path));
      return template ? [[path, template]] : [];
    });
  }

  /** For `Host.files`: those under a folder that is published as it is, or else one of pages, whose names have a `prefix`. */
  filesIn(folder: string, isPublished: boolean, prefix?: string): StaticFile[] {
    return staticFilesIn(folder, this.#folders.root, isPublished, prefix);
  }

  /** For `Host.readFile`. */
  fileReader(reporter: Reporter): NonNullable<Host["readFile"]> {
    return staticFileReader(this.#folders.root, reporter);
  }

  /** The feeds of a site's `[[!inline]]`s. */
  feedsOf(site: HostSite<unknown>): FeedFile[] {
    return feedFiles(site.catalog, ({ file }) => statSync(resolve(this.#folders.root, file)).size);
  }

  /** Writes them into the output folder. */
  writeFeeds(feeds: readonly FeedFile[], folder: string): void {
    for (const feed of feeds) writeOutput(join(folder, feed.url), feed.content());
  }

  isComment(path: string): boolean {
    return isCommentFile(path);
  }

  /** For `Host.findFile`, if the host publishes one folder as it is. */
  staticFileFinder(folder: string): NonNullable<Host["findFile"]> {
    return staticFileFinder(folder);
  }
}
