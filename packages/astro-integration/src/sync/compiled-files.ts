import { existsSync, readFileSync } from "node:fs";
import { relative } from "node:path";
import { fileURLToPath } from "node:url";
import { type HostFile, isInside, toPosix } from "@cardfile/core/host/node";
import { withoutExtension } from "../addresses.ts";
import type { Rewrite } from "../internals/markdown.ts";
import type { Data } from "../options.ts";
import type { Project } from "../project.ts";
import type { Content } from "./content.ts";
import { renderedByLoader } from "./entry-files.ts";
import { formatOf } from "./format.ts";

/** Expands the files that Vite compiles: MDX, pages in `src/pages`, and entries whose rendering is deferred. */
export class CompiledFiles {
  /** Those that hold markup, and so must be compiled again when any page changes. */
  readonly paths = new Set<string>();
  readonly #project: Project;
  readonly #content: Content;

  constructor(project: Project, content: Content) {
    this.#project = project;
    this.#content = content;
  }

  readonly rewriteMarkdown: Rewrite = (markdown, location, frontMatter = {}) => {
    // While loaders run, this is one of them calling `renderMarkdown`, and the site is not known yet.
    const isTooEarly = this.#content.isLoading && !this.#project.isDev;
    if (location === undefined || renderedByLoader.has(frontMatter) || isTooEarly) return markdown;
    const path = String(location).startsWith("file:") ? fileURLToPath(location) : String(location);
    // The front matter's own text is gone by now, but its values show whether it was misread.
    const values = Object.values(frontMatter)
      .flat()
      .filter((value) => typeof value === "string");
    const read = this.#read(path, frontMatter, values.join("\n"), markdown);
    if (!read) return markdown;
    Object.assign(frontMatter, read.data);
    return this.#expand(path, read.repairedBody ?? markdown, read.data);
  };

  /** The text of an MDX file that is not UTF-8, which Vite would refuse or garble. */
  decodeMdx(path: string): string | undefined {
    const body = existsSync(path) ? readFileSync(path, "utf8") : "";
    if (!this.#project.files.looksMisread(body)) return undefined;
    const { frontMatter, repairedBody } = this.#project.read(path, {
      data: {},
      matter: undefined,
      isYaml: true,
      body,
    });
    return frontMatter && repairedBody !== undefined
      ? `---${frontMatter}\n---\n${repairedBody}`
      : repairedBody;
  }

  rewriteMdx(source: string, path: string): string {
    const { matter: yaml = "", isYaml, body } = this.#project.files.split(source);
    const head = source.slice(0, source.length - body.length);
    const read = this.#read(path, {}, yaml, body);
    if (!read) return source;
    const expanded = this.#expand(path, body, read.data);
    const added = isYaml ? linesFor(read.data, yaml) : "";
    return added === "" ? head + expanded : `---${yaml}${added}\n---\n${expanded}`;
  }

  /** `undefined` for a file that Astro can be left to compile as it is. */
  #read(path: string, data: Data, yaml: string, body: string): HostFile | undefined {
    const { files } = this.#project;
    if (!files.looksMisread(yaml + body) && !files.needsExpanding(body, formatOf(path))) return undefined;
    this.paths.add(path);
    return this.#project.read(path, { data, matter: yaml, isYaml: true, body });
  }

  #expand(path: string, body: string, data: Data): string {
    const file = this.#project.fileOf(path);
    const format = formatOf(file);
    if (!this.#project.files.needsExpanding(body, format)) return body;
    const index = this.#content.index();
    const known = index.pageAt(path);
    let expanded: string;
    if (known && isSameText(known.body, body)) {
      const markdown = index.markdownOf(known);
      expanded = markdown === known.body ? body : `\n${markdown}`;
    } else {
      const { content } = this.#project;
      const name = withoutExtension(isInside(content, path) ? toPosix(relative(content, path)) : file);
      const page = known ?? index.site.adopt({ name, file, url: false, data, body, format });
      expanded = index.site.expandBody(page, body, this.#project.target);
    }
    this.#content.report();
    return expanded;
  }
}

function isSameText(a: string, b: string): boolean {
  return a.replaceAll("\r", "").trim() === b.replaceAll("\r", "").trim();
}

/** The fields that the front matter lacks, as further lines of it, so that they reach the page's layout. */
function linesFor(fields: Data, yaml: string): string {
  return Object.entries(fields)
    .filter(([key]) => /^[\w-]+$/.test(key) && !new RegExp(`^["']?${key}["']? *:`, "im").test(yaml))
    .map(([key, value]) => `\n${key}: ${value instanceof Date ? value.toISOString() : JSON.stringify(value)}`)
    .join("");
}
