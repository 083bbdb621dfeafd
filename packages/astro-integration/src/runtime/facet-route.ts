import { entries, reported } from "./site.ts";

/** For the route that the integration adds. */
export function routePaths(field: string): object[] {
  return reported(entries.facetPages(field)).map((page) => ({
    params: { facet: page.path || undefined },
    props: { page },
  }));
}
