import type { Directive } from "../../options/extensions.ts";
import { wikiMarkdown } from "../markdown.ts";

interface Heading {
  level: number;
  id: string;
  /** As HTML without tags. */
  text: string;
}

const HTML_HEADING = /(<h([1-6])\b[^<>]*>)([^]*?)(?=<\/h\2>)/gi;
const ANCHOR = /<span id="index\d+h\d"><\/span>/g;
const PLACE = '<div class="toc"></div>';

/** A table of contents, which is made when the rest of the page is known. An inlined page shows none. */
export const toc: Directive = (call) => {
  if (call.page !== call.destination) return "";
  const [levels, startLevel] = [Number(call.get("levels")) || 1, Number(call.get("startlevel"))];
  call.after((whole) => {
    const { markdown, headings } = withAnchors(whole);
    const top = startLevel || (headings[0]?.level ?? 1);
    const listed = headings.filter(({ level }) => level < top + levels && (level >= top || !startLevel));
    return markdown.replace(
      PLACE,
      () => `<div class="toc" role="navigation" aria-label="Contents">${listOf(listed, top)}</div>`,
    );
  });
  return `\n\n${PLACE}\n\n`;
};

function listOf(headings: readonly Heading[], top: number): string {
  const items: string[] = [];
  for (let at = 0, end; at < headings.length; at = end) {
    const { level, id, text } = headings[at]!;
    end = headings.findIndex((next, place) => place > at && next.level <= Math.max(level, top));
    if (end === -1) end = headings.length;
    items.push(`<li><a href="#${id}">${text}</a>${listOf(headings.slice(at + 1, end), level + 1)}</li>`);
  }
  return items.length > 0 ? `<ol>${items.join("")}</ol>` : "";
}

/** Gives each heading the anchor that ikiwiki gave it, so that old links to it still work. */
export function withAnchors(source: string): { markdown: string; headings: Heading[] } {
  const lines = source.replace(ANCHOR, "").split("\n");
  const headings: Heading[] = [];
  const anchorFor = (level: number, html: string): string => {
    const id = `index${headings.filter((each) => each.level === level).length + 1}h${level}`;
    headings.push({
      level,
      id,
      text: html
        .replace(/<[^>]*>/g, "")
        .replace(/\s+/g, " ")
        .trim(),
    });
    return `<span id="${id}"></span>`;
  };

  const env = {};
  const tokens = wikiMarkdown().parse(lines.join("\n"), env);
  tokens.forEach(({ type, tag, map, markup }, at) => {
    const [start = 0, end = 0] = map ?? [];
    if (type === "html_block") {
      const html = lines.slice(start, end).join("\n");
      const marked = html.replace(
        HTML_HEADING,
        (_, opening: string, level: string, inner: string) =>
          opening + anchorFor(Number(level), inner) + inner,
      );
      lines.splice(start, end - start, ...marked.split("\n"));
    } else if (type === "heading_open") {
      const { content } = tokens[at + 1]!;
      const anchor = anchorFor(Number(tag.slice(1)), wikiMarkdown().renderInline(content, env));
      const line = lines[start]!;
      const place = line.indexOf(
        content.split("\n")[0]!.trim(),
        markup.startsWith("#") ? line.indexOf(markup) + markup.length : 0,
      );
      if (content) lines[start] = line.slice(0, place) + anchor + line.slice(place);
    }
  });
  return { markdown: lines.join("\n"), headings };
}
