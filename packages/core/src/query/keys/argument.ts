import { VALUE_MARKS } from "../../base/marks.ts";
import { toText } from "../../values/scalars.ts";
import { specError } from "../spec-error.ts";
import type { Source, Span } from "./parse.ts";

const VALUES = new RegExp(String.raw`"[^"]*"|${VALUE_MARKS.source}|\$[1-9]\d?(?!\d)`, "g");

/** A stretch of a source, such as what stands in the brackets of a key function. */
export class Argument {
  readonly source: Source;
  readonly span: Span;
  readonly typed: string;

  constructor(source: Source, span: Span = { start: 0, end: source.spec.length }) {
    this.source = source;
    this.span = span;
    this.typed = source.spec.slice(span.start, span.end).trim();
  }

  get isQuoted(): boolean {
    return /^"[^"]*"$/.test(this.typed);
  }

  /** Whether a PageSpec's arguments may stand in it. */
  get takesValues(): boolean {
    return this.typed.includes("$") || this.typed.includes(VALUE_MARKS.opening);
  }

  /** Without its quotes, and with the values of a PageSpec's arguments. */
  get text(): string {
    return this.#withValues(this.typed.replace(/^"(.*)"$/s, "$1"), !this.isQuoted, toText);
  }

  /** Two arguments with one id mean the same. */
  get id(): string {
    return this.#withValues(this.typed, true, (value) => `\0${JSON.stringify(toText(value, "\0"))}`);
  }

  /** What it stands for, if it is one of a PageSpec's arguments and nothing else. */
  get given(): { value: unknown } | undefined {
    const number = this.source.args && numberOf(this.typed);
    if (number === undefined) return undefined;
    if (number >= this.source.args!.length) this.refuse(`no argument is given for $${number + 1}.`);
    return { value: this.source.args![number] };
  }

  at(span: Span): Argument {
    return new Argument(this.source, span);
  }

  refuse(message: string, hint?: string): never {
    return specError(this.source.what, this.source.spec, this.span.start, message, hint);
  }

  #withValues(text: string, readsDollars: boolean, print: (value: unknown) => string): string {
    const { args } = this.source;
    if (!args) return text;
    return text.replace(VALUES, (found) => {
      if (found.startsWith('"')) return `"${this.#withValues(found.slice(1, -1), false, print)}"`;
      return found.startsWith("$") && !readsDollars ? found : print(args[numberOf(found)!]);
    });
  }
}

function numberOf(text: string): number | undefined {
  return /^\$[1-9]\d?$/.test(text) ? Number(text.slice(1)) - 1 : VALUE_MARKS.numberOf(text);
}
