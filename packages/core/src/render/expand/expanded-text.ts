import { MARKDOWN, mayHoldMarkup, passageOf } from "../../read/markup/scanner.ts";
import type { PageRecord } from "../../records/page.ts";
import { toText } from "../../values/scalars.ts";
import { Expansion } from "./expansion.ts";
import { expandPage } from "./render.ts";
import type { Renderer } from "./renderer.ts";

/** A page's body, or a text of its own such as a description, as Markdown with its markup expanded. */
export function expandedText(site: Renderer, page: PageRecord, given: unknown): string {
  const text = toText(given);
  if (!mayHoldMarkup(text, site.settings.syntax)) return text;
  const field = Object.keys(page.data).find((key) => page.data[key] === text);
  if (field === undefined && page.body.includes(text)) return expandedExcerpt(site, page, text);
  const expansion = new Expansion(site, page, { format: MARKDOWN, allowsHtml: false, isCopy: true });
  return expansion.run(text, () => page.locateField(field ?? ""));
}

/** An excerpt may end inside a directive, or be changed by the site. Only what the body also has is expanded. */
export function expandedExcerpt(site: Renderer, page: PageRecord, excerpt: string): string {
  const format = page.source.format ?? MARKDOWN;
  const typed = new Set(page.markup.map(({ start, end }) => page.body.slice(start, end)));
  const passage = passageOf(excerpt, site.settings.syntax, format, (markup) => typed.has(markup));
  // Whatever renders a feed's Markdown may refuse HTML.
  return expandPage(site, page, passage, { format, allowsHtml: !format.markdown, isCopy: true });
}
