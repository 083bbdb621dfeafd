import { remember } from "../base/memo.ts";
import { type Fold, fold, foldIn } from "../base/text.ts";
import { unitIdentity } from "./amount.ts";
import type { Calendar } from "./calendar.ts";
import { type ReadKind, readersOf } from "./kinds.ts";
import { isDate, type Kind, type Meaning, scaleOf } from "./meaning.ts";
import { numberIn, Numerals } from "./numerals.ts";
import type { Scalar } from "./scalars.ts";

/** How the values of one field or key are read. */
export interface Sense {
  /** The kinds that some value shows, and that the others are therefore read as if they can be. */
  readonly kinds: readonly Kind[];
  /** The values that it was judged by, or else some examples. */
  readonly values: ReadonlySet<Scalar>;
  meaningOf(value: Scalar): Meaning;
}

const LONGEST_VALUE = 100;
/** In a field with this share of text, such as one of tags, `100 days` and `v8` are words like the others. */
const PROSE = 2 / 3;

/** The one reading of values, which sorting, comparing, grouping, totals and checks all go by. */
export class Values {
  readonly numerals: Numerals;
  readonly calendar: Calendar;
  /** What two spellings of one text have in common. */
  readonly fold: Fold;
  /** For values that each speak for themselves. */
  readonly plain: Sense;
  readonly #readers: ReturnType<typeof readersOf>;
  readonly #kinds: ReadKind[];
  readonly #shown = new Map<string, Meaning>();

  /** The first of `locales` is the site's. */
  constructor(locales: readonly [string, ...string[]], calendar: Calendar) {
    this.numerals = new Numerals(locales[0]);
    this.calendar = calendar;
    this.fold = foldIn(locales[0], fold);
    this.#readers = readersOf(locales, calendar, this.numerals);
    this.#kinds = Object.keys(this.#readers) as ReadKind[];
    this.plain = this.sense([]);
  }

  /** Reads every value as the first of `kinds` that it can be, and else as what it shows. */
  sense(kinds: readonly (ReadKind | "text")[], values: Iterable<Scalar> = []): Sense {
    const read = (typed: Scalar): Meaning => {
      const shown = this.#showing(typed);
      if (kinds.includes("text") && couldBeWords(shown)) return asText(typed);
      for (const kind of kinds) {
        const meaning = kind === shown.kind ? shown : this.as(kind, typed);
        if (meaning) return meaning;
      }
      return shown;
    };
    const known = new Map<Scalar, Meaning>();
    // A bare number is read sooner than it is found, and a calc may give a new one for every pair of pages.
    const meaningOf = (typed: Scalar): Meaning =>
      kinds.length === 0 && typeof typed === "number" ? this.#showing(typed) : remember(known, typed, read);
    return { kinds, values: new Set(values), meaningOf };
  }

  /** The sense of a field that has these values. */
  judge(all: Iterable<Scalar>, allowsSwitches = true): Sense {
    const values = [...new Set(all)];
    if (allowsSwitches && values.length > 0 && values.every((value) => this.as("switch", value)))
      return this.sense(["switch"], values);
    const shown = values.map((value) => this.#showing(value).kind);
    const kinds = this.#kinds.filter((kind) => shown.includes(kind));
    const isText = (value: Scalar, at: number): boolean =>
      shown[at] === "text" && !(/^\d/.test(String(value)) && kinds.some((kind) => this.as(kind, value)));
    const texts = values.filter(isText).length;
    if (texts === 0 || texts < PROSE * values.length) return this.sense(kinds, values);
    return this.sense([...kinds.filter((kind) => kind !== "version"), "text"], values);
  }

  /** A value as one kind, if it can be that. */
  as(kind: Kind, typed: Scalar): Meaning | undefined {
    const text = String(typed);
    if (kind === "text" || kind === "rank" || text.length > LONGEST_VALUE) return undefined;
    const reading = this.#readers[kind](this.numerals.inPlainForm(text));
    return reading && { ...reading, kind, typed };
  }

  /** Two meanings on one scale, if either value can be read on the other's: a bare 1965 is a year beside a date. */
  meet(a: Meaning, b: Meaning): [Meaning, Meaning] | undefined {
    if (scaleOf(a.kind) === scaleOf(b.kind))
      return a.unit && b.unit && unitIdentity(a.unit) !== unitIdentity(b.unit) ? undefined : [a, b];
    if (a.kind === "rank" || b.kind === "rank") return [a, b];
    const second = this.#guess(a.kind, b);
    const first = second ? a : this.#guess(b.kind, a);
    return first && [first, second ?? b];
  }

  /** Whether `a` could meet `b` only by being read as another kind. */
  isReadAnew(a: Meaning, b: Meaning): boolean {
    if (scaleOf(a.kind) === scaleOf(b.kind) || a.kind === "rank" || b.kind === "rank") return false;
    return this.#guess(a.kind, b) === undefined;
  }

  /** A key that two values share if they may be equal. */
  identityOf({ kind, value }: Meaning): string {
    return `${scaleOf(kind)} ${kind === "text" ? this.fold(String(value)) : value}`;
  }

  /** What the spellings of one heading have in common. A plain number keeps its own, as 1.10 may not be 1.1. */
  headingIdentityOf(meaning: Meaning): string {
    const { kind, typed, value, end, unit = "" } = meaning;
    if (kind === "text" || numberIn(typed) !== undefined) return this.fold(String(typed));
    if (kind === "number" && end === undefined) return String(value);
    return `\0${this.identityOf(meaning)} ${end} ${unitIdentity(unit)}`;
  }

  #guess(kind: Kind, other: Meaning): Meaning | undefined {
    const meaning = other.kind === "text" ? undefined : this.as(kind, other.typed);
    return meaning?.isGuess ? meaning : undefined;
  }

  /** What a value means where nothing else is known of its field. */
  #showing(typed: Scalar): Meaning {
    const number = numberIn(typed);
    if (number !== undefined) return { kind: "number", value: number, typed };
    const text = String(typed);
    if (!/\p{N}/u.test(text)) return asText(text);
    return remember(this.#shown, text, () => {
      for (const kind of this.#kinds) {
        const meaning = this.as(kind, text);
        if (meaning && !meaning.isGuess) return meaning;
      }
      return asText(text);
    });
  }
}

const answers = new WeakMap<Sense, Map<string, unknown>>();

/** Keeps an answer that takes a pass over all the values of a sense, as every page may ask for it. */
export function answerOf<Answer>(sense: Sense, question: string, work: () => Answer): Answer {
  const known = remember(answers, sense, () => new Map<string, unknown>());
  return remember(known, question, work) as Answer;
}

export function isOfDates({ kinds: [first] }: Sense): boolean {
  return first === "date" || first === "early";
}

/** For values that are text whatever they look like. */
export const AS_TEXT: Sense = { kinds: ["text"], values: new Set(), meaningOf: asText };

function couldBeWords(meaning: Meaning): boolean {
  const { kind, typed } = meaning;
  return kind === "amount" ? /\p{L}/u.test(String(typed)) : kind !== "number" && !isDate(meaning);
}

/** A collator would tell "a  b" from "a b", which are one value everywhere else. */
function asText(typed: Scalar): Meaning {
  return { kind: "text", value: String(typed).replace(/\s{2,}|[^\S ]/g, " "), typed };
}
