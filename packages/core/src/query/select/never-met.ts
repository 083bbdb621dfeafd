// A comparison across kinds matches no page, which would otherwise look like a list that is empty as yet.
import { didYouMean } from "../../base/suggest.ts";
import { hoursOrMinutes } from "../../values/doubts.ts";
import { KIND_NAMES } from "../../values/kinds.ts";
import { isDate, type Meaning } from "../../values/meaning.ts";
import { answerOf, type Sense } from "../../values/values.ts";
import { type Key, senseOf } from "../keys/key.ts";
import { showArguments } from "../spec-error.ts";
import type { Scope } from "./matchers.ts";
import type { Operator } from "./parse.ts";

export function warnIfNeverMet(scope: Scope, key: Key, operator: Operator, wanted: Meaning): void {
  const sense = senseOf(key, scope.census);
  const typed = String(wanted.typed);
  // To ask whether a field is something that it is not is everyday use, so `=` needs a further sign of a slip.
  const isOrdering = /[<>]/.test(operator);
  const isOfOneKind = key.field === undefined && key.sense !== undefined && !sense.kinds.includes("rank");
  const namesField = (): boolean => wanted.kind === "text" && scope.site.fields.has(typed);
  if (!isOrdering && !isOfOneKind && !namesField()) return;
  const example = strangerTo(scope, sense, wanted);
  if (!example || (!isOrdering && example.kind === "rank")) return;

  const left = `${showArguments(key.text)} ${operator}`;
  const hint = namesField()
    ? `Hint: to compare two fields, write ${left} field(${typed}).`
    : hintFor(left, example, wanted, sense);
  warn(scope, key, example, `"${typed}"`, hint);
}

/** The value of a spec may be of the right kind, and still not say what was meant. */
export function warnIfMisread({ site }: Scope, key: Key, sense: Sense, wanted: Meaning): void {
  const { kind, typed } = wanted;
  if (sense.values.has(typed)) return;
  if (typed === "." && key.field !== undefined && site.references.has(key.field)) {
    site.reporter.warn({
      code: "never-matches",
      message: `In a PageSpec, the "." that ${key.text} is compared with is text, and not the current page.`,
      hint: `Hint: write ${key.text} = {{$page}}.`,
    });
  }
  if (kind !== "duration" || !String(typed).includes(":")) return;
  const doubt = answerOf(sense, `length ${typed}`, () =>
    hoursOrMinutes([wanted, ...Array.from(sense.values, (value) => sense.meaningOf(value))], "a PageSpec"),
  );
  if (doubt?.typed === typed)
    site.reporter.warn({ code: doubt.code, message: doubt.message, hint: doubt.hint });
}

export function warnIfKeysNeverMeet(scope: Scope, key: Key, operator: Operator, other: Key): void {
  const [sense, otherSense] = [senseOf(key, scope.census), senseOf(other, scope.census)];
  let example: Meaning | undefined;
  for (const value of otherSense.values) {
    example = strangerTo(scope, sense, otherSense.meaningOf(value));
    if (!example || example.kind === "rank") return;
  }
  const hint = `Hint: ${operator} never matches across kinds of value.`;
  if (example) warn(scope, key, example, showArguments(other.text), hint);
}

/** An example of the values, if none of them meets the one that is wanted. */
function strangerTo({ site }: Scope, sense: Sense, wanted: Meaning): Meaning | undefined {
  const meets = (own: Meaning): boolean =>
    own.kind === "rank" ? wanted.kind === "rank" : site.settings.values.meet(own, wanted) !== undefined;
  // The first value mostly settles it, and then nothing need be kept for a value that only one page asks about.
  const [first] = sense.values;
  if (first === undefined || meets(sense.meaningOf(first))) return undefined;
  const meetsSome = (): boolean => {
    for (const value of sense.values) if (meets(sense.meaningOf(value))) return true;
    return false;
  };
  return answerOf(sense, `meets ${wanted.kind} ${wanted.typed}`, meetsSome)
    ? undefined
    : sense.meaningOf(first);
}

function hintFor(left: string, example: Meaning, wanted: Meaning, { values }: Sense): string {
  if (example.kind === "rank")
    return didYouMean(String(wanted.typed), Array.from(values, String)) ?? "Hint: list it in rank().";
  if (example.kind === "duration" && wanted.kind === "number")
    return `Hint: give the unit, as in ${left} ${wanted.typed} min.`;
  if (example.kind === "time" && wanted.kind === "number")
    return `Hint: write a time, as in ${left} ${wanted.typed}:00.`;
  if (left.startsWith("month(") && wanted.kind === "number")
    return `Hint: write ${left} "${example.typed}", or creation_month(${wanted.typed}) for that month of every year.`;
  if (isDate(wanted) && example.kind === "text")
    return "Hint: in the pages, write a date as 2024-03-04 or 4 March 2024.";
  if (isDate(example)) return `Hint: write ${left} ${example.typed}, or ${left} today - 30 days.`;
  if (example.kind === "text" && wanted.kind === "number" && /^\d/.test(String(example.typed)))
    return "Hint: field_number(X) gives the number that a value begins with.";
  return `Hint: write it as the pages do, as in ${left} "${example.typed}".`;
}

function warn({ site }: Scope, key: Key, example: Meaning, right: string, hint: string): void {
  site.reporter.warn({
    code: "never-matches",
    message: `In a PageSpec, ${showArguments(key.text)} is ${KIND_NAMES[example.kind]} such as "${example.typed}", and cannot be compared with ${right}.`,
    hint,
  });
}
