import { decodeHTMLStrict } from "entities";
import { markdownLink } from "./link.ts";

const TO_THE_END = String.raw`(?![^])`;
/** Markdown is not read in these. A line that begins with a link and goes on is a paragraph. */
const HTML_BLOCK = [
  String.raw`<(pre|script|style|textarea)\b[^]*?(?:</\1.*|${TO_THE_END})`,
  String.raw`<!--[^]*?(?:-->.*|${TO_THE_END})`,
  String.raw`^[ \t>*+\-\d.)]{0,80}<(?!a [^\n>]{0,2000}>\S|(?:pre|script|style|textarea)\b|!--)[^]*?(?:\n[ \t\r]*\n|${TO_THE_END})`,
].join("|");
/** Before it stands nothing that would join its bracket, as `!` does, and in it nothing that could end one. */
const PLAIN_LINK = String.raw`(?<![^\s(*_"'“‘„«—–|>])<a href="([^"\s\\|<>]*)">([^\n<[\]\\^\x60]+)</a>`;
const BLOCK_OR_LINK = new RegExp(`${HTML_BLOCK}|${PLAIN_LINK}`, "gim");

/**
 * Rewrites the links among `made` in Markdown's own form, where that means the same. A plugin that takes an
 * excerpt or counts words would take their tags for text.
 */
export function withMarkdownLinks(markdown: string, made: ReadonlySet<string>): string {
  if (made.size === 0) return markdown;
  return markdown.replace(BLOCK_OR_LINK, (match, _, href: string, content: string) =>
    made.has(match) ? markdownLink(decodeHTMLStrict(href), content) : match,
  );
}
