import {
  type Catalog,
  createCatalog,
  didYouMean,
  fail,
  type Host,
  isRecord,
  ItemLists,
  type PageList,
  type PageRecord,
  type PageSource,
  remember,
  type Settings,
} from "@cardfile/core/host";
import { hrefOf, urlOfRequest } from "../addresses.ts";
import type { EntryNote, Manifest } from "../manifest.ts";
import type { Entry } from "../options.ts";
import { matcherOf } from "../routes.ts";
import { formatOf } from "../sync/format.ts";
import { asUnseen, unseenWarning } from "../unseen.ts";

export interface NotedEntry {
  entry: Entry;
  note: EntryNote;
}

/** The site as pages see it: a catalog, and the way between its pages and Astro's entries. */
export class EntrySite {
  readonly catalog: Catalog;
  readonly lists: ItemLists;
  /** A list of pages as an array of entries. */
  readonly lend: (list: PageList) => Entry[];

  readonly #manifest: Manifest;
  readonly #staticRoutes: Set<string | undefined>;
  readonly #isRouted: (url: string) => boolean;
  readonly #entries = new Map<PageRecord, Entry>();
  /** By collection, then id: Astro may make a new object for an entry on each call. */
  readonly #pagesById = new Map<unknown, Map<unknown, PageRecord>>();
  /** The pages of `src/pages`, by the path that Astro gives as their `file`. */
  readonly #pagesByPath = new Map<unknown, PageRecord>();
  readonly #drafts = new Set<PageRecord | undefined>();
  readonly #draftless = new WeakSet<object>();

  /** `linked` gathers the addresses that are given out. */
  constructor(manifest: Manifest, entries: readonly NotedEntry[], settings: Settings, linked?: Set<string>) {
    this.#manifest = manifest;
    this.#staticRoutes = new Set(manifest.routes.map(({ url }) => url));
    this.#isRouted = matcherOf(manifest.routes);
    const listed = entries.filter(({ note }) => !note.isDraft);
    this.catalog = createCatalog(
      [...listed.map(sourceOf), ...manifest.pages],
      settings,
      hostOf(manifest, linked),
    );
    this.lists = new ItemLists(this.catalog, (item) => this.pageOf(item));
    this.lend = this.lists.lender((page) => this.entryOf(page));

    for (const [collection] of manifest.collections) this.#pagesById.set(collection, new Map());
    this.catalog.pages.all.forEach((page, at) => {
      if (at < listed.length) this.#pair(page, listed[at]!.entry);
      else
        for (const path of [this.#pathOf(page), manifest.pages[at - listed.length]!.realPath])
          this.#pagesByPath.set(path, page);
    });
    for (const draft of entries.filter(({ note }) => note.isDraft)) {
      const page = this.catalog.pages.adopt(sourceOf(draft));
      this.#drafts.add(page);
      this.#pair(page, draft.entry);
    }
  }

  /** The page of an entry, or of the `frontmatter` that a Markdown page hands to its layout. */
  pageOf(item: unknown): PageRecord | undefined {
    if (!isRecord(item)) return undefined;
    const page = this.#storedPageOf(item);
    return page && this.lists.asGiven(page, item.data, this.entryOf(page).data);
  }

  /** The page that is being rendered at `url`, or a blank one if it is no entry or Markdown page. */
  pageAt(url: URL): PageRecord {
    const own = urlOfRequest(url.pathname, this.#manifest.addressing);
    return (
      this.catalog.addresses.pageAt(own) ??
      this.catalog.pages.adopt({ name: own.slice(1, -1) || "index", url: own })
    );
  }

  /** A page of `src/pages` has no entry, so it is given one of the same shape. */
  entryOf(page: PageRecord): Entry {
    return remember(this.#entries, page, () => ({
      id: page.name,
      collection: "pages",
      data: page.data,
      file: this.#pathOf(page),
    }));
  }

  /** The listed entries of one collection, or of all. */
  entriesIn(collection: string | undefined): PageList {
    const { all } = this.catalog;
    const pages = this.catalog.pages.listed;
    const names = this.#manifest.collections.map(([name]) => name);
    if (collection !== undefined && this.#manifest.unseen.names.includes(collection)) {
      this.catalog.reporter.warn(unseenWarning(collection, this.#manifest.unseen));
      return all.slice(0, 0);
    }
    if (collection !== undefined && !names.includes(collection)) {
      const hint = didYouMean(collection, names);
      fail({ code: "bad-argument", message: `There is no collection "${collection}".`, hint });
    }
    return all.cached(`entries of ${collection ?? "/"}`, () => {
      const chosen = collection === undefined ? names : [collection];
      const members = new Set(chosen.flatMap((name) => [...this.#pagesById.get(name)!.values()]));
      return all.with(all.ids.filter((id) => members.has(pages[id]!)));
    });
  }

  /** Whether the site has a page of its own at this address. An entry has none where no route could publish it. */
  isTaken(url: string): boolean {
    return (
      this.#staticRoutes.has(url) || (this.catalog.addresses.pageAt(url) !== undefined && this.#isRouted(url))
    );
  }

  withoutDrafts<Item>(items: readonly Item[]): readonly Item[] {
    if (this.#drafts.size === 0 || !Array.isArray(items) || this.#draftless.has(items)) return items;
    const kept = items.filter((item) => !(isRecord(item) && this.#drafts.has(this.#storedPageOf(item))));
    return kept.length === items.length ? items : kept;
  }

  /** Spares one of our own lists the search for drafts when it comes back, as it may on every page. */
  noteDraftless(list: object): void {
    this.#draftless.add(list);
  }

  #storedPageOf({ collection, id, file }: Record<string, unknown>): PageRecord | undefined {
    return this.#pagesById.get(collection)?.get(id) ?? this.#pagesByPath.get(file);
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
  { templates, files, addressing, unseen, options }: Manifest,
  linked: Set<string> | undefined,
): Host {
  const byLowerCase = new Map(templates.map(([path, template]) => [path.toLowerCase(), template]));
  const [byPath, urls] = [new Map(templates), new Map(files)];
  return {
    readTemplate: (path) => byPath.get(path) ?? byLowerCase.get(path.toLowerCase()),
    findFile: (path) => urls.get(path),
    mounts: options.mount ?? {},
    href: (url) => hrefOf(url, addressing),
    linked,
    unseen: () => asUnseen(unseen, options),
  };
}
