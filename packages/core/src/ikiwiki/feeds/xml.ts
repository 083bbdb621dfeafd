// Feeds as RSS 2.0 and Atom.
import { escapeUTF8 } from "entities/escape";
import type { DateTime } from "luxon";
import { memoize } from "../../base/memo.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Renderer } from "../../render/expand/renderer.ts";
import { allFeeds, type Feed, FORMATS, wikiNameIn } from "./feeds.ts";
import { absoluteUrl, ikiwikiUrl, type Item, itemOf, type SizeOf } from "./items.ts";

export interface FeedFile {
  /** Within the site, and not encoded. */
  url: string;
  type: string;
  content(): string;
}

interface Channel extends Pick<Feed, "title" | "description"> {
  id: string;
  link: string;
  self: string;
  author: string;
  /** That of its newest item. */
  updated: DateTime;
  items: Item[];
}

/** XML cannot hold these, even as references. */
const ILLEGAL = /(?![\t\n\r\x7F-\x9F])[\p{Cc}\p{Cs}\uFFFE\uFFFF]/gu;

/** Every feed of a site, less those at whose address it has a page or a file of its own. */
export function feedFiles(site: Renderer, sizeOf: SizeOf): FeedFile[] {
  const { settings, addresses, files, fields } = site;
  const { feeds: options } = settings.options;
  if (!options) return [];
  const item = memoize((page: PageRecord) => itemOf(site, page, sizeOf));
  const channelOf = ({ page, url, title, description, guid, items: pages }: Feed): Channel => {
    const items = pages.map(item);
    const newest = items.reduce((time, { updated }) => Math.max(time, updated?.toMillis() ?? 0), 0);
    return {
      title,
      description,
      id: guid ?? ikiwikiUrl(options, page),
      link: absoluteUrl(site, addresses.hrefOf(page)!),
      self: absoluteUrl(site, addresses.href(url)),
      author: fields.text(page, "author") || wikiNameIn(site),
      updated: settings.calendar.at(newest),
      items,
    };
  };
  return allFeeds(site)
    .filter(({ url }) => !addresses.pageAt(url) && !files.named(url.slice(1)))
    .map((feed) => ({
      url: feed.url,
      type: FORMATS[feed.format].type,
      content: () =>
        `<?xml version="1.0" encoding="utf-8"?>\n${(feed.format === "rss" ? rss : atom)(channelOf(feed))}`,
    }));
}

function rss({ title, link, self, description, updated, items }: Channel): string {
  const entries = items.map(({ enclosure, ...item }) =>
    parent("item", {}, [
      leaf("title", item.title),
      leaf("guid", item.id, { isPermaLink: "false" }),
      leaf("link", item.link),
      leaf("dc:creator", item.author),
      ...item.categories.map((category) => leaf("category", category)),
      leaf("pubDate", item.published?.toRFC2822()),
      leaf("dcterms:modified", item.updated && iso(item.updated)),
      enclosure ? empty("enclosure", enclosure) : "",
      leaf("description", item.content),
    ]),
  );
  const namespaces = {
    "xmlns:dc": "http://purl.org/dc/elements/1.1/",
    "xmlns:dcterms": "http://purl.org/dc/terms/",
    "xmlns:atom": "http://www.w3.org/2005/Atom",
  };
  return parent("rss", { version: "2.0", ...namespaces }, [
    parent("channel", {}, [
      leaf("title", title),
      leaf("link", link),
      empty("atom:link", { href: self, rel: "self", type: FORMATS.rss.type }),
      leaf("description", description),
      leaf("pubDate", updated.toRFC2822()),
      ...entries,
    ]),
  ]);
}

function atom({ title, link, self, author, id, description, updated, items }: Channel): string {
  const person = (name: string): string => name && parent("author", {}, [leaf("name", name)]);
  const entries = items.map(({ enclosure, ...item }) =>
    parent("entry", {}, [
      leaf("title", item.title),
      leaf("id", item.id),
      empty("link", { href: item.link }),
      person(item.author),
      ...item.categories.map((term) => empty("category", { term })),
      // Atom needs this. For an undated page it is a time that never changes, so that no reader takes it for new.
      leaf("updated", item.updated ? iso(item.updated) : "1970-01-01T00:00:00Z"),
      leaf("published", item.published && iso(item.published)),
      enclosure
        ? empty("link", {
            rel: "enclosure",
            type: enclosure.type,
            href: enclosure.url,
            length: enclosure.length,
          })
        : "",
      leaf("content", item.content, { type: "html" }),
    ]),
  );
  return parent("feed", { xmlns: "http://www.w3.org/2005/Atom" }, [
    leaf("title", title),
    empty("link", { href: link }),
    empty("link", { href: self, rel: "self", type: FORMATS.atom.type }),
    person(author),
    leaf("id", id),
    leaf("subtitle", description),
    leaf("updated", iso(updated)),
    ...entries,
  ]);
}

function iso(date: DateTime): string {
  return date.toUTC().toISO({ suppressMilliseconds: true })!;
}

type Attributes = Record<string, string | number>;

function parent(name: string, attributes: Attributes, children: readonly string[]): string {
  return `<${opening(name, attributes)}>\n${children.join("")}</${name}>\n`;
}

/** Without a text it is left out. */
function leaf(name: string, text: string | null | undefined, attributes: Attributes = {}): string {
  return text ? `<${opening(name, attributes)}>${escaped(text)}</${name}>\n` : "";
}

function empty(name: string, attributes: Attributes): string {
  return `<${opening(name, attributes)}/>\n`;
}

function opening(name: string, attributes: Attributes): string {
  return (
    name +
    Object.entries(attributes)
      .map(([key, value]) => ` ${key}="${escaped(String(value))}"`)
      .join("")
  );
}

function escaped(text: string): string {
  return escapeUTF8(text.replace(ILLEGAL, ""));
}
