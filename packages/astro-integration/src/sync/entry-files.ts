import { fileURLToPath } from "node:url";
import type { HostFile } from "@cardfile/core/host/node";
import {
  type EntryInfo,
  type EntryType,
  type Render,
  type StoredEntry,
  withoutImageMarks,
} from "../internals/loaders.ts";
import type { Data } from "../options.ts";
import type { Project } from "../project.ts";
import { formatOf } from "./format.ts";

export interface MarkdownFile extends HostFile {
  /** Whether its entry must wait until the whole site is known. */
  waits: boolean;
  /** A report template, or a file that cannot be read: it gets no entry. */
  isLeftOut: boolean;
  render?: (markdown: string) => Promise<Rendered>;
  /** What a loader that may look at it was `given` for the unexpanded text, and whether it did look. */
  asTyped?: { given: Rendered; isRead: boolean };
}

type Rendered = StoredEntry["rendered"];

/**
 * What a loader gets as the rendering of a file that waits: nothing, that of its text as typed, or that of the
 * expanded text, by file.
 */
export type WhileWaiting = "nothing" | "typed" | ReadonlyMap<string, string>;

/** The front matter of entries that the loader renders, by which the Markdown processor knows to leave them be. */
export const renderedByLoader = new WeakSet<Data>();

/** The files that one collection's loader reads, each as one entry, by their paths from the site's root. */
export class EntryFiles {
  readonly markdown = new Map<string, MarkdownFile>();
  /** The fields of the others, such as JSON and YAML files, before the schema. */
  readonly data = new Map<string, Data>();
  readonly #project: Project;

  constructor(project: Project) {
    this.#project = project;
  }

  has(file: string | undefined): file is string {
    return file !== undefined && (this.markdown.has(file) || this.data.has(file));
  }

  /** Entry types that read as these do, and note here what they have read. */
  wrap(types: ReadonlyMap<string, EntryType>, whileWaiting: WhileWaiting): Map<string, EntryType> {
    const all = new Map([[".mdwn", types.get(".md")!], ["._comment", types.get(".md")!], ...types]);
    return new Map(
      Array.from(all, ([extension, type]) => [
        extension,
        this.#project.files.isMarkdown(extension)
          ? this.#markdownType(type, whileWaiting)
          : this.#dataType(type),
      ]),
    );
  }

  #dataType(type: EntryType): EntryType {
    const getEntryInfo: EntryType["getEntryInfo"] = async (source) => {
      const info = await type.getEntryInfo(source);
      this.data.set(this.#project.fileOf(fileURLToPath(source.fileUrl)), info.data);
      return info;
    };
    return { ...type, getEntryInfo };
  }

  #markdownType(type: EntryType, whileWaiting: WhileWaiting): EntryType {
    const { wikiMarkdown } = this.#project.files;
    const getRenderFunction: EntryType["getRenderFunction"] = async (config) => {
      const render = wikiMarkdown ? renderingBy(wikiMarkdown.render) : await type.getRenderFunction!(config);
      return async (input, options) => {
        const name = this.#project.fileOf(input.filePath);
        const file = this.markdown.get(name);
        renderedByLoader.add(input.data);
        if (!file?.waits) return render(input, options);
        file.render = (body) => render({ ...input, body }, options);
        if (whileWaiting === "nothing" || file.isLeftOut) return undefined;
        if (whileWaiting !== "typed") return file.render(whileWaiting.get(name) ?? input.body);
        return (file.asTyped = watched(await render(input, options))).given;
      };
    };
    return {
      ...type,
      getEntryInfo: ({ contents, fileUrl }) => this.#read(type, contents, fileUrl),
      ...(type.getRenderFunction && { getRenderFunction }),
    };
  }

  async #read(type: EntryType, contents: string, fileUrl: URL): Promise<EntryInfo> {
    const { files } = this.#project;
    const path = fileURLToPath(fileUrl);
    const { matter, isYaml, body: untrimmed } = files.split(contents);
    const yaml = isYaml ? matter : undefined;
    const isUntrusted = files.isUntrusted(path);
    let info: EntryInfo | undefined;
    try {
      if (!isUntrusted && !files.isExplosive(yaml ?? ""))
        info = await type.getEntryInfo({ contents, fileUrl });
    } catch (error) {
      // A fault in YAML is found again below, and reported with all the others.
      if (yaml === undefined) throw error;
    }

    // Astro trims a body, which spoils a block of code at its top.
    const body = this.#project.options.markdown ? untrimmed : (info?.body ?? "");
    const read = this.#project.read(path, { data: info?.data, matter, isYaml, body });
    const isLeftOut = read.isBroken || files.isTemplate(path, read.body);
    // Only an entry that waits has the options in its digest.
    const waits =
      isLeftOut ||
      !!this.#project.options.markdown ||
      read.repairedBody !== undefined ||
      files.needsExpanding(read.body, formatOf(path));
    // Astro trims the body, so its first line is not always the one after the front matter.
    const bodyLine =
      waits && read.body === body
        ? contents.slice(0, contents.lastIndexOf(body)).split("\n").length
        : read.bodyLine;
    this.markdown.set(this.#project.fileOf(path), { ...read, isLeftOut, waits, bodyLine });
    const data = isUntrusted ? withoutImageMarks(read.data) : read.data;
    return { ...info, data, body: read.repairedBody ?? body };
  }
}

/** Astro's own Markdown cannot leave bare links alone and keep its tables, and stops at a missing picture. */
function renderingBy(render: (markdown: string) => string): Render {
  return async ({ body, data }) => ({
    html: render(body),
    metadata: { frontmatter: data, headings: [], imagePaths: [] },
  });
}

function watched(rendered: Rendered): NonNullable<MarkdownFile["asTyped"]> {
  let html = rendered?.html ?? "";
  const watch = {
    isRead: false,
    given: rendered && {
      ...rendered,
      get html(): string {
        watch.isRead = true;
        return html;
      },
      set html(changed) {
        watch.isRead = true;
        html = changed;
      },
    },
  };
  return watch;
}
