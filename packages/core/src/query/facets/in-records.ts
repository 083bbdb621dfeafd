// What facets add to the fields and links of a page.
import type { FieldReader, Fields } from "../../records/fields.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { isRecord, textsOf, toText } from "../../values/scalars.ts";
import { oneOrAll } from "../keys/key.ts";
import { type Facet, isLinkFromRoot } from "./facet.ts";
import type { Facets } from "./facets.ts";
import { asValue, type Value } from "./shelves.ts";

export function addFacetFields(facets: Facets, fields: Fields): void {
  fields.defineForm(/^(.+)-tagpage$/, (field) => (page) => {
    const facet = facets.find(field, page);
    return facet && oneOrAll(tagPagesOf(facet, facet.valuesOf(page)));
  });
  fields.defineForm(/^(.+)_loop$/, (field) => loopReader(facets, field));
}

/** A page links to the page of each of its values. Without a facet, a tag is a link to the page of that name. */
export function addFacetLinks(facets: Facets, { links, fields, settings }: Records): void {
  // Only a stored value is a link, as one that is worked out may itself count links.
  const isLinked = (page: PageRecord, facet: Facet): boolean =>
    fields.storedReader(facet.settings.field)(page) !== undefined && facets.leadsTo(page, facet);
  for (const facet of facets.all)
    links.addSource((page) => (isLinked(page, facet) ? tagPagesOf(facet, facet.valuesOf(page)) : []));
  const isLink = (tag: string): boolean => !facets.find("tags") || isLinkFromRoot(settings, "tags", tag);
  links.addSource((page) => textsOf(page.get("tags")).filter(isLink));
  links.addGenerator((name) => facets.target(name));
}

function tagPagesOf(facet: Facet, values: readonly Value[]): string[] {
  return values.filter((value) => !facet.excludes(value)).map((value) => `/${facet.nameOf(value)}`);
}

/** The rows of a `TMPL_LOOP`: each object of a list as it is, and each other item under the field's name. */
function loopReader(facets: Facets, field: string): FieldReader {
  return (page) => {
    const facet = facets.find(field, page);
    const values = facet?.valuesOf(page) ?? [];
    const rowOf = (item: unknown): unknown => {
      if (isRecord(item)) return item;
      const spelling = toText(item);
      const own = values.find((value) => value.spelling === spelling) ?? asValue(spelling);
      const [tagPage] = facet ? tagPagesOf(facet, [own]) : [];
      return { [field]: item, [`${field}-tagpage`]: tagPage };
    };
    return [page.get(field) ?? []].flat().map(rowOf);
  };
}
