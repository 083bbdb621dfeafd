import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { fail } from "@cardfile/core/host";
import { toPosix } from "@cardfile/core/host/node";
import type { Project } from "./project.ts";

/** One route for each facet, unless the site has its own there. Each imports only its own layout, and so its CSS. */
export function facetRoutes(
  project: Project,
  folder: URL,
): { pattern: string; entrypoint: string; prerender: true }[] {
  const { facets } = project.settings;
  return facets.flatMap(({ name, base, layout }, at) => {
    if (ownRouteAt(project, base)) return [];
    // Astro tells two routes at one base apart by their parameters.
    const param = facets.findIndex((each) => each.base === base) === at ? "facet" : `facet${at}`;
    const entrypoint = join(fileURLToPath(folder), `facet-${at}.astro`);
    writeFileSync(entrypoint, routeSource(name, param, layout && findLayout(project, layout)));
    return [{ pattern: `${base && `/${base}`}/[...${param}]`, entrypoint, prerender: true }];
  });
}

/** A dynamic route of the site's own at a facet's base, to which the facet's pages are left. */
export function ownRouteAt(project: Project, base: string): string | undefined {
  const folder = join(project.pages, base);
  const names = base !== "" && existsSync(folder) ? readdirSync(folder).sort() : [];
  const found = names.find((name) => name.startsWith("["));
  return found && project.fileOf(join(folder, found));
}

export function isFacetRoute(entrypoint: string): boolean {
  return /\/cardfile\/facet-\d+\.astro$/.test(toPosix(entrypoint));
}

function findLayout({ root, source }: Project, layout: string): string {
  const candidates = [
    resolve(root, layout),
    join(root, layout),
    join(source, layout),
    join(source, "layouts", layout),
  ];
  return (
    candidates
      .flatMap((path) => (path.endsWith(".astro") ? path : `${path}.astro`))
      .find((path) => existsSync(path)) ??
    fail({
      code: "bad-option",
      message: `There is no facet layout "${layout}".`,
      hint: 'Hint: give its path from the root of the project, such as "src/layouts/Facet.astro".',
    })
  );
}

function routeSource(name: string, param: string, layout: string | undefined): string {
  const runtime = toPosix(fileURLToPath(new URL("runtime/facet-route.js", import.meta.url)));
  return `---
import { routePaths } from ${JSON.stringify(runtime)};
${layout ? `import Layout from ${JSON.stringify(toPosix(layout))};` : ""}
export function getStaticPaths() {
  return routePaths(${JSON.stringify(name)}, "${param}");
}
const { page } = Astro.props;
---
${layout ? "<Layout title={page.facet.title} facet={page.facet}><Fragment set:html={page.html()} /></Layout>" : "<Fragment set:html={page.document()} />"}
`;
}
