// Puts the values of a PageSpec's arguments in their places.
import { memoize } from "../../base/memo.ts";
import { PageRecord } from "../../records/page.ts";
import { textsOf } from "../../values/scalars.ts";
import { Argument } from "../keys/argument.ts";
import type { Key } from "../keys/key.ts";
import type { Keys } from "../keys/keys.ts";
import { KeyParser, type Source, type Span } from "../keys/parse.ts";
import type { Refusal } from "./matchers.ts";
import type { Operand, Part } from "./parse.ts";
import { Pattern, type Piece } from "./pattern.ts";

/** Makes one side of a comparison: a key, or some texts. A key that takes no argument is made only once. */
export function operandOf(
  operand: Operand,
  spec: string,
  refuse: Refusal,
): (keys: Keys, args: readonly unknown[]) => Key | string[] {
  if (Array.isArray(operand)) {
    const patterns = filler(operand, refuse);
    return (_, args) => patterns(args).map(({ text }) => text);
  }
  const compile = (keys: Keys, args: readonly unknown[] = []): Key => {
    const source: Source = { what: "PageSpec", spec, args: args.map(textsOfArgument) };
    return keys.compile([new KeyParser(source, operand).key()], source);
  };
  return takesValues(spec, operand)
    ? (keys, args) => ({ ...compile(keys, args), takesValues: true })
    : memoize((keys: Keys) => compile(keys));
}

export function takesValues(spec: string, span: Span): boolean {
  return new Argument({ what: "PageSpec", spec }, span).takesValues;
}

/** Makes the patterns of some parts, and only once if they take no argument. */
export function filler(parts: readonly Part[], refuse: Refusal): (args: readonly unknown[]) => Pattern[] {
  const patterns = (args: readonly unknown[]): Pattern[] =>
    fill(parts, args, refuse).map((pieces) => new Pattern(pieces));
  const fixed = parts.every((part) => typeof part === "string") ? patterns([]) : undefined;
  return (args) => fixed ?? patterns(args);
}

/** A page stands for its name, as in `link($1)`. */
function textsOfArgument(argument: unknown): string[] {
  const named = (item: unknown): unknown => (item instanceof PageRecord ? item.name : item);
  return textsOf(Array.isArray(argument) ? argument.map(named) : named(argument));
}

/**
 * The ways to read some parts with their arguments filled in: none if an argument is missing, and one for each
 * item if it is a list. Only the first list is spread, so that the count cannot multiply.
 */
function fill(parts: readonly Part[], args: readonly unknown[], refuse: Refusal): Piece[][] {
  let readings: Piece[][] = [[]];
  for (const part of parts) {
    if (typeof part === "number" && part >= args.length) {
      refuse(`no argument is given for $${part + 1}.`, "Hint: to mean the text itself, put it in quotes.");
    }
    const texts = typeof part === "string" ? [part] : textsOfArgument(args[part]);
    const choices = readings.length > 1 && texts.length > 1 ? [texts.join(", ")] : texts;
    const literal = typeof part === "number";
    readings = readings.flatMap((pieces) => choices.map((text) => [...pieces, { text, literal }]));
  }
  return readings;
}
