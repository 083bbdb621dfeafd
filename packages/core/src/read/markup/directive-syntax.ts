import { Finder, firstFrom, matchAt } from "../../base/finder.ts";
import { append, lazy } from "../../base/memo.ts";
import { readField } from "./field-syntax.ts";

export interface DirectiveArgument {
  /** Absent for a bare word, such as each tag in `[[!tag a b]]`. */
  name: string | undefined;
  value: string;
  /** Where the value begins. */
  start: number;
}

export type ArgumentList = { args: DirectiveArgument[]; end: number } | { problem: string };
type Value = { value: string; start: number; end: number } | { problem: string };

const SPACE = /\s*/y;
const ARGUMENT_NAME = /([\p{L}\p{M}\p{N}_.:-]{1,200})=/uy;
const HERE_DOC = /<<([A-Za-z]\w*)\r?\n/y;
const BARE_END = /["\s\]]|\[\[|\{\{\+?\$/g;
const QUOTED_END = /"|\{\{\+?\$/g;
const UNCLOSED = { problem: "It has no closing ]]." };

/** Reads the arguments of the directives in one text, in time linear in that text. */
export class ArgumentReader {
  readonly #text: string;
  readonly #finder: Finder;
  /** Places from which reading has failed before, and so would again. */
  readonly #deadEnds = new Map<number, { problem: string }>();
  readonly #linesByFirstWord = lazy(() => {
    const lines = new Map<string, number[]>();
    for (const { index, 1: word = "" } of this.#text.matchAll(/\n([A-Za-z]\w*)/g)) append(lines, word, index);
    return lines;
  });

  constructor(text: string) {
    this.#text = text;
    this.#finder = new Finder(text);
  }

  /** Reads from the end of a directive's name to its `]]`. */
  read(from: number): ArgumentList {
    const args: DirectiveArgument[] = [];
    const visited: number[] = [];
    for (let at = from; ;) {
      at += matchAt(SPACE, this.#text, at)?.[0].length ?? 0;
      if (this.#text.startsWith("]]", at)) return { args, end: at + 2 };
      visited.push(at);
      const name = matchAt(ARGUMENT_NAME, this.#text, at);
      const read = this.#deadEnds.get(at) ?? this.#value(at + (name?.[0].length ?? 0), name !== null);
      if ("problem" in read) {
        for (const place of visited) this.#deadEnds.set(place, read);
        return read;
      }
      args.push({ name: name?.[1], value: read.value, start: read.start });
      at = read.end;
    }
  }

  #value(at: number, mayBeEmpty: boolean): Value {
    const text = this.#text;
    if (text.startsWith('"""', at)) return this.#tripleQuoted(at, '"""');
    if (text.startsWith("'''", at)) return this.#tripleQuoted(at, "'''");
    if (text[at] === '"') {
      const end = this.#skipFields(QUOTED_END, at + 1);
      if (end === Infinity) return { problem: 'A " in it is never closed.' };
      return { value: text.slice(at + 1, end), start: at + 1, end: end + 1 };
    }
    if (text[at] === "“") return this.#curlyQuoted(at);
    const hereDoc = matchAt(HERE_DOC, text, at);
    if (hereDoc) return this.#hereDoc(hereDoc[1] ?? "", at + hereDoc[0].length);
    const end = Math.min(this.#skipFields(BARE_END, at), text.length);
    return end > at || mayBeEmpty ? { value: text.slice(at, end), start: at, end } : UNCLOSED;
  }

  /** A field may hold quotes and spaces of its own: `{{$x|default:"not known"}}`. */
  #skipFields(stop: RegExp, from: number): number {
    let at = this.#finder.next(stop, from);
    while (this.#text[at] === "{") at = this.#finder.next(stop, readField(this.#text, at)?.end ?? at + 1);
    return at;
  }

  #tripleQuoted(at: number, quotes: string): Value {
    let end = this.#finder.next(quotes, at + 3);
    if (end === Infinity) return { problem: `A ${quotes} in it is never closed.` };
    // The value may itself end in quotes.
    while (this.#text[end + 3] === quotes[0]) end++;
    const inner = this.#text.slice(at + 3, end);
    const lead = /^[\r\n]*/.exec(inner)?.[0].length ?? 0;
    let last = inner.length;
    while (last > lead && "\r\n".includes(inner.charAt(last - 1))) last--;
    return { value: inner.slice(lead, last), start: at + 3 + lead, end: end + 3 };
  }

  /** Word processors and phones curl quotes as they are typed. */
  #curlyQuoted(at: number): Value {
    const end = this.#finder.next("”", at);
    if (end === Infinity) return { problem: "A “ in it is never closed." };
    return { value: this.#text.slice(at + 1, end), start: at + 1, end: end + 1 };
  }

  #hereDoc(word: string, start: number): Value {
    const end = firstFrom(this.#linesByFirstWord().get(word) ?? [], start - 1);
    if (end === undefined) return { problem: `No line starts with ${word} to end its <<${word}.` };
    return { value: this.#text.slice(start, end).replace(/\r$/, ""), start, end: end + 1 + word.length };
  }
}
