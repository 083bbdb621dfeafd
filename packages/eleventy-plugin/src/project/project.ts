import { existsSync, statSync } from "node:fs";
import { dirname, extname, join, posix, relative, resolve } from "node:path";
import {
  type Data,
  type DataLanguage,
  dataLanguageOf,
  type Format,
  type Host,
  lazy,
  type PageRecord,
  type Reporter,
  type Settings,
} from "@cardfile/core/host";
import { isInside, templateReader, toPosix } from "@cardfile/core/host/node";
import type { EleventyConfig, EleventyData, MarkdownLibrary } from "../eleventy.ts";
import { ConfigInternals } from "../internals/config.ts";
import { Engines } from "../internals/engines.ts";

/** What stays the same from build to build: the site's settings, folders and addresses. */
export class Project {
  readonly config: EleventyConfig;
  readonly settings: Settings;
  readonly internals: ConfigInternals;
  readonly engines: Engines;
  /** The site's Markdown library, once Eleventy has made it. */
  markdown: MarkdownLibrary | undefined;

  constructor(config: EleventyConfig, settings: Settings) {
    this.config = config;
    this.settings = settings;
    this.internals = new ConfigInternals(config);
    this.engines = new Engines(config);
  }

  get input(): string {
    return this.config.directories.input;
  }

  /** The `templates` option is looked for in the input folder, then in the project. */
  get templates(): string {
    const { templates } = this.settings.options;
    const inInput = resolve(this.input, templates ?? "templates");
    return templates !== undefined && !existsSync(inInput) && existsSync(templates)
      ? resolve(templates)
      : inInput;
  }

  /** A file's path under the input folder. */
  pathOf(inputPath: string): string {
    return inputPath.startsWith(this.input)
      ? inputPath.slice(this.input.length)
      : toPosix(relative(this.input, inputPath));
  }

  /** Whether `{{` and `{%` are text in a file. */
  isPlain(inputPath: string): boolean {
    return this.settings.dialect.mdwnIsPlain && inputPath.endsWith(".mdwn");
  }

  get allowsHtml(): boolean {
    return this.markdown?.options?.html !== false;
  }

  /** That of the text which the site's Markdown library is given. */
  get markdownFormat(): Format {
    const rules = this.markdown?.block?.ruler.getRules("") ?? [];
    return { markdown: true, indentedCode: rules.some(({ name }) => name === "code") };
  }

  /** How a page is read, given the languages that render it, such as `liquid,md`. */
  readingOf(inputPath: string, listed: string): { format: Format; engine: string | undefined } {
    const languages = listed.split(",").map((name) => this.internals.languageOf(name.trim().toLowerCase()));
    const first = this.isPlain(inputPath)
      ? undefined
      : languages.find((name) => name === "liquid" || name === "njk");
    const markdown = languages.includes("md");
    const hostTags = this.internals.syntaxOf(first);
    const ignores = markdown || hostTags ? undefined : "markup";
    return { format: { markdown, indentedCode: false, hostTags, ignores }, engine: first };
  }

  /** The same for a file of which only the front matter is known. A layout's markup is never read. */
  formatOfFile(path: string, { templateEngineOverride: override }: Data): Format {
    const own = this.internals.languageOf(extname(path).slice(1).toLowerCase());
    const usual = own === "md" || own === "html" ? `${this.internals.engineBefore(own) || ""},${own}` : own;
    const listed = override === undefined ? usual : typeof override === "string" ? override : "";
    return this.readingOf(path, this.#isLayout(path) ? "" : listed).format;
  }

  /** Whether a passthrough copy could put a file at this address. */
  hasStaticFile(url: string): boolean {
    return this.#sourcesOf(url.slice(1)).some(isFile);
  }

  host(reporter: Reporter): Host {
    // The HTML base plugin adds the prefix to every link, and would add it to ours a second time.
    const prefix = lazy(() =>
      this.config.getFilter("htmlBaseUrl")
        ? ""
        : posix.join("/", this.internals.pathPrefix).replace(/\/$/, ""),
    );
    const { markdown } = this;
    return {
      readTemplate: templateReader(this.templates, resolve(), reporter),
      findFile: (path) => (this.hasStaticFile(`/${path}`) ? `/${path}` : undefined),
      fileBeside: (path, from, to) => this.#fileBeside(path, from, to),
      href: (url) => prefix() + url,
      ...(markdown?.options?.html && { renderMarkdown: (text: string) => markdown.render(text) as string }),
    };
  }

  #isLayout(path: string): boolean {
    const { includes, layouts = includes } = this.config.directories;
    return path.startsWith(layouts) && !isInside(layouts, this.input);
  }

  /** By its path from the input folder, where a passthrough copy puts it and the image plugin looks for it. */
  #fileBeside(path: string, from: PageRecord, to: PageRecord): string | undefined {
    const file = join(dirname(from.file), path);
    const isMoved = dirname(from.file) !== dirname(to.file) && isInside(this.input, file) && isFile(file);
    return isMoved ? `/${toPosix(relative(this.input, file))}` : undefined;
  }

  /** The files that a passthrough copy could put at this path of the output. */
  #sourcesOf(path: string): string[] {
    const moved = this.internals.copies.flatMap(({ from, to }) => {
      const source = from.replace(/\/?[^/]*[*{].*/, "") || ".";
      const target = posix.join("/", to ?? (isInside(this.input, source) ? this.pathOf(source) : source));
      const route = posix.relative(target, `/${path}`);
      return route.startsWith("..") ? [] : [join(source, route)];
    });
    return [join(this.input, path), ...moved];
  }
}

/** `undefined` for a page that is written as HTML. */
export function outputLanguageOf({ page }: EleventyData): DataLanguage | undefined {
  return page.outputPath ? dataLanguageOf(page.outputPath) : undefined;
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
