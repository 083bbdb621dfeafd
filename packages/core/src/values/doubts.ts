import type { Finding } from "../base/diagnostic.ts";
import { isMoney, unitIdentity } from "./amount.ts";
import { dateFinding } from "./calendar.ts";
import { KIND_NAMES } from "./kinds.ts";
import { type Meaning, scaleOf } from "./meaning.ts";
import type { Scalar } from "./scalars.ts";
import type { Sense, Values } from "./values.ts";

/** A reason to think that the values of a field are not in the order that their author expects. */
export interface Doubt extends Pick<Finding, "code" | "message" | "hint"> {
  /** The value to look at. */
  typed: Scalar;
  /** It does not matter to a test of equality. */
  isOfOrder?: boolean;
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

const ambiguousDate: Test = (meanings, name, { calendar }) => {
  const typed = meanings.find(
    ({ kind, typed: text }) => kind === "text" && calendar.read(String(text)) === "ambiguous",
  )?.typed;
  if (typed === undefined) return undefined;
  return { typed, isOfOrder: true, ...dateFinding(String(typed), `In ${name},`, "ambiguous") };
};

const strayValue: Test = (meanings, name, values) => {
  const measure = meanings.find(({ kind }) => MEASURES.has(kind));
  const model = measure ?? meanings.find(({ kind }) => kind !== "text");
  const isStray = ({ kind, typed }: Meaning): boolean =>
    scaleOf(kind) !== scaleOf(model!.kind) && /\d/.test(String(typed));
  const stray = model && meanings.find(isStray);
  if (!stray || ambiguousDate([stray], name, values)) return undefined;
  return {
    typed: stray.typed,
    // Codes such as ISBNs are numbers only now and then, which does not matter to `=`.
    isOfOrder: !measure,
    code: "mixed-types",
    message: `In ${name}, "${model.typed}" is ${KIND_NAMES[model.kind]}, but "${stray.typed}" is ${KIND_NAMES[stray.kind]}.`,
    hint: "Hint: values of two kinds sort apart, and < and > never match across them. Write them alike.",
  };
};

/** 1.10 and 1.9 may well be ratios, so only the name of their field is a reason for doubt. */
const versionsOrDecimals: Test = (meanings, name) => {
  const words = name.replace(/(?<=\p{Ll})(?=\p{Lu})/gu, " ");
  if (!/(?<!\p{L})(?:version|release)s?(?!\p{L})/iu.test(words)) return undefined;
  const numerals = meanings.flatMap(({ kind, typed }) => (kind === "number" ? String(typed) : []));
  const typed = numerals.find((each) => /\.[1-9]\d$/.test(each));
  if (typed === undefined || !numerals.some((each) => /\.\d$/.test(each))) return undefined;
  return {
    typed,
    isOfOrder: true,
    code: "ambiguous-number",
    message: `In ${name}, "${typed}" is read as a decimal number, so 1.10 would come before 1.9.`,
    hint: "Hint: for versions use the key version(X), and for numbers field_number(X).",
  };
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

/** Only a value that counts seconds shows that `1:30` does so too. */
export function hoursOrMinutes(meanings: readonly Meaning[], name: string): Doubt | undefined {
  const durations = meanings.filter(({ kind }) => kind === "duration");
  const hasHours = durations.some(({ typed }) => /^\d+ ?h ?\d*$/.test(String(typed)));
  const isShort = ({ typed }: Meaning): boolean =>
    (hasHours ? /^\d\d?:\d\d$/ : /^\d:\d\d$/).test(String(typed));
  const showsSeconds = (meaning: Meaning): boolean =>
    String(meaning.typed).includes(":") ? !isShort(meaning) : Number(meaning.value) % 60 !== 0;
  const typed = durations.find(isShort)?.typed;
  if (typed === undefined || durations.some(showsSeconds)) return undefined;
  const [first = "", second] = String(typed).split(":");
  return {
    typed,
    code: "ambiguous-number",
    message: `In ${name}, "${typed}" is read as minutes and seconds.`,
    hint: `Hint: for hours, write ${first}h${second}. For minutes, write 0:${first.padStart(2, "0")}:${second}.`,
  };
}

/** `name` says whose values they are, as in `the field "price"`. */
export function doubtsAbout(sense: Sense, name: string, values: Values): Doubt[] {
  const meanings = Array.from(sense.values, (value) => sense.meaningOf(value));
  const tests = sense.kinds.includes("text")
    ? [ambiguousDate]
    : [ambiguousDate, twoUnits, strayValue, thousandsOrDecimals, versionsOrDecimals, hoursOrMinutes];
  return tests.flatMap((test) => test(meanings, name, values) ?? []);
}
