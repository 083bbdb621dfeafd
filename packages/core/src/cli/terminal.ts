import stringWidth from "string-width";
import { type Diagnostic, formatDiagnostic } from "../base/diagnostic.ts";

/** Where a command runs and prints. */
export interface Terminal {
  /** The working directory. */
  folder: string;
  out(text: string): void;
  err(text: string): void;
}

/** Rows in aligned columns, one line each. */
export function columns(rows: readonly (readonly string[])[], indent = ""): string {
  const cells = rows.map((row) => row.map((cell) => printable(cell.replace(/\s*\n\s*/g, " "))));
  const widths: number[] = [];
  for (const row of cells)
    row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, stringWidth(cell))));
  const padded = (cell: string, at: number): string => cell + " ".repeat(widths[at]! - stringWidth(cell));
  return cells.map((row) => `${indent}${row.map(padded).join("  ").trimEnd()}\n`).join("");
}

export function printDiagnostics(terminal: Terminal, diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) terminal.err(`${printable(formatDiagnostic(diagnostic))}\n`);
}

export function printLines(terminal: Terminal, lines: readonly string[]): void {
  for (const line of lines) terminal.out(`${printable(line)}\n`);
}

export function counted(count: number, noun: string): string {
  return `${count.toLocaleString("en")} ${noun}${count === 1 ? "" : "s"}`;
}

/** A path as it must be typed in a command that is suggested. */
export function shellWord(path: string): string {
  return /^[\w./-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

/** A list in a sentence, cut short if it is long. */
export function some(items: readonly string[], most = 8): string {
  const rest = items.length - most;
  return items.slice(0, most).join(", ") + (rest > 0 ? ` and ${rest.toLocaleString("en")} more` : "");
}

/** A value must not be able to move the cursor or change colours. */
function printable(text: string): string {
  return text.replace(/(?!\n)\p{Cc}/gu, " ");
}
