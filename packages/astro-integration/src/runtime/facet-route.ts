import type { FacetOptions } from "@cardfile/core";
import { defaultFacet, Facet, facetPages, type GeneratedPage, plainDocument } from "@cardfile/core/host";
import type { Entry } from "../options.ts";
import { reported, site } from "./site.ts";

/** Each page of a facet, with its path under the facet's base, as a rest parameter takes it. */
export function pagesOfFacet(
  field: string,
  own: Omit<FacetOptions, "layout"> = {},
): { path: string | undefined; page: GeneratedPage<Entry> }[] {
  const configured = site.catalog.facets.find(field);
  const settings = configured?.settings ?? { ...defaultFacet(field), base: field.toLowerCase() };
  const base = (own.base ?? settings.base).split("/").filter(Boolean).join("/");
  const facet =
    configured && Object.keys(own).length === 0
      ? configured
      : new Facet(site.catalog, { ...settings, ...own, base });
  const pages = facetPages(site.catalog, facet, site.lend, (url) => site.isTaken(url));
  return reported(
    pages.map((page) => ({
      path: page.url.slice(base.length + 1).replace(/^\/|\/$/g, "") || undefined,
      page,
    })),
  );
}

/** For the route that the integration adds. */
export function routePaths(field: string): object[] {
  return pagesOfFacet(field).map(({ path, page }) => ({
    params: { facet: path },
    props: { page, document: () => plainDocument(site.catalog, page) },
  }));
}
