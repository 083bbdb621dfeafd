import { isInside, toPosix } from "@cardfile/core/host/node";
import type { HookParameters } from "astro";
import { asPageUrl, urlOfRequest } from "./addresses.ts";
import { type Handler, pagingMiddleware } from "./dev-paging.ts";
import { forgetEvaluated, isDataStore } from "./internals/vite.ts";
import type { Project } from "./project.ts";
import type { CompiledFiles } from "./sync/compiled-files.ts";
import type { Content } from "./sync/content.ts";
import { RESOLVED_SITE_MODULE } from "./vite-plugin.ts";

type Server = HookParameters<"astro:server:setup">["server"];

/** Keeps every page current under `astro dev`. */
export function followChanges(
  server: Server,
  project: Project,
  content: Content,
  compiled: CompiledFiles,
): void {
  // The loaders watch their own files, and nothing else watches these for us.
  server.watcher.add(project.files.templates);
  server.watcher.on("all", (event, path) => {
    const isPage = isInside(project.pages, path) && project.files.isMarkdown(path);
    const isStatic = event !== "change" && isInside(project.staticFiles, path);
    if (isPage || isStatic || isInside(project.files.templates, path)) content.changed();
    // Astro's entries reach pages only once it has saved them, which is later than our refresh.
    else if (isDataStore(path)) invalidate(server, []);
  });
  content.onRefresh = () => {
    if (invalidate(server, [...compiled.paths])) server.hot.send({ type: "full-reload" });
  };
  if (project.options.feeds) server.middlewares.use(feedMiddleware(project, content));
  server.middlewares.use(pagingMiddleware(server.middlewares, project.addressing, () => content.isInUse));
}

function feedMiddleware(project: Project, content: Content): Handler {
  return (request, response, next) => {
    const url = urlOfRequest((request.originalUrl ?? "/").replace(/\?.*/s, ""), project.addressing);
    const feeds = /\.(?:rss|atom)\d*\/$/.test(url) ? project.feedsOf(content.index().site) : [];
    const feed = feeds.find((each) => asPageUrl(each.url) === url);
    if (feed) response.setHeader("content-type", feed.type).end(feed.content());
    else next();
  };
}

/** Has Vite compile these files again, and run again every module that reads the site. Tells if there was any. */
function invalidate(server: Server, paths: readonly string[]): boolean {
  let found = false;
  for (const environment of Object.values(server.environments)) {
    const { moduleGraph } = environment;
    const compiled = paths.flatMap((path) => [...(moduleGraph.getModulesByFile(toPosix(path)) ?? [])]);
    const stale = new Set([moduleGraph.getModuleById(RESOLVED_SITE_MODULE) ?? [], compiled].flat());
    for (const module of stale) moduleGraph.invalidateModule(module);
    for (const module of stale) for (const importer of module.importers) stale.add(importer);
    for (const { id } of stale) forgetEvaluated(environment, id);
    found ||= stale.size > 0;
  }
  return found;
}
