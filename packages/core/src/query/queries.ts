import { memoize } from "../base/memo.ts";
import type { Fields } from "../records/fields.ts";
import { LANGUAGE_FIELDS, type Locale } from "../records/locales.ts";
import type { Records } from "../records/records.ts";
import { Facets } from "./facets/facets.ts";
import { addFacetFields, addFacetLinks } from "./facets/in-records.ts";
import { addTagMatchers } from "./facets/tag-matchers.ts";
import { Keys, type KeysFor } from "./keys/keys.ts";
import type { PageList } from "./lists/page-list.ts";
import { Universe } from "./lists/universe.ts";
import { Selector } from "./select/selector.ts";
import { Sorting } from "./sort/sorting.ts";

/** The records of a site, and the means to select, sort and group them. */
export interface Queries extends Records {
  /** The listed pages, by name. */
  readonly all: PageList;
  readonly keysFor: KeysFor;
  readonly selector: Selector;
  readonly sorting: Sorting;
  readonly facets: Facets;
}

export function createQueries(records: Records): Queries {
  const { all } = new Universe(records.census, records.reporter);
  const keysIn = memoize((locale: Locale) => new Keys(records, locale));
  const keysFor: KeysFor = (page) => keysIn(records.locales.of(page));
  const selector = new Selector(records, all, keysFor);
  const sorting = new Sorting({ ...records, keysFor });
  const facets = new Facets({ ...records, all, keysFor, selector, sorting });

  addNamedFields(records.fields, keysFor);
  addFacetFields(facets, records.fields);
  addFacetLinks(facets, records);
  addTagMatchers(facets, selector);
  return { ...records, all, keysFor, selector, sorting, facets };
}

/** A page's named fields are in its own locale, but for those that say which that is. */
function addNamedFields(fields: Fields, keysFor: KeysFor): void {
  fields.derive((name) => {
    if (!keysFor().named.has(name)) return undefined;
    return (page) =>
      keysFor(LANGUAGE_FIELDS.includes(name) ? undefined : page)
        .named.definitionOf(name)
        .read(page);
  });
}
