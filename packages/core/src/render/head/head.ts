import { escapeUTF8 } from "entities/escape";
import { fail } from "../../base/diagnostic.ts";
import type { Meta } from "../../read/body-data.ts";
import type { Addresses } from "../../records/addresses.ts";
import { hasScheme } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { isRecord, textsOf } from "../../values/scalars.ts";
import { isDangerousUrl } from "../fill/link.ts";
import { redirectTarget } from "./redirect.ts";

type Parts = Pick<Records, "settings" | "reporter" | "pages" | "interpolator" | "addresses" | "links"> & {
  isSanitized(page: PageRecord): boolean;
  feedLinksOf(page: PageRecord): FeedLink[];
};

export interface FeedLink {
  href: string;
  type: string;
  title: string;
}

interface Tag {
  name: "meta" | "link" | "script";
  attributes: Record<string, string | undefined>;
  /** Whether `scrub` drops it. */
  unsafe?: boolean;
}

type TagMaker = (meta: Meta, page: PageRecord, site: Parts) => Tag[];

/** These reach the head from any source of fields; all others only from `[[!meta]]` or the `meta:` map. */
const FROM_FIELDS = ["description", "author", "keywords", "robots"];
const ATTRIBUTE_NAME = /^(?!on)[a-z][\w:.-]*$/;
const OPEN_GRAPH = /^(?:og|article|book|profile|music|video|fb):/;
const URL_ATTRIBUTES = ["href", "src"];

const named = (name: string, content: string): Tag => ({ name: "meta", attributes: { name, content } });
const link = (rel: string, href: string | undefined, more = {}): Tag => ({
  name: "link",
  attributes: { rel, href, ...more },
});
const unsafe = (tag: Tag): Tag => ({ ...tag, unsafe: true });
const nothing: TagMaker = () => [];
const plain: TagMaker = ({ key, value }) => [named(key, value)];
const withAttributes: TagMaker = ({ key, value, params }) => [
  { name: "meta", attributes: { [key]: value, ...Object.fromEntries(params) }, unsafe: true },
];

const MAKERS = new Map<string, TagMaker>(
  Object.entries<TagMaker>({
    ...Object.fromEntries(["title", "authorurl", ...FROM_FIELDS].map((key) => [key, nothing])),
    date: plain,
    updated: plain,
    guid: plain,
    name: withAttributes,
    property: withAttributes,
    license: () => [link("license", "#pagelicense")],
    copyright: () => [link("copyright", "#pagecopyright")],
    permalink: ({ value }) => [link("bookmark", value)],
    foaf: ({ value }) => [link("meta", value, { type: "application/rdf+xml", title: "FOAF" })],
    enclosure: ({ value }, page, site) => [link("enclosure", staticFile(site.addresses, page, value, ""))],
    link: ({ value, params }) =>
      params.size > 0 ? [unsafe(link("", value, Object.fromEntries(params)))] : [],
    stylesheet({ value, params }, page, site) {
      const rel = params.get("rel") ?? "alternate stylesheet";
      const href = staticFile(site.addresses, page, value, ".css");
      return [
        unsafe(
          link(rel, href, {
            title: params.get("title") ?? value,
            type: "text/css",
            media: params.get("media"),
          }),
        ),
      ];
    },
    script({ value, params }, page, site) {
      const [defer, async] = ["defer", "async"].map((name) => (params.has(name) ? "" : undefined));
      const src = staticFile(site.addresses, page, value, ".js");
      return [{ name: "script", attributes: { src, defer, async, type: params.get("type") }, unsafe: true }];
    },
    openid({ value, params }) {
      const [server, delegate, xrds] = ["server", "delegate", "xrds-location"].map((name) =>
        params.get(name),
      );
      const first = [link("openid.server", server), link("openid.delegate", value)];
      const second = [link("openid2.provider", server), link("openid2.local_id", value)];
      const location: Tag = { name: "meta", attributes: { "http-equiv": "X-XRDS-Location", content: xrds } };
      return [
        ...(server && delegate?.toLowerCase() !== "openid2" ? first : []),
        ...(server && delegate?.toLowerCase() !== "openid" ? second : []),
        ...(xrds && !isDangerousUrl(xrds) ? [location] : []),
      ];
    },
    redir({ value, params }, page, site) {
      const delay = params.get("delay") ?? "0";
      if (!/^\d+$/.test(delay))
        fail({ code: "bad-argument", message: `delay= must be a whole number, not "${delay}".` });
      const content = `${delay}; URL=${redirectTarget(site, page, value)}`;
      return [{ name: "meta", attributes: { "http-equiv": "refresh", content }, unsafe: hasScheme(value) }];
    },
  }),
);

