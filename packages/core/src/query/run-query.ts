import { fail } from "../base/diagnostic.ts";
import { didYouMean } from "../base/suggest.ts";
import type { Page, Query } from "../options/extensions.ts";
import { PageRecord } from "../records/page.ts";
import type { Pages } from "../records/pages.ts";
import { isRecord } from "../values/scalars.ts";
import { specText, wholeNumber } from "./lists/arguments.ts";
import type { PageList } from "./lists/page-list.ts";
import type { Queries } from "./queries.ts";
import type { Asking } from "./select/selector.ts";

const QUERY_KEYS: (keyof Query)[] = ["pages", "sort", "from", "args", "start", "count"];

/** Templates and JSON say `null` for what is not given, so that counts as `undefined` here. */
export function runQuery(
  site: Pick<Queries, "pages" | "all" | "selector" | "sorting">,
  { pages, sort, from, args, start, count }: Query,
  list = site.all,
): PageList {
  const asking = askingOf(site.pages, { from, args });
  if (!isGiven(pages) && list === site.all) site.selector.warnOfUnseen();
  const selected = isGiven(pages) ? site.selector.select(list, specText(pages, "pages"), asking) : list;
  const sorted = isGiven(sort) ? site.sorting.sort(selected, specText(sort, "sort"), asking.from) : selected;
  return sorted.slice(wholeNumber(start ?? 0, "start"), wholeNumber(count ?? Infinity, "count"));
}

export function askingOf(pages: Pages, { from, args }: Query): Asking {
  return { from: from ? pageFor(pages, from) : undefined, args: [args ?? []].flat() };
}

/** Refuses a query with a misspelt key, which would otherwise list every page. */
export function checkedQuery(query: Query): Query {
  if (!isRecord(query)) refuseQuery();
  const stray = Object.keys(query).find((key) => !QUERY_KEYS.includes(key as keyof Query));
  if (stray === undefined) return query;
  const hint = didYouMean(stray, QUERY_KEYS) ?? `Hint: its keys are ${QUERY_KEYS.join(", ")}.`;
  return fail({ code: "bad-argument", message: `A query has no key "${stray}".`, hint });
}

export function refuseQuery(): never {
  return fail({
    code: "bad-argument",
    message: "A query must be an object.",
    hint: 'Hint: for example { pages: "books/*" }.',
  });
}

export function pageFor(pages: Pages, page: string | Page): PageRecord {
  if (page instanceof PageRecord) return page;
  const name: unknown = isRecord(page) ? page.name : page;
  if (typeof name !== "string")
    fail({ code: "bad-argument", message: "A page or the name of one is needed here." });
  return pages.resolve(name) ?? fail(pages.missing(name));
}

function isGiven(value: unknown): boolean {
  return value !== undefined && value !== null;
}
