import type { Queries } from "../query/queries.ts";
import { constant } from "../query/select/condition.ts";
import { BUILT_IN_DIRECTIVES } from "./directives/built-in.ts";
import { ownDirective } from "./directives/own.ts";
import { scannedPages } from "./directives/report.ts";
import { shortcutsOf } from "./directives/shortcut.ts";
import { Directives } from "./expand/registry.ts";
import { renderField } from "./expand/render.ts";
import type { Renderer } from "./expand/renderer.ts";
import { sanitizedPages } from "./sanitize/sanitized-pages.ts";
import { Templates } from "./template/templates.ts";

/** What `enabled()` finds besides directives, under the names of the ikiwiki plugins. */
const FEATURES = ["field", "getfield", "conditional", "link", "mdwn", "html", "sortnaturally"];

export function createRenderer(queries: Queries): Renderer {
  const { settings, reporter, pages, fields, links, selector } = queries;
  const directives = new Directives(reporter, () => shortcutsOf(pages));
  const site: Renderer = {
    ...queries,
    templates: new Templates(queries),
    directives,
    listable: () => queries.all,
    isSanitized: sanitizedPages(queries),
    feedLinksOf: () => [],
  };

  for (const [name, expander] of Object.entries(BUILT_IN_DIRECTIVES)) directives.define(name, expander);
  for (const [name, own] of Object.entries(settings.options.directives ?? {}))
    directives.define(name, ownDirective(name, own));

  // The three places where a lower layer's answer takes markup or directives.
  fields.derive((key) => {
    const field = /^(.+)-html$/.exec(key)?.[1];
    return field === undefined ? undefined : (page) => renderField(site, page, field);
  });
  links.addScanner((page) => scannedPages(site, page));
  const isEnabled = (name: string): boolean =>
    settings.options.plugins?.includes(name) ?? (FEATURES.includes(name) || directives.has(name));
  selector.define("enabled", ({ text }) => constant(isEnabled(text.toLowerCase())));
  return site;
}
