import { fail, headTags, type ItemLists, type PageRecord } from "@cardfile/core/internal";
import type { Build } from "./build.ts";
import type { Callback, EleventyItem, FilterContext } from "./eleventy.ts";
import type { Project } from "./project.ts";
import { eleventyPageOf } from "./site-index.ts";

type Items = readonly EleventyItem[];

/** `page` is the page that the filter is called in. */
type Word = (lists: ItemLists, page: PageRecord | undefined, input: never, ...args: never[]) => unknown;

const WORDS: Record<string, Word> = {
  matching: (lists, page, items: Items, spec: unknown, ...args: unknown[]) =>
    lists.matching(items, spec, args, page),
  sorted: (lists, _, items: Items, spec: unknown) => lists.sorted(items, spec),
  grouped: (lists, _, items: Items, key: unknown) => lists.grouped(items, key),
  neighbors: (lists, page, items: Items, item: unknown) => lists.neighbors(items, item ?? page),
  related: (lists, page, items: Items, fields: unknown, count: unknown, item: unknown) =>
    lists.related(
      items,
      item ?? page ?? fail({ code: "bad-argument", message: "related needs a page." }),
      fields,
      count,
    ),
  field: (lists, _, item: unknown, name: unknown) => lists.field(item, name),
  facet: (lists, _, field: unknown) => lists.site.facets.values(String(field)),
};

/** Adds each word to each template language, unless the site has its own of that name there. */
export function addFilters(project: Project, build: () => Build): void {
  const { config, internals } = project;
  for (const [name, word] of Object.entries(WORDS)) {
    const filter = function (this: FilterContext, input: unknown, ...args: never[]): unknown {
      const current = build();
      const isEarly = !current.isDataFinal;
      const index = current.index(isEarly && Array.isArray(input) ? input.filter(isItem) : undefined);
      const page = current.currentPage(this);
      const own = isEarly && name === "field" ? eleventyPageOf(input) : undefined;
      const subject = own ? index.snapshotOf(own) : input;
      return current.attempt(this.page?.inputPath, () => word(index.lists, page, subject as never, ...args));
    };
    if (!internals.isDefined("liquid", "filter", name)) config.addLiquidFilter(name, filter);
    if (!internals.isDefined("nunjucks", "filter", name)) config.addNunjucksFilter(name, filter);
    if (!internals.isDefined("javascript", "filter", name)) config.addJavaScriptFilter(name, filter);
  }

  const metatags: Callback = function (item: unknown) {
    const current = build().currentPage(this);
    const { site, lists } = build().index();
    const page = item ? lists.pageOf(item) : current;
    return (page && build().attempt(this.page?.inputPath, () => headTags(site, page))) ?? "";
  };
  if (!internals.isDefined("liquid", "tag", "metatags")) config.addLiquidShortcode("metatags", metatags);
  if (!internals.isDefined("nunjucks", "tag", "metatags")) config.addNunjucksShortcode("metatags", metatags);
  if (!internals.isDefined("javascript", "tag", "metatags"))
    config.addJavaScriptShortcode("metatags", metatags);
}

function isItem(value: unknown): value is EleventyItem {
  return eleventyPageOf(value) !== undefined && "data" in (value as object);
}
