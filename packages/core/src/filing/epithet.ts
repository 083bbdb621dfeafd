import { OFFICES } from "./data/name-suffixes.ts";
import { anyOf, anyCase } from "./phrase-pattern.ts";
import { wordsBefore } from "./name-words.ts";

/** With a capital, "The" is as likely to be a Vietnamese name, so it takes a known word to follow. */
const OPENING = String.raw`(?:the|of|OF|called|(?:The|THE)(?= (?:Elder|Younger|ELDER|YOUNGER)\b)) `;
/** Only after a comma, since Bishop and Dean are surnames too. */
const OFFICE = String.raw`(?<=, )${anyOf([...OFFICES], anyCase)} (?:of |de |du |d['’])`;
const EPITHET = new RegExp(`(?<= )(?:${OPENING}|${OFFICE})`, "u");
const FILED_EPITHET = new RegExp(`^([^,]+), ((?:${OPENING}|${OFFICE})[^,]+), (.+)$`, "u");

/** Parts a name from what describes its bearer: "the Younger", "of Ely", "Bishop of Ely". */
export function splitEpithet(words: readonly string[]): { name: readonly string[]; epithet: string } {
  const text = words.join(" ");
  const start = text.search(EPITHET);
  if (start < 0) return { name: words, epithet: "" };
  const wordCount = text.slice(0, start - 1).split(" ").length;
  return { name: wordsBefore(words, wordCount), epithet: text.slice(start) };
}

/** A filed name in the order that it sorts by: "Lowell, the Younger, Piers" goes beside "Lowell, Piers". */
export function withEpithetLast(filedName: string): string {
  return filedName.replace(FILED_EPITHET, "$1, $3, $2");
}
