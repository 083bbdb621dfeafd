import { basename, resolve } from "node:path";
import { fail } from "../../base/diagnostic.ts";
import { Reporter } from "../../base/reporter.ts";
import { readText } from "../../node/source-file.ts";
import { counted, printDiagnostics, printLines, shellWord, type Terminal } from "../terminal.ts";
import { entriesOf, type Entry } from "./entries.ts";
import { fileNames } from "./file-names.ts";
import { readJson } from "./json.ts";
import { type ImportFlags, layoutOf, TITLES } from "./layout.ts";
import { writeNewFolder } from "./new-folder.ts";
import { pageTexts } from "./page-text.ts";
import { readSeparated } from "./separated.ts";
import type { Table } from "./table.ts";

/** `cardfile import FILE DEST`: a page for each row. */
export function importTable(file: string, destination: string, flags: ImportFlags, terminal: Terminal): void {
  const table = readTable(file, flags, terminal);
  const layout = layoutOf(table, flags);
  const entries = entriesOf(table, layout, flags);
  const texts = pageTexts(entries);
  const folder = resolve(terminal.folder, destination);
  const names = fileNames(entries, texts, basename(folder));
  writeNewFolder(folder, destination, new Map(names.map((name, at) => [`${name}.md`, texts[at]!])));

  const keys = new Set(entries.flatMap(({ fields }) => [...fields.keys()]));
  const source = layout.name ? `${file}, which is a ${layout.name} export` : file;
  printLines(terminal, [
    `Wrote ${counted(entries.length, "page")} to ${destination}, one for each row of ${source}.`,
    `The fields are ${[...keys].join(", ")}.`,
    ...table.notes,
    ...notesOn(entries, layout.body),
    "",
    "Try:",
    `  ${queryToTry(destination, keys)}`,
  ]);
}

function readTable(file: string, flags: ImportFlags, terminal: Terminal): Table {
  if (/\.(?:zip|xlsx?|ods|numbers)$/i.test(file)) {
    const hint = /zip$/i.test(file)
      ? "Hint: unpack it, and import one of its files."
      : "Hint: save the sheet as CSV.";
    fail({ file, code: "unreadable", message: "Only CSV, TSV and JSON files can be imported.", hint });
  }
  const reporter = new Reporter();
  const text = readText(resolve(terminal.folder, file), file, reporter);
  printDiagnostics(terminal, reporter.diagnostics);
  const isJson = /\.(?:json|jsonl|ndjson)$/i.test(file) || /^\s*(?:\[\s*)?\{\s*"/.test(text);
  const table = isJson
    ? readJson(text, file)
    : readSeparated(text, file, flags.title ? [flags.title] : TITLES);
  if (table.rows.length === 0 || table.headers.length === 0)
    fail({ file, code: "bad-row", message: "The file has no rows to import." });
  return table;
}

function notesOn(entries: readonly Entry[], bodyColumn: string | undefined): string[] {
  const bodies = entries.map(({ body }) => body).filter(Boolean);
  const withHtml = bodies.filter((body) => /<\/[a-z]+>|<img /i.test(body)).length;
  const repeats = entries.length - new Set(entries.map(({ fields }) => fields.get("title"))).size;
  return [
    bodies.length > 0 && `"${bodyColumn}" is the body of ${counted(bodies.length, "page")}.`,
    withHtml > 0 && `The HTML in ${withHtml} of them is kept as text.`,
    repeats > 0 && `A title comes again in ${counted(repeats, "row")}, and each has a file of its own.`,
  ].filter((note) => note !== false);
}

function queryToTry(destination: string, keys: ReadonlySet<string>): string {
  const folder = shellWord(destination);
  const usual = ["title", "author", "year", "rating"].filter((key) => keys.has(key));
  const shown = usual.length > 1 ? usual : [...keys].slice(0, 3);
  const sort = keys.has("author") ? '"surname(author) title"' : "title";
  return `npx cardfile query ${folder} --sort ${sort} --fields ${shown.join(",")}`;
}
