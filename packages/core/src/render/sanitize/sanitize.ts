import { decodeHTMLAttribute } from "entities/decode";
import { escapeUTF8 } from "entities/escape";
import { xss } from "../../base/libraries.ts";
import { lazy } from "../../base/memo.ts";
import { reference } from "../fill/escape.ts";
import { ATTRIBUTES, ELEMENTS } from "./allow-list.ts";
import { wellFormed } from "./well-formed.ts";

const allowList = lazy(() => Object.fromEntries(ELEMENTS.map((name) => [name, []])));

/**
 * What a later step could act on. A blank line would end the block for Markdown, backticks and tildes could seem to
 * open code, a noncharacter could pass for a placeholder, and U+0338 joins with `>` when text is normalised.
 */
const ACTED_ON = /\n(?=[^\S\n]*\n)|[\r`\p{Noncharacter_Code_Point}]|\u0338|~(?=~~)/gu;
/** After one of these tags, Markdown is not read up to the next blank line. */
const OPENS_BLOCK = /^<(?:article|blockquote|details|div|figure|h[1-6]|hr|ol|p|table|ul)[ >]/;

/**
 * HTML with only what the allow-list has, as one block that Markdown passes on unchanged. `ownAttributes` are the
 * further ones that Cardfile has written in it, each as `name=value`.
 */
export function sanitize(html: string, ownAttributes: ReadonlySet<string>): string {
  const filter = new (xss().FilterXSS)({
    allowList: allowList(),
    stripIgnoreTag: true,
    css: false,
    onTagAttr(_tag, name, typed) {
      const value = decodeHTMLAttribute(typed);
      const isAllowed = ATTRIBUTES.get(name)?.test(value) || ownAttributes.has(`${name}=${value}`);
      return isAllowed ? `${name}="${escapeUTF8(value)}"` : "";
    },
  });
  const clean = filter.process(wellFormed(html)).trim().replace(ACTED_ON, reference);
  // For Markdown, this block would end with the line of its end tag.
  if (clean.startsWith("<pre>")) return clean.replaceAll("\n", reference);
  return clean === "" || OPENS_BLOCK.test(clean) ? clean : `<div>${clean}</div>`;
}
