import type { Expander } from "../expand/registry.ts";
import { inline } from "./inline.ts";
import { map } from "./map.ts";
import { report } from "./report.ts";
import { shortcut } from "./shortcut.ts";
import { conditional, ftemplate, pagecount, taglink, template, total } from "./small.ts";

/** These were read when the page was scanned, and show nothing. */
const nothing: Expander = () => "";

export const BUILT_IN_DIRECTIVES: Record<string, Expander> = {
  meta: nothing,
  ymlfront: nothing,
  tag: nothing,
  templatebody: nothing,
  taglink,
  report,
  ftemplate,
  template,
  inline,
  map,
  if: conditional,
  pagecount,
  total,
  shortcut,
};
