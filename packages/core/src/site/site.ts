import type { Diagnostic } from "../base/diagnostic.ts";
import type { Page, Query } from "../options/extensions.ts";
import type { Options } from "../options/options.ts";
import { Settings } from "../options/settings.ts";
import type { FacetValue } from "../query/facets/facets.ts";
import { type Group, ItemLists, type Neighbors } from "../query/item-lists.ts";
import { checkedQuery, pageFor, runQuery } from "../query/run-query.ts";
import { pageName } from "../records/names.ts";
import type { PageInput } from "../records/page.ts";
import { expandPage } from "../render/expand/render.ts";
import { headTags } from "../render/head/head.ts";
import { type Catalog, createCatalog } from "./catalog.ts";

/** The pages of one build. Each method throws a `CardfileError` that lists the errors it met. */
export interface Site {
  /** Every page, by name. */
  readonly pages: Page[];
  /** Every warning and error so far. */
  readonly diagnostics: Diagnostic[];
  /** The page that a link means, as written in the page `from`. */
  resolve(link: string, from?: string | Page): Page | undefined;
  query(query?: Query): Page[];
  grouped(pages: readonly Page[], key: string): Group<Page>[];
  neighbors(pages: readonly Page[], page: string | Page): Neighbors<Page>;
  related(pages: readonly Page[], page: string | Page, fields?: string, count?: number): Page[];
  /** One figure for a list, such as `sum(pages)` or `count()`. */
  total(pages: readonly Page[], of: string): number | string | undefined;
  /** The value of any key, such as `year(date)`. */
  field(page: string | Page, key: string): unknown;
  facet(field: string): FacetValue[];
  /** A page's body as Markdown, with all markup expanded. */
  expand(page: string | Page): string;
  /** The HTML for a page's `<head>`. */
  headTags(page: string | Page): string;
}

export function createSite(pages: readonly PageInput[], options?: Options): Site {
  const sources = pages.map(({ name, data, body, url, file }) => ({
    name: pageName(name),
    data,
    body,
    url,
    file,
  }));
  return siteOf(createCatalog(sources, new Settings(options)));
}

export function siteOf(catalog: Catalog): Site {
  const { reporter, settings } = catalog;
  const lists = new ItemLists(catalog, () => undefined);
  const lend = lists.lender<Page>((page) => page);
  const reported = <Result>(result: Result): Result => {
    reporter.flush(settings.onWarning);
    return result;
  };
  return reported<Site>({
    get pages() {
      return lend(catalog.all);
    },
    get diagnostics() {
      return reporter.diagnostics;
    },
    resolve: (link, from) => catalog.pages.resolve(link, typeof from === "string" ? from : from?.name),
    query: (query = {}) => reported(lend(runQuery(catalog, checkedQuery(query)))),
    grouped: (pages, key) => reported(lists.grouped(pages, key)),
    neighbors: (pages, page) => lists.neighbors(pages, pageFor(catalog.pages, page)),
    related: (pages, page, fields, count) =>
      reported(lists.related(pages, pageFor(catalog.pages, page), fields, count)),
    total: (pages, of) => reported(lists.total(pages, of)),
    field: (page, key) => reported(lists.field(pageFor(catalog.pages, page), key)),
    facet: (field) => reported(catalog.facets.values(field)),
    expand: (page) => reported(expandPage(catalog, pageFor(catalog.pages, page))),
    headTags: (page) => reported(headTags(catalog, pageFor(catalog.pages, page))),
  });
}
