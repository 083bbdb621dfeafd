import { escapeUTF8 } from "entities/escape";
import type { Facet } from "../../query/facets/facet.ts";
import type { FacetValue } from "../../query/facets/facets.ts";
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

/** The pages that a facet generates, less those whose address a real page has. */
export function facetPages<Item>(
  site: Pick<Records, "settings" | "fields" | "addresses">,
  facet: Facet,
  itemsOf: (list: PageList) => Item[],
  isTaken = (url: string): boolean => site.addresses.pageAt(url) !== undefined,
): GeneratedPage<Item>[] {
  const { field, perPage } = facet.settings;
  const shelves = facet.shelves();
  const values = Object.freeze(
    shelves.map(({ label, name, list }) => ({
      value: label,
      url: site.addresses.href(facet.urlOf(name)),
      count: list.length,
    })),
  );
  const indexUrl = site.addresses.href(facet.urlOf(facet.base));
  const common = { field, values, indexUrl };

  const index: Draft<Item> = {
    url: facet.urlOf(facet.base),
    facet: {
      ...common,
      value: undefined,
      title: facet.title,
      items: [],
      count: values.length,
      pager: pagerOf([indexUrl], 1),
    },
    html: () =>
      listHtml(values.map(({ value, url, count }) => `${htmlLink(url, escapeUTF8(value))} (${count})`)),
  };

  const ofValues = shelves.flatMap(({ label, name, list }) => {
    const size = Math.min(perPage, list.length);
    const urls = Array.from({ length: Math.ceil(list.length / size) }, (_, at) =>
      at === 0 ? facet.urlOf(name) : continuationUrl(`/${name}/`, at + 1),
    );
    const hrefs = urls.map((url) => site.addresses.href(url));
    return urls.map((url, at): Draft<Item> => {
      const share = list.slice(at * size, size);
      const pager = pagerOf(hrefs, at + 1);
      const links = (): string[] =>
        share.pages.map((page) =>
          htmlLink(site.addresses.hrefOf(page), escapeUTF8(site.fields.text(page, "title"))),
        );
      return {
        url,
        facet: { ...common, value: label, title: label, items: itemsOf(share), count: list.length, pager },
        html: () => listHtml(links()) + pagerHtml(pager, site.settings.options),
      };
    });
  });

  return [index, ...ofValues]
    .filter(({ url }) => !isTaken(url))
    .map((page) => ({
      ...page,
      path: page.url.slice(facet.base.length + 1).replace(/^\/|\/$/g, ""),
      document: () => plainDocument(site.settings.locale, page.facet.title, page.html()),
    }));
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
