import { htmlLink, markdownLink } from "./link.ts";

const TO_THE_END = String.raw`(?![^])`;
const LONG_BLOCKS = "pre|script|style|textarea";
/** Markdown is not read in these. A line that begins with a link and goes on is a paragraph. */
const HTML_BLOCK = [
  String.raw`<(${LONG_BLOCKS})\b[^]*?(?:</\1.*|${TO_THE_END})`,
  String.raw`<!--[^]*?(?:-->.*|${TO_THE_END})`,
  String.raw`^[ \t>*+\-\d.)]{0,80}<(?!a [^\n>]{0,2000}>\S|(?:${LONG_BLOCKS})\b)/?[a-z][\w-]*(?=[\s/>])[^]*?(?:\n[ \t\r]*\n|${TO_THE_END})`,
].join("|");
/** Before it stands nothing that would join its bracket, as `!` does, and in it nothing that could end one. */
const PLAIN_HTML_LINK = String.raw`(?<![^\s(*_"'“‘„«—–|>])<a href="[^"\s\\|<>]*">[^\n<[\]\\^\x60]+</a>`;

const BLOCKS = new RegExp(HTML_BLOCK, "gim");
const BLOCKS_AND_HTML_LINKS = new RegExp(`${HTML_BLOCK}|${PLAIN_HTML_LINK}`, "gim");
const MARKDOWN_LINKS = /\[[^[\]]*\]\((?:<[^<>]*>|[^\s()]*)\)/g;

/** Links that are Markdown wherever that is read as a link, and HTML elsewhere. Where each lands is known last. */
export class ProseLinks {
  readonly #startsAsHtml: boolean;
  readonly #otherForms = new Map<string, string>();

  /** `startsAsHtml` gives the form that a link keeps in a doubtful place. */
  constructor(startsAsHtml: boolean) {
    this.#startsAsHtml = startsAsHtml;
  }

  make(href: string | undefined, content: string): string {
    const [html, markdown] = [htmlLink(href, content), markdownLink(href, content)];
    const [first, other] = this.#startsAsHtml ? [html, markdown] : [markdown, html];
    this.#otherForms.set(first, other);
    return first;
  }

  /** Gives each link that it made the form that its place calls for. */
  fit(markdown: string): string {
    if (this.#otherForms.size === 0) return markdown;
    const swap = (link: string): string => this.#otherForms.get(link) ?? link;
    return this.#startsAsHtml
      ? markdown.replace(BLOCKS_AND_HTML_LINKS, swap)
      : markdown.replace(BLOCKS, (block) => block.replace(MARKDOWN_LINKS, swap));
  }
}
