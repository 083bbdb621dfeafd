import { expandInHtml, type Target } from "@cardfile/core/internal";
import type { Build } from "./build.ts";
import type { FilterContext } from "./eleventy.ts";
import { withInlinedBodies } from "./inlining.ts";
import type { Project } from "./project.ts";
import { ASYNC_SHORTCODE, fromHex, SHORTCODE } from "./shield.ts";

/** Adds the shortcodes that the markup of a Liquid, Nunjucks or HTML page has been turned into. */
export function addHtmlPages(project: Project, build: () => Build): void {
  function expand(context: FilterContext, markup: string, tag: string, target: Target): string {
    const typed = fromHex(markup);
    const page = build().reader(context);
    if (!page) return typed;
    const html = expandInHtml(build().index().site, page, typed, fromHex(tag), target);
    build().isUsed ||= html !== typed || typed.startsWith("[[!");
    return html;
  }

  function shortcode(this: FilterContext, markup: string, tag: string): string {
    return expand(this, markup, tag, {});
  }

  async function asyncShortcode(this: FilterContext, markup: string, tag: string): Promise<string> {
    const html = await withInlinedBodies(project, build(), (bodyOf) => expand(this, markup, tag, { bodyOf }));
    return build().heldHtml.release(html);
  }

  const { config } = project;
  config.addLiquidShortcode(SHORTCODE, shortcode);
  config.addNunjucksShortcode(SHORTCODE, shortcode);
  config.addLiquidShortcode(ASYNC_SHORTCODE, asyncShortcode);
  config.addNunjucksAsyncShortcode(ASYNC_SHORTCODE, asyncShortcode);
}
