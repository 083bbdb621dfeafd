import type { PageRecord } from "@cardfile/core/internal";
import type { Awaitable } from "./awaitable.ts";
import type { Build } from "./build.ts";
import type { Project } from "./project.ts";
import { restoreInert, shieldMarkdown, unshield } from "./shield.ts";

/**
 * Runs an expansion that may inline other pages. One with Liquid or Nunjucks of its own takes a promise to
 * render; the expansion is then run again, until it has every body that it asks for.
 */
export function withInlinedBodies(
  project: Project,
  build: Build,
  expand: (bodyOf: (page: PageRecord) => string) => string,
  bodies = new Map<PageRecord, string>(),
): Awaitable<string> {
  const waiting = new Map<PageRecord, Promise<unknown>>();
  const expanded = expand((page) => {
    const body = bodies.get(page) ?? (waiting.has(page) ? "" : renderBody(project, build, page));
    if (typeof body === "string") return body;
    waiting.set(
      page,
      body.then((text) => bodies.set(page, text)),
    );
    return "";
  });
  if (waiting.size === 0) return restoreInert(expanded);
  return Promise.all(waiting.values()).then(() => withInlinedBodies(project, build, expand, bodies));
}

/** Its markup comes back unexpanded, so that the one expansion knows the destination and sees any cycle. */
function renderBody({ settings, internals }: Project, build: Build, page: PageRecord): Awaitable<string> {
  const template = build.index().templateOf(page);
  if (!template?.engine) return page.body;
  const { engine, body, format, data } = template;
  const shielded = shieldMarkdown(body, settings, format);
  if (!/\{[{%#]/.test(shielded)) return body;
  return internals
    .render(engine, shielded, data)
    .then((text) => unshield(text, body, settings, { ...format, hostTags: false }));
}
