import { escapeUTF8 } from "entities/escape";
import type { Facet } from "../../query/facets/facet.ts";
import type { Facets, FacetValue } from "../../query/facets/facets.ts";
import type { Shelf } from "../../query/facets/shelves.ts";
import type { PageList } from "../../query/lists/page-list.ts";
import type { Records } from "../../records/records.ts";
import { htmlLink } from "../fill/link.ts";
import { continuationUrl, type Pager, pagerHtml, pagerOf } from "./pager.ts";

/** What the layout of a generated page receives. */
export interface FacetPage<Item> {
  field: string;
  /** `undefined` on the page that lists the values. */
  value: string | undefined;
  title: string;
  /** This page's share of the value's pages. */
  items: Item[];
  /** How many pages have the value; on the page that lists the values, how many of those there are. */
  count: number;
  /** Every value of the facet. */
  values: readonly FacetValue[];
  pager: Pager;
  /** The link to the page that lists the values. */
  indexUrl: string;
}

export interface GeneratedPage<Item> {
  /** Within the site: without its prefix, and not encoded. */
  url: string;
  /** The same from the facet's base, with no slash at either end. */
  path: string;
  facet: FacetPage<Item>;
  /** The list of links and the pager, for a layout that has no list of its own. */
  html(): string;
  /** A whole document around that, for a facet that has no layout. */
  document(): string;
}

type Draft<Item> = Omit<GeneratedPage<Item>, "path" | "document">;

type Parts = Pick<Records, "settings" | "reporter" | "fields" | "addresses" | "locales"> & { facets: Facets };

/** The pages that a facet generates, less those whose address a real page or an earlier facet has. */
export function facetPages<Item>(
  site: Parts,
  facet: Facet,
  itemsOf: (list: PageList) => Item[],
  isTaken = (url: string): boolean => site.addresses.pageAt(url) !== undefined,
): GeneratedPage<Item>[] {
  const { field, perPage, generate = true } = facet.settings;
  if (!generate) return [];
  const shelves = facet.shelves();
  const values = Object.freeze(facet.values());
  const indexUrl = facet.hrefOf(facet.base);
  const common = { field, values, indexUrl };

  const index: Draft<Item> = {
    url: facet.urlOf(facet.base),
    facet: {
      ...common,
      value: undefined,
      title: facet.titleOf(undefined),
      items: [],
      count: values.length,
      pager: pagerOf([indexUrl], 1),
    },
    html: () =>
      listHtml(values.map(({ value, url, count }) => `${htmlLink(url, escapeUTF8(value))} (${count})`)),
  };

  const pagesOf = (shelf: Shelf): Draft<Item>[] => {
    const { spelling: value, list } = shelf;
    const size = Math.min(perPage, list.length);
    const urls = urlsOf(site, facet, facet.nameOf(shelf), Math.ceil(list.length / size));
    const hrefs = urls.map((url) => site.addresses.href(url));
    const title = facet.titleOf(shelf);
    return urls.map((url, at) => {
      const share = list.slice(at * size, size);
      const pager = pagerOf(hrefs, at + 1);
      const links = (): string[] =>
        share.pages.map((page) =>
          htmlLink(site.addresses.hrefOf(page), escapeUTF8(site.fields.text(page, "title"))),
        );
      return {
        url,
        facet: { ...common, value, title, items: itemsOf(share), count: list.length, pager },
        html: () => listHtml(links()) + pagerHtml(pager, site.settings.options),
      };
    });
  };

  const language = facet.reader() ? site.locales.of(facet.reader()).tag : site.settings.locale;
  return [
    ...(generate === "values" || earlierOwner(site, facet, facet.base) ? [] : [index]),
    ...shelves.filter((shelf) => hasItsAddress(site, facet, shelf)).flatMap(pagesOf),
  ]
    .filter(({ url }) => !isTaken(url))
    .map((page) => ({
      ...page,
      path: page.url.slice(facet.base.length + 1).replace(/^\/|\/$/g, ""),
      document: () => plainDocument(language, page.facet.title, page.html()),
    }));
}

/** A later page of a value makes way for a value that has its number: October is at `2024/10`. */
function urlsOf({ facets }: Parts, facet: Facet, name: string, count: number): string[] {
  const isValue = (other: string): boolean =>
    facet.pages().has(facets.nameKey(other)) || facets.ownerOf(other) !== undefined;
  return Array.from({ length: count }, (_, at) => {
    if (at === 0) return facet.urlOf(name);
    return isValue(`${name}/${at + 1}`) ? `/${name}/page-${at + 1}/` : continuationUrl(`/${name}/`, at + 1);
  });
}

/** Facets may share a base, as years and months do. */
function earlierOwner({ facets }: Parts, { settings }: Facet, name: string): Facet | undefined {
  const place = facets.all.findIndex((each) => each.settings.name === settings.name);
  const owner = place > 0 ? facets.ownerOf(name) : undefined;
  return owner && facets.all.indexOf(owner) < place ? owner : undefined;
}

function hasItsAddress(site: Parts, facet: Facet, shelf: Shelf): boolean {
  const name = facet.nameOf(shelf);
  const owner = earlierOwner(site, facet, name);
  if (owner) {
    site.reporter.warn({
      code: "facet-collision",
      message: `The facet ${owner.settings.name} has /${name}/, so "${shelf.spelling}" of the facet ${facet.settings.name} gets no page.`,
      hint: "Hint: give the facets different bases, or exclude the value from one.",
    });
  }
  return !owner;
}

function listHtml(items: readonly string[]): string {
  return `<ul class="cardfile-list">\n${items.map((item) => `<li>${item}</li>\n`).join("")}</ul>\n`;
}

function plainDocument(locale: string, heading: string, html: string): string {
  const title = escapeUTF8(heading);
  return `<!doctype html>
<html lang="${escapeUTF8(locale)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
</head>
<body>
<main>
<h1>${title}</h1>
${html}
</main>
</body>
</html>
`;
}
