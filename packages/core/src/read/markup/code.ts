import { Finder, firstFrom } from "../../base/finder.ts";
import { append, lazy } from "../../base/memo.ts";

export interface CodeBlock {
  start: number;
  end: number;
  /** The opening run of backticks or tildes. An indented block has none. */
  fence?: string;
}

/** The marks of block quotes, list items and footnotes at the start of a line. */
export const CONTAINER = /^(?:[ \t]*(?:>|(?:[-*+]|\d{1,9}[.)]|\[\^[^\s\]]{1,100}\]:)(?=[ \t]))){0,20}[ \t]*/;
const FOOTNOTE_LABEL = /\[\^[^\]]*\]:[ \t]*/g;
const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/;
/** The line end before a blank line, a list item, a table row, a heading or a fence, or after a heading. */
const PARAGRAPH_END = /\n(?:[ \t>]*(?:\r?\n|[-*+|] |#{1,6} |```|~~~|\d{1,9}[.)] )|(?<=^#{1,6} .*\n))/gm;

/** What a further line needs to stay in the containers that `prefix` opens. A footnote's is four spaces, whatever its label. */
export function marginOf(prefix: string): string {
  return prefix.replace(FOOTNOTE_LABEL, "    ").replace(/[^\s>]/g, " ");
}

const width = (prefix: string): number => marginOf(prefix).replaceAll("\t", "    ").length;

/** The fenced blocks of a Markdown text in order, and its indented ones if the host has those. */
export function findCodeBlocks(text: string, indented: boolean): CodeBlock[] {
  if (!(indented ? /```|~~~| {4}|\t/ : /```|~~~/).test(text)) return [];
  const blocks: CodeBlock[] = [];
  /** How far the content of each open list item is indented. */
  const items: number[] = [];
  let open: { block: CodeBlock; fence: string; indent: number; quoted: boolean } | undefined;
  let mayStartCode = true;
  let end = -1;
  for (const line of text.split("\n")) {
    const start = end + 1;
    end = start + line.length;
    const prefix = CONTAINER.exec(line)?.[0] ?? "";
    const rest = line.slice(prefix.length).trimEnd();
    const margin = /^(?: {0,3}> ?)*/.exec(prefix)?.[0] ?? "";
    const indent = width(/^[ \t]*/.exec(line.slice(margin.length))?.[0] ?? "");

    // A fence ends with the block quote or list item that it is in.
    if (open?.quoted ? !prefix.includes(">") : rest !== "" && indent < (items.at(-1) ?? 0)) open = undefined;
    if (open) {
      open.block.end = end;
      const closes = rest.startsWith(open.fence) && /^(?:`+|~+)$/.test(rest) && !/[^\s>]/.test(prefix);
      if (closes && width(prefix) < open.indent + 4) open = undefined;
      mayStartCode = true;
      continue;
    }
    if (rest === "") {
      mayStartCode = true;
      continue;
    }
    const fence = FENCE.exec(rest)?.[0];
    if (mayStartCode || fence || /[^\s>]/.test(prefix)) while (indent < (items.at(-1) ?? 0)) items.pop();
    if (indented && mayStartCode && indent >= (items.at(-1) ?? 0) + 4) {
      blocks.push({ start, end });
      continue;
    }
    if (/[^\s>]/.test(prefix)) items.push(width(prefix.slice(margin.length)));
    if (fence) {
      const block = { start, end, fence };
      blocks.push(block);
      open = { block, fence, indent: width(prefix), quoted: prefix.includes(">") };
    }
    mayStartCode = /^#{1,6} /.test(rest);
  }
  return blocks;
}

/** Finds where the code spans of one Markdown text end. */
export class CodeSpans {
  readonly #text: string;
  readonly #finder: Finder;
  readonly #runsByLength = lazy(() => {
    const runs = new Map<number, number[]>();
    for (const { index, 0: run } of this.#text.matchAll(/`+/g)) append(runs, run.length, index);
    return runs;
  });

  constructor(text: string) {
    this.#text = text;
    this.#finder = new Finder(text);
  }

  /** The end of the span that `length` backticks open at `start`, if they are closed within the paragraph. */
  endOf(start: number, length: number): number | undefined {
    const close = firstFrom(this.#runsByLength().get(length) ?? [], start + length);
    return close !== undefined && close < this.#finder.next(PARAGRAPH_END, start)
      ? close + length
      : undefined;
  }
}
