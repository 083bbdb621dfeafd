import { existsSync, readFileSync } from "node:fs";
import { type Data, type Format, isRecord, type Reporter } from "@cardfile/core/internal";
import { type HostFile, HostFileReader } from "@cardfile/core/internal/node";
import type { EleventyData, MatterFile, MatterOptions } from "./eleventy.ts";
import type { Project } from "./project.ts";

/** Eleventy stops if a page's data has one of these. */
export const RESERVED = ["page", "content", "collections", "pkg", "eleventy", "buildawesome"];

/** Marks front matter that Eleventy's YAML parser refused, on its way to the excerpt hook. */
const REFUSED = Object.freeze({});

const SKIPS_HOOK = /^(?:$|----)/;
const ELEVENTY_DATE = /^(?:git )?(?:created|last modified)$/i;
const ISO_DATE = /^\d{4}(?:-\d\d(?:-\d\d(?:T\S+)?)?)?$/;

/**
 * Reads each file as Eleventy does, in gray-matter's excerpt hook: the one place early enough for data from the
 * body to reach layouts, tag collections and `page.date`. Eleventy reads a file again only when it changes, so
 * what is read here outlives a build.
 */
export class SourceFiles {
  readonly #project: Project;
  readonly #reader: HostFileReader;
  readonly #files = new Map<string, HostFile>();
  /** The files that Eleventy alone would have stopped at. */
  readonly #broken = new Set<string>();
  readonly #readInThisBuild = new Set<string>();
  #hasBadDate = false;

  constructor(project: Project) {
    this.#project = project;
    this.#reader = new HostFileReader(project.settings, RESERVED);
    const site = project.internals.matterOptions;
    project.config.setFrontMatterParsingOptions({
      engines: { yaml: lenient(site) },
      excerpt: (file, options) => {
        if (options.filePath) this.#read(file, options.filePath);
        findExcerpt(file, { ...options, excerpt: site.excerpt ?? false });
      },
    });
    project.config.addDateParsing((value) => this.#parseDate(value));
    project.config.on("eleventy.before", () => {
      this.#hasBadDate = false;
      this.#readInThisBuild.clear();
    });
  }

  /** Whether a date that would have stopped Eleventy was let through, to be reported with all the others. */
  get hasBadDate(): boolean {
    return this.#hasBadDate;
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

  reportBroken(reporter: Reporter): void {
    for (const path of this.#broken) if (existsSync(path)) this.#files.get(path)?.report(reporter);
  }

  formatOf(inputPath: string): Format {
    const markdown = /\.(?:md|mdwn|markdown)$/.test(inputPath);
    const { dialect } = this.#project.settings;
    const isPlain = dialect.mdwnIsPlain && inputPath.endsWith(".mdwn");
    return { markdown, indentedCode: false, hostTags: !isPlain };
  }

  #read(file: MatterFile, path: string): void {
    const isYaml = /^(?:ya?ml|json)$/i.test(file.language ?? "yaml");
    // With lone CR line ends, gray-matter takes the whole file for the name of a language.
    const body = file.language?.includes("\r") ? `---\r${file.language}` : file.content;
    // JavaScript front matter arrives as a promise, to which nothing can be added yet.
    const isPending = file.data instanceof Promise;
    const read = this.#reader.read({
      path,
      file: path.replace(/^\.\//, ""),
      root: this.#project.input,
      format: this.formatOf(path),
      data: file.data === REFUSED ? undefined : isPending ? {} : file.data,
      yaml: isYaml && file.matter ? file.matter : undefined,
      body,
    });
    this.#files.set(path, read);
    this.#readInThisBuild.add(path);
    if (read.isBroken) this.#broken.add(path);
    else this.#broken.delete(path);

    if (isPending) file.data = (file.data as Promise<Data>).then((data) => ({ ...read.data, ...data }));
    else if (isRecord(file.data) || read.repairedBody !== undefined) file.data = { ...read.data };
    file.content = read.repairedBody ?? file.content;
  }

  /** Reads only the dates that Eleventy would refuse. */
  #parseDate(value: unknown): Date | undefined {
    if (typeof value !== "string" && typeof value !== "number") return undefined;
    const reading = this.#project.settings.hostCalendar.read(String(value).trim());
    if (typeof reading === "string") {
      this.#hasBadDate = true;
      return new Date(0);
    }
    return reading && (typeof value === "number" || !ISO_DATE.test(value))
      ? new Date(reading.start)
      : undefined;
  }
}

export function isEleventyDate(value: unknown): boolean {
  return typeof value === "string" && ELEVENTY_DATE.test(value);
}

/** The site's YAML engine, made to pass a fault on to the hook, which knows the file and can carry on. */
function lenient({ engines }: MatterOptions): (text: string, ...rest: unknown[]) => unknown {
  const engine = engines?.yaml;
  const parse = (typeof engine === "function" ? engine : engine?.parse.bind(engine)) as (
    ...args: unknown[]
  ) => unknown;
  return (text, ...rest) => {
    try {
      return HostFileReader.isExplosive(text) ? REFUSED : parse(text, ...rest);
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
