import { matchAt } from "../../base/finder.ts";
import { enforce } from "../../base/limits.ts";
import { specError } from "../spec-error.ts";

/** `name`, or `name(argument)`. */
export interface KeyNode {
  name: string;
  argument: string | undefined;
  start: number;
  end: number;
}

/** One level of an order: the first of its keys that has a value decides. */
export interface TermNode {
  keys: KeyNode[];
  descending: boolean;
}

const SEPARATOR = /[\s,]*/y;
const NAME = /"([^"]*)"|[^\s(),"=<>!*+-][^\s(),"=<>!*]*/y;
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

export function parseSortSpec(spec: string): TermNode[] {
  enforce("specLength", spec.length);
  let at = 0;
  const refuse = (message: string, hint?: string, where = at): never =>
    specError("SortSpec", spec, where, message, hint);
  const skipSpace = (): number => (at += matchAt(SEPARATOR, spec, at)?.[0].length ?? 0);
  const take = (pattern: RegExp): RegExpExecArray | null => {
    const match = matchAt(pattern, spec, skipSpace());
    at += match?.[0].length ?? 0;
    return match;
  };

  const readArgument = (): string => {
    const opening = at++;
    for (let depth = 1; depth > 0; at++) {
      if (at >= spec.length) refuse("this bracket is never closed.", undefined, opening);
      depth += Number(spec[at] === "(") - Number(spec[at] === ")");
    }
    return spec
      .slice(opening + 1, at - 1)
      .trim()
      .replace(/^"(.*)"$/s, "$1");
  };

  const readKey = (): KeyNode => {
    const start = skipSpace();
    const word = matchAt(OR, spec, at) || matchAt(THEN, spec, at) ? null : take(NAME);
    if (!word) return refuse("a key is missing here.", HINTS[spec.charAt(at)] ?? EXAMPLE);
    if (word[1] !== undefined) return { name: "field", argument: word[1], start, end: at };
    const argument = spec[at] === "(" ? readArgument() : undefined;
    return { name: word[0], argument, start, end: at };
  };

  const terms: TermNode[] = [];
  while (skipSpace() < spec.length) {
    if (terms.length > 0) take(THEN);
    const minus = take(/[-+]/y)?.[0] === "-";
    const keys = [readKey()];
    while (take(OR)) keys.push(readKey());
    const descending = take(DESCENDING) !== null;
    if (!descending) take(ASCENDING);
    terms.push({ keys, descending: minus || descending });
  }
  return terms;
}
