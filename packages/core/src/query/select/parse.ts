import { matchAt } from "../../base/finder.ts";
import { enforce } from "../../base/limits.ts";
import { VALUE_MARKS } from "../../base/marks.ts";
import { didYouMean } from "../../base/suggest.ts";
import { endOfBrackets, type Span } from "../keys/parse.ts";
import { specError } from "../spec-error.ts";

/** Typed text, or the number of an argument counted from 0. */
export type Part = string | number;
export type Operator = "=" | "!=" | "<" | "<=" | ">" | ">=";

/** One side of a comparison: a field's name or a value, or else where a key function stands. */
export type Operand = Part[] | Span;

export type SpecNode = { start: number; end: number } & (
  | { kind: "and" | "or"; operands: SpecNode[] }
  | { kind: "not"; operand: SpecNode }
  | { kind: "call"; name: string; argument: Part[] }
  | { kind: "compare"; left: Operand; operator: Operator; right: Operand }
);

const SPACE = /\s*/y;
const KEYWORD = /(and|or)(?=[\s(!"']|$)/iy;
const FUNCTION = /([\p{L}_][\p{L}\p{N}_-]*)\(/uy;
const WORD = /(?:[^\s()=<>!"]|!(?!=))+/y;
const OPERATOR = /\s*(<=|>=|!=|==?|<|>)\s*/y;
const QUOTED = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|“[^”]*”|‘[^’]*’/sy;
const CLOSING = /\s*\)/y;
const HELD = new RegExp(`(${VALUE_MARKS.source})`);
const HELD_OR_DOLLAR = new RegExp(String.raw`(${VALUE_MARKS.source}|\$[1-9]\d?(?!\d))`);
/** An unquoted value runs to the next `and`, `or` or bracket, so `author = Le Guin` needs no quotes. */
const VALUE = /[^\s()=<>]+(?:\s+(?!(?:and|or)(?:[\s(!]|$))[^\s()=<>]+)*/iy;

/** Parses a PageSpec. An empty one is an `or` of nothing, and matches no page. */
export function parsePageSpec(spec: string): SpecNode {
  enforce("specLength", spec.length);
  return new Parser(spec).parse();
}

class Parser {
  readonly #spec: string;
  #at = 0;

  constructor(spec: string) {
    this.#spec = spec;
  }

  parse(): SpecNode {
    if (this.#peek() === undefined) return { kind: "or", operands: [], start: 0, end: 0 };
    const node = this.#chain("or", 0);
    if (this.#peek() === ")") this.#fail("this bracket closes nothing.");
    if (this.#peek() !== undefined) this.#failOnRest();
    return node;
  }

  #chain(kind: "and" | "or", depth: number): SpecNode {
    const operand = (): SpecNode => (kind === "or" ? this.#chain("and", depth) : this.#unary(depth));
    const operands = [operand()];
    while (this.#peek() && matchAt(KEYWORD, this.#spec, this.#at)?.[1]?.toLowerCase() === kind) {
      this.#at += kind.length;
      operands.push(operand());
    }
    const [first] = operands as [SpecNode];
    return operands.length === 1 ? first : { kind, operands, start: first.start, end: operands.at(-1)!.end };
  }

  #unary(depth: number): SpecNode {
    enforce("specDepth", depth);
    const next = this.#peek();
    const start = this.#at;
    if (next === "!") {
      this.#at++;
      const operand = this.#unary(depth + 1);
      return { kind: "not", operand, start, end: this.#at };
    }
    if (next !== "(") return this.#test(start);
    this.#at++;
    const inner = this.#chain("or", depth + 1);
    if (this.#peek() === undefined) this.#fail("this bracket is never closed.", undefined, start);
    if (this.#peek() !== ")") this.#failOnRest();
    this.#at++;
    return inner;
  }

  #test(start: number): SpecNode {
    const missing = matchAt(KEYWORD, this.#spec, start) !== null;
    const key = missing ? undefined : this.#keyAhead();
    if (key && matchAt(OPERATOR, this.#spec, key.end)) return this.#comparison(this.#pass(key), start);
    const name = missing ? undefined : this.#take(FUNCTION)?.[1];
    if (name)
      return { kind: "call", name: name.toLowerCase(), argument: this.#argument(), start, end: this.#at };

    const word = missing ? undefined : this.#text(WORD);
    if (!word)
      return this.#fail(
        "a page name or a test is missing here.",
        "Hint: for example books/* and rating >= 4.",
      );
    if (matchAt(OPERATOR, this.#spec, this.#at)) return this.#comparison(word, start);
    return { kind: "call", name: "glob", argument: word, start, end: this.#at };
  }

  #comparison(left: Operand, start: number): SpecNode {
    const symbol = this.#take(OPERATOR)![1]!;
    const right = matchAt(KEYWORD, this.#spec, this.#at) ? undefined : this.#value();
    if (!right) {
      return this.#fail(
        `a value is missing after ${symbol}.`,
        "Hint: the comparisons are =, !=, <, <=, > and >=.",
      );
    }
    const operator = (symbol === "==" ? "=" : symbol) as Operator;
    return { kind: "compare", left, operator, right, start, end: this.#at };
  }

  #value(): Operand | undefined {
    const key = this.#keyAhead();
    return key ? this.#pass(key) : this.#text(VALUE);
  }

  /** Where `name(...)` stands, if that comes next. */
  #keyAhead(): Span | undefined {
    const opening = matchAt(FUNCTION, this.#spec, this.#at)?.[0];
    const end = opening && endOfBrackets(this.#spec, this.#at + opening.length - 1);
    return end ? { start: this.#at, end } : undefined;
  }

  #pass(span: Span): Span {
    this.#at = span.end;
    return span;
  }

  /** Everything up to the closing bracket. Brackets inside must pair up, unless they are in quotes. */
  #argument(): Part[] {
    const opening = this.#at - 1;
    const parts: Part[] = [];
    let from = this.#at;
    for (let depth = 1; depth > 0;) {
      const next = this.#spec[this.#at];
      if (next === undefined) this.#fail("this bracket is never closed.", undefined, opening);
      const startsWord = /[\s(]/.test(this.#spec.charAt(this.#at - 1));
      const quoted = startsWord ? matchAt(QUOTED, this.#spec, this.#at) : null;
      if (quoted && matchAt(CLOSING, this.#spec, this.#at + quoted[0].length)) {
        parts.push(...toParts(this.#spec.slice(from, this.#at), true), ...unquote(quoted));
        from = this.#at += quoted[0].length;
        continue;
      }
      depth += Number(next === "(") - Number(next === ")");
      this.#at++;
    }
    return [...parts, ...toParts(this.#spec.slice(from, this.#at - 1), true)];
  }

  #text(bare: RegExp): Part[] | undefined {
    const quoted = this.#take(QUOTED);
    if (quoted) return unquote(quoted);
    if (/["“]/.test(this.#spec.charAt(this.#at))) this.#fail("this quote is never closed.");
    const text = this.#take(bare)?.[0];
    return text === undefined ? undefined : toParts(text, true);
  }

  #peek(): string | undefined {
    this.#take(SPACE);
    return this.#spec[this.#at];
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.#spec, this.#at);
    if (match) this.#at += match[0].length;
    return match;
  }

  #failOnRest(): never {
    const [before, rest] = [this.#spec.slice(0, this.#at), this.#spec.slice(this.#at)];
    return this.#fail('"and" or "or" is missing here.', hintBetween(before.trimEnd(), rest));
  }

  #fail(message: string, hint?: string, at = this.#at): never {
    return specError("PageSpec", this.#spec, at, message, hint);
  }
}

/** What the author most likely meant by two tests with nothing to join them. */
function hintBetween(before: string, rest: string): string {
  if (/(?:^|[\s(])not$/i.test(before)) return "Hint: write ! for not, as in !drafts/*.";
  if (/^[&|]/.test(rest) || before.endsWith(",")) return 'Hint: join tests with the words "and" and "or".';
  if (/^(?:in|is|has|contains|includes)\s/i.test(rest))
    return "Hint: = also finds an item of a list, as in genre = SF.";
  if (/^[<>=]/.test(rest)) return "Hint: give each comparison its field, as in year >= 1900 and year < 2000.";
  if (rest.startsWith("("))
    return "Hint: put no space before the bracket of a function, and put a value that has brackets in quotes.";
  return didYouMean(/^\S*/.exec(rest)![0], ["and", "or"]) ?? "Hint: a name that has a space goes in quotes.";
}

function unquote([quoted]: RegExpExecArray): Part[] {
  return toParts(quoted.slice(1, -1).replace(/\\(["'\\])/g, "$1"), false);
}

/** `$1` is an argument only outside quotes, so that a price can be written. */
function toParts(text: string, readsDollars: boolean): Part[] {
  const pieces = text.split(readsDollars ? HELD_OR_DOLLAR : HELD);
  return pieces.flatMap((piece, at): Part[] => {
    if (at % 2 === 0) return piece === "" ? [] : [piece];
    return [VALUE_MARKS.numberOf(piece) ?? Number(piece.slice(1)) - 1];
  });
}
