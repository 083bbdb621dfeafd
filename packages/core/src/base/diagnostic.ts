import { lastUpTo, lineStartsOf } from "./finder.ts";

export interface Position {
  file?: string | undefined;
  /** Lines and columns count from 1. */
  line?: number | undefined;
  column?: number | undefined;
}

export interface Finding extends Position {
  code: string;
  message: string;
  /** The offending text. */
  text?: string | undefined;
  /** Where in `text` the fault lies, counted from 0. */
  caret?: number | undefined;
  hint?: string | undefined;
}

export interface Diagnostic extends Finding {
  level: "error" | "warning";
  /** How often the same thing was found. The position is that of the first. */
  count: number;
}

const MOST_SHOWN = 100;
const EXCERPT_WIDTH = 100;

export class CardfileError extends Error {
  override readonly name = "CardfileError";
  readonly diagnostics: readonly Diagnostic[];

  constructor(diagnostics: readonly Diagnostic[], options?: ErrorOptions) {
    const shown = diagnostics.slice(0, MOST_SHOWN).map(formatDiagnostic);
    if (diagnostics.length > MOST_SHOWN) shown.push(`...and ${diagnostics.length - MOST_SHOWN} more.`);
    super(shown.join("\n"), options);
    this.diagnostics = diagnostics;
  }
}

export function fail(finding: Finding, options?: ErrorOptions): never {
  throw new CardfileError([{ ...finding, level: "error", count: 1 }], options);
}

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const { file, line, column, level, code, message, text, caret, hint, count } = diagnostic;
  const position = file ? `${[file, line, column].filter((part) => part !== undefined).join(":")}: ` : "";
  const times = count > 1 ? ` (${count.toLocaleString("en")} times)` : "";
  const lines = [`${position}${level}: ${message}${times} [${code}]`];
  if (text) lines.push(...excerpt(text, caret));
  if (hint) lines.push(hint);
  return lines.join("\n    ");
}

function excerpt(text: string, caret: number | undefined): string[] {
  const start = Math.max(0, (caret ?? 0) - EXCERPT_WIDTH / 2);
  const end = start + EXCERPT_WIDTH;
  const lead = start > 0 ? "..." : "";
  const shown = lead + text.slice(start, end).replace(/\p{Cc}/gu, " ") + (end < text.length ? "..." : "");
  return caret === undefined ? [shown] : [shown, `${" ".repeat(lead.length + caret - start)}^`];
}

/** Faults come in runs from one text, and each would otherwise count that text's lines again. */
let lastText = { text: "", lineStarts: [0] };

/** The position of `offset` in a text that begins at `start`. */
export function positionIn(text: string, offset: number, start: Position): Position {
  if (lastText.text !== text) lastText = { text, lineStarts: lineStartsOf(text) };
  const line = Math.max(0, lastUpTo(lastText.lineStarts, offset));
  const firstColumn = line === 0 ? (start.column ?? 1) : 1;
  return {
    file: start.file,
    line: (start.line ?? 1) + line,
    column: firstColumn + offset - (lastText.lineStarts[line] ?? 0),
  };
}
