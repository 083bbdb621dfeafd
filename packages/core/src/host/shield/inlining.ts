import type { Passage } from "../../read/markup/passage.ts";
import type { PageRecord } from "../../records/page.ts";

type Body = string | Passage;

/**
 * Runs an expansion that may inline other pages. One with a template language of its own takes a promise to
 * render; the expansion is then run again, until it has every body that it asks for.
 */
export async function withInlinedBodies(
  render: (page: PageRecord) => Body | Promise<Body>,
  expand: (bodyOf: (page: PageRecord) => Body) => string,
): Promise<string> {
  const bodies = new Map<PageRecord, Body>();
  for (;;) {
    const waiting = new Map<PageRecord, Promise<unknown>>();
    const expanded = expand((page) => {
      const body = bodies.get(page) ?? (waiting.has(page) ? "" : render(page));
      if (!(body instanceof Promise)) return body;
      waiting.set(
        page,
        body.then((text) => bodies.set(page, text)),
      );
      return "";
    });
    if (waiting.size === 0) return expanded;
    await Promise.all(waiting.values());
  }
}
