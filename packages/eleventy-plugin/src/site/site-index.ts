import {
  type Host,
  HostSite,
  isRecord,
  type PageRecord,
  type PageSource,
  type Reporter,
  type Settings,
} from "@cardfile/core/host";
import { Shield } from "@cardfile/core/host/node";
import type { Data, EleventyData, EleventyItem, EleventyPage } from "../eleventy.ts";
import type { Dates } from "../project/dates.ts";
import type { SourceFiles } from "../project/front-matter.ts";
import { type Project, RESERVED } from "../project/project.ts";
import { isPaginated, nameByUrl, recordOf, unseenRecords, withRecord } from "./pagination.ts";
import { isOfFacet, type Template } from "./template.ts";

const NOT_FIELDS = new Set([
  ...RESERVED,
  "pagination",
  "eleventyComputed",
  "eleventyImport",
  "meta",
  "__proto__",
]);

/** What a build knows of its pages before they are indexed. */
export interface Sources {
  readonly project: Project;
  readonly settings: Settings;
  readonly sourceFiles: SourceFiles;
  readonly dates: Dates;
  /** By input path. */
  readonly templates: ReadonlyMap<string, Template>;
  /** The addresses that have been given out as links. */
  readonly linked: Set<string>;
  readonly clock: Pick<Host, "now" | "expiresAt">;
}

/** Eleventy's pages as a Cardfile site. */
export class SiteIndex {
  readonly site: HostSite<EleventyItem>;
  readonly #sources: Sources;
  readonly #templates: ReadonlyMap<string, Template>;
  /** One file has several pages if it is paginated. */
  readonly #byFile = new Map<string, Map<EleventyPage["url"], PageRecord>>();
  readonly #data = new Map<PageRecord, EleventyData>();
  /** By a page's fields, its data as it was when they were read. */
  readonly #cascades = new WeakMap<Data, Data>();
  readonly #items = new Map<PageRecord, EleventyItem>();
  /** What there was when it was made. */
  readonly #basis: { templates: number; items: number; unaddressed: EleventyData[] };

