// The site as pages see it. Astro runs this module once for a build, and again whenever content changes.
import { getCollection } from "astro:content";
import { fromFile, manifest } from "virtual:cardfile/site";
import {
  Catalog,
  fail,
  isRecord,
  ItemLists,
  type PageList,
  type PageRecord,
  type PageSource,
  remember,
  Reporter,
} from "@cardfile/core/internal";
import { hrefOf, urlOfRequest } from "../addresses.ts";
import { bridges } from "../bridge.ts";
import { type AstroOptions, type Entry, settingsOf } from "../options.ts";

const bridge = bridges().get(manifest.root);
const settings = settingsOf({ ...fromFile, ...manifest.options, ...inlineFunctions() });

const loaded = await Promise.all(
  manifest.collections.map(async ([collection, pairs]) => {
    const notes = new Map(pairs);
    // Under `astro dev`, the entries may for a moment be older than the notes.
    return (await getCollection(collection)).flatMap((entry) => {
      const { changes, isDraft, ...note } = notes.get(entry.id) ?? {};
      if (!("name" in note)) return [];
      const data = changes ? { ...entry.data, ...changes } : entry.data;
      const source = {
        body: entry.body,
        file: entry.filePath ?? `${collection}/${entry.id}`,
        ...note,
        data,
      } as PageSource;
      return [{ entry, source, isDraft }];
    });
  }),
);

const [templates, files] = [new Map(manifest.templates), new Map(manifest.files)];
const reporter = new Reporter(settings.options.strict);
const listed = loaded.flat().filter(({ isDraft }) => !isDraft);

export const site = new Catalog(
  [...listed.map(({ source }) => source), ...manifest.pages],
  settings,
  {
    readTemplate: (path) =>
      templates.get(path) ??
      [...templates].find(([known]) => known.toLowerCase() === path.toLowerCase())?.[1],
    findFile: (path) => files.get(path),
    href: (url) => hrefOf(url, manifest.addressing),
  },
  reporter,
);
bridge?.reporters?.add(reporter);

const entryByPage = new Map<PageRecord, Entry>(listed.map(({ entry }, at) => [site.records[at]!, entry]));
const drafts = new Map(
  loaded
    .flat()
    .flatMap(({ entry, source, isDraft }) => (isDraft ? [[site.adopt(source), entry] as const] : [])),
);
const pageByEntry = new Map<string, Map<string, PageRecord>>();
for (const [page, { collection, id }] of [...entryByPage, ...drafts])
  remember(pageByEntry, collection, () => new Map()).set(id, page);
const pageByFile = new Map(
  site.records
    .slice(listed.length)
    .map((page) => [`${manifest.root}/${page.file}`.replaceAll("\\", "/"), page]),
);

/** The page of an entry, or of the `frontmatter` that a Markdown page hands to its layout. */
export function pageOfItem(item: unknown): PageRecord | undefined {
  if (!isRecord(item)) return undefined;
  return (
    pageByEntry.get(item.collection as string)?.get(item.id as string) ?? pageByFile.get(item.file as string)
  );
}

/** A page of `src/pages` has no entry, so it is given one of the same shape. */
export function entryOf(page: PageRecord): Entry {
  return remember(entryByPage, page, () => ({
    id: page.name,
    collection: "pages",
    data: page.data,
    file: `${manifest.root}/${page.file}`,
  }));
}

export const lists = new ItemLists(site, pageOfItem);
export const lendEntries = lists.lender(entryOf);

export function entriesOnly(collection: string | undefined): PageList {
  return site.all.cached(`entries ${collection}`, () => {
    const pages = new Set(
      listed.flatMap(({ entry }, at) =>
        (collection ?? entry.collection) === entry.collection ? site.records[at]! : [],
      ),
    );
    return site.all.with(site.all.ids.filter((id) => pages.has(site.pages[id]!)));
  });
}

/** The lists that helpers have returned, which need not be searched for drafts again. */
const results = new WeakSet<object>();

export function withoutDrafts<Item>(items: readonly Item[]): readonly Item[] {
  if (drafts.size === 0 || !Array.isArray(items) || results.has(items)) return items;
  const kept = items.filter((item) => !drafts.has(pageOfItem(item)!));
  return kept.length === items.length ? items : kept;
}

/** The page that is being rendered at `url`, or a blank one if it is no entry or Markdown page. */
export function pageAt(url: URL): PageRecord {
  const own = urlOfRequest(url.pathname, manifest.addressing);
  return site.links.at(own) ?? site.adopt({ name: own.slice(1, -1) || "index", url: own });
}

export function isTaken(url: string): boolean {
  return manifest.routes.includes(url);
}

/** Passes on a helper's result, after dealing with whatever it found wrong. */
export function reported<Result>(result: Result): Result {
  if (!bridge?.reporters) reporter.flush(bridge?.warn ?? settings.onWarning);
  if (drafts.size > 0 && Array.isArray(result)) results.add(result);
  return result;
}

function inlineFunctions(): AstroOptions {
  const names = manifest.inlineFunctions;
  if (names.length > 0 && !bridge) {
    fail({
      code: "bad-option",
      message: `Pages are rendered in another thread or process here, which the inline ${names.join(" and ")} cannot reach.`,
      hint: "Hint: move that option to cardfile.config.ts.",
    });
  }
  return Object.fromEntries(
    Object.entries(bridge?.inlineOptions ?? {}).filter(([name]) => names.includes(name)),
  );
}
