import { fail } from "../../base/diagnostic.ts";
import { isRecord, toText } from "../../values/scalars.ts";

export function asArray(given: unknown, word: string): readonly unknown[] {
  if (Array.isArray(given)) return given;
  // An Eleventy collection for a tag that no page has yet is undefined.
  if (given === undefined || given === null || given === "") return [];
  if (given instanceof Promise) {
    fail({
      code: "bad-argument",
      message: `${word} needs a list, but got a promise.`,
      hint: "Hint: await it first.",
    });
  }
  if (given instanceof Set || given instanceof Map) return [...given.values()];
  if (isRecord(given) && Object.values(given).every(isRecord)) return Object.values(given);
  return fail({ code: "bad-argument", message: `${word} needs a list, but got a single ${typeof given}.` });
}

export function specText(spec: unknown, word: string): string {
  if (typeof spec === "string" || spec instanceof String) return String(spec);
  return fail({
    code: "bad-argument",
    message: `${word} needs a string as its argument.`,
    hint: "Hint: is it in quotes?",
  });
}

export function wholeNumber(given: unknown, name: string): number {
  if (given === Infinity) return given;
  const text = toText(given).trim();
  if (/^\d+$/.test(text)) return Number(text);
  return fail({ code: "bad-argument", message: `${name} must be a whole number, not "${text}".` });
}
