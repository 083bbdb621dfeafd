import {
  Catalog,
  expandPage,
  headTags,
  type PageRecord,
  type PageSource,
  Reporter,
} from "@cardfile/core/internal";
import type { Project } from "../project.ts";
import type { Collection } from "./collection.ts";
import { type EntrySource, entrySources } from "./entry-sources.ts";
import { formatOf, hasMarkup } from "./format.ts";
import { markdownPages } from "./markdown-pages.ts";
import { warnOfSwappedDates } from "./swapped-dates.ts";

/**
 * The collections and the Markdown pages of `src/pages` as a Cardfile site. All markup is expanded at once, so
 * that one build finds every fault, and counts each once however often Astro compiles a file.
 */
export class SiteIndex {
  readonly site: Catalog;
  readonly collections = new Map<string, EntrySource[]>();
  readonly pages: PageSource[];
  /** The static files that head tags name. */
  readonly foundFiles = new Map<string, string>();
  readonly #byFile = new Map<string, PageRecord>();
  readonly #expanded = new Map<PageRecord, string>();

  constructor(project: Project, collections: readonly Collection[]) {
    const reporter = new Reporter(project.options.strict);
    for (const each of collections) this.collections.set(each.name, entrySources(project, each, reporter));
    this.pages = markdownPages(project, reporter);

    const host = project.host(reporter);
    const findFile = (path: string): string | undefined => {
      const url = host.findFile(path);
      if (url !== undefined) this.foundFiles.set(path, url);
      return url;
    };
    const entries = [...this.collections.values()].flat();
    const listed = entries.filter(({ isDraft }) => !isDraft).map(({ source }) => source);
    this.site = new Catalog([...listed, ...this.pages], project.settings, { ...host, findFile }, reporter);
    const drafts = entries.filter(({ isDraft }) => isDraft).map(({ source }) => this.site.adopt(source));
    for (const page of [...drafts, ...this.site.records]) {
      this.#byFile.set(page.file, page);
      if (page.metas.length > 0) headTags(this.site, page);
    }
    for (const { entry } of entries) {
      const page = this.pageIn(entry.filePath);
      if (page) warnOfSwappedDates(this.site, page, entry.data);
    }

    const held = collections.flatMap((each) => Array.from(each.held.values(), ({ filePath }) => filePath));
    for (const file of [...held, ...this.pages.map((page) => page.file)]) {
      const page = this.pageIn(file);
      if (page && hasMarkup(page.body, project.settings, formatOf(page.file)))
        this.#expanded.set(page, expandPage(this.site, page));
    }
  }

  /** Whether any page holds our markup. Double brackets that name no page are someone else's. */
  get hasMarkup(): boolean {
    for (const [page, markdown] of this.#expanded)
      if (markdown !== page.body || page.markup.some(({ kind }) => kind === "directive")) return true;
    return false;
  }

  pageIn(file: string | undefined): PageRecord | undefined {
    return this.#byFile.get(file ?? "");
  }

  /** A page's body with its markup expanded. */
  markdownOf(page: PageRecord): string {
    return this.#expanded.get(page) ?? page.body;
  }
}
