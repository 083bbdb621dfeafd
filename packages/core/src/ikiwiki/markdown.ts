// Markdown as ikiwiki renders it. Of its dialect, only what would otherwise cost a heading or a link is followed.
import type { default as MarkdownIt, StateBlock } from "markdown-it";
import { footnotes, markdownIt } from "../base/libraries.ts";
import { lazy } from "../base/memo.ts";

const TIGHT_HEADING = /^(#{1,6})([^#\s].*?)#*$/;
const DEFINITION = /^\[[^[\]^]+\]:\s*\S+(?:\s+["'(].*)?$/;
/** An address runs to the first bracket that is not escaped, or to its title. */
const LOOSE_ADDRESS = /^(?:\\.|[^\n\\)"])+?(?=\)|\s+")/;

/** Sets up a markdown-it, such as Eleventy's. */
export function setUpAsIkiwiki(library: unknown): void {
  const markdown = library as MarkdownIt;
  markdown
    .set({ html: true, linkify: false, typographer: false, breaks: false })
    .enable("code")
    .use(footnotes());
  markdown.block.ruler.after("heading", "tight_heading", tightHeading);
  markdown.block.ruler.after("reference", "before_definition", endsParagraph, {
    alt: ["paragraph", "blockquote"],
  });

  const { parseLinkDestination } = markdown.helpers;
  const leniently: typeof parseLinkDestination = (text, start, end) => {
    const strict = parseLinkDestination(text, start, end);
    const isWhole = strict.ok && /^\s*[)"'(]/.test(text.slice(strict.pos, end));
    const loose =
      isWhole || text[start - 1] !== "(" ? undefined : LOOSE_ADDRESS.exec(text.slice(start, end))?.[0];
    return loose ? { ok: true, pos: start + loose.length, str: markdown.utils.unescapeAll(loose) } : strict;
  };
  Object.assign(markdown.helpers, { parseLinkDestination: leniently });
}

function lineAt({ src, bMarks, tShift, eMarks }: StateBlock, line: number): string {
  return src.slice(bMarks[line]! + tShift[line]!, eMarks[line]).trimEnd();
}

/** `##Heading`, without its space. */
function tightHeading(state: StateBlock, line: number): boolean {
  const [, marks, content = ""] = (state.tShift[line] === 0 && TIGHT_HEADING.exec(lineAt(state, line))) || [];
  if (marks === undefined) return false;
  const map: [number, number] = [line, ++state.line];
  Object.assign(state.push("heading_open", `h${marks.length}`, 1), { markup: marks, map });
  Object.assign(state.push("inline", "", 0), { content: content.trim(), children: [], map });
  state.push("heading_close", `h${marks.length}`, -1);
  return true;
}

/** A link's definition needs no blank line before it. The usual rule then reads it. */
function endsParagraph(state: StateBlock, line: number, _: number, isOnlyAsked: boolean): boolean {
  return isOnlyAsked && DEFINITION.test(lineAt(state, line));
}

export const wikiMarkdown = lazy(() => markdownIt()().use(setUpAsIkiwiki));

export function renderAsIkiwiki(markdown: string): string {
  return wikiMarkdown().render(markdown);
}
