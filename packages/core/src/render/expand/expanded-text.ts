import { remember } from "../../base/memo.ts";
import { clean } from "../../base/text.ts";
import { MARKDOWN, mayHoldMarkup, passageOf, withoutComments } from "../../read/markup/scanner.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Pages } from "../../records/pages.ts";
import { toText } from "../../values/scalars.ts";
import { Expansion } from "./expansion.ts";
import { expandPage } from "./render.ts";
import type { Renderer } from "./renderer.ts";

const textValuesBySite = new WeakMap<Pages, string>();

/** A page's body, or a text of its own such as a description, as Markdown with its markup expanded. */
export function expandedText(site: Renderer, page: PageRecord, given: unknown): string {
  const { syntax } = site.settings;
  const text = toText(given);
  const mayNeedSanitizing = /[<[]/.test(text) && site.isSanitized(page);
  if (!mayHoldMarkup(text, syntax) && !mayNeedSanitizing) return text;
  const field = Object.keys(page.data).find((key) => page.data[key] === text);
  if (field === undefined && page.body.includes(text)) return expandedExcerpt(site, page, text);
  // A template may give a value cut short or without its page, so markup in it is known by its own text.
  const isOwn = field !== undefined && !page.isText(field);
  const passage = isOwn
    ? text
    : passageOf(text, syntax, MARKDOWN, (typed) => !textValuesOf(site.pages).includes(clean(typed)));
  const expansion = new Expansion(site, page, { format: MARKDOWN, allowsHtml: false, isCopy: true });
  return expansion.run(passage, () => page.locateField(field ?? ""));
}

/** An excerpt may end inside a directive, or be changed by the site. Only what the body also has is expanded. */
export function expandedExcerpt(site: Renderer, page: PageRecord, given: string): string {
  const { syntax } = site.settings;
  const start = given.includes("%%") ? page.body.indexOf(given) : -1;
  const excerpt = start === -1 ? given : withoutComments(page.body, syntax, start, start + given.length);
  const format = page.source.format ?? MARKDOWN;
  const typed = new Set(page.markup.map((node) => page.body.slice(node.start, node.end)));
  const passage = passageOf(
    excerpt,
    syntax,
    format,
    (markup, { kind }) => kind === "comment" || typed.has(markup),
  );
  // Whatever renders a feed's Markdown may refuse HTML.
  return expandPage(site, page, passage, { format, allowsHtml: !format.markdown, isCopy: true });
}

/** Every value that a page has declared to be text. */
function textValuesOf(pages: Pages): string {
  return remember(textValuesBySite, pages, () =>
    pages.all.flatMap((page) => page.textKeys.map((key) => toText(page.get(key)))).join("\0"),
  );
}
