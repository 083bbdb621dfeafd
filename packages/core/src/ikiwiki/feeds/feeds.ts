// Which feeds ikiwiki wrote for a page: their addresses, and the pages that each holds.
import { fail, type Position } from "../../base/diagnostic.ts";
import { remember } from "../../base/memo.ts";
import { compareCodePoints } from "../../base/text.ts";
import type { FeedOptions } from "../../options/options.ts";
import type { PageList } from "../../query/lists/page-list.ts";
import { type DirectiveMarkup, HTML, scan } from "../../read/markup/scanner.ts";
import { nameAsTitle } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import { hasTemplateTags } from "../../records/template-pages.ts";
import { DEFAULT_LIMIT, inlineCandidates } from "../../render/directives/inline.ts";
import { Call } from "../../render/expand/call.ts";
import { Expansion } from "../../render/expand/expansion.ts";
import type { Renderer } from "../../render/expand/renderer.ts";
import type { FeedLink } from "../../render/head/head.ts";
import { toText } from "../../values/scalars.ts";
import { commentsMarkup } from "../comments.ts";
import { autocreatedTags } from "../listable.ts";

export const FORMATS = {
  rss: { label: "RSS", type: "application/rss+xml" },
  atom: { label: "Atom", type: "application/atom+xml" },
};

export interface Feed {
  format: keyof typeof FORMATS;
  /** Its address within the site. */
  url: string;
  page: PageRecord;
  title: string;
  description: string;
  guid: string | undefined;
  items: readonly PageRecord[];
}

const FILE_NAME = /^[\p{Alphabetic}\p{Nd}+.:_-]{1,80}$/u;
const known = new WeakMap<PageRecord, Map<string, Feed[]>>();

/** The feeds of every page, and of each page that is generated for a tag. */
export function allFeeds(site: Renderer): Feed[] {
  return site.listable().pages.flatMap((page) => feedsOf(site, page));
}

export function feedsOf(site: Renderer, page: PageRecord): Feed[] {
  return [...feedsByInline(site, page).values()].flat();
}

export function feedsOfInline(call: Call): Feed[] {
  if (!call.site.settings.options.feeds) return [];
  return feedsByInline(call.site, call.frame.page).get(identityOf(call)) ?? [];
}

export function linkTo({ addresses }: Renderer, { url, format, description }: Feed): FeedLink {
  const { label, type } = FORMATS[format];
  return { href: addresses.href(url), type, title: `${description} (${label} feed)` };
}

/** A page's second feed is `index.rss2`. One that is left out for being empty still takes its number. */
function feedsByInline(site: Renderer, { original: page }: PageRecord): Map<string, Feed[]> {
  return remember(known, page, () => {
    const { feeds: options } = site.settings.options;
    const feeds = new Map<string, Feed[]>();
    if (!options || page.url === undefined || page.source.isFile) return feeds;
    const counts = new Map<string, number>();
    for (const call of inlinesOf(site, page)) {
      const add = (): void => {
        const identity = identityOf(call);
        if (feeds.has(identity) || !hasFeeds(call)) return;
        const stem = stemOf(call, options);
        const number = (counts.get(stem) ?? 0) + 1;
        counts.set(stem, number);
        feeds.set(
          identity,
          feedsOfCall(call, options, (format) => `${stem}.${format}${number > 1 ? number : ""}`),
        );
      };
      site.reporter.forgiving(true, () => site.reporter.attempt(call.frame.locate!, add));
    }
    return feeds;
  });
}

/** In the order in which ikiwiki meets them. */
function inlinesOf(site: Renderer, page: PageRecord): Call[] {
  const expansion = new Expansion(site, page);
  const inlinesIn = (text = ""): DirectiveMarkup[] =>
    scan(text, site.settings.syntax, HTML)
      .filter((node) => node.kind === "directive")
      .filter(({ name }) => name === "inline");
  const typed = page.directives("inline", "sidebar").flatMap((node) => {
    const locate = (): Position => page.locateMarkup(node);
    const call = new Call(expansion, node, { page, locate });
    return node.name === "inline"
      ? call
      : inlinesIn(call.typed.get("content")).map((inner) => new Call(expansion, inner, call.frame));
  });
  const implied = inlinesIn(tagPageMarkup(expansion) + commentsMarkup(site, page));
  return [
    ...typed,
    ...implied.map((node) => new Call(expansion, node, { page, locate: () => ({ file: page.file }) })),
  ];
}

