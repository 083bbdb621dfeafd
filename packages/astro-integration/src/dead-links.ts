import { readFileSync } from "node:fs";
import { join } from "node:path";
import { decodePath, remember } from "@cardfile/core/host";
import { settingFor } from "./address-hints.ts";
import { hrefOf, urlOfPath } from "./addresses.ts";
import { ownRouteAt } from "./facet-routes.ts";
import type { Project } from "./project.ts";
import { matcherOf } from "./routes.ts";
import type { SiteIndex } from "./sync/site-index.ts";

/** Warns of the links that Cardfile made and that none of the `files` in the built `folder` answers. */
export function checkLinks(
  project: Project,
  index: SiteIndex,
  folder: string,
  files: readonly string[],
): void {
  const { addressing } = project;
  const htmlFiles = files.filter((path) => path.endsWith(".html"));
  const pageUrls = htmlFiles.map(urlOfPath);
  // Some adapters put the base in the folder.
  const base = addressing.base.replace(/\/$/, "");
  // Under `build.format: "preserve"`, a link to `a.html` does not reach `a/index.html`.
  const isMisplaced = (path: string): boolean =>
    path.endsWith("/index.html") && hrefOf(urlOfPath(path), addressing).endsWith(".html");
  const reached = htmlFiles.filter((path) => !isMisplaced(path)).map(urlOfPath);
  const built = new Set([...files.map((path) => `/${path}`), ...reached].map(decodePath));
  const isOnDemand = matcherOf(project.routes.filter((route) => route.isOnDemand));
  const isBuilt = (url: string): boolean =>
    built.has(decodePath(url)) || built.has(decodePath(url).replace(/\/$/, ""));

  const answers = (url: string): boolean => isBuilt(url) || isBuilt(base + url) || isOnDemand(url);
  warnOfUnbuiltFacets(project, index, answers);

  let collections: Map<string, string> | undefined;
  const hints = new Map<string, string>();

  index.site.checkLinks({
    answers,
    hrefsOf: (url) => [hrefOf(url, addressing)],
    *pages() {
      for (const path of htmlFiles) {
        const file = index.site.pageAt(urlOfPath(path))?.file ?? project.fileOf(join(folder, path));
        yield { file, html: readFileSync(join(folder, path), "utf8") };
      }
    },
    hintFor(url) {
      if (built.has(`${decodePath(url)}index.html`))
        return "Hint: its route builds a folder. Rename the route's index file, or have urls give an address that ends in /index.html.";
      const name = (collections ??= collectionsByUrl(index)).get(url);
      if (name !== undefined)
        return remember(hints, name, () => settingFor(project, name, index.collections.get(name)!, pageUrls));
      if (index.files.some(({ name: own }) => url === `/${own}`))
        return "Hint: of the files among its pages, Astro publishes only the pictures that they show. Move it to public/.";
      return index.site.pageAt(url) || project.settings.facets.length === 0
        ? undefined
        : "Hint: if it is a facet's page, give the facet the base at which its route is.";
    },
  });
}

/** The route at a facet's base may be there for something else, as for the posts of `/blog` beside its years. */
function warnOfUnbuiltFacets(project: Project, { site }: SiteIndex, answers: (url: string) => boolean): void {
  for (const { name, base } of project.settings.facets) {
    const file = ownRouteAt(project, base);
    const ofValues = file ? site.facetPages(name).filter(({ facet }) => facet.value !== undefined) : [];
    if (ofValues.length === 0 || ofValues.some(({ url }) => answers(url))) continue;
    site.reporter.warn({
      file,
      code: "bad-option",
      message: `The pages of the facet ${name} are left to ${file}, which built none of them.`,
      hint: `Hint: add facetPaths("${name}") to its getStaticPaths, or give the facet another base.`,
    });
  }
}

/** A link is checked without its query or anchor, but `#` may also be part of a name. */
function collectionsByUrl({ collections }: SiteIndex): Map<string, string> {
  const pairs = [...collections].flatMap(([name, entries]) =>
    entries.flatMap(({ source: { url } }) =>
      (url ? [url.replace(/[?#].*/s, ""), url] : []).map((each) => [each, name] as const),
    ),
  );
  return new Map(pairs);
}
