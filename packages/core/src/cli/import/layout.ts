// What each column of a table is for: as a known export has it, as the flags say, or as its name and cells suggest.
import { fail } from "../../base/diagnostic.ts";
import { didYouMean } from "../../base/suggest.ts";
import type { DateOrder } from "../../values/date-syntax.ts";
import { listHabitOf } from "./habits.ts";
import { exportWith, type Layout } from "./known-exports.ts";
import { columnOf, type Table } from "./table.ts";

export interface ImportFlags {
  title?: string;
  list?: string[];
  body?: string;
  dateOrder?: DateOrder;
  private?: boolean;
}

/** The usual names of the column of titles. */
export const TITLES = ["title", "name"];

const NUMERIC_DATE = /^(?:\d\d?([-/.])\d\d?\1\d{4}|\d{4}([/.])\d\d?\2\d\d?)$/;

export function textsIn({ rows }: Table, column: number): string[] {
  return rows.map((row) => row[column]).filter((cell) => typeof cell === "string");
}

/** Adds to the table's notes what it has to guess. */
export function layoutOf(table: Table, flags: ImportFlags): Layout {
  const known = exportWith(table.headers);
  const usual = known ?? plainLayout(table);
  const title = flags.title === undefined ? undefined : headerOf(table, flags.title, "--title");
  const lists = (flags.list ?? [])
    .flatMap((names) => (columnOf(table.headers, names) === -1 ? names.split(",") : names))
    .map((name) => headerOf(table, name, "--list"))
    .map((header) => [header, listHabitOf(textsIn(table, columnOf(table.headers, header)))] as const);
  return {
    ...usual,
    fields: { ...usual.fields, title: title ? [title] : known ? known.fields.title! : [guessTitle(table)] },
    habits: { ...usual.habits, ...Object.fromEntries(lists) },
    body: flags.body === undefined ? usual.body : headerOf(table, flags.body, "--body"),
  };
}

function plainLayout(table: Table): Layout {
  const { headers } = table;
  const hasDates = (_: string, column: number): boolean => {
    const texts = textsIn(table, column);
    return texts.length > 0 && texts.every((text) => NUMERIC_DATE.test(text));
  };
  const dated = [...headers.filter(hasDates), "date", "updated"];
  return {
    fields: { title: [], titleoffset: ["titleoffset"], tags: ["tags"], date: ["date"], updated: ["updated"] },
    habits: {
      ...Object.fromEntries(dated.map((header) => [header, "date"])),
      tags: listHabitOf(textsIn(table, columnOf(headers, "tags"))),
    },
  };
}

function guessTitle(table: Table): string {
  const { headers, rows, notes } = table;
  const named = TITLES.map((name) => headers[columnOf(headers, name)]).find(Boolean);
  if (named) return named;
  // Titles are words, and few of them are the same.
  const isOfTitles = (_: string, column: number): boolean =>
    new Set(textsIn(table, column).filter((text) => /\p{L}{2}/u.test(text))).size > rows.length / 2;
  const guess = headers.find((header) => /title/i.test(header)) ?? headers.find(isOfTitles) ?? headers[0]!;
  notes.push(`The titles are taken from "${guess}", which is a guess. --title names another column.`);
  return guess;
}

function headerOf({ headers }: Table, name: string, flag: string): string {
  return (
    headers[columnOf(headers, name)] ??
    fail({
      code: "bad-argument",
      message: `${flag} names "${name.trim()}", but there is no such column.`,
      hint: didYouMean(name, headers) ?? `Hint: the columns are ${headers.filter(Boolean).join(", ")}.`,
    })
  );
}
