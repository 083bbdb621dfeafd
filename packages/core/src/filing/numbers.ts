import { words } from "./data/words.ts";
import { anyCase, anyOf } from "./phrase-pattern.ts";

/** Sorts below every digit, so that 1 comes before 1.5 whatever follows it. */
const END_OF_NUMBER = "$";

/** One digit for a short number; 9 and then a fixed width for the rest. */
function lengthPrefix(length: number): string {
  return length < 9 ? String(length) : `9${String(length).padStart(10, "0")}`;
}

function withoutTrailingZeros(digits: string): string {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.slice(0, end);
}

/** Text that sorts as the number does, at any size. */
function numberKey(integer: string, fraction = ""): string {
  const digits = integer.startsWith("0") ? integer.replace(/^0+/, "") : integer;
  return lengthPrefix(digits.length) + digits + withoutTrailingZeros(fraction) + END_OF_NUMBER;
}

/** How a locale writes numbers. */
export interface Notation {
  /** The source of a pattern, without capture groups, for digits with the separators between them. */
  readonly pattern: string;
  /** The key for text that the pattern matched. */
  readonly key: (written: string) => string;
}

export function notationOf(locale: string): Notation {
  const sample = new Intl.NumberFormat([locale, "en"], { numberingSystem: "latn" }).format(1234567.5);
  const decimalComma = sample.includes(",5");
  // "20,000" is twenty thousand even where the comma is the decimal mark: titles cross borders.
  const thousands = decimalComma ? "[,.]" : ",";
  const point = decimalComma ? "[,.]" : String.raw`\.`;
  const number = new RegExp(String.raw`^([1-9]\d{0,2}(?:${thousands}\d{3})+|\d*)(?:${point}(\d+))?$`);
  const spaced = /\s/.test(sample) ? String.raw`[1-9]\d{0,2}(?: \d{3}(?!\d))+(?:,\d+)?|` : "";
  return {
    pattern: String.raw`${spaced}(?:(?<![^ (])\.)?\d+(?:[,.]\d+)*`,
    key(written) {
      if (!/\D/.test(written)) return numberKey(written);
      const parts = number.exec(written.replaceAll(" ", ""));
      if (parts !== null) return numberKey((parts[1] ?? "").replace(/\D/g, ""), parts[2]);
      // A version, a date or a list: each run of digits by its own value.
      return written.replace(/\D?(\d+)/g, (_, digits: string) => numberKey(digits));
    },
  };
}

const PRERELEASE = anyOf(
  words("alpha, beta, canary, dev, next, nightly, pre, preview, rc, snapshot"),
  anyCase,
);

/** The source of a pattern, without capture groups, for "v1.10" and for "v2.0.0-rc" with its label. */
export const VERSION = String.raw`(?<![\p{L}\p{M}\d])[vV]\d+(?:\.\d+)*(?![.,]?\d)(?:-${PRERELEASE}(?!\p{L}))?`;

/** Each part goes by its own value. A space sorts below the mark that ends a release, so a prerelease comes first. */
export function versionKey(written: string): string {
  const [version = "", label] = written.split("-");
  const parts = version
    .slice(1)
    .split(".")
    .map((digits) => numberKey(digits));
  return `v${parts.join("")}${label === undefined ? END_OF_NUMBER : ` ${label}`}`;
}

const ROMAN_UNITS = ["", "I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX"];

/** The value of a well-formed capital numeral of I, V and X. With L, C, D and M, too many words would be numbers. */
export function romanValue(word: string): number | undefined {
  const tens = /^X{0,3}/.exec(word)?.[0].length ?? 0;
  const units = ROMAN_UNITS.indexOf(word.slice(tens));
  return units < 0 || word === "" ? undefined : tens * 10 + units;
}
