import { lastUpTo, lineStartsOf } from "../../base/finder.ts";
import { lazy } from "../../base/memo.ts";
import { CONTAINER, marginOf } from "./code.ts";

/** What a piece of markup stands in, and so what must happen to its further lines. */
export interface Surroundings {
  /** What a further line needs before it to stay in the same list item or block quote. */
  margin: string;
  /** Nothing but a list marker stands before it. */
  opensItem: boolean;
  /** It is in a row of a table, which cannot have further lines. */
  inTable: boolean;
}

const LONGEST_PREFIX = 200;
const LOOK_BACK_LINES = 100;
const LIST_MARKER = /[^\s>]/;

/** Tells what the markup in one Markdown text stands in. */
export class Margins {
  readonly #text: string;
  readonly #lineStarts = lazy(() => lineStartsOf(this.#text));

  constructor(text: string) {
    this.#text = text;
  }

  /** `undefined` for markup at the top level. */
  at(offset: number): Surroundings | undefined {
    if (offset === 0 || this.#text[offset - 1] === "\n") return undefined;
    const line = lastUpTo(this.#lineStarts(), offset);
    const { prefix, next, end } = this.#opening(line);
    const inTable = next === "|";
    const isLayout = /^\s{4,}$/.test(prefix) && !this.#continuesItem(line, prefix.length);
    const margin = isLayout ? "" : marginOf(prefix);
    if (margin === "" && !inTable) return undefined;
    return { margin, opensItem: end === offset && LIST_MARKER.test(prefix), inTable };
  }

  #opening(line: number): { prefix: string; next: string; end: number } {
    const start = this.#lineStarts()[line] ?? 0;
    const prefix = CONTAINER.exec(this.#text.slice(start, start + LONGEST_PREFIX))?.[0] ?? "";
    const end = start + prefix.length;
    return { prefix, next: this.#text.charAt(end), end };
  }

  /** A deep indent is that of a list item only if one was opened further left; else it would make code. */
  #continuesItem(line: number, indent: number): boolean {
    for (let above = line - 1; above >= Math.max(0, line - LOOK_BACK_LINES); above--) {
      const { prefix, next } = this.#opening(above);
      if (LIST_MARKER.test(prefix)) return true;
      if (prefix.length < indent && next.trim() !== "") return false;
    }
    return false;
  }
}

/** An argument without the margin that its further lines have. It stays as it is unless they all have it. */
export function withoutMargin(value: string, margin: string, startsLine: boolean): string {
  const lines = value.split("\n");
  const kept = startsLine ? [] : lines.splice(0, 1);
  const hasMargin = (line: string): boolean => line.startsWith(margin) || /^[\s>]*$/.test(line);
  return lines.every(hasMargin)
    ? [...kept, ...lines.map((line) => line.slice(margin.length))].join("\n")
    : value;
}

/** The result of a directive, laid out so that it stays where the directive stands. */
export function fitInto({ margin, opensItem, inTable }: Surroundings, result: string): string {
  if (!result.includes("\n")) return result;
  if (inTable) return result.trim().replace(/\s+/g, " ");
  return (opensItem ? result.trimStart() : result).replaceAll("\n", `\n${margin}`);
}
