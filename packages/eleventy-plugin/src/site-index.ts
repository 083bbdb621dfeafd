import {
  Catalog,
  type Data,
  isRecord,
  ItemLists,
  pageName,
  PageRecord,
  type PageSource,
  Reporter,
  restoreTyped,
  withoutExtension,
} from "@cardfile/core/internal";
import type { EleventyData, EleventyItem, EleventyPage } from "./eleventy.ts";
import { isEleventyDate, RESERVED, type SourceFiles } from "./front-matter.ts";
import type { Project } from "./project.ts";
import type { Template } from "./templates.ts";

const NOT_FIELDS = new Set([...RESERVED, "pagination", "eleventyComputed", "eleventyImport", "meta"]);

/** Eleventy's pages as a Cardfile site. */
export class SiteIndex {
  readonly site: Catalog;
  readonly lists: ItemLists;
  readonly #project: Project;
  readonly #files: SourceFiles;
  readonly #templates: ReadonlyMap<string, Template>;
  /** One file has several pages if it is paginated. */
  readonly #byFile = new Map<string, Map<EleventyPage["url"], PageRecord>>();
  readonly #data = new Map<PageRecord, EleventyData>();
  readonly #items = new Map<PageRecord, EleventyItem>();
  /** What there was when it was made. */
  readonly #basis: { templates: number; items: number; unaddressed: EleventyData[] };

  constructor(
    project: Project,
    files: SourceFiles,
    templates: ReadonlyMap<string, Template>,
    items: readonly EleventyItem[],
  ) {
    this.#project = project;
    this.#files = files;
    this.#templates = templates;

    // A draft that a preprocessor dropped never gets an address, and a paginated template's are on its items.
    const single = [...templates.values()].map(({ data }) => data).filter((data) => !isPaginated(data));
    const unaddressed = single.filter((data) => !hasAddress(data));
    this.#basis = { templates: templates.size, items: items.length, unaddressed };
    const paginated = items
      .filter(isItem)
      .map(({ data }) => data)
      .filter(isPaginated);
    const all = [...single.filter(hasAddress), ...paginated];
    const reporter = new Reporter(project.settings.options.strict);
    for (const path of templates.keys()) files.get(path)?.report(reporter);
    const sources = all.map((data) =>
      this.#sourceOf(data, isPaginated(data) && data.pagination.addAllPagesToCollections === true),
    );
    this.site = new Catalog(sources, project.settings, project.host(reporter), reporter);
    this.site.records.forEach((page, at) => this.#keep(page, all[at]!));
    this.lists = new ItemLists(this.site, (item) => this.#pageOfItem(item));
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

  /** Tells it which of Eleventy's items to give back for its pages. */
  addItems(items: readonly EleventyItem[]): void {
    for (const item of items.filter(isItem)) {
      const page = this.#find(item);
      if (page) this.#items.set(page, item);
    }
  }

  /** The page that `page` describes. One that is in no collection, such as a later page of a list, is made from `data`. */
  pageFor(page: EleventyPage, data: EleventyData | undefined, isNamedByUrl = false): PageRecord {
    const known = this.#find(page);
    if (known) return known;
    const own = isWhole(data) ? data : { ...this.#templates.get(page.inputPath)?.data, page };
    return this.#keep(this.site.adopt(this.#sourceOf(own, isNamedByUrl)), own);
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
    if (item instanceof PageRecord) return item;
    const page = eleventyPageOf(item);
    return page && this.pageFor(page, (item as Partial<EleventyItem>).data);
  }

  #sourceOf(data: EleventyData, isNamedByUrl: boolean): PageSource {
    const { inputPath, url = false } = data.page;
    const file = this.#files.get(inputPath);
    const path =
      isNamedByUrl && url ? url.replace(/\.html$/, "") : withoutExtension(this.#project.pathOf(inputPath));
    return {
      name: pageName(path),
      url,
      data: this.#fieldsOf(data),
      body: this.#templates.get(inputPath)?.body,
      file: inputPath.replace(/^\.\//, ""),
      bodyLine: file?.bodyLine,
      frontMatter: file?.frontMatter,
      format: this.#templates.get(inputPath)?.format,
      unlisted: data.eleventyExcludeFromCollections === true,
    };
  }

  #fieldsOf(data: EleventyData): Data {
    const file = this.#files.get(data.page.inputPath);
    const cascade: Data = {};
    for (const key of Object.keys(data))
      if (!NOT_FIELDS.has(key) && key !== "__proto__") cascade[key] = data[key];
    // `meta` is left to the file's own, because many sites have global data of that name which is no head tag.
    const fields = file ? restoreTyped(cascade, file.data, file.typed()) : cascade;
    const isDatedByName = fields.date === undefined && /\d{4}-\d\d-\d\d/.test(data.page.inputPath);
    if (isDatedByName || isEleventyDate(fields.date)) fields.date = data.page.date;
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

export function isPaginated(data: EleventyData): data is EleventyData & { pagination: Data } {
  return isRecord(data.pagination) && "data" in data.pagination;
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
