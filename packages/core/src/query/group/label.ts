import { compareCodePoints, fold } from "../../base/text.ts";
import type { Options } from "../../options/options.ts";
import type { Key } from "../keys/key.ts";

/** The spelling that most pages use; among equals, the one with a single capital, then by code point. */
export function commonestSpelling(spellings: Iterable<string>): string {
  const [typed, counts] = [new Map<string, number>(), new Map<string, number>()];
  for (const text of spellings) typed.set(text, (typed.get(text) ?? 0) + 1);
  for (const [text, times] of typed) {
    const spelling = text.replace(/\s+/g, " ");
    counts.set(spelling, (counts.get(spelling) ?? 0) + times);
  }
  const isCapitalised = (text: string): number => Number(/^\p{Lu}/u.test(text) && /\p{Ll}/u.test(text));
  const ranked = [...counts].sort(
    ([a, timesA], [b, timesB]) =>
      timesB - timesA || isCapitalised(b) - isCapitalised(a) || compareCodePoints(a, b),
  );
  return ranked[0]?.[0] ?? "";
}

/** What the `labels` option calls a key, if anything. */
export function givenLabel({ labels = {} }: Options, text: string): string | undefined {
  const bare = (key: string): string => fold(key).replace(/\s/g, "");
  return Object.entries(labels).find(([key]) => bare(key) === bare(text))?.[1];
}

/** A key as a heading: `series.name` gives "Series name". A function stays as it was typed. */
export function labelOf(options: Options, { text, field }: Key): string {
  const given = givenLabel(options, text);
  if (given !== undefined || (field !== text && /[( ]/.test(text))) return given ?? text;
  return asHeading(text);
}

export function asHeading(name: string): string {
  const words = name
    .replace(/[._-]+/g, " ")
    .replace(/(\p{Ll})(\p{Lu})/gu, (_, a: string, b: string) => `${a} ${b.toLowerCase()}`);
  return words.charAt(0).toUpperCase() + words.slice(1);
}
