import MarkdownIt from "markdown-it";
import { fail } from "../diagnostics/diagnostic.ts";
import type { Locator } from "../diagnostics/reporter.ts";
import { lazy } from "../memo.ts";
import type { Catalog } from "../site/catalog.ts";
import type { PageRecord } from "../site/page.ts";
import { toText } from "../values/text.ts";
import { Expansion, type Target } from "./expansion.ts";

const ownRenderer = lazy(() => new MarkdownIt({ html: true }));
const rendering = new Set<string>();

/** The Markdown of a page's body, or of the text that its host has made of that body. */
export function expandPage(site: Catalog, page: PageRecord, text = page.body, target: Target = {}): string {
  if (site.templates.isTemplate(page) && !/templatebody/i.test(text)) return text;
  return new Expansion(site, page, { format: page.source.format, ...target }).run(text);
}

/** Markdown as HTML. A single paragraph loses its tags, so that it can stand inside a line. */
export function toHtml(site: Catalog, markdown: string): string {
  const html = (site.host.renderMarkdown?.(markdown) ?? ownRenderer().render(markdown)).trim();
  const inner = /^<p>(.*)<\/p>$/s.exec(html)?.[1];
  return inner === undefined || inner.includes("</p>") ? html : inner;
}

export function renderField(site: Catalog, page: PageRecord, field: string): string | undefined {
  const text = toText(site.fields.markupReader(field)(page), site.settings.dialect.listSeparator);
  if (text === "") return undefined;
  const key = `${page.name}#${field}`;
  if (rendering.has(key)) fail({ code: "cycle", message: `The field ${key} shows itself.` });
  const locate: Locator = () => page.locateField(field);
  rendering.add(key);
  try {
    return toHtml(site, new Expansion(site, page).run(text, locate));
  } finally {
    rendering.delete(key);
  }
}

/**
 * One piece of markup in a page that is HTML and not Markdown. `before` is the tag that it stands in, up to it,
 * or `""`.
 */
export function expandInHtml(
  site: Catalog,
  page: PageRecord,
  typed: string,
  before: string,
  target: Target,
): string {
  const expansion = new Expansion(site, page, target);
  const expanded = expansion.expand(expansion.held.admit(typed), { page });
  if (expanded === typed) return typed;
  const isText = /^(?:\uFDD0\d+\uFDD1)*$/.test(expansion.held.release(expanded)) || typed.startsWith("\\");
  if (!isText) return toHtml(site, expansion.finish(expanded));
  return expansion.finish(before + expanded, { markdown: false, indentedCode: false }).slice(before.length);
}
