// Parts of a page that become HTML before the rest, and that the host's Markdown must then leave alone.
import { markdownIt } from "../../base/libraries.ts";
import { lazy } from "../../base/memo.ts";
import { HTML, MARKDOWN } from "../../read/markup/scanner.ts";
import type { Host } from "../../records/host.ts";
import type { PageRecord } from "../../records/page.ts";
import { reference } from "../fill/escape.ts";
import type { Expansion } from "./expansion.ts";

const ownRenderer = lazy(() => markdownIt()({ html: true }));
const footnoted = new WeakMap<Expansion, number>();

/** After one of these tags, Markdown is not read up to the next blank line. */
const OPENS_BLOCK = /^<(?:article|div|figure|nav|table|ul)[\s>]/i;
const PROGRAM = /(<(?:script|style)[\s>][^]*?<\/(?:script|style)>)/i;
const PREFORMATTED = /<(pre|textarea)[\s>][^]*?<\/\1>/gi;

/** Markdown as HTML. A single paragraph loses its tags, so that it can stand inside a line. */
export function toHtml(host: Host, markdown: string): string {
  const html = (host.renderMarkdown?.(markdown) ?? ownRenderer().render(markdown)).trim();
  const inner = /^<p>(.*)<\/p>$/s.exec(html)?.[1];
  return inner === undefined || inner.includes("</p>") ? html : inner;
}

/** Expanded Markdown as HTML. Its link definitions, its footnotes and any fence that it leaves open are its own. */
export function renderApart(expansion: Expansion, expanded: string): string {
  let html = toHtml(expansion.site.host, expansion.finish(expanded, MARKDOWN));
  if (html.includes('class="footnote-ref"')) {
    const part = (footnoted.get(expansion) ?? 0) + 1;
    footnoted.set(expansion, part);
    html = html.replace(/(?<=\sid="|\shref="#)(?=(?:part\d+-)*fn(?:ref)?\d)/g, `part${part}-`);
  }
  return held(expansion, html);
}

/** The Markdown that `expand` makes of the markup of another page, sanitised apart if it is not trusted here. */
export function asPartOf(expansion: Expansion, page: PageRecord, expand: () => string): string {
  if (expansion.trusts(page)) return expand();
  const html = expansion.sanitized(page, () => expansion.finish(expand(), MARKDOWN));
  // The blank lines are held with it, so that no caller trims them and lets Markdown read it again.
  return html && expansion.held.holdFinished(`\n\n${html}\n\n`);
}

/** Expanded HTML as a block of its own. */
export function htmlBlock(expansion: Expansion, expanded: string): string {
  const html = expansion.finish(expanded, HTML).trim();
  return html && `\n\n${held(expansion, OPENS_BLOCK.test(html) ? html : `<div>${html}</div>`)}\n\n`;
}

/** A blank line would end the block, and a backtick or a tilde could seem to open code around a later value. */
function held(expansion: Expansion, html: string): string {
  const inert = (text: string): string =>
    text
      .replace(PREFORMATTED, (element) => element.replaceAll("\n", "&#10;"))
      .replace(/`|~(?=~~)/g, reference);
  const parts = html.split(PROGRAM).map((part, at) => (at % 2 === 0 ? inert(part) : part));
  return expansion.held.holdFinished(expansion.held.admit(parts.join("").replace(/\n\s*\n/g, "\n")));
}
