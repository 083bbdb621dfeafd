// Liquid and Nunjucks read a page before Cardfile can, and would refuse its `{{$x}}`. In Markdown the braces of
// our markup therefore pass through them as noncharacters; in other pages the markup becomes a shortcode.
import { type Format, type Markup, readField, scan, type Settings } from "@cardfile/core/internal";

const [OPEN, CLOSE, INERT_BRACE, INERT_BRACKET] = ["\uFDD2", "\uFDD3", "\uFDD4", "\uFDD5"];

/** A stretch that is the host's own, or the opening of a field. */
const HOST_OR_FIELD = /\{%-?\s*(raw|verbatim)\b[\s\S]*?(?:\{%-?\s*end\1\b|$)|\{%[\s\S]*?(?:%\}|$)|\{\{\+?\$/g;

export const SHORTCODE = "cardfile";
/** Nunjucks cannot wait inside a macro, so only markup that may have to wait uses this one. */
export const ASYNC_SHORTCODE = "cardfileAsync";

const hideBraces = (text: string): string => text.replaceAll("{", OPEN).replaceAll("}", CLOSE);

export function isShielded(text: string): boolean {
  return text.includes(OPEN);
}

export function shieldMarkdown(body: string, { syntax }: Settings, format: Format): string {
  if (!body.includes("{")) return body;
  if (!format.hostTags) return hideBraces(body);
  const isOurs = ({ kind }: Markup): boolean => kind === "directive" || kind === "yaml";
  const hidden = replaceMarkup(body, scan(body, syntax, format).filter(isOurs), hideBraces);
  return replaceFields(hidden, hideBraces);
}

const showBraces = (text: string): string => text.replaceAll(OPEN, "{").replaceAll(CLOSE, "}");

/**
 * The text that came out of the host's engine, with the markup typed in `body` back in it. What only looks like
 * markup, because it came from a raw block or a variable, is made inert until `restoreInert`.
 */
export function unshield(text: string, body: string, { syntax }: Settings, format: Format): string {
  if (showBraces(text) === body) return body;
  const restored = showBraces(text.replace(/\{(?=\{\+?\$)/g, INERT_BRACE));
  const typed = new Set(
    scan(body, syntax, { ...format, hostTags: true }).map(({ start, end }) => body.slice(start, end)),
  );
  // A wikilink may be built by the host: [[books/{{ slug }}]].
  const buildsLinks = [...typed].some((markup) => /^\[\[[^!].*\{[{%]/.test(markup));
  const isForeign = (node: Markup): boolean =>
    restored[node.start] === "[" &&
    node.end > node.start &&
    !(node.kind === "wikilink" && buildsLinks) &&
    !typed.has(restored.slice(node.start, node.end));
  const foreign = scan(restored, syntax, format).filter(isForeign);
  return replaceMarkup(restored, foreign, (markup) => markup.replaceAll("[", INERT_BRACKET));
}

export function restoreInert(text: string): string {
  return text.replaceAll(INERT_BRACE, "{").replaceAll(INERT_BRACKET, "[");
}

/** Each piece of markup becomes a shortcode that carries it, and the start of the HTML tag that it stands in. */
export function shieldHtml(body: string, { syntax }: Settings, format: Format): string {
  const isOurs = (node: Markup): boolean =>
    node.kind !== "href" && !(node.kind === "wikilink" && /\{%|\{\{(?!\+?\$)/.test(node.inner));
  const hex = (text: string): string => Buffer.from(text).toString("hex");
  const replaced = replaceMarkup(body, scan(body, syntax, format).filter(isOurs), (markup, start) => {
    const before = body.slice(Math.max(0, start - 2000), start);
    const tag = /<(?:\/?[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*(?:"[^"]*|'[^']*)?)?$/i.exec(before)?.[0] ?? "";
    const shortcode = /\[\[!?inline\s/i.test(markup) ? ASYNC_SHORTCODE : SHORTCODE;
    return `{% ${shortcode} "${hex(markup)}", "${hex(tag)}" %}`;
  });
  // In a script or a comment a field stays as typed.
  return replaceFields(replaced, (field) => `{% raw %}${field}{% endraw %}`);
}

export function fromHex(hex: string): string {
  return Buffer.from(hex, "hex").toString();
}

function replaceMarkup(
  text: string,
  markup: readonly { start: number; end: number }[],
  replace: (typed: string, start: number) => string,
): string {
  let result = "";
  let copied = 0;
  for (const { start, end } of markup) {
    result += text.slice(copied, start) + replace(text.slice(start, end), start);
    copied = end;
  }
  return result + text.slice(copied);
}

/** Every field outside the host's tags and raw blocks, even in code, where the host would still read it. */
function replaceFields(text: string, replace: (field: string) => string): string {
  const fields = [...text.matchAll(HOST_OR_FIELD)].flatMap(({ 0: opening, index: start }) => {
    const end = opening.startsWith("{{") ? readField(text, start)?.end : undefined;
    return end === undefined ? [] : [{ start, end }];
  });
  return replaceMarkup(
    text,
    fields.filter(({ start }, at) => start >= (fields[at - 1]?.end ?? 0)),
    replace,
  );
}
