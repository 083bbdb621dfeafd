import { existsSync, statSync } from "node:fs";
import { dirname, extname, join, posix, relative, resolve } from "node:path";
import {
  type Format,
  type Host,
  pageName,
  type PageRecord,
  type Reporter,
  type Settings,
} from "@cardfile/core/host";
import { isInside, SiteFiles, toPosix } from "@cardfile/core/host/node";
import type { Data, EleventyConfig, MarkdownLibrary } from "../eleventy.ts";
import { ConfigInternals } from "../internals/config.ts";
import { Engines } from "../internals/engines.ts";
import { staticFilesOf } from "./static-files.ts";

/** Eleventy stops if a page's data has one of these. */
export const RESERVED = ["page", "content", "collections", "pkg", "eleventy", "buildawesome"];

/** To ikiwiki these are fields like any other, so a body that is rendered as it would be does not set them. */
const NOT_IKIWIKIS = ["layout", "permalink", "pagination", "templateEngineOverride"];

/** How a page is rendered. */
export interface Reading {
  format: Format;
  /** Liquid or Nunjucks, if one renders it before Markdown does, or alone. */
  engine: string | undefined;
  /** The languages other than Markdown that render it, if there are any. */
  renderedBy: string | undefined;
}

/** What stays the same from build to build: the site's settings, folders and addresses. */
export class Project {
  readonly config: EleventyConfig;
  readonly settings: Settings;
  /** Each path that Cardfile's own config file may have. */
  readonly placesOfConfig: readonly string[];
  readonly internals: ConfigInternals;
  readonly engines: Engines;
  readonly files: SiteFiles;
  /** The site's Markdown library, once Eleventy has made it. */
  markdown: MarkdownLibrary | undefined;

  constructor(config: EleventyConfig, settings: Settings, placesOfConfig: readonly string[]) {
    this.config = config;
    this.settings = settings;
    this.placesOfConfig = placesOfConfig;
    this.internals = new ConfigInternals(config);
    this.engines = new Engines(config);
    this.files = new SiteFiles(settings, {
      root: resolve(),
      placesOfTemplates: () => (settings.options.templates === undefined ? [this.input] : [this.input, "."]),
      reserved: settings.options.markdown ? [...RESERVED, ...NOT_IKIWIKIS] : RESERVED,
    });
  }

  get input(): string {
    return this.config.directories.input;
  }

  /** A file's path under the input folder. */
  pathOf(inputPath: string): string {
    return inputPath.startsWith(this.input)
      ? inputPath.slice(this.input.length)
      : toPosix(relative(this.input, inputPath));
  }

  /** The file of the page at an address that ends in a slash. */
  outputFileOf(url: string): string {
    return join(this.config.directories.output, url, "index.html");
  }

  /** The name of a file's page. A wiki's `index.11ty.mdwn` is no script, and must not pass for `index`. */
  nameOf(inputPath: string): string {
    return pageName(this.pathOf(inputPath).replace(/(?:\.11ty(?!\.mdwn$))?\.[^./]+$/, ""));
  }

  /** Whether `{{` and `{%` are text in a file. */
  isPlain(inputPath: string): boolean {
    return this.settings.dialect.mdwnIsPlain && /\.(?:mdwn|_comment)$/.test(inputPath);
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
  readingOf(inputPath: string, listed: string): Reading {
    const languages = listed.split(",").map((name) => this.internals.languageOf(name.trim().toLowerCase()));
    const first = this.isPlain(inputPath)
      ? undefined
      : languages.find((name) => name === "liquid" || name === "njk");
    const markdown = languages.includes("md");
    const hostTags = this.internals.syntaxOf(first);
    const ignores = markdown || hostTags ? undefined : "markup";
    const others = this.isPlain(inputPath) ? [] : languages.filter((name) => name !== "" && name !== "md");
    const renderedBy = markdown && others.length === 0 ? undefined : others.join(" and ") || "html";
    return { format: { markdown, indentedCode: false, hostTags, ignores }, engine: first, renderedBy };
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
    let prefix: string | undefined;
    const findPrefix = (): string =>
      this.config.getFilter("htmlBaseUrl")
        ? ""
        : posix.join("/", this.internals.pathPrefix).replace(/\/$/, "");
    const { markdown } = this;
    return {
      readTemplate: this.files.templateReader(reporter),
      findFile: (path) => (this.hasStaticFile(`/${path}`) ? `/${path}` : undefined),
      files: () => staticFilesOf(this),
      readFile: this.files.fileReader(reporter),
      fileBeside: (path, from, to) => this.#fileBeside(path, from, to),
      href: (url) => (prefix ??= findPrefix()) + url,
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

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
