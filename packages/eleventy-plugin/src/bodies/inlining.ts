import type { PageRecord, Passage } from "@cardfile/core/host";
import type { Awaitable } from "../awaitable.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import { throughEngine } from "./through-engine.ts";

type Body = string | Passage;

/**
 * Runs an expansion that may inline other pages. One with Liquid or Nunjucks of its own takes a promise to
 * render; the expansion is then run again, until it has every body that it asks for.
 */
export function withInlinedBodies(
  project: Project,
  build: Build,
  expand: (bodyOf: (page: PageRecord) => Body) => string,
  bodies = new Map<PageRecord, Body>(),
): Awaitable<string> {
  const waiting = new Map<PageRecord, Promise<unknown>>();
  const expanded = expand((page) => {
    const body = bodies.get(page) ?? (waiting.has(page) ? "" : renderBody(project, build, page));
    if (!(body instanceof Promise)) return body;
    waiting.set(
      page,
      body.then((text) => bodies.set(page, text)),
    );
    return "";
  });
  if (waiting.size === 0) return expanded;
  return Promise.all(waiting.values()).then(() => withInlinedBodies(project, build, expand, bodies));
}

/** Its markup comes back unexpanded, so that the one expansion knows the destination and sees any cycle. */
function renderBody(project: Project, build: Build, page: PageRecord): Awaitable<Body> {
  const template = build.index().templateOf(page);
  if (!template?.engine) return page.body;
  const { engine, body: source, data } = template;
  const format = { ...template.format, hostTags: undefined };
  const run = project.engines.runnerFor(data.page.inputPath);
  return throughEngine(project, build, { source, data, engine, format, run });
}
