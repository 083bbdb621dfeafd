import type { Finding } from "../base/diagnostic.ts";
import { isMoney, unitIdentity } from "./amount.ts";
import { KIND_NAMES } from "./kinds.ts";
import { type Meaning, scaleOf } from "./meaning.ts";
import type { Scalar } from "./scalars.ts";
import type { Sense, Values } from "./values.ts";

/** A reason to think that the values of a field are not in the order that their author expects. */
export interface Doubt extends Pick<Finding, "code" | "message" | "hint"> {
  /** The value to look at. */
  typed: Scalar;
}

type Test = (meanings: readonly Meaning[], name: string, values: Values) => Doubt | undefined;

const MEASURES = new Set(["amount", "duration", "time", "early", "version"]);
/** One mark with three digits behind it, which may as well be for thousands as for decimals. */
const THREE_DIGITS = /^\D*[1-9]\d{0,2}([.,])\d{3}\D*$/;

const twoUnits: Test = (meanings, name) => {
  const [first, ...rest] = meanings.filter(({ unit }) => unit !== undefined);
  const other = rest.find(({ unit }) => unitIdentity(unit!) !== unitIdentity(first!.unit!));
  return (
    other && {
      typed: other.typed,
      code: "mixed-units",
      message: `In ${name}, "${first!.typed}" and "${other.typed}" have different units, and go by their numbers alone.`,
      hint: "Hint: Cardfile converts no currency or unit, so write them all in one.",
    }
  );
};

const strayValue: Test = (meanings, name) => {
  const measure = meanings.find(({ kind }) => MEASURES.has(kind));
  const isStray = ({ kind, typed }: Meaning): boolean =>
    scaleOf(kind) !== scaleOf(measure!.kind) && /\d/.test(String(typed));
  const stray = measure && meanings.find(isStray);
  return (
    stray && {
      typed: stray.typed,
      code: "mixed-types",
      message: `In ${name}, "${measure.typed}" is ${KIND_NAMES[measure.kind]}, but "${stray.typed}" is ${KIND_NAMES[stray.kind]}.`,
      hint: "Hint: values of two kinds sort apart, and < and > never match across them. Write them alike.",
    }
  );
};

const thousandsOrDecimals: Test = (meanings, name, { numerals }) => {
  const isDoubtful = ({ kind, typed, unit, value }: Meaning): boolean => {
    const mark = THREE_DIGITS.exec(String(typed))?.[1];
    if (mark === undefined || Math.abs(Number(value)) >= 1000) return false;
    return kind === "number" ? mark === "." && numerals.hasDecimalComma : isMoney(unit ?? "");
  };
  const doubtful = meanings.find(isDoubtful);
  const mark = THREE_DIGITS.exec(String(doubtful?.typed))?.[1];
  // Another value may show what the mark is for.
  const showsDecimals = new RegExp(String.raw`\d[${mark}](?:\d\d?|\d{4,})\D*$|^\D*0[${mark}]`);
  if (!doubtful || meanings.some(({ typed }) => showsDecimals.test(String(typed)))) return undefined;
  return {
    typed: doubtful.typed,
    code: "ambiguous-number",
    message: `In ${name}, "${doubtful.typed}" is read as having three decimals.`,
    hint: `Hint: for thousands, write ${String(doubtful.typed).replace(mark!, "")}. For decimals, add a 0.`,
  };
};

const hoursOrMinutes: Test = (meanings, name) => {
  const durations = meanings.filter(({ kind }) => kind === "duration");
  const short = durations.find(({ typed }) => /^\d:\d\d$/.test(String(typed)));
  const showsSeconds = ({ typed, value }: Meaning): boolean =>
    String(typed).includes(":") ? !/^\d:\d\d$/.test(String(typed)) : Number(value) % 60 !== 0;
  if (!short || durations.some(showsSeconds)) return undefined;
  return {
    typed: short.typed,
    code: "ambiguous-number",
    message: `In ${name}, "${short.typed}" is read as minutes and seconds.`,
    hint: `Hint: for hours, write ${short.typed}:00. For minutes, write 0${short.typed}.`,
  };
};

/** `name` says whose values they are, as in `the field "price"`. */
export function doubtsAbout(sense: Sense, name: string, values: Values): Doubt[] {
  if (sense.kinds.includes("text")) return [];
  const meanings = Array.from(sense.values, (value) => sense.meaningOf(value));
  return [twoUnits, strayValue, thousandsOrDecimals, hoursOrMinutes].flatMap(
    (test) => test(meanings, name, values) ?? [],
  );
}
