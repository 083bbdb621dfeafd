// What facets add to the fields and links of a page.
import type { FieldReader, Fields } from "../../records/fields.ts";
import type { Links } from "../../records/links.ts";
import type { PageRecord } from "../../records/page.ts";
import { isRecord, textsOf, toText } from "../../values/scalars.ts";
import type { Facet } from "./facet.ts";
import type { Facets } from "./facets.ts";

export function addFacetFields(facets: Facets, fields: Fields): void {
  fields.defineForm(/^(.+)-tagpage$/, (field) => tagPageReader(facets.find(field)));
  fields.defineForm(/^(.+)_loop$/, (field) => loopReader(field, facets.find(field)));
}

/** A page links to the page of each of its values. Without a facet, a tag is a link to the page of that name. */
export function addFacetLinks(facets: Facets, links: Links, fields: Fields): void {
  // Only a stored value is a link, as one that is worked out may itself count links.
  const isLinked = (page: PageRecord, { field }: Facet): boolean =>
    fields.storedReader(field)(page) !== undefined;
  for (const facet of facets.all)
    links.addSource((page) => (isLinked(page, facet) ? tagPagesOf(page, facet) : []));
  if (!facets.find("tags")) links.addSource((page) => textsOf(page.get("tags")));
  links.addGenerator((name) => facets.target(name));
}

function tagPagesOf(page: PageRecord, facet: Facet): string[] {
  return facet.valuesOf(page).map((value) => `/${facet.nameOf(value)}`);
}

function tagPageReader(facet: Facet | undefined): FieldReader {
  return (page) => {
    const names = facet ? tagPagesOf(page, facet) : [];
    return names.length > 1 ? names : names[0];
  };
}

/** The rows of a `TMPL_LOOP`: each object of a list as it is, and each other item under the field's name. */
function loopReader(field: string, facet: Facet | undefined): FieldReader {
  const rowOf = (item: unknown): unknown =>
    isRecord(item)
      ? item
      : { [field]: item, [`${field}-tagpage`]: facet && `/${facet.nameOf(toText(item))}` };
  return (page) => [page.get(field) ?? []].flat().map(rowOf);
}
