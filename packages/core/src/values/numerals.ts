import type { Scalar } from "./scalars.ts";

const PLAIN = /^[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d{1,2})?$/i;
const FRACTION = /^(?:(\d+) )?(\d{1,2})[/⁄]([1-9]\d?)$/;

/** The source of a pattern for the digits of a number, with whatever stands between them. */
export const NUMERAL = String.raw`(?:\d+ )?\d\d?[/⁄]\d\d?|[.,]?\d+(?:[.,']\d+| \d{3}(?!\d))*`;

/** The same for what stands between the ends of a range. */
export const RANGE_DASH = "(?: ?- ?| to )";

/** A number as YAML and JavaScript write it, which means the same in every locale. */
export function numberIn(value: Scalar): number | undefined {
  if (typeof value === "number") return value;
  if (!PLAIN.test(value)) return undefined;
  // A longer identifier would be rounded, and then equal its neighbours.
  return /^\d{16,}$/.test(value) && !Number.isSafeInteger(Number(value)) ? undefined : Number(value);
}

/** A computed number as it prints. */
export function rounded(number: number): number {
  return Math.sign(number) * (Math.round(exactly(Math.abs(number) * 100)) / 100) || 0;
}

/** A computed number without the noise of binary fractions, so that 0.1 + 0.2 equals 0.3. */
export function exactly(number: number): number {
  return Number.isInteger(number) ? number : Number(number.toPrecision(14));
}

type Notation = (numeral: string) => number | undefined;

function notation(point: string, separators: string, hasLakhs = false): Notation {
  const separator = `[${separators}]`;
  const lakhs = hasLakhs ? String.raw`|[1-9]\d?(?:,\d\d)+,\d{3}` : "";
  const pattern = new RegExp(
    String.raw`^(\d*|[1-9]\d{0,2}(?:${separator}\d{3})+${lakhs})(?:[${point}](\d+))?$`,
  );
  return (numeral) => {
    const [whole, integer = "", fraction] = pattern.exec(numeral) ?? [];
    return whole
      ? numberIn((integer.replace(/\D/g, "") || "0") + (fraction ? `.${fraction}` : ""))
      : undefined;
  };
}

const FOREIGN = [notation(".", ", '", true), notation(",", ". '")];

/** Reads and writes numbers as a locale does. */
export class Numerals {
  readonly hasDecimalComma: boolean;
  readonly #locale: string;
  readonly #own: Notation;
  /** The locale's own digits, from 0 to 9. */
  readonly #digits: string[];

  constructor(locale: string) {
    const parts = new Intl.NumberFormat(locale, { numberingSystem: "latn" }).formatToParts(1_234_567.5);
    const partsOf = (wanted: string): string[] =>
      parts
        .filter(({ type }) => type === wanted)
        .map(({ value }) => value.replace(/\s/, " ").replace("’", "'"));
    this.#locale = locale;
    this.hasDecimalComma = partsOf("decimal")[0] === ",";
    const separators = partsOf("group").join("") + (this.hasDecimalComma ? "." : ",");
    this.#own = notation(this.hasDecimalComma ? "," : ".", separators, partsOf("integer")[1]?.length === 2);
    this.#digits = Array.from(
      new Intl.NumberFormat(locale, { useGrouping: false }).format(9_876_543_210),
    ).reverse();
  }

  /** Undoes what a word processor or another keyboard does to digits, signs and spaces. */
  inPlainForm(text: string): string {
    if (!/[^ -~]| {2}/.test(text)) return text;
    return text
      .replace(/(?<=\d)(?=[¼-¾⅐-⅞])/, " ")
      .replace(/(?<=\d)[\u00A0\u2009\u202F](?=\d{3}(?!\d))|٬/g, "")
      .replace(/[^²³º]+/g, (run) => run.normalize("NFKC"))
      .replace(/\p{Nd}/gu, (digit) =>
        this.#digits.includes(digit) ? String(this.#digits.indexOf(digit)) : digit,
      )
      .replace(/[\u2010-\u2015\u2212]/g, "-")
      .replace(/\s+/g, " ")
      .replaceAll("٫", ".")
      .replaceAll("’", "'");
  }

  /** A number with nothing beside it, in plain form. `12,3` and `4/5` are as likely to be a list and a mark. */
  alone(text: string): number | undefined {
    const numeral = text.replace(/^[+-]/, "");
    const isClear = numeral.includes("⁄") || (numeral.includes(",") && numeral.includes("."));
    const size = numberIn(numeral) ?? (isClear ? this.withUnit(numeral) : this.#own(numeral));
    if (size === undefined || /^[+-]/.test(numeral)) return undefined;
    return text.startsWith("-") ? -size : size;
  }

  /** A unit shows that a numeral is a number, so it may be in any notation. The locale's is tried first. */
  withUnit(numeral: string): number | undefined {
    const [, whole = "0", above, below] = FRACTION.exec(numeral) ?? [];
    if (below) return Number(whole) + Number(above) / Number(below);
    return this.#own(numeral) ?? FOREIGN[0]!(numeral) ?? FOREIGN[1]!(numeral);
  }

  write(number: number, leastDecimals: number): string {
    const digits = { minimumFractionDigits: leastDecimals, maximumFractionDigits: 2 };
    return number.toLocaleString(this.#locale, { numberingSystem: "latn", ...digits });
  }
}
