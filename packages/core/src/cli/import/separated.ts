// Reads CSV and its kin, finding out the separator and where the header is.
import { type CsvError, type Info, parse } from "csv-parse/sync";
import { CardfileError, type Diagnostic, type Finding } from "../../base/diagnostic.ts";
import { counted } from "../terminal.ts";
import { exportWith } from "./known-exports.ts";
import { cellOf, columnOf, type Table } from "./table.ts";

interface Style {
  delimiter: string;
  quote: '"' | false;
}

interface Line {
  line: number;
  cells: string[];
  /** How many of them are not empty. */
  filled: number;
}

/** The file as one style reads it. */
interface Reading {
  style: Style;
  /** The lines that are not empty, up to any fault. */
  lines: Line[];
  fault?: Finding;
  headerAt: number;
}

const SEPARATORS: Record<string, string> = { "\t": "tabs", ",": "commas", ";": "semicolons", "|": "bars" };
const ONE_COLUMN: Style = { delimiter: "\0", quote: '"' };
/** How far down the header is looked for. */
const TOP = 50;
const MOST_FAULTS = 10;

export function readSeparated(text: string, file: string, titles: readonly string[]): Table {
  // Excel may name the separator in a line of its own.
  const [lead = "", named] = /^"?sep=(.)"?(?=\n)/i.exec(text) ?? [];
  const styles = (named ? [named] : Object.keys(SEPARATORS)).flatMap((delimiter): Style[] => [
    { delimiter, quote: '"' },
    ...(delimiter === "\t" ? [{ delimiter, quote: false } as const] : []),
  ]);
  const read = (style: Style): Reading => readAs(text.slice(lead.length), style, titles);
  const [best] = styles
    .map(read)
    .filter((reading) => widthOf(reading) > 1)
    .sort((a, b) => scoreOf(b) - scoreOf(a) || widthOf(b) - widthOf(a));
  return tableOf(best ?? read(ONE_COLUMN), file);
}

function readAs(text: string, style: Style, titles: readonly string[]): Reading {
  const lines: Line[] = [];
  let line = 1;
  let fault: Finding | undefined;
  const keep = ({ record, raw }: { record: string[]; raw: string }, info: Info): undefined => {
    if (info.lines > line && !isWellQuoted(raw, style)) throw new RangeError("A quote has run on.");
    const filled = record.filter((cell) => cell.trim() !== "").length;
    if (filled > 0) lines.push({ line, cells: record, filled });
    line = info.lines + 1;
  };
  try {
    const leniency = { relax_column_count: true, relax_quotes: true };
    parse(text, { ...style, ...leniency, record_delimiter: "\n", raw: true, on_record: keep as never });
  } catch (error) {
    if (!(error instanceof RangeError) && (error as CsvError).code !== "CSV_QUOTE_NOT_CLOSED") throw error;
    const hint = 'Hint: a cell that opens with " must end with one, and each " inside it must be doubled.';
    fault = { line, code: "bad-row", message: "A quote in this row is not closed.", hint };
  }
  return { style, lines, ...(fault && { fault }), headerAt: headerIn(lines.slice(0, TOP), titles) };
}

/** A stray quote is passed over within a line, but across lines it would join two rows. */
function isWellQuoted(raw: string, { delimiter }: Style): boolean {
  const separator = `\\u{${delimiter.codePointAt(0)!.toString(16)}}`;
  const quoted = new RegExp(`(?<=^|${separator})"[^"]*(?:""[^"]*)*"(?=${separator}|\n?$)`, "gu");
  return !raw.replace(quoted, "").trimEnd().includes("\n");
}

/** A title or a note above the header fills fewer cells than the header does. */
function headerIn(lines: readonly Line[], titles: readonly string[]): number {
  const ofExport = lines.findIndex(({ cells }) => exportWith(cells));
  if (ofExport !== -1) return ofExport;
  const titled = lines.findIndex(({ cells }) => titles.some((title) => columnOf(cells, title) !== -1));
  const own = lines[titled]?.filled ?? 0;
  const fuller = lines.filter(({ filled }) => filled > own).length;
  const isFullest = lines.slice(0, titled).every(({ filled }) => filled < own);
  if (titled !== -1 && isFullest && (own > 1 || fuller < lines.length / 2)) return titled;
  const most = Math.max(...lines.map(({ filled }) => filled));
  return lines.findIndex(({ filled }) => filled > most / 2);
}

function widthOf({ lines, headerAt }: Reading): number {
  return lines[headerAt]?.cells.length ?? 0;
}

/** How many lines are as wide as the header. One that is known by its names outweighs any number of them. */
function scoreOf(reading: Reading): number {
  const { style, lines, headerAt } = reading;
  const known = exportWith(lines[headerAt]!.cells);
  const even = lines.slice(headerAt).filter((line) => fits(line, widthOf(reading))).length;
  const isUsual = (style.quote === false) === (known?.isUnquoted ?? false);
  const ragged = lines.length - headerAt - even;
  // Read without quotes, each line of a long cell counts as a row.
  return (known ? 1e9 : 0) + even - (style.quote ? 0 : ragged) + (isUsual ? 0.5 : 0);
}

function fits({ cells }: Line, width: number): boolean {
  return cells.length >= width && cells.slice(width).every((cell) => cell.trim() === "");
}

function tableOf({ style, lines, fault, headerAt }: Reading, file: string): Table {
  const [header, ...rows] = lines.slice(Math.max(0, headerAt));
  const headers = header?.cells.map((cell) => cell.trim()) ?? [];
  // A separator at the end of the header alone makes no column.
  while (headers.at(-1) === "" && rows.every(({ cells }) => !cells[headers.length - 1]?.trim()))
    headers.pop();
  const separators = SEPARATORS[style.delimiter] ?? `"${style.delimiter}"`;
  const ragged = rows
    .filter((row) => !fits(row, headers.length))
    .map(({ line, cells }) => ({
      line,
      code: "bad-row",
      message: `This row has ${counted(cells.length, "cell")}, but the header on line ${header!.line} has ${headers.length}.`,
      text: cells.join(style.delimiter),
      hint: `Hint: the cells are read as separated by ${separators}. Put a cell that holds one in double quotes, and keep the separators of empty cells.`,
    }));
  const faults: Finding[] = [...ragged.slice(0, MOST_FAULTS), ...(fault ? [fault] : [])];
  if (ragged.length > MOST_FAULTS)
    faults.push({ code: "bad-row", message: `In all, ${ragged.length} rows do not fit the header.` });
  if (faults.length > 0)
    throw new CardfileError(faults.map((each): Diagnostic => ({ ...each, file, level: "error", count: 1 })));

  const notes = [
    style !== ONE_COLUMN && style.delimiter !== "," && `The cells are separated by ${separators}.`,
    headerAt > 0 && `The header is on line ${header!.line}, and what is above it is left out.`,
  ];
  return {
    headers,
    rows: rows.map(({ cells }) => cells.slice(0, headers.length).map(cellOf)),
    notes: notes.filter((note) => note !== false),
  };
}
