import { compareCodePoints } from "../../base/text.ts";

/** The spelling that most pages use; among equals, the one with a single capital, then by code point. */
export function commonestSpelling(spellings: Iterable<string>): string {
  const counts = new Map<string, number>();
  for (const typed of spellings) {
    const spelling = typed.replace(/\s+/g, " ");
    counts.set(spelling, (counts.get(spelling) ?? 0) + 1);
  }
  const isCapitalised = (text: string): number => Number(/^\p{Lu}/u.test(text) && /\p{Ll}/u.test(text));
  const ranked = [...counts].sort(
    ([a, timesA], [b, timesB]) =>
      timesB - timesA || isCapitalised(b) - isCapitalised(a) || compareCodePoints(a, b),
  );
  return ranked[0]?.[0] ?? "";
}

/** A field's name as a heading: `series.name` gives "Series name". */
export function labelOfField(field: string): string {
  const words = field
    .replace(/[._-]+/g, " ")
    .replace(/(\p{Ll})(\p{Lu})/gu, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
