import { fail, type HostSite, isRecord, type PageRecord, Reporter, toText } from "@cardfile/core/host";
import type { Callback, Data, EleventyConfig, EleventyItem, FilterContext } from "../eleventy.ts";
import { onLiquidLoops } from "../internals/liquid-loops.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import { eleventyPageOf, isItem, type SiteIndex } from "../site/site-index.ts";

type Items = readonly EleventyItem[];

/** `page` is the page that the filter is called in. */
type Word = (
  site: HostSite<EleventyItem>,
  page: PageRecord | undefined,
  input: never,
  ...args: never[]
) => unknown;

const WORDS: Record<string, Word> = {
  matching: ({ lists }, page, items: Items, spec: unknown, ...args: unknown[]) =>
    lists.matching(items, spec, args, page),
  sorted: ({ lists }, page, items: Items, spec: unknown, count: unknown) =>
    lists.sorted(items, spec, count, page),
  grouped: ({ lists }, page, items: Items, key: unknown) => lists.grouped(items, key, page),
  total: ({ lists }, page, items: Items, spec: unknown) => lists.total(items, spec, page),
  neighbors: ({ lists }, page, items: Items, item: unknown) =>
    lists.neighbors(items, item ?? page ?? needsPage("neighbors")),
  related: ({ lists }, page, items: Items, fields: unknown, count: unknown, item: unknown) =>
    lists.related(items, item ?? page ?? needsPage("related"), fields, count),
  field: ({ lists }, page, item: unknown, key: unknown) => lists.field(item, key, page),
  expanded(site, page, input: unknown, item: unknown) {
    if (item === undefined && eleventyPageOf(input)) {
      const own = site.lists.pageOf(input);
      return site.expandText(own, own.body);
    }
    return site.expandText(item ? site.lists.pageOf(item) : (page ?? needsPage("expanded")), input);
  },
  facet: (site, page, name: unknown) => site.facetValues(String(name), page),
  facetUrl: (site, page, value: unknown, name: unknown) => site.facetUrl(toText(name), value, page),
};

const FACET_TOO_EARLY = {
  code: "unseen-pages",
  message: "In computed data, facet may lack values, because Eleventy has not yet read every page.",
  hint: "Hint: call it in the template or the layout.",
};

export function needsPage(word: string): never {
  return fail({
    code: "bad-argument",
    message: `${word} cannot tell here which page is the current one.`,
    hint: 'Hint: import a Nunjucks macro "with context", or give neighbors, related and expanded the page as their last argument.',
  });
}

/** Adds each word to each template language, unless the site has its own of that name there. */
export function addFilters({ config, internals }: Project, build: () => Build): void {
  const inLiquid: string[] = [];
  for (const [name, word] of Object.entries(WORDS)) {
    const filter = filterFor(name, word, build);
    const languages = internals.languagesWithout("filter", name);
    // Only a filter of every language can be had from `getFilter`.
    if (languages.length === 3) config.addFilter(name, filter);
    else for (const language of languages) config[`add${language}Filter`](name, filter);
    if (languages.includes("Liquid")) inLiquid.push(internals.namespace + name);
  }
  warnOfFiltersInLoops(config, inLiquid, build);

  function metatags(this: FilterContext, item: unknown): string {
    const current = build().reader(this);
    const tags = build().attempt({ inputPath: this.page?.inputPath }, ({ site }) =>
      site.headTags(item ? site.lists.pageOf(item) : (current ?? needsPage("metatags"))),
    );
    return tags ?? "";
  }
  for (const language of internals.languagesWithout("tag", "metatags"))
    config[`add${language}Shortcode`]("metatags", metatags);
}

function warnOfFiltersInLoops(config: EleventyConfig, names: readonly string[], build: () => Build): void {
  onLiquidLoops(config, names, (typed, page) => {
    build().attempt({ inputPath: page?.inputPath, word: typed }, ({ site }) =>
      site.reporter.warn({
        code: "bad-argument",
        message: `Liquid runs no filters in a loop's own tag, so it ignores "${typed}".`,
        hint: "Hint: make the list with {% assign %} first, and loop over that.",
      }),
    );
  });
}

function filterFor(name: string, word: Word, currentBuild: () => Build): Callback {
  return function (this: FilterContext | undefined, input: unknown, ...given: never[]): unknown {
    if (given.length === 0 && isHandlebarsCall(input)) return (this as Data | undefined)?.[name];
    const args = isHandlebarsCall(given.at(-1)) ? given.slice(0, -1) : given;
    const build = currentBuild();
    const isEarly = build.phase === "data";
    const subject = isEarly ? whileDataChanges(build, input, this ? [] : args) : input;
    const page = build.reader(this ?? {});
    const run = ({ site }: SiteIndex): unknown => {
      if (isEarly && page && name === "facet") site.reporter.warn(FACET_TOO_EARLY);
      return word(site, page, subject as never, ...args);
    };
    if (isEarly && isStandIn(input))
      return (
        Reporter.unlessRefused(() => run(build.index())) ??
        (name === "expanded" || name === "facetUrl" ? "" : [])
      );
    const text = name === "expanded" ? "" : [...args, input].find((each) => typeof each === "string");
    const call = { inputPath: this?.page?.inputPath, word: name === "facet" ? "" : name, text };
    return build.attempt(call, run);
  };
}

/**
 * In computed data and custom collections, a list may bring pages that are not indexed, and a page new values.
 * `specs` are the arguments of a call in the site's own code, which may just have set the fields that they name.
 */
function whileDataChanges(build: Build, input: unknown, specs: readonly unknown[]): unknown {
  const keys = specs.flatMap((spec) =>
    typeof spec === "string" ? (spec.match(/[\p{L}_][\p{L}\p{N}_-]*/gu) ?? []) : [],
  );
  if (Array.isArray(input) && isItem(input[0])) build.indexWith(input, keys);
  const page = eleventyPageOf(input);
  return page ? build.index().snapshotOf(page, (input as Partial<EleventyItem>).data) : input;
}

/** Eleventy first runs a computed value on blank data, to see what it reads. What fails there is no fault. */
function isStandIn(input: unknown): boolean {
  return Array.isArray(input) ? !(0 in input) : !input;
}

/** Handlebars hands a helper this last, and takes `{{total}}` for a call even where the page has data of that name. */
function isHandlebarsCall(value: unknown): boolean {
  return isRecord(value) && "hash" in value && "lookupProperty" in value;
}
