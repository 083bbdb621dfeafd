import type { Records } from "../records/records.ts";
import { Facets } from "./facets/facets.ts";
import { addFacetFields, addFacetLinks } from "./facets/in-records.ts";
import { addTagMatchers } from "./facets/tag-matchers.ts";
import type { PageList } from "./lists/page-list.ts";
import { Universe } from "./lists/universe.ts";
import { Selector } from "./select/selector.ts";
import { Sorting } from "./sort/sorting.ts";

/** The records of a site, and the means to select, sort and group them. */
export interface Queries extends Records {
  /** The listed pages, by name. */
  readonly all: PageList;
  readonly selector: Selector;
  readonly sorting: Sorting;
  readonly facets: Facets;
}

export function createQueries(records: Records): Queries {
  const { all } = new Universe(records.census);
  const selector = new Selector(records, all);
  const sorting = new Sorting(records);
  const facets = new Facets({ ...records, all, selector, sorting });

  addFacetFields(facets, records.fields);
  addFacetLinks(facets, records.links);
  addTagMatchers(facets, selector);
  return { ...records, all, selector, sorting, facets };
}
