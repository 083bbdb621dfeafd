import { existsSync, statSync } from "node:fs";
import { join, posix, relative, resolve } from "node:path";
import { type Host, lazy, type Reporter, type Settings } from "@cardfile/core/internal";
import { isInside, templateReader, toPosix } from "@cardfile/core/internal/node";
import type { EleventyConfig, MarkdownLibrary } from "./eleventy.ts";
import { Internals } from "./internals.ts";

/** What stays the same from build to build: the site's settings, folders and addresses. */
export class Project {
  readonly config: EleventyConfig;
  readonly settings: Settings;
  readonly internals: Internals;
  /** The site's Markdown library, once Eleventy has made it. */
  markdown: MarkdownLibrary | undefined;

  constructor(config: EleventyConfig, settings: Settings) {
    this.config = config;
    this.settings = settings;
    this.internals = new Internals(config);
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
      findFile: (path) => (this.#sourcesOf(path).some(isFile) ? `/${path}` : undefined),
      href: (url) => prefix() + url,
      ...(markdown?.options?.html && { renderMarkdown: (text: string) => markdown.render(text) as string }),
    };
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
