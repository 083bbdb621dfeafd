/** As ikiwiki names a page, so that a wiki's addresses stay as they were. */
export function wikiNameOf(value: string): string {
  const escape = (mark: string): string => `__${mark.codePointAt(0)}__`;
  const name = value.replace(/\s+/g, "_").replace(/[^\p{L}\p{M}\p{N}_+/.:-]/gu, escape);
  // A part that is empty, starts with a dot, or looks like a page number or file could leave the base or clash in it.
  const isSafe = name
    .split("/")
    .every((part, at) => !/^(?:\.|$|index\.html$)/i.test(part) && (at === 0 || !/^\d+$/.test(part)));
  return isSafe ? name : name.replace(/[./]/g, escape);
}
