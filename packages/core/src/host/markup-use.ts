// A site that uses none of Cardfile's markup must build as it always did, so much depends on what counts as a use.
import type { Syntax } from "../options/settings.ts";
import type { Passage } from "../read/markup/passage.ts";
import { type Format, type Markup, mayHoldMarkup, scan } from "../read/markup/scanner.ts";

/** Cardfile's markup in a text, without its ordinary links and without what only looks like markup. */
export function ownMarkup(passage: string | Passage, syntax: Syntax, format: Format): Markup[] {
  const { text, foreign } = typeof passage === "string" ? { text: passage, foreign: [] } : passage;
  if (!mayHoldMarkup(text, syntax)) return [];
  const foreignStarts = new Set(foreign.map(({ start }) => start));
  return scan(text, syntax, format).filter(({ kind, start }) => kind !== "href" && !foreignStarts.has(start));
}

/** A wikilink is not, because so much else looks like one. */
export function isPlainlyOurs({ kind }: Markup): boolean {
  return kind === "directive" || kind === "field" || kind === "yaml";
}

/** Whether a text with this markup shows that the site uses Cardfile. A wikilink does once it names a page. */
export function showsUse(markup: readonly Markup[], text: string, expanded: string): boolean {
  return expanded !== text || markup.some(isPlainlyOurs);
}

export function hasWikilink(text: string, syntax: Syntax, format: Format): boolean {
  return /\[\[(?!!)/.test(text) && ownMarkup(text, syntax, format).some(({ kind }) => kind === "wikilink");
}
