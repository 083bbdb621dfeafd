import type { IntegrationResolvedRoute } from "astro";
import { asPageUrl } from "./addresses.ts";

/** A route of the site, in a form that the manifest can carry. */
export interface Route {
  /** The source of the expression that its addresses match. */
  pattern: string;
  /** Its one address, if it has no parameters. */
  url: string | undefined;
  /** Its pages are made when they are asked for, so no built file shows which there are. */
  isOnDemand: boolean;
}

/** The site's routes, less Astro's own and Cardfile's. */
export function routesOf(
  resolved: readonly IntegrationResolvedRoute[],
  isOurs: (entrypoint: string) => boolean,
): Route[] {
  return resolved
    .filter(({ origin, entrypoint }) => origin !== "internal" && !isOurs(entrypoint))
    .map(({ patternRegex, pathname, isPrerendered, type }) => ({
      pattern: patternRegex.source,
      url: pathname ? asPageUrl(pathname) : undefined,
      isOnDemand: !isPrerendered || type === "redirect",
    }));
}

/** Tells whether one of these routes could have a page at an address. */
export function matcherOf(routes: readonly Route[]): (url: string) => boolean {
  const patterns = routes.map(({ pattern }) => new RegExp(pattern));
  return (url) => {
    const bare = url.replace(/(?:\/index)?\.html$|\/$/, "");
    return [url, bare, `${bare}/`].some((form) => patterns.some((pattern) => pattern.test(form)));
  };
}
