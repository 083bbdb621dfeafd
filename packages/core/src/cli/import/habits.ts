// The ways in which a column's text may be read.
import { decodeHTML } from "entities/decode";
import type { DateReader } from "./dates.ts";

/** `undefined` is no value, and `UNREAD` is text that is not what the column should hold. */
export type Reading = string | string[] | undefined | typeof UNREAD;
export const UNREAD = Symbol("unread");

const AFTER_NAME = /,(?!\s*(?:[JS]r|I{2,3}|IV|Ph\.? ?D|M\.? ?D)\.?\s*(?:,|$))/;
const RANGE = /^([\d/]+)?\s*-\s*([\d/]+)?$/;

export const HABITS = {
  commas: (text) => items(text, text.includes("|") ? "|" : ","),
  semicolons: (text) => items(text, ";"),
  bars: (text) => items(text, "|"),
  lines: (text) => items(text, "\n"),

  names(text) {
    const names = items(text, AFTER_NAME);
    return names?.length === 1 ? names[0] : names;
  },

  rating(text) {
    const rating = Number(text.replace(",", "."));
    return Number.isNaN(rating) ? UNREAD : rating === 0 ? undefined : String(rating);
  },

  decimalCommas: (text) => text.replace(/[.\s]/g, "").replace(",", "."),

  /** A place that is counted from 1, as the number of characters before it. */
  fromOne: (text) => (/^[1-9]\d?$/.test(text) ? String(Number(text) - 1) : undefined),

  year(text) {
    const [, year] = /^\D{0,3}(\d{4})\D?$/.exec(text) ?? /^(\d{4})-\d\d/.exec(text) ?? [];
    return text === "?" || year === "0000" ? undefined : year ? String(Number(year)) : UNREAD;
  },

  isbn(text) {
    const isbn = unbracketed(text);
    return isbn === "" ? undefined : /^[\d -]{8,17}[\dX]$/i.test(isbn) ? isbn : UNREAD;
  },

  date(text, readDate) {
    const date = unbracketed(text);
    return date === "" || date.startsWith("0000-") ? undefined : (readDate(date) ?? UNREAD);
  },

  /** A reading that has begun and not ended has only its first day, and a dash. */
  dateRanges(text, readDate) {
    return items(text, ",")?.map((range) => {
      const [, from = "", to = ""] = RANGE.exec(range) ?? ["", range, range];
      const [first, last] = [readDate(from) ?? from, readDate(to) ?? to];
      return first === "" || first === last ? last : `${first} – ${last}`.trim();
    });
  },

  /** The tags that stand for the ends of lines. Any others are left, as text. */
  htmlLines(text) {
    const lines = text.replace(/<br\s*\/?>|\[return\]|<\/div>/gi, "\n").replace(/<\/p>/gi, "\n\n");
    const plain = lines.replace(/<(?:div|p)>|<!--block-->/gi, "");
    // An editor that wraps a text in blocks also writes its marks as character references.
    return (/^<(?:div|p)>/i.test(text) ? decodeHTML(plain) : plain).trim() || undefined;
  },
} satisfies Record<string, (text: string, readDate: DateReader) => Reading>;

export type Habit = keyof typeof HABITS;

/** How the lists of a column are separated, by the rarest mark that they have. */
export function listHabitOf(texts: readonly string[]): Habit {
  const has = (mark: string): boolean => texts.some((text) => text.includes(mark));
  return has("\n") ? "lines" : has("|") ? "bars" : has(";") ? "semicolons" : "commas";
}

/** Whether a column is all numbers, some of which can only have a comma as their decimal mark. */
export function hasDecimalCommas(texts: readonly string[]): boolean {
  return (
    texts.every((text) => /^-?(?:0|[1-9]\d*|[1-9]\d{0,2}(?:[.\s]\d{3})+)(?:,\d+)?$/.test(text)) &&
    texts.some((text) => text.includes(",") && !/^-?[1-9]\d{0,2},\d{3}$/.test(text))
  );
}

function items(text: string, separator: string | RegExp): string[] | undefined {
  const parts = text.split(separator).map((part) => part.trim());
  return parts.some(Boolean) ? parts.filter(Boolean) : undefined;
}

function unbracketed(text: string): string {
  return text.replace(/^\[(.*)\]$/, "$1").trim();
}
