import { escapeUTF8 } from "entities";
import { type Facet, type FacetValue, labelOfField } from "../../query/facets/facets.ts";
import type { PageList } from "../../query/lists/page-list.ts";
import type { Catalog } from "../../site/catalog.ts";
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
  facet: FacetPage<Item>;
  /** The list of links and the pager, for a layout that has no list of its own. */
  html(): string;
}

/** The pages that a facet generates, less those whose address a real page has. */
export function facetPages<Item>(
  site: Catalog,
  facet: Facet,
  itemsOf: (list: PageList) => Item[],
  isTaken = (url: string): boolean => site.links.at(url) !== undefined,
): GeneratedPage<Item>[] {
  const { field, perPage } = facet.settings;
  const shelves = facet.shelves();
  const values = Object.freeze(
    shelves.map(({ label, name, list }) => ({
      value: label,
      url: site.href(facet.urlOf(name)),
      count: list.length,
    })),
  );
  const indexUrl = site.href(facet.urlOf(facet.base));
  const common = { field, values, indexUrl };

  const index: GeneratedPage<Item> = {
    url: facet.urlOf(facet.base),
    facet: {
      ...common,
      value: undefined,
      title: labelOfField(field),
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
    const hrefs = urls.map((url) => site.href(url));
    return urls.map((url, at): GeneratedPage<Item> => {
      const share = list.slice(at * size, size);
      const pager = pagerOf(hrefs, at + 1);
      const links = (): string[] =>
        share.pages.map((page) => htmlLink(site.hrefOf(page), escapeUTF8(site.fields.text(page, "title"))));
      return {
        url,
        facet: { ...common, value: label, title: label, items: itemsOf(share), count: list.length, pager },
        html: () => listHtml(links()) + pagerHtml(pager),
      };
    });
  });

  return [index, ...ofValues].filter(({ url }) => !isTaken(url));
}

function listHtml(items: readonly string[]): string {
  return `<ul class="cardfile-list">\n${items.map((item) => `<li>${item}</li>\n`).join("")}</ul>\n`;
}

/** A generated page for a facet that has no layout. */
export function plainDocument(site: Catalog, page: GeneratedPage<unknown>): string {
  const title = escapeUTF8(page.facet.title);
  return `<!doctype html>
<html lang="${escapeUTF8(site.settings.locale)}">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title}</title>
</head>
<body>
<main>
<h1>${title}</h1>
${page.html()}
</main>
</body>
</html>
`;
}
