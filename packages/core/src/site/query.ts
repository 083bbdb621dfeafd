import { fail } from "../diagnostics/diagnostic.ts";
import { specText, wholeNumber } from "../lists/arguments.ts";
import type { PageList } from "../lists/page-list.ts";
import type { Query } from "../options/options.ts";
import type { Catalog } from "./catalog.ts";
import { type Page, PageRecord } from "./page.ts";

export function runQuery(
  site: Catalog,
  { pages, sort, from, args, start = 0, count = Infinity }: Query,
  list = site.all,
): PageList {
  const asking = { from: from === undefined ? undefined : pageFor(site, from), args };
  const selected = pages === undefined ? list : site.selector.select(list, specText(pages, "pages"), asking);
  const sorted = sort === undefined ? selected : site.sorting.sort(selected, specText(sort, "sort"));
  return sorted.slice(wholeNumber(start, "start"), wholeNumber(count, "count"));
}

export function pageFor(site: Catalog, page: string | Page): PageRecord {
  if (page instanceof PageRecord) return page;
  const name = typeof page === "string" ? page : page.name;
  return site.resolve(name) ?? fail(site.missingPage(name));
}
