import { fail } from "../base/diagnostic.ts";
import { didYouMean } from "../base/suggest.ts";
import type { Query } from "../options/extensions.ts";
import type { ItemLists } from "../query/item-lists.ts";
import type { PageList } from "../query/lists/page-list.ts";
import type { Queries } from "../query/queries.ts";
import { askingOf, checkedQuery, refuseQuery, runQuery } from "../query/run-query.ts";
import type { PageRecord } from "../records/page.ts";
import { isRecord } from "../values/scalars.ts";

/** The pages of each of a host's collections, by its name. */
export type Collections = ReadonlyMap<string, { values(): Iterable<PageRecord> }>;

export interface CollectionQuery extends Omit<Query, "from"> {
  collection?: string | undefined;
  /** The current page, as its name or as one of the host's items. */
  from?: object | string | undefined;
}

/** Runs a query over one collection, or over all of them. */
export function queryCollections(
  site: Queries,
  collections: Collections,
  given: CollectionQuery,
  lists: ItemLists,
): PageList {
  if (!isRecord(given)) refuseQuery();
  const { collection, from, ...rest }: CollectionQuery = given;
  const query = checkedQuery({
    ...rest,
    args: [rest.args ?? []].flat().map((arg) => lists.argumentOf(arg)),
    from: typeof from === "object" && from !== null ? lists.pageOf(from) : from,
  });
  const list = runQuery(site, query, pagesIn(site, collections, collection));
  if (collection === undefined)
    site.selector.warnOfUnseen(query.pages ?? undefined, askingOf(site.pages, query));
  return list;
}

function pagesIn(
  { all, unseen }: Pick<Queries, "all" | "unseen">,
  collections: Collections,
  name: string | undefined,
): PageList {
  if (name !== undefined && unseen.warnIfCollection(name)) return all.slice(0, 0);
  if (name !== undefined && !collections.has(name)) {
    const hint = didYouMean(name, collections.keys());
    fail({ code: "bad-argument", message: `There is no collection "${name}".`, hint });
  }
  return all.cached(`collection ${name ?? "/"}`, () => {
    const chosen = name === undefined ? [...collections.values()] : [collections.get(name)!];
    const members = new Set(chosen.flatMap((pages) => [...pages.values()]));
    return all.with(all.ids.filter((id) => members.has(all.universe.pages[id]!)));
  });
}
