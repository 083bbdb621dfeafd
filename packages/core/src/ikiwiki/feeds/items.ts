// A page as an item of a feed.
import { decodeHTMLAttribute } from "entities/decode";
import { escapeUTF8 } from "entities/escape";
import type { DateTime } from "luxon";
import { mimeTypes } from "../../base/libraries.ts";
import type { FeedOptions } from "../../options/options.ts";
import { hasHostTag } from "../../read/markup/host-tags.ts";
import type { StaticFile } from "../../records/host.ts";
import { hasScheme, namesInReach } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import { Expansion } from "../../render/expand/expansion.ts";
import { toHtml } from "../../render/expand/html-parts.ts";
import { inlinedBody } from "../../render/expand/inlined-body.ts";
import type { Renderer } from "../../render/expand/renderer.ts";
import { escapeUrlPart } from "../../render/fill/escape.ts";
import { isAddressAttribute } from "../../render/sanitize/allow-list.ts";
import { wellFormed } from "../../render/sanitize/well-formed.ts";
import { Shown } from "../shown.ts";

export interface Item {
  id: string;
  link: string;
  title: string;
  author: string;
  categories: string[];
  published: DateTime | undefined;
  updated: DateTime | undefined;
  enclosure: { url: string; type: string; length: number } | undefined;
  /** HTML whose links are all absolute. */
  content: string;
}

/** The length of a static file in bytes. */
export type SizeOf = (file: StaticFile) => number;

export function itemOf(site: Renderer, page: PageRecord, sizeOf: SizeOf): Item {
  const { fields, files, settings } = site;
  // One item serves every feed, so it is shown in a page that is none of the site's.
  const expansion = new Expansion(site, site.pages.adopt({ name: "", url: false, data: page.data }));
  const shown = new Shown(expansion, page);
  const address = absoluteUrl(site, site.addresses.hrefOf(page) ?? shown.href ?? "/");
  const dateOf = (field: string): DateTime | undefined => {
    const time = fields.time(page, field);
    return time === undefined ? undefined : settings.calendar.at(time);
  };
  const [file] = page.source.isFile
    ? [files.named(page.name)]
    : [...namesInReach(fields.text(page, "enclosure"), page.name)].flatMap((name) => files.named(name) ?? []);

  return {
    id: fields.text(page, "guid") || ikiwikiUrl(settings.options.feeds!, page),
    link:
      shown.permalink === undefined
        ? address
        : absoluteUrl(site, shown.permalink, settings.options.feeds!.url),
    title: expansion.held.plain(shown.title),
    author: fields.text(page, "author"),
    categories: shown.tagLabels,
    published: dateOf("date"),
    updated: dateOf("updated") ?? dateOf("date"),
    enclosure: file && {
      url: absoluteUrl(site, site.addresses.href(`/${file.name}`)),
      type: mimeTypes().lookup(file.name) ?? "application/octet-stream",
      length: sizeOf(file),
    },
    content: contentOf(expansion, page, address),
  };
}

/** Only the host can render a page with tags of its own, so the description of such a page must do. */
function contentOf(expansion: Expansion, page: PageRecord, address: string): string {
  const { site } = expansion;
  const { renderedBy, format } = page.source;
  if (renderedBy !== undefined && (format?.scripted || !format?.markdown || hasHostTag(page.body)))
    return escapeUTF8(site.fields.text(page, "description"));
  const html = toHtml(site.host, expansion.finish(inlinedBody(expansion, page)));
  return wellFormed(html, (name, typed) =>
    isAddressAttribute(name) ? escapeUTF8(absoluteUrl(site, decodeHTMLAttribute(typed), address)) : typed,
  );
}

/** The address that ikiwiki gave a page. As an id it must never change, so it comes from the page's name alone. */
export function ikiwikiUrl({ url, useDirs = true }: FeedOptions, { name, source }: PageRecord): string {
  const path = source.isFile ? name : !useDirs ? `${name}.html` : name === "index" ? "" : `${name}/`;
  return encoded(`${url}/${path}`);
}

/** A link of the site as a whole address. Any other counts from `base`. */
export function absoluteUrl(site: Renderer, href: string, base?: string): string {
  const { url } = site.settings.options.feeds!;
  const root = site.addresses.href("/").replace(/\/?$/, "/");
  if (!hasScheme(href) && `${href}/`.startsWith(root)) return encoded(`${url}/${href.slice(root.length)}`);
  return /^\w+:/.test(href) ? encoded(href) : (URL.parse(href, base ?? url)?.href ?? href);
}

function encoded(url: string): string {
  return url.replace(/[^\w;/?:@&=+$,.!~*'()%#[\]-]/gu, escapeUrlPart);
}
