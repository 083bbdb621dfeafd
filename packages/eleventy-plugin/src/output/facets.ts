import type { FacetPage } from "@cardfile/core";
import type { HostSite } from "@cardfile/core/host";
import type { EleventyData, EleventyItem } from "../eleventy.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import { isPaginated } from "../site/pagination.ts";
import { FACET_EXTENSION } from "../site/templates.ts";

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
    build().index().pageFor(data.page, data, true);
    const page = pageOf(data)!;
    return data.layout ? page.html() : page.document();
  };

  config.addTemplateFormats(FACET_EXTENSION.slice(1));
  config.addExtension(FACET_EXTENSION.slice(1), {
    outputFileExtension: "html",
    compileOptions: { permalink: () => (data: FacetData) => pageOf(data)?.url },
    compile: (source: string, path: string) =>
      source === BODY ? body : computedString(project, source, path),
  });

  settings.facets.forEach(({ field, layout }, at) => {
    const pagesOf = (items: EleventyItem[]): GeneratedPage[] => {
      build().indexWith(items).addItems(items);
      const pages = build().attempt({ word: "facets", text: field }, ({ site }) => site.facetPages(field));
      // Of a paginated template's pages, as a rule only the first is in the index.
      const taken = new Set(items.flatMap(({ data }) => (isPaginated(data) ? data.pagination.hrefs : [])));
      return pages?.filter(({ url }) => !taken.has(url)) ?? [];
    };
    config.addTemplate(`facet-${field.replace(/[^\p{L}\p{N}]/gu, "-")}-${at}${FACET_EXTENSION}`, BODY, {
      ...(layout !== undefined && { layout }),
      eleventyExcludeFromCollections: true,
      permalink: SET_BY_EXTENSION,
      pagination: {
        data: "collections.all",
        size: 1,
        alias: "facet",
        before: (items: EleventyItem[]) =>
          pagesOf(items).map((page) => {
            generated.set(page.facet.pager.all[page.facet.pager.number - 1]!, page);
            build().facetUrls.add(page.url);
            return page.facet;
          }),
      },
      // Computed, so that they win over a site's own computed `permalink` and `title`.
      eleventyComputed: {
        permalink: () => SET_BY_EXTENSION,
        title: (data: FacetData) => data.facet.title,
      },
    });
  });
}

/**
 * Eleventy renders a computed string in the language of its page, and a facet's page has none. So it is tried in
 * that of the layout or of the site's Markdown pages, then in the other.
 */
function computedString(
  { engines, internals }: Project,
  text: string,
  path: string,
): (data: EleventyData) => Promise<string> {
  const run = engines.runnerFor(path);
  return (data) => {
    const named = /\.(njk|liquid)$/.exec(String(data.layout))?.[1] ?? internals.engineBefore("md");
    const [first, second] = named === "njk" ? ["njk", "liquid"] : ["liquid", "njk"];
    return run(first!, text, data).catch((error: unknown) =>
      run(second!, text, data).catch(() => Promise.reject(error)),
    );
  };
}
