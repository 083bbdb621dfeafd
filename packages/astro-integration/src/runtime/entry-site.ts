import type { FacetOptions } from "@cardfile/core";
import {
  type Host,
  HostSite,
  isRecord,
  type PageRecord,
  type PageSource,
  remember,
  type Settings,
} from "@cardfile/core/host";
import { hrefOf, urlOfRequest } from "../addresses.ts";
import type { Bridge } from "../bridge.ts";
import type { EntryNote, Manifest } from "../manifest.ts";
import type { Entry } from "../options.ts";
import { matcherOf } from "../routes.ts";
import { formatOf } from "../sync/format.ts";
import { unseenOf } from "../unseen.ts";

export interface NotedEntry {
  entry: Entry;
  note: EntryNote;
}

/** The site as pages see it: its index, and the way between its pages and Astro's entries. */
export class EntrySite {
  readonly site: HostSite<Entry>;
  readonly #manifest: Manifest;
  readonly #staticRoutes: Set<string | undefined>;
  readonly #isRouted: (url: string) => boolean;
  readonly #entries = new Map<PageRecord, Entry>();
  /** By collection, then id: Astro may make a new object for an entry on each call. */
  readonly #pagesById = new Map<string, Map<unknown, PageRecord>>();
  /** The pages of `src/pages`, by the path that Astro gives as their `file`. */
  readonly #pagesByPath = new Map<unknown, PageRecord>();
  readonly #drafts = new Set<PageRecord | undefined>();

  constructor(manifest: Manifest, entries: readonly NotedEntry[], settings: Settings, bridge?: Bridge) {
    this.#manifest = manifest;
    this.#staticRoutes = new Set(manifest.routes.map(({ url }) => url));
    this.#isRouted = matcherOf(manifest.routes);
    const listed = entries.filter(({ note }) => !note.isDraft);
    for (const [collection] of manifest.collections) this.#pagesById.set(collection, new Map());
    this.site = new HostSite({
      sources: [...listed.map(sourceOf), ...manifest.pages],
      settings,
      host: hostOf(manifest, bridge),
      items: {
        itemOf: (page) => this.#entryOf(page),
        pageOf: (item) => this.pageOf(item),
        isDraft: (item) =>
          this.#drafts.size > 0 && isRecord(item) && this.#drafts.has(this.#storedPageOf(item)),
        collections: this.#pagesById,
      },
    });

    this.site.pages.forEach((page, at) => {
      if (at < listed.length) this.#pair(page, listed[at]!.entry);
      else
        for (const path of [this.#pathOf(page), manifest.pages[at - listed.length]!.realPath])
          this.#pagesByPath.set(path, page);
    });
    for (const draft of entries.filter(({ note }) => note.isDraft)) {
      const page = this.site.adopt(sourceOf(draft));
      this.#drafts.add(page);
      this.#pair(page, draft.entry);
    }
  }

  /** The page of an entry, or of the `frontmatter` that a Markdown page hands to its layout. */
  pageOf(item: unknown): PageRecord | undefined {
    if (!isRecord(item)) return undefined;
    const page = this.#storedPageOf(item);
    return page && this.site.lists.asGiven(page, item.data, this.#entryOf(page).data);
  }

  /** The page that is being rendered at `url`, or a blank one if it is no entry or Markdown page. */
  pageAt(url: URL): PageRecord {
    const own = urlOfRequest(url.pathname, this.#manifest.addressing);
    return this.site.pageAt(own) ?? this.site.adopt({ name: own.slice(1, -1) || "index", url: own });
  }

  /** The pages of a facet, less those at whose address the site has a page of its own. */
  facetPages(name: string, own?: Omit<FacetOptions, "layout">): ReturnType<HostSite<Entry>["facetPages"]> {
    // An entry has no page where no route could publish it.
    const isTaken = (url: string): boolean =>
      this.#staticRoutes.has(url) || (this.site.pageAt(url) !== undefined && this.#isRouted(url));
    return this.site.facetPages(name, own, isTaken);
  }

  /** A page of `src/pages` has no entry, so it is given one of the same shape. */
  #entryOf(page: PageRecord): Entry {
    return remember(this.#entries, page, () => ({
      id: page.name,
      collection: "pages",
      data: page.data,
      file: this.#pathOf(page),
    }));
  }

  #storedPageOf({ collection, id, file }: Record<string, unknown>): PageRecord | undefined {
    return this.#pagesById.get(collection as string)?.get(id) ?? this.#pagesByPath.get(file);
  }

  #pair(page: PageRecord, entry: Entry): void {
    this.#entries.set(page, entry);
    this.#pagesById.get(entry.collection)?.set(entry.id, page);
  }

  #pathOf(page: PageRecord): string {
    return `${this.#manifest.root}/${page.file}`.replaceAll("\\", "/");
  }
}

function sourceOf({ entry, note: { changes, ...note } }: NotedEntry): PageSource {
  const file = entry.filePath ?? `${entry.collection}/${entry.id}`;
  // An SVG in an image() field is a component, with the usual properties of an image.
  const pictures = Object.entries(entry.data).filter(
    ([, value]) => typeof value === "function" && "src" in value,
  );
  const asData = Object.fromEntries(pictures.map(([key, value]) => [key, { ...value }]));
  const data = changes || pictures.length > 0 ? { ...entry.data, ...asData, ...changes } : entry.data;
  return { body: entry.body, ...note, file, data, format: formatOf(file) };
}

function hostOf(
  { templates, files, staticFiles, addressing, collectionFolders, unseen, options, now }: Manifest,
  bridge: Bridge | undefined,
): Host {
  const byLowerCase = new Map(templates.map(([path, template]) => [path.toLowerCase(), template]));
  const [byPath, urls] = [new Map(templates), new Map(files)];
  return {
    readTemplate: (path) => byPath.get(path) ?? byLowerCase.get(path.toLowerCase()),
    findFile: (path) => urls.get(path),
    files: () => staticFiles,
    mounts: options.mount ?? {},
    collectionFolders,
    href: (url) => hrefOf(url, addressing),
    linked: bridge?.linked,
    now,
    expiresAt: bridge?.expiresAt,
    unseen: unseenOf(unseen, options),
  };
}
