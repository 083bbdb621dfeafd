import type { FacetOptions } from "@cardfile/core";
import { facetPages, type GeneratedPage } from "@cardfile/core/host";
import type { Entry } from "../options.ts";
import { reported, site } from "./site.ts";

/** Each page of a facet, with its path under the facet's base, as a rest parameter takes it. */
export function pagesOfFacet(
  field: string,
  own: Omit<FacetOptions, "layout"> = {},
): { path: string | undefined; page: GeneratedPage<Entry> }[] {
  const facet = site.catalog.facets.vary(field, own);
  const pages = facetPages(site.catalog, facet, site.lend, (url) => site.isTaken(url));
  return reported(pages.map((page) => ({ path: page.path || undefined, page })));
}

/** For the route that the integration adds. */
export function routePaths(field: string): object[] {
  return pagesOfFacet(field).map(({ path, page }) => ({
    params: { facet: path },
    props: { page, document: () => page.document() },
  }));
}
