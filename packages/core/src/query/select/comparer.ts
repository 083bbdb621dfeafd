import { compareMeanings, endOfRange, isDate, type Meaning } from "../../values/meaning.ts";
import type { Values } from "../../values/values.ts";
import type { Operator } from "./parse.ts";

export type Test = Exclude<Operator, "!=">;

/** Which results of comparing the page's value with the spec's each operator accepts. */
export const ACCEPTS: Record<Test, (sign: number) => boolean> = {
  "=": (sign) => sign === 0,
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

/** What the operators mean, in one locale. */
export class Comparer {
  readonly values: Values;
  readonly collator: Intl.Collator;

  constructor(values: Values, collator: Intl.Collator) {
    this.values = values;
    this.collator = collator;
  }

  passes(own: Meaning, test: Test, wanted: Meaning): boolean {
    const { fold } = this.values;
    const hasText = own.kind === "text" || wanted.kind === "text";
    if (hasText && fold(String(own.typed)) === fold(String(wanted.typed))) return ACCEPTS[test](0);
    if (test !== "=") return ACCEPTS[test](this.side(own, wanted));
    const [a, b] = (hasText ? undefined : this.values.meet(own, wanted)) ?? [];
    if (!a || !b) return false;
    if (isDate(a) && isDate(b) && !b.isDateRange) return sideOfDate(a, b) === 0;
    return endOfRange(a) === endOfRange(b) && compareMeanings(a, b, this.collator) === 0;
  }

  /** Whether a page's value is below, at or above the one wanted. Across kinds it is `NaN`, which no operator accepts. */
  side(own: Meaning, wanted: Meaning): number {
    const met = this.values.meet(own, wanted);
    if (!met) return NaN;
    const [a, b] = met;
    return isDate(a) && isDate(b) ? sideOfDate(a, b) : compareMeanings(a, b, this.collator);
  }
}

/** A date is at the day, month or year that it falls in. */
function sideOfDate(own: Meaning, wanted: Meaning): number {
  return own.value < wanted.value ? -1 : Number(Number(own.value) >= wanted.end!);
}
