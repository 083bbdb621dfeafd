import { Reporter } from "../base/reporter.ts";
import { addIkiwikiRules } from "../ikiwiki/compat.ts";
import type { Settings } from "../options/settings.ts";
import { createQueries } from "../query/queries.ts";
import type { Host } from "../records/host.ts";
import type { PageSource } from "../records/page.ts";
import { createRecords } from "../records/records.ts";
import { createRenderer } from "../render/create-renderer.ts";
import type { Renderer } from "../render/expand/renderer.ts";

/** The index of one build, with every layer in place. */
export type Catalog = Renderer;

/** Each layer is made from the one below, and enters there whatever that one must call. */
export function createCatalog(
  sources: readonly PageSource[],
  settings: Settings,
  host: Host = {},
  reporter = new Reporter(settings.options.strict),
): Catalog {
  const records = createRecords(sources, settings, host, reporter);
  const catalog = createRenderer(createQueries(records));
  if (settings.options.compat) addIkiwikiRules(catalog);
  // Only now is every field defined that these may read.
  catalog.keysFor().named.check();
  catalog.references.check();
  return catalog;
}
