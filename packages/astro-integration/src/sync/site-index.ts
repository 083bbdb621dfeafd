import {
  HostSite,
  type PageRecord,
  type PageSource,
  type Reporter,
  type Settings,
} from "@cardfile/core/host";
import { isInside, toPosix } from "@cardfile/core/host/node";
import { loaderless } from "../internals/legacy.ts";
import type { Manifest } from "../manifest.ts";
import type { Project } from "../project.ts";
import { matcherOf } from "../routes.ts";
import { type UnseenCollections, unseenOf } from "../unseen.ts";
import type { Collection } from "./collection.ts";
import { contentConfigs } from "./content-config.ts";
import { type EntrySource, entrySources } from "./entry-sources.ts";
import { markdownPages } from "./markdown-pages.ts";
import { warnOfSwappedDates } from "./swapped-dates.ts";

/**
 * The collections and the Markdown pages of `src/pages` as a Cardfile site. All markup is expanded at once, so
 * that one build finds every fault, and counts each once however often Astro compiles a file.
 */
export class SiteIndex {
  readonly site: HostSite;
  readonly collections = new Map<string, EntrySource[]>();
  readonly collectionFolders: string[];
  readonly pages: PageSource[];
  /** The static files that head tags name. */
  readonly foundFiles = new Map<string, string>();
  readonly unseen: UnseenCollections;
  readonly #collections: readonly Collection[];
  #files: Manifest["staticFiles"] | undefined;
  readonly #project: Project;
  readonly #byEntry = new Map<string, PageRecord>();
  readonly #byFile = new Map<string, PageRecord>();
  readonly #expanded = new Map<PageRecord, string>();
  #byRealPath: Map<string, PageRecord> | undefined;

  constructor(
    project: Project,
    collections: readonly Collection[],
    settings: Settings,
    reporter: Reporter,
    expiresAt: (time: number) => void,
  ) {
    this.#project = project;
    this.#collections = collections;
    for (const each of collections) this.collections.set(each.name, entrySources(project, each, reporter));
    this.pages = markdownPages(project, reporter);
    this.unseen = loaderless(project.config, contentConfigs(project).length > 0);
    const names = [...this.collections.keys(), ...this.unseen.names];
    const collectionFolders = names.map((name) => project.rootOf(name));
    this.collectionFolders = collectionFolders;

    const host = project.host(reporter);
    const findFile = (path: string): string | undefined => {
      const url = host.findFile(path);
      if (url !== undefined) this.foundFiles.set(path, url);
      return url;
    };
    const unseen = unseenOf(this.unseen, project.options);
    const entries = [...this.collections.values()].flat();
    const listed = entries.filter(({ isDraft }) => !isDraft).map(({ source }) => source);
    this.site = new HostSite({
      sources: [...listed, ...this.pages],
      settings,
      host: { ...host, findFile, files: () => this.files, collectionFolders, unseen, expiresAt },
      reporter,
    });

    const records = new Map(this.site.pages.map((page) => [page.source, page]));
    const ofEntries = entries.map(({ entry, seen, source }) => {
      const page = records.get(source) ?? this.site.adopt(source);
      this.#byEntry.set(`${seen.collection}/${entry.id}`, page);
      warnOfSwappedDates(this.site, page, entry.data);
      if (source.format?.isMarkdoc) this.site.warnOfUnexpanded(page, "Markdoc");
      return page;
    });
    const ofFiles = this.site.pages.slice(listed.length);
    // Vite compiles a file once, so one that is in two collections counts as the first that a route could publish.
    const isRouted = matcherOf(project.routes);
    const rank = ({ url }: PageRecord): number => Number(url !== undefined && isRouted(url));
    for (const page of [...ofFiles, ...ofEntries]) {
      const rival = this.#byFile.get(page.file);
      if (!rival || rank(page) > rank(rival)) this.#byFile.set(page.file, page);
      if (page.metas.length > 0) this.site.headTags(page);
    }

    const held = collections.flatMap(({ name, held }) =>
      Array.from(held.keys(), (id) => this.pageOf(name, id)!),
    );
    for (const page of [...held, ...ofFiles])
      this.#expanded.set(page, this.site.expandBody(page, page.body, project.target));
  }

  /** Those of `public`, and those that lie among the pages of a collection. */
  get files(): Manifest["staticFiles"] {
    const project = this.#project;
    return (this.#files ??= [
      ...project.files.filesIn(project.staticFiles, true),
      ...this.#collections.flatMap(({ name, base }) =>
        base === undefined || isInside(base, project.source)
          ? []
          : project.files.filesIn(base, false, project.rootOf(name)),
      ),
    ]);
  }

  pageOf(collection: string, id: string): PageRecord | undefined {
    return this.#byEntry.get(`${collection}/${id}`);
  }

  /** The page of a file that Vite compiles, which names it by its real path. */
  pageAt(path: string): PageRecord | undefined {
    const project = this.#project;
    const known = this.#byFile.get(project.fileOf(path));
    if (known) return known;
    this.#byRealPath ??= new Map(
      Array.from(this.#byFile, ([file, page]) => [project.realPathOf(file), page]),
    );
    return this.#byRealPath.get(toPosix(path));
  }

  /** A page's body with its markup expanded. */
  markdownOf(page: PageRecord): string {
    return this.#expanded.get(page) ?? page.body;
  }
}
