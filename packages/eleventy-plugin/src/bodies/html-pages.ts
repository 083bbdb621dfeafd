import {
  type Catalog,
  expandAt,
  type Format,
  type Markup,
  type PageRecord,
  type Piece,
  piecesOf,
  renderShielded,
  scan,
  type Spot,
  type Target,
  unpacked,
} from "@cardfile/core/host";
import type { FilterContext } from "../eleventy.ts";
import type { Rendering } from "../internals/engines.ts";
import { outputLanguageOf, type Project } from "../project/project.ts";
import type { Build } from "../site/build.ts";
import { withInlinedBodies } from "./inlining.ts";
import { ASYNC_SHORTCODE, bundleOf, type Call, callFor, SHORTCODE, spotsIn } from "./stand-ins.ts";

const IN_HTML: Spot = { language: undefined, before: "" };

/** Renders a Liquid, Nunjucks or HTML text, with each piece of its markup turned into a shortcode. */
export function renderHtml(project: Project, build: Build, rendering: Rendering): Promise<string> {
  const { language, source, data } = rendering;
  const hostTags = project.internals.syntaxOf(language)!;
  const output = outputLanguageOf(data);
  const format: Format = { markdown: false, indentedCode: false, hostTags, ignores: output && "wikilinks" };
  const found = build.phase === "data" ? [] : scan(source, build.settings.syntax, format);
  const markup = found.filter(
    (node) =>
      node.kind !== "href" &&
      isOurs(build.index().site, build.readerOf(data.page, data), source, node, output !== undefined),
  );
  const isLinkInBundle = (piece: Piece): boolean => !!bundleOf(piece) && /^\\?\[\[(?!!)/.test(piece.typed);
  const pieces = piecesOf(source, markup, hostTags).filter((piece) => !isLinkInBundle(piece));
  if (pieces.length === 0) return rendering.asUsual();

  build.noteShielding(data.page.inputPath);
  const spotOf = spotsIn(source, output);
  const standIns = new Map(
    pieces.map((piece) => [piece, callFor(project, piece, piece.isMarkup ? spotOf(piece) : undefined)]),
  );
  return renderShielded(source, standIns, hostTags, (text) => rendering.withText(text));
}

/** Double brackets that would come out as they went in are left where they are. */
function isOurs(site: Catalog, page: PageRecord, source: string, node: Markup, isData: boolean): boolean {
  const typed = source.slice(node.start, node.end);
  if (!/^\\?\[\[/.test(typed)) return true;
  if (node.kind === "directive" || node.kind === "unclosed")
    return site.directives.has(node.name) || (node.kind === "directive" && !isData);
  if (node.kind === "wikilink" && /\{%|\{\{(?!\+?\$)/.test(typed)) return false;
  return typed.includes("{{") || expandAt(site, page, typed, IN_HTML, {}) !== typed;
}

/** Adds the shortcodes that stand in for markup. */
export function addStandIns(project: Project, build: () => Build): void {
  function expand(caller: FilterContext, word: string, target: Target): string {
    const [typed, start, spot] = unpacked(word) as Call;
    if (!spot) build().notePrinted(caller.page?.inputPath, start);
    const page = spot && build().reader(caller);
    if (!page) return typed;
    build().isUsed = true;
    return expandAt(build().index().site, page, typed, spot, target);
  }

  function shortcode(this: FilterContext, word: string): string {
    return expand(this, word, {});
  }

  async function asyncShortcode(this: FilterContext, word: string): Promise<string> {
    const html = await withInlinedBodies(project, build(), (bodyOf) => expand(this, word, { bodyOf }));
    return build().heldHtml.release(html);
  }

  const { config } = project;
  config.addLiquidShortcode(SHORTCODE, shortcode);
  config.addNunjucksShortcode(SHORTCODE, shortcode);
  config.addLiquidShortcode(ASYNC_SHORTCODE, asyncShortcode);
  config.addNunjucksAsyncShortcode(ASYNC_SHORTCODE, asyncShortcode);
}
