export interface Wikilink {
  text: string | undefined;
  target: string;
  anchor: string | undefined;
}

/** Splits the inside of `[[text|page#anchor]]`. In a table the bar has a backslash before it. */
export function splitWikilink(inner: string): Wikilink {
  const bar = inner.lastIndexOf("|");
  const text = bar === -1 ? undefined : inner.slice(0, bar).replace(/\\$/, "");
  const address = inner.slice(bar + 1).trim();
  const hash = address.search(/#./);
  if (hash === -1) return { text, target: address, anchor: undefined };
  return { text, target: address.slice(0, hash), anchor: address.slice(hash + 1) };
}
