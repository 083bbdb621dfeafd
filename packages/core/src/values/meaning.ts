import { fold } from "../base/text.ts";
import type { Calendar } from "./calendar.ts";
import type { Scalar } from "./scalars.ts";

/** What a value stands for, whatever its spelling. */
export type Meaning =
  | { kind: "number"; value: number }
  | { kind: "date"; value: number; end: number }
  | { kind: "text"; value: string };

const NUMBER = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d{1,2})?$/i;

export function numberIn(value: Scalar): number | undefined {
  if (typeof value === "number") return value;
  if (!NUMBER.test(value)) return undefined;
  // A longer identifier would be rounded, and then equal its neighbours.
  return /^\d{16,}$/.test(value) && !Number.isSafeInteger(Number(value)) ? undefined : Number(value);
}

export function isYear(value: Scalar): boolean {
  return /^[1-9]\d{3}$/.test(String(value));
}

export function meaningOf(value: Scalar, calendar: Calendar): Meaning {
  const number = numberIn(value);
  if (number !== undefined) return { kind: "number", value: number };
  return dateMeaning(value, calendar) ?? { kind: "text", value: String(value) };
}

export function dateMeaning(value: Scalar, calendar: Calendar): Meaning | undefined {
  const span = calendar.span(String(value));
  return span && { kind: "date", value: span.start, end: span.end };
}

/** A key that two values share exactly when they mean the same. */
export function identityOf(value: Scalar, calendar: Calendar): string {
  const meaning = meaningOf(value, calendar);
  return meaning.kind === "text" ? `text ${fold(meaning.value)}` : `${meaning.kind} ${meaning.value}`;
}
