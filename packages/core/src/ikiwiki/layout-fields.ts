// The parts of a page that ikiwiki puts around its body. Each is a field that holds HTML, for a layout to print.
import { lazy, remember } from "../base/memo.ts";
import type { DirectiveUse } from "../options/extensions.ts";
import { parentName } from "../records/names.ts";
import type { PageRecord } from "../records/page.ts";
import { useOf } from "../render/directives/own.ts";
import { Expansion } from "../render/expand/expansion.ts";
import { toHtml } from "../render/expand/html-parts.ts";
import { inlinedPart } from "../render/expand/inlined-body.ts";
import type { Renderer } from "../render/expand/renderer.ts";
import { commentsMarkup } from "./comments.ts";
import { hasToc } from "./directives/sidebar.ts";
import { Shown } from "./shown.ts";
import { type Stop, stopsOf } from "./trails.ts";

/** Gives expanded Markdown. */
type Part = (expansion: Expansion, page: PageRecord) => string;

const END_OF_BODY = "\n\n<!-- end of body -->\n\n";

export function addLayoutFields(site: Renderer): void {
  const stops = lazy(() => stopsOf(site));
  const parts: Record<string, Part> = {
    sidebar,
    parents,
    backlinks,
    comments,
    tags: (expansion, page) => new Shown(expansion, page).tagLinks,
    license: (expansion, page) => new Shown(expansion, page).notice("license"),
    copyright: (expansion, page) => new Shown(expansion, page).notice("copyright"),
    trails: (expansion, page) =>
      (stops().get(page.name) ?? []).map((stop) => trail(expansion, stop)).join("\n\n"),
  };
  const readers = new Map(
    Object.entries(parts).map(([name, part]) => [`wiki_${name}`, readerOf(site, part)]),
  );
  // Unlike a computed field, a derived one is never searched for `{{$x}}`.
  site.fields.derive((key) => readers.get(key));
  // A layout prints these as they are, so no page may give its own.
  if (site.settings.options.sanitize !== undefined)
    site.fields.reserve((key) => readers.has(key) || key.endsWith("-html"));
}

function readerOf(site: Renderer, part: Part): (page: PageRecord) => string {
  const known = new WeakMap<PageRecord, string>();
  const render = (page: PageRecord): string => {
    // A part that shows itself finds this.
    known.set(page, "");
    const expansion = new Expansion(site, page);
    const source = (part === sidebar && sharedSidebar(site, page)) || page;
    return toHtml(
      site.host,
      expansion.sanitized(source, () => expansion.finish(part(expansion, page))),
    );
  };
  return ({ original }) => remember(known, original, render);
}

function sidebar(expansion: Expansion, page: PageRecord): string {
  const { site, held } = expansion;
  const shared = sharedSidebar(site, page);
  if (shared) return inlinedPart(expansion, shared);
  const content = sidebarUse(page)?.args.content ?? "";
  // A table of contents there is that of the body.
  const text = hasToc(content) ? page.body + END_OF_BODY + content : content;
  return held.holdFinished(held.admit(expansion.run(text).split(END_OF_BODY).at(-1)!));
}

/** The nearest page called `sidebar`, unless the page's own `[[!sidebar]]` has content. */
function sharedSidebar({ fields, pages }: Renderer, page: PageRecord): PageRecord | undefined {
  const use = sidebarUse(page);
  const isWanted = use
    ? use.args.content === undefined
    : !/^(?:0|false|no)$/.test(fields.text(page, "config-global_sidebars"));
  return isWanted ? pages.resolve("sidebar", page.name) : undefined;
}

function sidebarUse(page: PageRecord): DirectiveUse | undefined {
  return page.directives("sidebar").map(useOf).at(-1);
}

function parents(expansion: Expansion, page: PageRecord): string {
  const links: string[] = [];
  for (let name = parentName(page.name); name; name = parentName(name)) {
    const parent = expansion.site.pages.named(name);
    if (parent) links.unshift(expansion.linkTo(parent));
  }
  return links.join(" / ");
}

function backlinks(expansion: Expansion, page: PageRecord): string {
  const { pages, links } = expansion.site;
  return links
    .to(page)
    .map((name) => `- ${expansion.linkTo(pages.named(name)!)}`)
    .join("\n");
}

function comments(expansion: Expansion, page: PageRecord): string {
  return expansion.expand(commentsMarkup(expansion.site, page), {
    page,
    locate: () => ({ file: page.file }),
  });
}

function trail(expansion: Expansion, { trail: whole, prev, next }: Stop): string {
  return [
    prev && `← ${expansion.linkTo(prev)}`,
    expansion.linkTo(whole),
    next && `${expansion.linkTo(next)} →`,
  ]
    .filter(Boolean)
    .join(" · ");
}
