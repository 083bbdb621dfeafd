import { escapeUTF8 } from "entities/escape";
import { fail } from "../../base/diagnostic.ts";
import type { Locator } from "../../base/reporter.ts";
import type { Passage } from "../../read/markup/passage.ts";
import { PLACEHOLDER } from "../../read/markup/placeholders.ts";
import { HTML } from "../../read/markup/scanner.ts";
import type { PageRecord } from "../../records/page.ts";
import { toText } from "../../values/scalars.ts";
import type { DataLanguage } from "../fill/data-output.ts";
import { Expansion, type Target } from "./expansion.ts";
import { toHtml } from "./html-parts.ts";
import type { Renderer } from "./renderer.ts";

const rendering = new Set<string>();

/** The Markdown of a page's body, or of the text that its host has made of that body. */
export function expandPage(
  site: Renderer,
  page: PageRecord,
  passage: string | Passage = page.body,
  target: Target = {},
): string {
  const text = typeof passage === "string" ? passage : passage.text;
  const expansion = new Expansion(site, page, { format: page.source.format, ...target });
  return site.pages.isOnlyTemplate(page, text)
    ? expansion.sanitized(page, () => text)
    : expansion.run(passage);
}

/** A field as HTML, with the Markdown and wikilinks in it rendered. */
export function renderField(site: Renderer, page: PageRecord, field: string): string | undefined {
  const text = toText(site.fields.markupReader(field)(page), site.settings.dialect.listSeparator);
  if (text === "") return undefined;
  if (page.isText(field)) return escapeUTF8(text);
  const key = `${page.name}#${field}`;
  if (rendering.has(key)) fail({ code: "cycle", message: `The field ${key} shows itself.` });
  const locate: Locator = () => page.locateField(field);
  rendering.add(key);
  try {
    return toHtml(site.host, new Expansion(site, page).run(text, locate));
  } finally {
    rendering.delete(key);
  }
}

/** Where a piece of markup stands in a page that is not Markdown. */
export interface Spot {
  /** `undefined` for HTML. */
  language: DataLanguage | undefined;
  /** What is open there: an HTML tag up to that place, a quote, or `""`. */
  before: string;
}

/** One piece of markup in a page that is not Markdown. */
export function expandAt(
  site: Renderer,
  page: PageRecord,
  typed: string,
  { language, before }: Spot,
  target: Target,
): string {
  const expansion = new Expansion(site, page, language ? { ...target, allowsHtml: false } : target);
  const { held } = expansion;
  const expanded = expansion.expand(held.admit(typed), { page });
  if (expanded === typed) return typed;
  const isText = held.release(expanded).replace(PLACEHOLDER, "") === "" || typed.startsWith("\\");
  if (!isText && !language) return toHtml(site.host, expansion.finish(expanded));
  // Inside a string, a directive's own quotes and line ends are part of the value too.
  const content = isText || before === "" ? expanded : held.hold(held.plain(expanded).trim());
  return expansion.finish(before + content, language ?? HTML).slice(before.length);
}
