// What strangers have written, as HTML that cannot run.
import { escapeUTF8 } from "entities/escape";
import { htmlParser } from "../base/libraries.ts";

const ELEMENTS = new Set(
  `a abbr b blockquote br cite code dd del div dl dt em h1 h2 h3 h4 h5 h6 hr i ins kbd li ol p pre q s samp small span
  strike strong sub sup table tbody td tfoot th thead tr tt u ul var`.split(/\s+/),
);
const EMPTY = new Set(["br", "hr"]);
const SAFE_ADDRESS = /^(?:(?:https?|ftp|mailto|git|irc):|[^:]*(?:$|[/?#]))/i;

/**
 * Writes the HTML again with only its harmless elements, each closed, and no attribute but a link's address. Any
 * other tag is shown as text, and a picture becomes a link to it.
 */
export function scrubbed(html: string): string {
  let result = "";
  const linkTo = (address: string | undefined): string =>
    address !== undefined && SAFE_ADDRESS.test(address)
      ? `<a href="${escapeUTF8(address)}" rel="nofollow ugc">`
      : "<a>";
  const typed = (): string => escapeUTF8(html.slice(parser.startIndex, parser.endIndex + 1));
  const parser = new (htmlParser().Parser)({
    onopentag(name, { href, src, alt }) {
      if (name === "a") result += linkTo(href);
      else if (name === "img") result += `${linkTo(src)}${escapeUTF8(alt || src || "")}</a>`;
      else result += ELEMENTS.has(name) ? `<${name}>` : typed();
    },
    ontext: (text) => (result += escapeUTF8(text)),
    onclosetag(name, isImplied) {
      if (ELEMENTS.has(name)) result += EMPTY.has(name) ? "" : `</${name}>`;
      else if (!isImplied) result += typed();
    },
  });
  parser.end(html);
  return result;
}
