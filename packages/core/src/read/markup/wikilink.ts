import type { Syntax } from "../../options/settings.ts";

export interface Wikilink {
  text: string | undefined;
  target: string;
  anchor: string | undefined;
}

/** Splits the inside of `[[text|page#anchor]]`. In a table the bar has a backslash before it. */
export function splitWikilink(inner: string, style: Syntax["wikilinks"] = true): Wikilink {
  const isPageFirst = style === "obsidian";
  const bar = isPageFirst ? inner.indexOf("|") : inner.lastIndexOf("|");
  if (bar === -1) return withAnchor(undefined, inner);
  const [before, after] = [inner.slice(0, bar).replace(/\\$/, ""), inner.slice(bar + 1)];
  return isPageFirst ? withAnchor(after.trim() || undefined, before) : withAnchor(before, after);
}

function withAnchor(text: string | undefined, typed: string): Wikilink {
  const address = typed.trim();
  const hash = address.search(/#./);
  if (hash === -1) return { text, target: address, anchor: undefined };
  return { text, target: address.slice(0, hash), anchor: address.slice(hash + 1) };
}
