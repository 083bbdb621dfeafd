import { lazy } from "../base/memo.ts";
import { fold } from "../base/text.ts";
import type { Directive } from "../options/extensions.ts";
import { ownDirective } from "../render/directives/own.ts";
import type { Expander } from "../render/expand/registry.ts";
import type { Renderer } from "../render/expand/renderer.ts";
import { comment } from "./comments.ts";
import { calendar } from "./directives/calendar.ts";
import { copy, cut, paste } from "./directives/cutpaste.ts";
import { format } from "./directives/format.ts";
import { img } from "./directives/img.ts";
import { more } from "./directives/more.ts";
import { pagestats } from "./directives/pagestats.ts";
import { sidebar } from "./directives/sidebar.ts";
import { table } from "./directives/table.ts";
import { toc } from "./directives/toc.ts";
import { toggle, toggleable } from "./directives/toggle.ts";
import { TRAIL_DIRECTIVES } from "./directives/trail.ts";
import { feedsOf, linkTo } from "./feeds/feeds.ts";
import { wikiInline } from "./inline.ts";
import { addLayoutFields } from "./layout-fields.ts";
import { addFileLinks, listableOf } from "./listable.ts";
import { naturalCollation } from "./natural.ts";
import { wikiNameOf } from "./page-names.ts";
import { namedOnTrail } from "./trails.ts";

// oxfmt-ignore
const DIRECTIVES: Record<string, Directive> = {
  calendar, copy, cut, format, img, more, pagestats, paste, sidebar, table, toc, toggle, toggleable, ...TRAIL_DIRECTIVES,
};

/** Enters what exists only under `compat: "ikiwiki"`. */
export function addIkiwikiRules(site: Renderer): void {
  site.facets.spelling = wikiNameOf;
  site.sorting.collations.natural = naturalCollation;
  site.listable = lazy(() => listableOf(site));
  site.feedLinksOf = (page) => feedsOf(site, page).map((feed) => linkTo(site, feed));
  addFileLinks(site);
  addLayoutFields(site);
  site.links.addSource(namedOnTrail);

  const sitesOwn = Object.keys(site.settings.options.directives ?? {}).map(fold);
  const define = (name: string, expander: Expander): void => {
    if (!sitesOwn.includes(name)) site.directives.define(name, expander);
  };
  for (const [name, directive] of Object.entries(DIRECTIVES)) define(name, ownDirective(name, directive));
  define("inline", wikiInline(site.settings));
  define("comment", comment);
}