/** What ikiwiki writes in the page that it creates for a tag. */
function tagPageMarkup({ site, destination: { name }, held }: Expansion): string {
  const tags = autocreatedTags(site.facets);
  const isGenerated =
    tags && name !== tags.base && tags.pages().has(site.facets.nameKey(name)) && !site.pages.named(name);
  return isGenerated
    ? `[[!inline pages="tagged(${held.hold(name.slice(tags.base.length + 1))})" archive=yes feedshow=10]]`
    : "";
}

/** ikiwiki takes two directives with the same arguments for one feed. */
function identityOf({ typed, expansion }: Call): string {
  const pairs = Array.from(typed, ([name, value]) => `${name}=${expansion.held.plain(value)}`);
  return pairs.sort(compareCodePoints).join("\0");
}

/** As ikiwiki reads a switch, and `undefined` if it is not given. */
function isYes(call: Call, name: string): boolean | undefined {
  const text = call.text(name);
  return text === undefined ? undefined : /^(?:yes|1)$/i.test(text);
}

function hasFeeds(call: Call): boolean {
  return isYes(call, "feeds") ?? !(isYes(call, "quick") || isYes(call, "raw"));
}

/** The address of a feed, without its extension. */
function stemOf(call: Call, { useDirs = true }: FeedOptions): string {
  const { name } = call.frame.page;
  const file = useDirs ? call.text("feedfile") : undefined;
  if (file !== undefined && !FILE_NAME.test(file))
    fail({ code: "bad-argument", message: `feedfile= must be a short, plain name, not "${file}".` });
  return file === undefined && (!useDirs || name === "index") ? `/${name}` : `/${name}/${file ?? "index"}`;
}

function feedsOfCall(call: Call, options: FeedOptions, urlOf: (format: string) => string): Feed[] {
  const { site, frame } = call;
  const { page } = frame;
  const formats = (["rss", "atom"] as const).filter(
    (format) => options[format] && (isYes(call, format) ?? options[format] === true),
  );
  // On a template's own page, its variables match nothing.
  const mayHaveItems = formats.length > 0 && !hasTemplateTags(call.typed.get("pages") ?? "");
  const items = mayHaveItems ? itemsOf(call).pages : [];
  if (items.length === 0 && isYes(call, "emptyfeeds") === false) return [];
  const wikiName = wikiNameIn(site);
  const title = page.get("title_overridden")
    ? site.fields.text(page, "title")
    : (call.text("title") ?? (page.name === "index" ? wikiName : nameAsTitle(page.name)));
  const common = {
    page,
    title,
    description: call.text("description") ?? wikiName,
    guid: call.text("guid"),
    items,
  };
  return formats.map((format) => ({ ...common, format, url: urlOf(format) }));
}

export function wikiNameIn({ settings }: Renderer): string {
  return toText(settings.options.config?.wikiname) || "wiki";
}

/** `feedpages` narrows the list only after it has been cut to its length. */
function itemsOf(call: Call): PageList {
  const numberOf = (...names: string[]): number | undefined =>
    names.map((name) => Number.parseInt(call.text(name) ?? "", 10)).find(Number.isInteger);
  const limit = numberOf("show", "limit") ?? (isYes(call, "archive") ? 0 : DEFAULT_LIMIT);
  const own = numberOf("feedshow", "feedlimit") ?? limit;
  const length = own !== 0 ? Math.max(0, own) : limit > 0 && !call.typed.has("pagenames") ? limit : Infinity;
  const list = inlineCandidates(call).slice(0, length);
  const only = call.spec("feedpages");
  return only ? call.site.selector.select(list, only.spec, only.asking) : list;
}
