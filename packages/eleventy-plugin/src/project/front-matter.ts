import { existsSync, readFileSync } from "node:fs";
import { isRecord, mergeData, type Reporter } from "@cardfile/core/host";
import type { HostFile, SiteFiles } from "@cardfile/core/host/node";
import type { Data, EleventyData, MatterFile, MatterOptions, YamlEngine } from "../eleventy.ts";
import { pathBeingRead } from "../internals/callers.ts";
import type { Project } from "./project.ts";

/** Marks front matter that Eleventy's YAML parser refused, on its way to the excerpt hook. */
const REFUSED = Object.freeze({});

/** A wiki's comment is shown only under its page. */
const UNPUBLISHED = { permalink: false, layout: false, eleventyExcludeFromCollections: true };

const SKIPS_HOOK = /^(?:$|----)/;

/**
 * Reads each file as Eleventy does, in gray-matter's excerpt hook: the one place early enough for data from the
 * body to reach layouts, tag collections and `page.date`. Eleventy reads a file again only when it changes, so
 * what is read here outlives a build.
 */
export class SourceFiles {
  readonly #project: Project;
  readonly #files = new Map<string, HostFile>();
  readonly #readInThisBuild = new Set<string>();
  #site: MatterOptions = {};

  constructor(project: Project) {
    this.#project = project;
  }

  /** After every other plugin, because there is one hook and one of them may want it too. */
  addHook(): void {
    const { config, internals, files } = this.#project;
    const site = (this.#site = internals.matterOptions);
    const yaml = site.engines?.yaml;
    config.setFrontMatterParsingOptions({
      ...(yaml && { engines: { yaml: lenient(yaml, files) } }),
      excerpt: (file, options) => {
        const path = pathBeingRead(options);
        if (path) this.#read(file, path);
        findExcerpt(file, { ...options, excerpt: site.excerpt ?? false });
      },
    });
    config.on("eleventy.before", () => this.#readInThisBuild.clear());
  }

  /** Where in a page's data Eleventy puts its excerpt, if the site has asked for one. */
  get excerptPath(): string | undefined {
    return this.#site.excerpt ? (this.#site.excerpt_alias ?? "page.excerpt") : undefined;
  }

  get(inputPath: string): HostFile | undefined {
    return this.#files.get(inputPath);
  }

  /** The hook never runs for a file that is empty or starts with `----`, so such a file is read here. */
  readIfSkipped(data: EleventyData, content: string): void {
    const { inputPath } = data.page;
    if (!SKIPS_HOOK.test(content) || this.#readInThisBuild.has(inputPath)) return;
    // In a later build this may be the body of an unchanged file, after front matter.
    if (existsSync(inputPath) && !SKIPS_HOOK.test(readFileSync(inputPath, "utf8"))) return;
    const file: MatterFile = { data: {}, content };
    this.#read(file, inputPath);
    Object.assign(data, file.data);
  }

  /** For a file that Eleventy never opens. */
  readUnparsed(path: string): { body: string; data: object } {
    const file: MatterFile = { data: {}, content: "" };
    this.#read(file, path);
    return { body: file.content, data: file.data as Data };
  }

  reportBroken(reporter: Reporter): void {
    for (const file of this.#files.values()) file.reportIfBroken(reporter);
  }

  #read(file: MatterFile, path: string): void {
    // With lone CR line ends, gray-matter takes the whole file for the name of a language.
    const isCrOnly = file.language?.includes("\r");
    const body = isCrOnly ? `---\r${file.language}` : file.content;
    // JavaScript front matter arrives as a promise, to which nothing can be added yet.
    const isPending = file.data instanceof Promise;
    const { delimiters } = this.#site;
    const [opening, closing = opening] = [delimiters ?? []].flat();
    const read = this.#project.files.read({
      path,
      file: path.replace(/^\.\//, ""),
      root: this.#project.input,
      format: this.#project.formatOfFile(path, isRecord(file.data) ? file.data : {}),
      data: file.data === REFUSED ? undefined : isPending ? {} : file.data,
      matter: (!isCrOnly && file.matter) || undefined,
      isYaml: /^(?:ya?ml|json)$/i.test(file.language ?? "yaml"),
      body,
      fences: opening === undefined ? undefined : [opening, closing!],
    });
    this.#files.set(path, read);
    this.#readInThisBuild.add(path);

    if (isPending) file.data = (file.data as Promise<Data>).then((data) => mergeData(data, read.data));
    else if (isRecord(file.data) || read.repairedBody !== undefined) file.data = { ...read.data };
    if (this.#project.files.isComment(path)) file.data = { ...UNPUBLISHED };
    file.content = read.repairedBody ?? file.content;
  }
}

/** The site's YAML engine, made to pass a fault on to the hook, which knows the file and can carry on. */
function lenient(engine: YamlEngine, files: SiteFiles): (text: string, ...rest: unknown[]) => unknown {
  const parse = (typeof engine === "function" ? engine : engine.parse.bind(engine)) as (
    ...args: unknown[]
  ) => unknown;
  return (text, ...rest) => {
    try {
      return files.isExplosive(text) ? REFUSED : parse(text, ...rest);
    } catch {
      return REFUSED;
    }
  };
}

/** There is one hook, so this does what the site's own setting would have done. */
function findExcerpt(file: MatterFile, options: MatterOptions): void {
  const { excerpt, delimiters = "---" } = options;
  if (typeof excerpt === "function") excerpt(file, options);
  if (typeof excerpt === "function" || !excerpt) return;
  const own = isRecord(file.data) ? (file.data.excerpt_separator as string | undefined) : undefined;
  const separator =
    typeof excerpt === "string" ? excerpt : own || options.excerpt_separator || [delimiters].flat()[0];
  const end = file.content.indexOf(separator ?? "---");
  if (end !== -1) file.excerpt = file.content.slice(0, end);
}
