import type { CollectionEntry, CollectionKey } from "astro:content";
import type { FacetOptions, FacetPage, FacetValue, Group, Neighbors, Query } from "@cardfile/core";
import { fail } from "@cardfile/core/host";
import type { CollectionOf, CollectionWith } from "./entry-types.ts";
import { entries, reported, site } from "./runtime/site.ts";

export type { FacetPage, FacetValue, Group, Neighbors };

export interface EntryQuery<Spec extends string, Key extends CollectionKey> extends Omit<
  Query,
  "pages" | "from"
> {
  pages?: Spec;
  /** Keeps to one collection, whose type the result then has. */
  collection?: Key;
  /** The current entry or page name, for `.`, `./` and `same()`. */
  from?: object | string;
}

/** Selects and sorts among the entries of all collections. */
export async function query<
  const Spec extends string = string,
  Key extends CollectionKey = CollectionOf<Spec>,
>(given: EntryQuery<Spec, Key> = {}): Promise<CollectionEntry<Key>[]> {
  return reported(site.query(given)) as CollectionEntry<Key>[];
}

/** The items that a PageSpec matches. `args` are its `$1`, `$2`; an entry among them is the current page. */
export function matching<Item>(items: readonly Item[], spec: string, ...args: unknown[]): Item[] {
  const from = args.map((arg) => entries.pageOf(arg)).findLast(Boolean);
  return reported(site.lists.matching(items, spec, args, from));
}

/** The items in the order of a SortSpec: all of them, or the first `count`. */
export function sorted<Item>(items: readonly Item[], spec: string, count?: number): Item[] {
  return reported(site.lists.sorted(items, spec, count));
}

/** One figure for a list, such as `sum(pages)` or `count()`. An amount or a duration is text, with its unit. */
export function total(items: readonly unknown[], of: string): number | string | undefined {
  return reported(site.lists.total(items, of));
}

export function grouped<Item>(items: readonly Item[], key: string): Group<Item>[] {
  return reported(site.lists.grouped(items, key));
}

export function neighbors<Item>(items: readonly Item[], item: unknown): Neighbors<Item> {
  return reported(site.lists.neighbors(items, item));
}

/** The items that share most values of `fields` with `item`; rarer values weigh more. */
export function related<Item>(items: readonly Item[], item: unknown, fields: string, count?: number): Item[] {
  return reported(site.lists.related(items, item, fields, count));
}

/** A field's value as it was typed, or that of another key, or `undefined` if it is missing. */
// oxlint-disable-next-line typescript/no-explicit-any -- so that it can be printed without a cast
export function field(item: unknown, key: string): any {
  return reported(site.lists.field(item, key));
}

/** An entry's body, or a text of its own such as a description, as Markdown with its markup expanded. */
export async function expanded(entry: object, ...given: [text?: string | null | undefined]): Promise<string> {
  const page = site.lists.pageOf(entry);
  // A description that is missing must not become the whole body.
  return reported(site.expandText(page, given.length > 0 ? given[0] : (page.source.body ?? page.data.body)));
}

export async function facet(name: string): Promise<FacetValue[]> {
  return reported(site.facetValues(name));
}

/** The link to the page of a value, or of an entry's own value, or `undefined` if the facet excludes it. */
export async function facetUrl(name: string, value: unknown): Promise<string | undefined> {
  return reported(site.facetUrl(name, value));
}

export interface FacetPath<Param extends string, Key extends CollectionKey = CollectionKey> {
  params: Record<Param, string | undefined>;
  props: { title: string; facet: FacetPage<CollectionEntry<Key>> };
}

/**
 * For `getStaticPaths` in a route such as `src/pages/genres/[...path].astro`. The items have the type of the
 * collection that `pages` keeps to, or else of those whose schema has the field.
 */
export function facetPaths<
  Param extends string = "path",
  const Field extends string = string,
  const Spec extends string = string,
  Key extends CollectionKey = CollectionOf<Spec, CollectionWith<Field>>,
>(
  name?: Field,
  { param = "path" as Param, ...own }: Omit<FacetOptions, "layout"> & { pages?: Spec; param?: Param } = {},
): FacetPath<Param, Key>[] {
  const [only, second] = site.settings.facets;
  const chosen =
    name ??
    (only && !second ? only.name : fail({ code: "bad-argument", message: "facetPaths needs a field." }));
  return reported(entries.facetPages(chosen, own)).map(
    (page) =>
      ({
        params: { [param]: page.path || undefined },
        props: { title: page.facet.title, facet: page.facet },
      }) as FacetPath<Param, Key>,
  );
}
