import { matchAt } from "../../base/finder.ts";
import { enforce } from "../../base/limits.ts";
import { specError } from "../spec-error.ts";

/** A text that holds keys. */
export interface Source {
  /** What it is called in an error. */
  what: "SortSpec" | "PageSpec" | "Group" | "Key" | "Total";
  spec: string;
  /** In a PageSpec, the values of `$1`, `$2` and so on. */
  args?: readonly unknown[];
}

export interface Span {
  start: number;
  end: number;
}

/** `name`, `"a name"` or `name(argument)`. */
export interface KeyNode extends Span {
  name: string;
  isQuoted: boolean;
  argument: Span | undefined;
}

/** One level of an order: the first of its keys that has a value decides. */
export interface TermNode {
  keys: KeyNode[];
  descending: boolean;
}

const SEPARATOR = /[\s,]*/y;
const NAME = /"([^"]*)"|[^\s(),"=<>!*+-][^\s(),"=<>!*]*/y;
/** Quotes hide brackets and commas only if they hold a whole word or item, which those of `5"` do not. */
const QUOTED = /(?<=^|[\s(,])"[^"]*"(?=[\s),]|$)/y;
const keyword = (word: string): RegExp => new RegExp(String.raw`${word}(?=[\s,]|$)`, "iy");
const [OR, THEN, DESCENDING, ASCENDING] = ["or", "then", "desc(?:ending)?", "asc(?:ending)?"].map(
  keyword,
) as [RegExp, RegExp, RegExp, RegExp];

const EXAMPLE = "Hint: for example -year surname(author) title.";
/** By the character that stands where a key should. */
const HINTS: Record<string, string> = {
  "(": "Hint: a bracket follows its sorter without a space, as in surname(author).",
  "-": "Hint: one - reverses a whole key, as in -updated or date.",
  '"': "Hint: this quote is never closed.",
};

/** The one grammar of keys. It reads a stretch of a source, so that every error has its place in the whole. */
export class KeyParser {
  readonly #source: Source;
  readonly #text: string;
  #at: number;

  constructor(source: Source, { start, end }: Span = { start: 0, end: source.spec.length }) {
    enforce("specLength", source.spec.length);
    this.#source = source;
    this.#text = source.spec.slice(0, end);
    this.#at = start;
  }

  /** Where the next thing begins. */
  get at(): number {
    return (this.#at += matchAt(SEPARATOR, this.#text, this.#at)![0].length);
  }

  get isAtEnd(): boolean {
    return this.at >= this.#text.length;
  }

  take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.#text, this.at);
    this.#at += match?.[0].length ?? 0;
    return match;
  }

  refuse(message: string, hint?: string, where = this.#at): never {
    return specError(this.#source.what, this.#source.spec, where, message, hint);
  }

  key(example = EXAMPLE): KeyNode {
    const start = this.at;
    const word = matchAt(OR, this.#text, start) || matchAt(THEN, this.#text, start) ? null : this.take(NAME);
    if (!word) return this.refuse("a key is missing here.", HINTS[this.#text.charAt(start)] ?? example);
    const isQuoted = word[1] !== undefined;
    const argument = !isQuoted && this.#text[this.#at] === "(" ? this.#argument() : undefined;
    return { name: word[1] ?? word[0], isQuoted, argument, start, end: this.#at };
  }

  /** `a or b or c`. */
  alternatives(): KeyNode[] {
    const keys = [this.key()];
    while (this.take(OR)) keys.push(this.key());
    return keys;
  }

  /** A whole SortSpec. */
  terms(): TermNode[] {
    const terms: TermNode[] = [];
    while (!this.isAtEnd) {
      if (terms.length > 0) this.take(THEN);
      const minus = this.take(/[-+]/y)?.[0] === "-";
      const keys = this.alternatives();
      const descending = this.take(DESCENDING) !== null;
      if (!descending) this.take(ASCENDING);
      terms.push({ keys, descending: minus || descending });
    }
    return terms;
  }

  #argument(): Span {
    const opening = this.#at;
    const end =
      endOfBrackets(this.#text, opening) ?? this.refuse("this bracket is never closed.", undefined, opening);
    this.#at = end;
    return { start: opening + 1, end: end - 1 };
  }
}

/** Just past the bracket that closes the one at `opening`. */
export function endOfBrackets(text: string, opening: number): number | undefined {
  let depth = 0;
  for (let at = opening; at < text.length; at += matchAt(QUOTED, text, at)?.[0].length ?? 1) {
    depth += Number(text[at] === "(") - Number(text[at] === ")");
    enforce("specDepth", depth);
    if (depth === 0) return at + 1;
  }
  return undefined;
}

/** The parts of a stretch of text between its separators, which do not count inside brackets or quotes. */
export function split(
  text: string,
  separator: RegExp,
  { start, end }: Span = { start: 0, end: text.length },
): Span[] {
  const parts: Span[] = [];
  let from = start;
  for (let at = start; at < end;) {
    const skipped = text[at] === "(" ? endOfBrackets(text, at) : undefined;
    if (separator.test(text.charAt(at))) {
      parts.push({ start: from, end: at });
      from = at + 1;
    }
    at = skipped ?? at + (matchAt(QUOTED, text, at)?.[0].length ?? 1);
  }
  return [...parts, { start: from, end }].filter((part) => text.slice(part.start, part.end).trim() !== "");
}

/** The keys of a list such as `title "first name" updated or date`. It has no directions, so `desc` is a name. */
export function listedKeys(text: string): Span[] {
  enforce("specLength", text.length);
  const words = split(text, /[\s,]/);
  const keys: Span[] = [];
  for (let at = 0; at < words.length; at++) {
    const { start, end } = words[at]!;
    const joinsTwo = text.slice(start, end) === "or" && at > 0 && at + 1 < words.length;
    keys.push(joinsTwo ? { start: keys.pop()!.start, end: words[++at]!.end } : { start, end });
  }
  return keys;
}
