// Reads a page of the manual as a reader meets it: sections, and in them examples and their results.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import MarkdownIt from "markdown-it";
import { observe } from "../conformance/suite.mjs";

export const ROOT = join(import.meta.dirname, "../..");

export interface Block {
  /** The paragraph before it, on one line. */
  lead: string;
  /** The language of a block of code, or `result` for a quotation. */
  kind: string;
  /** The code, or the text that a browser would show of the result. */
  text: string;
}

export interface Section {
  heading: string;
  blocks: Block[];
}

const markdown = new MarkdownIt();

export function textOf(html: string): string {
  return observe(`<main>${html}</main>`, "").text;
}

/** The sections that have an example. `page` is a path from the project's root. */
export function sectionsOf(page: string): Section[] {
  const tokens = markdown.parse(readFileSync(join(ROOT, page), "utf8"), {});
  const sections: Section[] = [];
  let lead = "";
  for (const [at, { type, level, info, content }] of tokens.entries()) {
    if (level > 0) continue;
    const inside = tokens[at + 1]?.content ?? "";
    if (type === "heading_open") sections.push({ heading: inside, blocks: [] });
    if (type === "paragraph_open") lead = inside.replaceAll("\n", " ");
    if (type === "fence") sections.at(-1)!.blocks.push({ lead, kind: info, text: content });
    if (type === "blockquote_open") {
      const end = tokens.findIndex((token, index) => index > at && token.type === "blockquote_close");
      const html = markdown.renderer.render(tokens.slice(at + 1, end), markdown.options, {});
      sections.at(-1)!.blocks.push({ lead, kind: "result", text: textOf(html) });
    }
  }
  return sections.filter(({ blocks }) => blocks.length > 0);
}

/** The code of a page's examples, in order. */
export function examplesIn(page: string, language?: string): string[] {
  return sectionsOf(page)
    .flatMap(({ blocks }) => blocks)
    .filter(({ kind }) => (language ? kind === language : kind !== "result"))
    .map(({ text }) => text);
}

/** The address in "The page `/books/` shows:". */
export function addressIn({ lead }: Block): string | undefined {
  return /page `(\/[^`]*)` shows:$/.exec(lead)?.[1];
}
