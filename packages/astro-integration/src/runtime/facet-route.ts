import { entries, reported } from "./site.ts";

/** For the route that the integration adds. */
export function routePaths(name: string, param: string): object[] {
  return reported(entries.facetPages(name)).map((page) => ({
    params: { [param]: page.path || undefined },
    props: { page },
  }));
}
