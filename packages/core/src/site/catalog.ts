import { Reporter } from "../base/reporter.ts";
import { addIkiwikiRules } from "../ikiwiki/compat.ts";
import { renderAsIkiwiki } from "../ikiwiki/markdown.ts";
import { nestedDirectives } from "../ikiwiki/nested.ts";
import type { Settings } from "../options/settings.ts";
import { createQueries } from "../query/queries.ts";
import type { Host } from "../records/host.ts";
import type { NestedDirectives, PageSource } from "../records/page.ts";
import { createRecords } from "../records/records.ts";
import { createRenderer } from "../render/create-renderer.ts";
import type { Renderer } from "../render/expand/renderer.ts";
import { refuseUnsanitizable } from "../render/sanitize/sanitized-pages.ts";

/** The index of one build, with every layer in place. */
export type Catalog = Renderer;

/** Each layer is made from the one below, and enters there whatever that one must call. */
export function createCatalog(
  sources: readonly PageSource[],
  settings: Settings,
  host: Host = {},
  reporter = new Reporter(settings.options.strict),
): Catalog {
  const { options, dialect } = settings;
  const ownHost = options.markdown ? { renderMarkdown: renderAsIkiwiki, ...host } : host;
  const assemble = (own: Reporter, nested?: NestedDirectives): Catalog => {
    const records = own.forgiving(dialect.forgivesMarkup, () =>
      createRecords(sources, settings, ownHost, own, nested),
    );
    const made = createRenderer(createQueries(records));
    if (options.compat) addIkiwikiRules(made);
    return made;
  };
  // What a wiki's templates and conditions say of a page takes a first catalog to find out.
  const nested = options.compat && nestedDirectives(sources, () => assemble(new Reporter()));
  const catalog = assemble(reporter, nested);
  // Only now is every field defined that these may read.
  catalog.keysFor().named.check();
  catalog.references.check();
  refuseUnsanitizable(catalog.pages.all, catalog.isSanitized);
  return catalog;
}
