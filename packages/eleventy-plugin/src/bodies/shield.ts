import { posix } from "node:path";
import { type Format, type PageRecord, remember } from "@cardfile/core/host";
import { Shield } from "@cardfile/core/host/node";
import type { Callback, FilterContext } from "../eleventy.ts";
import type { Rendering } from "../internals/engines.ts";
import type { Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";

type Job = Parameters<Shield["markdown"]>[0];

const SHORTCODE = "cardfile";
const ASYNC_SHORTCODE = "cardfileAsync";
const FOREIGN_BLOCK = /^\W+renderTemplate\s+["'](?![^"']*(?:njk|liquid))/;

const shields = new WeakMap<Build, Shield>();

/** What keeps Liquid and Nunjucks from reading the markup of one build. */
export function shieldOf(build: Build): Shield {
  return remember(shields, build, makeShield);
}

function makeShield(build: Build): Shield {
  const { namespace } = build.project.internals;
  return new Shield(build, {
    shortcode: namespace + SHORTCODE,
    asyncShortcode: namespace + ASYNC_SHORTCODE,
    foreignBlock: FOREIGN_BLOCK,
    jobOf: (page) => inlinedJob(build, page),
  });
}

/** A text of a page, which `run` is to put through `language` if it has one. */
export function jobFor(
  build: Build,
  { source, data, run }: Pick<Rendering, "source" | "data" | "run">,
  format: Format,
  language?: string,
): Job {
  const tags = build.project.internals.syntaxOf(language);
  return {
    source,
    file: data.page.inputPath,
    format,
    engine: language === undefined ? undefined : { tags, render: (text) => run(language, text, data) },
    page: () => (build.phase === "data" ? undefined : build.readerOf(data.page, data)),
  };
}

function inlinedJob(build: Build, page: PageRecord): Job | undefined {
  const template = build.index().templateOf(page);
  if (!template?.engine) return undefined;
  const { body: source, data, format, engine } = template;
  const run = build.project.engines.runnerFor(data.page.inputPath);
  return jobFor(build, { source, data, run }, { ...format, hostTags: undefined }, engine);
}

/** Adds the shortcodes that stand in for markup. */
export function addStandIns({ config }: Project, build: () => Build): void {
  const printer = (method: "print" | "printLater"): Callback =>
    function (word: string) {
      return shieldOf(build())[method](word, {
        file: this.page?.inputPath,
        page: () => build().reader(this),
      });
    };
  config.addLiquidShortcode(SHORTCODE, printer("print"));
  config.addNunjucksShortcode(SHORTCODE, printer("print"));
  config.addLiquidShortcode(ASYNC_SHORTCODE, printer("printLater"));
  config.addNunjucksAsyncShortcode(ASYNC_SHORTCODE, printer("printLater"));
}

/** The last transform, which keeps a token out of a page if a filter has carried it there. */
export function addLeakCheck({ config }: Project, build: () => Build): void {
  config.addTransform("cardfile", function (this: FilterContext, content: unknown) {
    const file = this.page?.inputPath && posix.normalize(this.page.inputPath);
    return typeof content === "string" ? shieldOf(build()).withoutLeaks(content, file) : content;
  });
}
