import { type Host, isPlainObject, isRecord, mergeData, pageName } from "@cardfile/core/host";
import type { Data, EleventyData } from "../eleventy.ts";

interface Pagination {
  size: unknown;
  alias?: string;
  addAllPagesToCollections?: boolean;
  items: unknown[];
  pages: unknown[];
  hrefs: (string | false)[];
}

/** A record's own `url` is seldom that of its page. */
const NOT_FROM_RECORD = new Set(["url", "page"]);

export function isPaginated(data: EleventyData): data is EleventyData & { pagination: Pagination } {
  return isRecord(data.pagination) && "data" in data.pagination;
}

/** The fields of the record that a page shows, if its template makes one page of each record. */
export function recordOf(data: EleventyData): Data | undefined {
  if (!isPaginated(data)) return undefined;
  const { size, alias, items } = data.pagination;
  return Number(size) === 1 && alias ? fieldsOfRecord(items?.[0]) : undefined;
}

/**
 * A page's fields with those of its record. What the template has `stated`, in front matter or as computed data,
 * wins. What it only inherits from a layout or a data file is the same on every page, and yields. Tags add up.
 */
export function withRecord(cascade: Data, stated: readonly unknown[], record: Data): Data {
  const kept = new Set(["tags", ...stated.filter(isRecord).flatMap(Object.keys)]);
  const yields = (key: string): boolean => !kept.has(key) && Object.hasOwn(record, key);
  return mergeData(Object.fromEntries(Object.entries(cascade).filter(([key]) => !yields(key))), record);
}

/** An item of a collection is a page already. */
function fieldsOfRecord(record: unknown): Data | undefined {
  if (!isPlainObject(record) || "inputPath" in record) return undefined;
  return Object.fromEntries(Object.entries(record).filter(([key]) => !NOT_FROM_RECORD.has(key)));
}

export function nameByUrl(url: string): string {
  return pageName(url.replace(/\.html$/, ""));
}

type Unseen = ReturnType<NonNullable<Host["unseen"]>>;

/** The pages of a template that shows Eleventy's collections, and so Cardfile, only its first record. */
export function unseenRecords(first: EleventyData, fields: Data, file: string): Unseen {
  if (!isPaginated(first) || !recordOf(first)) return [];
  const { addAllPagesToCollections, alias, pages, hrefs } = first.pagination;
  if (addAllPagesToCollections !== undefined) return [];
  return [
    {
      pages: hrefs.flatMap((url, at) =>
        url
          ? {
              name: nameByUrl(url),
              url,
              data: { ...fields, ...fieldsOfRecord(pages[at]), [alias!]: pages[at] },
            }
          : [],
      ),
      warning: {
        file,
        code: "unseen-pages",
        message: `A list or a link needs the pages that ${file} makes of its records, but Eleventy shows only the first.`,
        hint: "Hint: set addAllPagesToCollections: true in its pagination, or false if that is what you want.",
      },
    },
  ];
}
