import * as fc from "fast-check";

const digits = (most: number) => fc.integer({ min: 0, max: most }).map(String);
const two = (most: number) => digits(most).map((text) => text.padStart(2, "0"));
const joined = (...parts: (string | fc.Arbitrary<string>)[]) =>
  fc
    .tuple(...parts.map((part) => (typeof part === "string" ? fc.constant(part) : part)))
    .map((all) => all.join(""));
const any = (...texts: string[]) => fc.constantFrom(...texts);

/** Typed values, each of one kind or nearly so. */
export const KINDS = [
  joined(any("", "-", "−"), digits(3000), any("", ".5", ".10", ",5", ",000")),
  joined(any("$", "€"), digits(30), any("", ".50")),
  joined(
    digits(30),
    any(" kg", " m", "m", "%", " pages", " Main", " min", " h", "h30", "s", " BC", " AM", "pm"),
  ),
  joined(digits(30), ":", two(70), any("", ":00", ":30")),
  joined(any("", "v"), digits(3), ".", digits(11), any("", ".1", ".0-rc.1", "-beta")),
  joined(any("2024", "0079", "-0044"), any("-", "."), two(13), any("", "-01", ".01")),
  joined(digits(9), any("-", "–", ".5/", "/"), digits(10), any("", " min", " May 2024")),
  any("yes", "no", "On", "true", "PT1H", "noon", "apple", "Äpfel", "9 Elm Rd.", "x10", "❤️", "❤"),
];

export const anyValue = fc.oneof(...KINDS);
