import type { FacetPage } from "@cardfile/core";
import type { HostSite } from "@cardfile/core/host";
import type { EleventyData, EleventyItem } from "../eleventy.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import { isPaginated } from "../site/pagination.ts";
import { FACET_EXTENSION, isOfFacet } from "../site/template.ts";
import { addFacetTitles, computedString } from "./facet-titles.ts";

/** Any permalink will do, because the extension gives each page its address. */
const SET_BY_EXTENSION = "/";

/** The text of a facet's template, by which its engine tells the body from a string of computed data. */
const BODY = "<!-- facet -->";

type GeneratedPage = ReturnType<HostSite<EleventyItem>["facetPages"]>[number];
type FacetData = EleventyData & { facet: FacetPage<EleventyItem> };

/** Adds one virtual template for each facet, which paginates over the facet's pages. */
export function addFacets(project: Project, build: () => Build): void {
  const { config, settings } = project;
  if (settings.facets.length === 0) return;
  // Eleventy wraps paginated data in proxies, so a page is found by its link and not by its identity.
  const generated = new Map<string, GeneratedPage>();
  const pageOf = ({ facet }: FacetData): GeneratedPage | undefined =>
    generated.get(String(facet.pager?.all?.[facet.pager.number - 1]));

  const body = (data: FacetData): string => {
    build().readers.add(data.page.inputPath);
    build().index().pageFor(data.page, data);
    const page = pageOf(data)!;
    return data.layout ? page.html() : page.document();
  };

  config.addTemplateFormats(FACET_EXTENSION.slice(1));
  config.addExtension(FACET_EXTENSION.slice(1), {
    outputFileExtension: "html",
    // Inherited tags would put the pages in other collections too. In a template's own data, the prefix is lost.
    getData: () =>
      settings.facets.some(({ inCollections }) => inCollections) ? { "override:tags": [] } : {},
    compileOptions: { permalink: () => (data: FacetData) => pageOf(data)?.url },
    compile: (source: string, path: string) =>
      source === BODY ? body : computedString(project, source, path),
  });

  addFacetTitles(project);

  settings.facets.forEach(({ name, layout, inCollections = false }, at) => {
    const pagesOf = (items: EleventyItem[]): GeneratedPage[] => {
      build().indexWith(items).addItems(items);
      const pages = build().attempt({ word: "facets", text: name }, ({ site }) => site.facetPages(name));
      // Of a paginated template's pages, as a rule only the first is in the index.
      const taken = new Set(
        items.flatMap(({ data }) =>
          isPaginated(data) && !isOfFacet(data.page) ? data.pagination.hrefs : [],
        ),
      );
      return pages?.filter(({ url }) => !taken.has(url)) ?? [];
    };
    let newest = new Date(0);
    config.addTemplate(`facet-${name.replace(/[^\p{L}\p{N}]/gu, "-")}-${at}${FACET_EXTENSION}`, BODY, {
      ...(layout !== undefined && { layout }),
      eleventyExcludeFromCollections: !inCollections,
      permalink: SET_BY_EXTENSION,
      pagination: {
        data: "collections.all",
        size: 1,
        alias: "facet",
        addAllPagesToCollections: inCollections,
        before(items: EleventyItem[]) {
          const pages = pagesOf(items);
          if (inCollections) newest = newestOf(pages.flatMap(({ facet }) => facet.items)) ?? newest;
          return pages.map((page) => {
            generated.set(page.facet.pager.all[page.facet.pager.number - 1]!, page);
            build().facetUrls.add(page.url);
            return page.facet;
          });
        },
      },
      eleventyComputed: {
        // Computed, so that it wins over a site's own computed `permalink`.
        permalink(data: FacetData) {
          // A sitemap would otherwise say that each page changed with each build.
          if (inCollections) data.page.date = newestOf(pageOf(data)?.facet.items ?? []) ?? newest;
          return SET_BY_EXTENSION;
        },
      },
    });
  });
}

function newestOf(items: readonly EleventyItem[]): Date | undefined {
  const times = items.map(({ page }) => Number(page.date)).filter(Number.isFinite);
  return times.length > 0 ? new Date(times.reduce((a, b) => Math.max(a, b))) : undefined;
}
