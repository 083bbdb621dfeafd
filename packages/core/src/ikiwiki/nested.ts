// In ikiwiki, what a template or a condition says of a page counts as if the page had said it.
import { isCommentFile } from "../read/markdown-files.ts";
import { type DirectiveMarkup, HTML, scan } from "../read/markup/scanner.ts";
import type { NestedDirectives, PageRecord, PageSource } from "../records/page.ts";
import { Expansion } from "../render/expand/expansion.ts";
import type { Renderer } from "../render/expand/renderer.ts";
import { metasOfComment } from "./comments.ts";

/** These say something of the page that they are in. */
// oxfmt-ignore
const DECLARING = [
  "meta", "tag", "taglink", "ymlfront", "sidebar", "cut", "inline",
  "trailitem", "trailitems", "traillink", "trailoptions",
];
/** These show only other pages, which speak for themselves. */
const LISTING = ["report", "map", "pagecount", "total", "pagestats", "calendar"];
const HOLDING = ["template", "ftemplate", "if", "format", "table", "toggleable", "more", "copy", "paste"];
const MAY_HOLD = new RegExp(String.raw`\[\[!?(?:${HOLDING.join("|")})\s|<!--`, "i");
const HTML_COMMENT = /<!--([^]*?)(?:-->|$)/g;

/** Finds them by expanding what may hold them. `makeSite` gives a site that is used for nothing else. */
export function nestedDirectives(sources: readonly PageSource[], makeSite: () => Renderer): NestedDirectives {
  const nested = new Map<PageSource, DirectiveMarkup[]>();
  if (!sources.some(({ body = "", file = "" }) => MAY_HOLD.test(body) || isCommentFile(file))) return nested;

  const site = makeSite();
  // Nothing that it expands is shown.
  site.isSanitized = () => false;
  let found: Pick<DirectiveMarkup, "name" | "args">[] = [];
  for (const name of LISTING) site.directives.define(name, () => "");
  for (const name of DECLARING) {
    site.directives.define(name, ({ args, expansion }) => {
      found.push({ name, args: args.map((arg) => ({ ...arg, value: expansion.held.plain(arg.value) })) });
      return "";
    });
  }
  // ikiwiki reads its markup before anything knows of HTML.
  const inComments = ({ body, markup }: PageRecord): DirectiveMarkup[] =>
    Array.from(body.matchAll(HTML_COMMENT))
      .filter(({ index }) => !markup.some(({ start, end }) => start < index && index < end))
      .flatMap(({ index, 1: inner = "" }) =>
        scan(inner, site.settings.syntax, HTML).flatMap((node) =>
          node.kind === "directive" && DECLARING.includes(node.name) ? { ...node, start: index } : [],
        ),
      );
  const nestedIn = (page: PageRecord): DirectiveMarkup[] =>
    page.directives(...HOLDING).flatMap((outer) => {
      found = [];
      new Expansion(site, page).run(page.body.slice(outer.start, outer.end));
      return found.map((inner) => ({ ...outer, ...inner }));
    });

  for (const page of site.pages.all) {
    const isRead = MAY_HOLD.test(page.body) && !site.pages.isOnlyTemplate(page);
    const directives = page.isComment
      ? metasOfComment(page)
      : isRead
        ? [...nestedIn(page), ...inComments(page)]
        : [];
    if (directives.length > 0) nested.set(page.source, directives);
  }
  return nested;
}