  constructor(sources: Sources, items: readonly EleventyItem[], reporter: Reporter) {
    const { project, settings, sourceFiles, templates, linked, clock } = sources;
    this.#sources = sources;
    this.#templates = templates;

    // A draft that a preprocessor dropped never gets an address, and a paginated template's are on its items.
    const single = [...templates.values()].map(({ data }) => data).filter((data) => !isPaginated(data));
    const unaddressed = single.filter((data) => !hasAddress(data));
    this.#basis = { templates: templates.size, items: items.length, unaddressed };
    const paginated = items
      .filter(isItem)
      .map(({ data }) => data)
      .filter(isPaginated)
      .filter(({ page }) => !isOfFacet(page));
    const all = [...single.filter(hasAddress), ...paginated];
    for (const path of templates.keys()) sourceFiles.get(path)?.report(reporter);
    const pages = all.map((data) =>
      this.#sourceOf(data, isPaginated(data) && data.pagination.addAllPagesToCollections === true),
    );
    const host: Host = {
      ...project.host(reporter),
      ...clock,
      linked,
      unseen: () => all.flatMap((data, at) => unseenRecords(data, pages[at]!.data!, pages[at]!.file!)),
    };
    const ofItems = { itemOf: this.itemOf, pageOf: (item: object) => this.#pageOfItem(item) };
    this.site = new HostSite({ sources: pages, settings, host, items: ofItems, reporter });
    this.site.pages.forEach((page, at) => this.#keep(page, all[at]!));
    this.addItems(items);
  }

  /** Whether Eleventy may have made more pages since. */
  isOutgrown(items: readonly EleventyItem[] = []): boolean {
    const basis = this.#basis;
    return (
      this.#templates.size !== basis.templates ||
      items.length > basis.items ||
      basis.unaddressed.some(hasAddress)
    );
  }

  /** Whether the site's own code has set one of these keys on a page since. */
  hasChanged(keys: readonly string[]): boolean {
    const fields = keys.filter((key) => !NOT_FIELDS.has(key));
    for (const [page, data] of this.#data) {
      const seen = this.#cascades.get(page.source.data!);
      if (seen && this.site.lists.changedKeys(data, seen, fields).length > 0) return true;
    }
    return false;
  }

  /** Tells it which of Eleventy's items to give back for its pages. */
  addItems(items: readonly EleventyItem[]): void {
    for (const item of items.filter(isItem)) {
      const page = this.#find(item);
      if (page) this.#items.set(page, item);
    }
  }

  /** The page that `page` describes. One that is in no collection, such as a later page of a list, is made from `data`. */
  pageFor(page: EleventyPage, data: EleventyData | undefined): PageRecord {
    const known = this.#find(page);
    if (known) return known;
    const own = isWhole(data) ? data : { ...this.#templates.get(page.inputPath)?.data, page };
    return this.#keep(this.site.adopt(this.#sourceOf(own, isOfFacet(page))), own);
  }

  /** A page as its data is at this moment, for a use in computed data. */
  snapshotOf(page: EleventyPage, data: EleventyData | undefined): PageRecord {
    const own = isWhole(data) ? data : this.#templates.get(page.inputPath)?.data;
    return this.site.adopt(this.#sourceOf(own ?? { page }, false));
  }

  /** The template that a page comes from, with that page's own data. */
  templateOf(page: PageRecord): Template | undefined {
    const data = this.#data.get(page);
    const template = data && this.#templates.get(data.page.inputPath);
    return template && { ...template, data };
  }

  readonly itemOf = (page: PageRecord): EleventyItem => {
    const data = this.#data.get(page)!;
    return (
      this.#items.get(page) ?? {
        data,
        page: data.page,
        inputPath: data.page.inputPath,
        url: data.page.url ?? false,
      }
    );
  };

  #find({ inputPath, url }: EleventyPage): PageRecord | undefined {
    return this.#byFile.get(inputPath)?.get(url);
  }

  #keep(page: PageRecord, data: EleventyData): PageRecord {
    const { inputPath, url } = data.page;
    this.#byFile.set(
      inputPath,
      (this.#byFile.get(inputPath) ?? new Map<EleventyPage["url"], PageRecord>()).set(url, page),
    );
    this.#data.set(page, data);
    return page;
  }

  #pageOfItem(item: object): PageRecord | undefined {
    const page = eleventyPageOf(item);
    if (!page) return undefined;
    const { data } = item as Partial<EleventyItem>;
    const known = this.pageFor(page, data);
    return this.site.lists.asGiven(known, data, this.#data.get(known)!);
  }

  #sourceOf(data: EleventyData, isNamedByUrl: boolean): PageSource {
    const { inputPath, url = false } = data.page;
    const { project, sourceFiles } = this.#sources;
    const file = sourceFiles.get(inputPath);
    const { body, format, renderedBy } = this.#templates.get(inputPath) ?? {};

    return {
      name: isNamedByUrl && url ? nameByUrl(url) : project.nameOf(inputPath),
      url,
      data: this.#fieldsOf(data),
      variables: data.page,
      body,
      file: inputPath.replace(/^\.\//, ""),
      bodyLine: file?.bodyLine,
      frontMatter: file?.frontMatter,
      format: format && Shield.formatOf(format, data.page.outputPath || ""),
      renderedBy,
      unlisted: data.eleventyExcludeFromCollections === true,
    };
  }

  #fieldsOf(data: EleventyData): Data {
    const { sourceFiles, dates } = this.#sources;
    const file = sourceFiles.get(data.page.inputPath);
    const cascade = withoutKeys(data, NOT_FIELDS);
    // `meta` is left to the file's own, because many sites have global data of that name which is no head tag.
    const own = file?.fieldsFrom(cascade) ?? { ...cascade };
    if (dates.isEleventys(own, data)) own.date = data.page.date;
    const record = recordOf(data);
    const fields = record
      ? withRecord(own, [file?.data, data.eleventyComputed], withoutKeys(record, NOT_FIELDS))
      : own;
    this.#cascades.set(fields, cascade);
    return fields;
  }
}

function hasAddress({ page }: EleventyData): boolean {
  return page.url !== undefined;
}

/** A partial that Liquid's `render` shows sees only the variables that it is given. */
function isWhole(data: EleventyData | undefined): data is EleventyData {
  return data?.page !== undefined && data.collections !== undefined;
}

function withoutKeys(data: Data, unwanted: ReadonlySet<string>): Data {
  const kept: Data = {};
  for (const key of Object.keys(data)) if (!unwanted.has(key)) kept[key] = data[key];
  return kept;
}

/** Filters take a collection item, the `page` variable, or a JavaScript template's `data`. */
export function eleventyPageOf(item: unknown): EleventyPage | undefined {
  if (!isRecord(item)) return undefined;
  const page = typeof item.inputPath === "string" ? item : item.page;
  return isRecord(page) && typeof page.inputPath === "string" ? (page as unknown as EleventyPage) : undefined;
}

export function isItem(value: unknown): value is EleventyItem {
  return eleventyPageOf(value) !== undefined && "data" in (value as object);
}
