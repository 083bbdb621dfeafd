import { isInside, toPosix } from "@cardfile/core/internal/node";
import type { AstroIntegrationLogger, HookParameters } from "astro";
import { pagingMiddleware } from "./paged-output.ts";
import type { Project } from "./project.ts";
import type { Content } from "./sync/content.ts";
import { RESOLVED_SITE_MODULE } from "./vite-plugin.ts";

type Server = HookParameters<"astro:server:setup">["server"];

/** Keeps every page current under `astro dev`. */
export function followChanges(
  server: Server,
  project: Project,
  content: Content,
  logger: AstroIntegrationLogger,
): void {
  // The loaders watch their own files, and nothing else watches these for us.
  server.watcher.add(project.templates);
  server.watcher.on("all", (_, path) => {
    if (isInside(project.templates, path) || (isInside(project.pages, path) && /\.m\w*d\w*$/.test(path)))
      content.changed();
  });

  content.onRefresh = (error) => {
    if (error) logger.error(error instanceof Error ? error.message : JSON.stringify(error));
    let isStale = false;
    for (const { moduleGraph } of Object.values(server.environments)) {
      const expanded = [...content.expandedModules].flatMap((path) => [
        ...(moduleGraph.getModulesByFile(toPosix(path)) ?? []),
      ]);
      for (const module of [moduleGraph.getModuleById(RESOLVED_SITE_MODULE), ...expanded]) {
        if (module) moduleGraph.invalidateModule(module);
        isStale ||= module !== undefined;
      }
    }
    if (isStale) server.hot.send({ type: "full-reload" });
  };

  server.middlewares.use(pagingMiddleware(content.pagedUrls, project.addressing, () => content.isIndexed));
}