/** Open Graph's tags are named by `property`. */
const anyOther: TagMaker = ({ name, value }) => [
  unsafe(
    OPEN_GRAPH.test(name)
      ? { name: "meta", attributes: { property: name, content: value } }
      : named(name, value),
  ),
];

/** The HTML that belongs in a page's `<head>`. Faults are recorded, so that a build finds them all. */
export function headTags(site: Parts, page: PageRecord): string {
  return site.reporter.forgiving(site.settings.dialect.forgivesMarkup, () => allTags(site, page));
}

function allTags(site: Parts, page: PageRecord): string {
  const fromFields = FROM_FIELDS.flatMap(
    (field) =>
      site.reporter.attempt(
        () => page.locateField(field),
        () => tagOfField(site, page, field),
      ) ?? [],
  );
  const fromMetas = page.metas.flatMap(
    (meta) => site.reporter.attempt(meta.locate, () => tagsOf(site, page, meta)) ?? [],
  );
  const feeds = site.feedLinksOf(page).map(({ href, ...more }) => link("alternate", href, more));
  const isScrubbed = site.settings.options.scrub || site.isSanitized(page);
  const kept = [...fromFields, ...fromMetas, ...feeds].filter((tag) => !(tag.unsafe && isScrubbed));
  return [...new Set(kept.map(toHtml))].join("\n");
}

/** The `meta:` map speaks for the head, so there it wins over a field of the same name. */
function tagOfField(site: Parts, page: PageRecord, field: string): Tag | undefined {
  const mapped = page.metas.find(({ key, inMap }) => inMap && key === field);
  const text = mapped
    ? site.interpolator.plain(mapped.value, page)
    : textsOf([page.get(field)].flat().map(nameIfObject)).join(", ");
  const content = field === "keywords" ? text.replace(/[^\p{L}\p{M}\p{N},\s]/gu, "") : text;
  return content ? named(field, content) : undefined;
}

/** Many sites keep an author as `{ name, email }`, and only the name is meant to be shown. */
function nameIfObject(value: unknown): unknown {
  return isRecord(value) ? (value.name ?? value.id) : value;
}

function tagsOf(site: Parts, page: PageRecord, meta: Meta): Tag[] {
  const fill = (text: string): string => site.interpolator.plain(text, page);
  const maker = MAKERS.get(meta.key) ?? anyOther;
  if (maker === nothing) return [];
  const params = new Map([...meta.params].map(([name, value]) => [name, fill(value)]));
  return maker({ ...meta, value: fill(meta.value), params }, page, site).filter(({ attributes }) => {
    const isSafe = ([name, value = ""]: [string, string | undefined]): boolean =>
      ATTRIBUTE_NAME.test(name) && !(URL_ATTRIBUTES.includes(name) && isDangerousUrl(value));
    if (Object.entries(attributes).every(isSafe)) return true;
    site.reporter.warn({
      code: "unsafe-value",
      message: `The head tag for ${meta.name} was left out, because it would run code.`,
    });
    return false;
  });
}

function staticFile(addresses: Addresses, page: PageRecord, name: string, extension: string): string {
  if (hasScheme(name) && extension === "") return name;
  const file = name.endsWith(extension) ? name : name + extension;
  return (
    addresses.hrefOfFile(file, page) ??
    fail({
      code: "missing-file",
      message: `There is no file "${file}" among the site's static files.`,
      hint: hasScheme(name) ? 'Hint: for an outside file, use [[!meta link="..." rel="..."]].' : undefined,
    })
  );
}

function toHtml({ name, attributes }: Tag): string {
  const pairs = Object.entries(attributes).flatMap(([key, value]) => {
    if (value === undefined || (value === "" && key === "rel")) return [];
    return value === "" && name === "script" ? ` ${key}` : ` ${key}="${escapeUTF8(value)}"`;
  });
  return `<${name}${pairs.join("")}>${name === "script" ? "</script>" : ""}`;
}
