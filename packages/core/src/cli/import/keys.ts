// The key in front matter that a column gets.
import { fold } from "../../base/text.ts";
import { TEXT_KEYS } from "../../records/page.ts";

/** Eleventy, Astro or Cardfile acts on these, or every object has them. */
const TAKEN = new Set(
  `layout permalink dynamicPermalink slug draft page pagination content collections pkg renderData
  eleventy eleventyComputed eleventyExcludeFromCollections eleventyImport eleventyNavigation eleventyDataSchema
  eleventyAllowMissingExtension buildawesome buildawesomeComputed buildawesomeExcludeFromCollections
  buildawesomeImport templateEngineOverride ${TEXT_KEYS} url file meta basename pagetitle title titleoffset tags date updated`
    .split(/\s+/)
    .concat(Object.getOwnPropertyNames(Object.prototype))
    .map(fold),
);

/** `Number of Pages` gives `numberOfPages`. `place` is counted from 1, and names a column that has no name. */
export function camelCase(header: string, place: number): string {
  const words = header
    .normalize("NFC")
    .replace(/['’]/g, "")
    .replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")
    .match(/[\p{L}\p{M}\p{N}]+/gu) ?? [String(place)];
  const [first, ...others] = (/^\p{L}/u.test(words[0]) ? words : ["column", ...words]).map((word) =>
    word.toLowerCase(),
  );
  return first + others.map((word) => word.replace(/^./u, (letter) => letter.toUpperCase())).join("");
}

/** A key that is like none of those `used`, to which it is added. */
export function freeKey(wanted: string, used: Set<string>): string {
  const stem = TAKEN.has(fold(wanted)) ? `${wanted}Column` : wanted;
  let key = stem;
  for (let number = 2; used.has(fold(key)); number++) key = `${stem}${number}`;
  used.add(fold(key));
  return key;
}
