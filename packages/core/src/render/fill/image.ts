import { matchAt } from "../../base/finder.ts";
import { PLACEHOLDER, type Placeholders } from "../../read/markup/placeholders.ts";
import { escapeFor } from "./escape.ts";

const IMAGE = /!\[([^[\]\n"]{1,1000})\]\(([^\s()<>"]{1,2000})(?: "([^"\n]{0,1000})")?\)/y;

/**
 * markdown-it drops every escaped character from an image's text. Where that would damage a value, this gives
 * the image at `start` as HTML, with its placeholders still in it.
 */
export function imageAsHtml(
  text: string,
  start: number,
  held: Placeholders,
): { html: string; end: number } | undefined {
  const [image, alt = "", source, title] = matchAt(IMAGE, text, start) ?? [];
  const needsEscapes = ([, index = ""]: RegExpExecArray): boolean =>
    escapeFor({ kind: "imageText" }, held.get(index).text) !== held.get(index).text;
  if (image === undefined || ![...alt.matchAll(PLACEHOLDER)].some(needsEscapes)) return undefined;
  const titled = title === undefined ? "" : ` title="${title}"`;
  // Alone on its line, a tag would begin an HTML block.
  return { html: `<img src="${source}" alt="${alt}"${titled}><!---->`, end: start + image.length };
}
