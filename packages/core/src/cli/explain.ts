import type { Query } from "../options/extensions.ts";
import type { Ordering } from "../query/keys/key.ts";
import { pageFor, runQuery } from "../query/run-query.ts";
import type { Sorting } from "../query/sort/sorting.ts";
import type { PageRecord } from "../records/page.ts";
import type { Catalog } from "../site/catalog.ts";
import { textsOf } from "../values/scalars.ts";
import { columns } from "./terminal.ts";

const INDENT = "  ";

/** Why a page is or is not in the result of a query, and what each sort key makes of it. */
export function explain(site: Catalog, name: string, query: Query): string {
  const page = pageFor(site.pages, name);
  const result = runQuery(site, query);
  const position = result.positionOf(page.id);
  const verdict =
    position !== -1
      ? `matches, and is number ${position + 1} of ${result.length}`
      : page.id === -1
        ? "is a template, which no query lists"
        : "does not match";
  return `${page.name} ${verdict}.\n${tests(site, page, query)}${filing(site.sorting, page, query.sort ?? "title")}`;
}

function tests(site: Pick<Catalog, "pages" | "selector">, page: PageRecord, { pages, from }: Query): string {
  if (pages === undefined) return "";
  const asking = { from: from === undefined ? undefined : pageFor(site.pages, from) };
  const rows = site.selector.explain(pages, page, asking).map(({ test, passes, fields }) => {
    const values = fields.map((field) => `${field} is ${quoted(page.get(field))}`);
    return [passes ? "yes" : "no", test, values.join("; ")];
  });
  return `\nTests:\n${columns(rows, INDENT)}`;
}

function filing(sorting: Sorting, page: PageRecord, sort: string): string {
  const rows = sorting.order(sort).levels.map(({ key, ordering }) => [key.text, filedAs(page, ordering)]);
  return `\nFiled as:\n${columns(rows, INDENT)}`;
}

function filedAs(page: PageRecord, ordering: Ordering): string {
  if ("compare" in ordering) return "(compared by the site's own function)";
  return quoted((ordering.show ?? ordering.read)(page));
}

function quoted(value: unknown): string {
  return (
    textsOf(value)
      .map((text) => `"${text}"`)
      .join(", ") || "missing"
  );
}
