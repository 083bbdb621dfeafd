// The parts of a page that an anchor can name.
import { slug } from "github-slugger";
import { remember } from "../../base/memo.ts";
import { findCodeBlocks } from "../../read/markup/code.ts";
import type { PageRecord } from "../../records/page.ts";

const HEADING = /^ {0,3}(#{1,6})[ \t]+(.*)$/gm;

interface Anchors {
  ids: Set<string | undefined>;
  /** By its letters, the text of the first heading that has them. */
  headings: Map<string, string>;
}

/** A glossary may have thousands of headings, and a link to each. */
const anchorsByPage = new WeakMap<PageRecord, Anchors>();

function anchorsOf(page: PageRecord): Anchors {
  return remember(anchorsByPage, page, ({ body }) => ({
    ids: new Set(Array.from(body.matchAll(/\b(?:id|name)=(["'])(.{1,300}?)\1/g), (found) => found[2])),
    headings: new Map(
      headingsIn(body)
        .toReversed()
        .map(({ text }) => [lettersOf(text), text]),
    ),
  }));
}

/** The id that Astro gives a heading with this text, unless the page has that very text as an id. */
export function headingId(page: PageRecord, heading: string): string {
  const { ids, headings } = anchorsOf(page);
  if (ids.has(heading)) return heading;
  // Obsidian leaves some marks of a heading out of its links, and puts spaces in their place.
  return slug((headings.get(lettersOf(heading)) ?? heading).trim());
}

/** Whether an anchor names a heading, a block or an element of the page. */
export function hasPart(page: PageRecord, anchor: string): boolean {
  const isSection = anchor.startsWith("^")
    ? blockOf(page.body, anchor) !== undefined
    : anchorsOf(page).headings.has(lettersOf(anchor));
  return isSection || page.body.includes(`id="${anchor}"`);
}

/** A heading with all that is under it, or the block that ends in `^id`. */
export function sectionOf(body: string, anchor: string): string | undefined {
  if (anchor.startsWith("^")) return blockOf(body, anchor);
  const headings = headingsIn(body);
  const at = headings.findIndex(({ text }) => lettersOf(text) === lettersOf(anchor));
  const opening = headings[at];
  return (
    opening &&
    body.slice(opening.start, headings.slice(at + 1).find(({ level }) => level <= opening.level)?.start)
  );
}

/** The mark of a list, a quote or a table stands after it, in a paragraph of its own. */
function blockOf(body: string, mark: string): string | undefined {
  const blocks = body.split(/\n[ \t]*\n/).map((block) => block.trimEnd());
  const at = blocks.findIndex((block) => block.split("\n").some((line) => line.trimEnd().endsWith(mark)));
  const block = blocks[at];
  if (block === undefined || block.trim() === mark) return blocks[at - 1];
  const lines = block.split("\n");
  const first = lines.findIndex(
    (line) => /^\s*(?:[-*+]|\d+[.)]) /.test(line) && line.trimEnd().endsWith(mark),
  );
  if (first === -1) return block.replace(mark, "");
  // An item of a list has all that is indented under it.
  const indent = lines[first]!.search(/\S/);
  const end = lines.findIndex((line, place) => place > first && line.search(/\S/) <= indent);
  const item = lines.slice(first, end === -1 ? undefined : end).map((line) => line.slice(indent));
  return item.join("\n").replace(mark, "");
}

function headingsIn(body: string): { start: number; level: number; text: string }[] {
  const code = findCodeBlocks(body, false);
  return Array.from(body.matchAll(HEADING), ({ index, 1: marks = "", 2: typed = "" }) => ({
    start: index,
    level: marks.length,
    text: typed
      .replace(/\s#+\s*$/, "")
      .replace(/\[\[(?:[^[\]|]*\|)?([^[\]]*)\]\]|\[([^[\]]*)\]\([^()]*\)/g, "$1$2")
      .replace(/(?<![\p{L}\d])_+|_+(?![\p{L}\d])/gu, ""),
  })).filter(({ start }) => !code.some((block) => block.start <= start && start < block.end));
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}+]/gu, "") || text.trim();
}
