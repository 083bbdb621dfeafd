// Turns the rows of a table into the fields and bodies of pages.
import { fold } from "../../base/text.ts";
import { createFiling } from "../../filing/index.ts";
import { DATE_FIELDS } from "../../records/fields.ts";
import { toText } from "../../values/scalars.ts";
import { counted } from "../terminal.ts";
import { dateOrderIn, dateReader } from "./dates.ts";
import { type Habit, HABITS, hasDecimalCommas, UNREAD } from "./habits.ts";
import { camelCase, freeKey } from "./keys.ts";
import type { Layout } from "./known-exports.ts";
import { type ImportFlags, textsIn } from "./layout.ts";
import { type Cell, columnOf, type Table } from "./table.ts";

export interface Entry {
  fields: Map<string, Cell> & { get(key: "title"): string };
  body: string;
}

interface Column {
  header: string;
  habit: Habit | undefined;
  /** For each row, the cell as its habit reads it. */
  values: (Cell | undefined)[];
  /** For each row, the cell as it stands, if its habit cannot read it. */
  unread: (Cell | undefined)[];
}

const UNTITLED = "Untitled";

/** One entry for each row. Adds to the table's notes whatever is not where its column's name would suggest. */
export function entriesOf(table: Table, layout: Layout, flags: ImportFlags): Entry[] {
  const { headers, rows, notes } = table;
  const columns = readColumns(table, layout, flags);
  const find = (name: string): Column[] => [columns[columnOf(headers, name)] ?? []].flat();
  const [body] = layout.body === undefined ? [] : find(layout.body);
  const sources = Object.entries(layout.fields)
    .map(([field, names]) => ({ field, from: names.flatMap(find).filter((column) => column !== body) }))
    .filter(({ field, from }) => from.length > 0 || field === "title");

  const entries = rows.map(
    (_, row) => ({ fields: new Map(), body: textOf(body?.values[row], "\n\n") }) as Entry,
  );
  const fill = (key: string, valueOf: (row: number) => Cell | undefined): void =>
    entries.forEach(({ fields }, row) => {
      const value = valueOf(row);
      if (value !== undefined) fields.set(key, value);
    });

  for (const { field, from } of sources) fill(field, (row) => fieldOf(field, from, row));
  const used = new Set(sources.map(({ field }) => fold(field)));
  const privates = new Set(layout.private?.flatMap(find));
  columns.forEach((column, at) => {
    const { header, values, unread } = column;
    const name = camelCase(header, at + 1);
    const source = sources.find(({ from }) => from[0] === column);
    if (
      !source &&
      column !== body &&
      !flags.private &&
      (privates.has(column) || name.startsWith("private"))
    ) {
      const count = values.filter(Boolean).length;
      if (count > 0) notes.push(`"${header}" is left out of ${counted(count, "page")}. --private keeps it.`);
      return;
    }
    // What a field has taken needs no key of its own.
    const kept = source ? unread : values.map((value, row) => value ?? unread[row]);
    if (column === body || kept.every((value) => value === undefined)) return;
    const key = freeKey(name, used);
    fill(key, (row) => kept[row]);
    if (source) notes.push(unreadNote(column, source.field, key));
    else if (key !== name) notes.push(`"${header}" is in the field ${key}, because ${name} has another use.`);
    if (!source && unread.some(isAmbiguous))
      notes.push(`Some dates in "${header}" could have the day or the month first. --date-order says which.`);
  });

  settleTitles(entries, notes);
  return entries;
}

function readColumns(table: Table, layout: Layout, flags: ImportFlags): Column[] {
  const { headers, rows, notes } = table;
  const habits = new Map(
    Object.entries(layout.habits).map(([name, habit]) => [columnOf(headers, name), habit]),
  );
  const isText = (at: number): boolean =>
    [...layout.fields.title!, layout.body].some((name) => name && columnOf(headers, name) === at);
  return headers.map((header, at) => {
    const isOfNumbers = !habits.has(at) && !isText(at) && hasDecimalCommas(textsIn(table, at));
    if (isOfNumbers)
      notes.push(`The commas in "${header}" are read as decimal marks. --list makes them lists.`);
    const habit = isOfNumbers ? "decimalCommas" : habits.get(at);
    const cells = rows.map((row) => row[at]);
    if (!habit) return { header, habit, values: cells, unread: [] };
    const order = habit === "date" && !flags.dateOrder ? dateOrderIn(textsIn(table, at)) : undefined;
    if (order) notes.push(`The dates in "${header}" have the ${order === "dmy" ? "day" : "month"} first.`);
    const readDate = dateReader(flags.dateOrder ?? order, layout.name !== undefined);
    const isList = /^(?:commas|semicolons|bars|lines)$/.test(habit);
    const readings = cells.map((cell) =>
      typeof cell === "string"
        ? HABITS[habit](cell, readDate)
        : cell && (isList && isTexts(cell) ? cell : UNREAD),
    );
    return {
      header,
      habit,
      values: readings.map((reading) => (reading === UNREAD ? undefined : reading)),
      unread: readings.map((reading, row) => (reading === UNREAD ? cells[row] : undefined)),
    };
  });
}

function fieldOf(field: string, from: readonly Column[], row: number): Cell | undefined {
  const values = from.map((column) => column.values[row]).filter((value) => value !== undefined);
  if (field === "title") return textOf(values[0], ", ");
  if (field === "tags") return values.length > 0 ? [...new Set(values.flat())] : undefined;
  const [first] = values;
  if (!DATE_FIELDS.includes(field) || !isTexts(first)) return first;
  // Of several readings, the last that has ended.
  const ends = first.flatMap((range) => /(?:^| )(\d{4}(?:-\d\d){0,2})$/.exec(range)?.[1] ?? []);
  return ends.sort().at(-1);
}

function settleTitles(entries: readonly Entry[], notes: string[]): void {
  const untitled = entries.filter(({ fields }) => fields.get("title") === "");
  for (const { fields } of untitled) fields.set("title", UNTITLED);
  if (untitled.length > 0)
    notes.push(`The title is "${UNTITLED}" on ${counted(untitled.length, "page")} whose row has none.`);

  // An offset of 0 matters only where it keeps a word from being taken for an article.
  const filing = createFiling("en");
  for (const { fields } of entries) {
    const title = fields.get("title");
    if (fields.get("titleoffset") === "0" && filing.title(title, "en") === title)
      fields.delete("titleoffset");
  }
}

function unreadNote({ header, habit, unread }: Column, field: string, key: string): string {
  const count = unread.filter(Boolean).length;
  const example = textOf(unread.find(Boolean), ", ").slice(0, 40);
  const advice =
    habit === "date" && unread.some(isAmbiguous)
      ? " --date-order says whether the day or the month is first."
      : "";
  return `${counted(count, "cell")} of "${header}", such as "${example}", could not be read as ${field}, and went to the field ${key}.${advice}`;
}

function isAmbiguous(cell: Cell | undefined): boolean {
  return typeof cell === "string" && /^\d\d?[-/.]\d\d?[-/.]\d{4}/.test(cell);
}

function isTexts(cell: Cell | undefined): cell is string[] {
  return Array.isArray(cell) && cell.every((item) => typeof item === "string");
}

function textOf(cell: Cell | undefined, separator: string): string {
  return typeof cell === "object" && !isTexts(cell) ? JSON.stringify(cell) : toText(cell, separator);
}
