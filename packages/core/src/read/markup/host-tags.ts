import { Finder, matchAt } from "../../base/finder.ts";
import { memoize } from "../../base/memo.ts";
import { escapeRegExp } from "../../base/text.ts";

type Delimiters = readonly [opening: string, closing: string];

/** The delimiters of the template language that reads a text before Cardfile does. */
export interface HostSyntax {
  tag: Delimiters;
  output: Delimiters;
  comment?: Delimiters;
}

export const BRACES: HostSyntax = { tag: ["{%", "%}"], output: ["{{", "}}"] };

export interface HostTag {
  /** `undefined` for an output, a comment, a raw block, and an opening that is never closed. */
  name?: string | undefined;
  /** A raw block ends with its end tag. */
  end: number;
}

const NAME = /-?\s*([\w-]*\w)/y;
const RAW_BLOCKS = ["raw", "verbatim", "comment", "highlight"];

/** Whether the host has a part in some text, as in `[[books/{{ slug }}]]`. */
export function hasHostTag(typed: string): boolean {
  return /\{%|\{\{(?!\+?\$)/.test(typed);
}

/** Finds the tags of Liquid or Nunjucks in one text, in time linear in that text. */
export class HostTags {
  readonly #text: string;
  readonly #syntax: HostSyntax;
  readonly #kinds: Delimiters[];
  readonly #finder: Finder;
  readonly #endTag = memoize(
    (name: string) => new RegExp(String.raw`${escapeRegExp(this.#syntax.tag[0])}-?\s*end${name}\b`, "g"),
  );

  constructor(text: string, syntax: HostSyntax) {
    this.#text = text;
    this.#syntax = syntax;
    // One opening may begin another, as <% begins <%=.
    this.#kinds = Object.values<Delimiters>({ ...syntax }).sort(([a], [b]) => b.length - a.length);
    this.#finder = new Finder(text);
  }

  /** Where the next tag, output or comment opens, or `Infinity`. */
  next(from: number): number {
    let first = Infinity;
    for (const [opening] of this.#kinds) first = Math.min(first, this.#finder.next(opening, from));
    return first;
  }

  /** What opens at a place that `next` gave. */
  read(start: number): HostTag {
    const kind = this.#kinds.find(([opening]) => this.#text.startsWith(opening, start))!;
    const [opening, closing] = kind;
    const inside = start + opening.length;
    const name = kind === this.#syntax.tag ? matchAt(NAME, this.#text, inside)?.[1] : undefined;
    const last = name && RAW_BLOCKS.includes(name) ? this.endTagOf(name, inside) : inside;
    const end = this.#finder.next(closing, last) + closing.length;
    // In {{{$x}}} the first brace is text.
    const isText = end === Infinity || /^\{\{\{\+?\$/.test(this.#text.slice(start, start + 5));
    return isText ? { end: start + 1 } : { name: last === inside ? name : undefined, end };
  }

  /** Where the next `endNAME` tag opens, or `Infinity`. */
  endTagOf(name: string, from: number): number {
    return this.#finder.next(this.#endTag(name), from);
  }
}
