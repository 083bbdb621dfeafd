// Sources of regular expressions that match the entries of a word list.
import { escapeRegExp } from "../base/text.ts";

/** The phrase with any apostrophe, hyphen and spacing. */
export function literal(phrase: string): string {
  return escapeRegExp(phrase)
    .replaceAll("'", "['’‘ʼ]")
    .replaceAll("-", "[-‐‑]")
    .replace(/\s+/g, String.raw`\s+`);
}

/** A word and the gap after it, unless it is one that joins the next word, as "l'" and "al-" do. */
export function wordBefore(gap: string): (word: string) => string {
  return (word) => literal(word) + (/['-]$/.test(word) ? "" : gap);
}

/** The phrase, ending where a word ends: "a to" is not in "A Tour" or "A To-Do List". */
export function wholePhrase(phrase: string): string {
  return String.raw`${literal(phrase)}(?![\p{L}\p{N}]|-\p{L})`;
}

/** Longest first, so that "an t-" wins over "an". An empty list matches nothing. */
export function anyOf(list: readonly string[], pattern: (entry: string) => string): string {
  const longestFirst = list.toSorted((a, b) => b.length - a.length);
  return `(?:${longestFirst.map(pattern).join("|") || "(?!)"})`;
}

/** A word of the letters a to z in any case, for a pattern whose other parts heed case. */
export function anyCase(word: string): string {
  return word.replace(/[a-z]/g, (letter) => `[${letter}${letter.toUpperCase()}]`);
}
