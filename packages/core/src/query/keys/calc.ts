import { enforce } from "../../base/limits.ts";
import { remember } from "../../base/memo.ts";
import type { PageRecord } from "../../records/page.ts";
import { DAY } from "../../values/calendar.ts";
import { writeDuration } from "../../values/duration.ts";
import { isDate, isQuantity } from "../../values/meaning.ts";
import { exactly, numberIn, rounded } from "../../values/numerals.ts";
import { type Scalar, scalarsOf } from "../../values/scalars.ts";
import type { Argument } from "./argument.ts";
import type { KeyScope } from "./key-function.ts";
import { type Key, type KeyDraft, senseOf } from "./key.ts";
import { KeyParser } from "./parse.ts";

/** A date is counted in days, and a time or a duration in seconds. */
interface Figure {
  kind: "number" | "duration" | "date" | "time";
  value: number;
}

type Expression = (page: PageRecord) => Figure | undefined;

const OPERATIONS: Record<string, (a: number, b: number) => number> = {
  "+": (a, b) => a + b,
  "-": (a, b) => a - b,
  "*": (a, b) => a * b,
  "/": (a, b) => a / b,
};
/** What can be worked out besides numbers with numbers, and the kind of the result. */
const RESULTS: Record<string, Figure["kind"]> = {
  "duration + duration": "duration",
  "duration - duration": "duration",
  "duration * number": "duration",
  "number * duration": "duration",
  "duration / number": "duration",
  "duration / duration": "number",
  "date - date": "number",
  "time - time": "duration",
};
/** The operators, from the loosest. */
const LEVELS = [/[+-]/y, /[*/]/y];
const NUMBER = /(?:\d+(?:\.\d+)?|\.\d+)(?=[\s)*/+-]|$)/y;
const HINT = "Hint: put spaces around + - * and /, as in calc(100 * read / total).";

/** For each key, the figure that it gives on each page. */
const FIGURES = new WeakMap<Key, WeakMap<object, Figure>>();

export function calcKey(argument: Argument, scope: KeyScope): KeyDraft {
  const { settings, reporter, census } = scope.site;
  const parser = new KeyParser(argument.source, argument.span);
  const operands: Key[] = [];
  const warn = (page: PageRecord, field: string | undefined, problem: string): undefined => {
    const position = field === undefined ? {} : page.locateField(field);
    reporter.warnOfValue({
      ...position,
      code: "not-a-number",
      message: `calc(${argument.text}) ${problem}.`,
    });
  };

  const chain = (level: number, depth: number): Expression => {
    const operators = LEVELS[level];
    if (!operators) return operand(depth);
    const first = chain(level + 1, depth);
    const steps: { operator: string; right: Expression }[] = [];
    for (let found = parser.take(operators); found; found = parser.take(operators))
      steps.push({ operator: found[0], right: chain(level + 1, depth) });
    if (steps.length === 0) return first;
    return (page) => {
      let left = first(page);
      for (const { operator, right } of steps) left = apply(left, operator, right(page), page);
      return left;
    };
  };

  const apply = (
    a: Figure | undefined,
    operator: string,
    b: Figure | undefined,
    page: PageRecord,
  ): Figure | undefined => {
    if (!a || !b) return undefined;
    const kind = a.kind === "number" && b.kind === "number" ? "number" : RESULTS[sumOf(a, operator, b)];
    if (!kind) return warn(page, undefined, `cannot work out ${sumOf(a, operator, b)}`);
    const value = OPERATIONS[operator]!(a.value, b.value);
    return Number.isFinite(value) ? { kind, value } : undefined;
  };

  const operand = (depth: number): Expression => {
    enforce("specDepth", depth);
    if (parser.take(/-/y)) {
      const inner = operand(depth + 1);
      return (page) => apply({ kind: "number", value: -1 }, "*", inner(page), page);
    }
    if (parser.take(/\(/y)) {
      const inner = chain(0, depth + 1);
      return parser.take(/\)/y) ? inner : parser.refuse("an operator is missing here.", HINT);
    }
    const number = parser.take(NUMBER)?.[0];
    if (number) return () => ({ kind: "number", value: Number(number) });
    const key = scope.of(argument.at(parser.key(HINT)));
    if (/[+/]/.test(key.field ?? "") && !census.holds(key.text))
      argument.refuse(`there is no field "${key.text}".`, HINT);
    operands.push(key);
    // A calc that holds an argument is made afresh for each page that asks, but its fields stay the same.
    const known = remember(FIGURES, key, () => new WeakMap<object, Figure>());
    return (page) => {
      const subject = key.isConstant ? key : page;
      const kept = known.get(subject);
      if (kept) return kept;
      const { withheld } = reporter;
      const values = scalarsOf(key.exact(page));
      const figure = values.length === 1 ? figureOf(values[0]!, key, scope) : undefined;
      if (figure && reporter.withheld === withheld) known.set(subject, figure);
      if (figure || values.length === 0) return figure;
      return warn(page, key.field, `needs one number, but ${key.text} is "${values.join(", ")}"`);
    };
  };

  const expression = chain(0, 0);
  if (!parser.isAtEnd) parser.refuse("an operator is missing here.", HINT);
  const as =
    (number: (value: number) => number, duration: (value: number) => string) =>
    (page: PageRecord): Scalar | undefined => {
      const { kind, value = 0 } = expression(page) ?? {};
      if (kind === "date" || kind === "time") return warn(page, undefined, `gives a ${kind}`);
      return kind && (kind === "number" ? number : duration)(value);
    };
  return {
    read: as(rounded, writeDuration),
    exact: as(exactly, (seconds) => `${seconds.toFixed(3)}0 s`),
    sense: settings.values.sense([], [12.5, "45 min"]),
    expects: operands.flatMap(({ expects }) => expects),
    isConstant: operands.every(({ isConstant }) => isConstant),
  };
}

function sumOf(a: Figure, operator: string, b: Figure): string {
  return `${kindBeside(a, operator, b)} ${operator} ${kindBeside(b, operator, a)}`;
}

/** A duration of 0 needs no unit. */
function kindBeside({ kind, value }: Figure, operator: string, other: Figure): Figure["kind"] {
  return kind === "number" && value === 0 && other.kind === "duration" && "+-".includes(operator)
    ? "duration"
    : kind;
}

function figureOf(value: Scalar, key: Key, { site }: KeyScope): Figure | undefined {
  const { values, calendar } = site.settings;
  const number = numberIn(value);
  if (number !== undefined) return { kind: "number", value: number };
  // A constant is no field, and a field that is mostly text may still hold a figure.
  const inField = key.expects.length > 0 ? senseOf(key, site.census).meaningOf(value) : undefined;
  const meaning =
    inField && inField.kind !== "text" && inField.kind !== "rank" ? inField : values.plain.meaningOf(value);
  const size = Number(meaning.value);
  if (isQuantity(meaning)) return { kind: "number", value: size };
  // By the local clock, so that the day on which summer time begins is a whole one.
  if (isDate(meaning)) return { kind: "date", value: (size + calendar.at(size).offset * 60_000) / DAY };
  return meaning.kind === "duration" || meaning.kind === "time"
    ? { kind: meaning.kind, value: size }
    : undefined;
}
