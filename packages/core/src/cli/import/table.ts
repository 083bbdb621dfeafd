import { fold } from "../../base/text.ts";

/** Text that is not empty. Only a JSON file has cells of the other kinds. */
export type Cell = string | string[] | object;

export interface Table {
  headers: string[];
  /** In each, a cell for each header. */
  rows: (Cell | undefined)[][];
  /** What was guessed in reading it, as sentences. */
  notes: string[];
}

/** Where the column of a name is, whatever its case, spaces and marks, or -1. */
export function columnOf(headers: readonly string[], name: string): number {
  const bare = (text: string): string => fold(text).replace(/[\s\p{P}]/gu, "");
  const exact = headers.findIndex((header) => fold(header) === fold(name));
  return exact !== -1 || bare(name) === ""
    ? exact
    : headers.findIndex((header) => bare(header) === bare(name));
}

/** A cell without its outer spaces, or the `="007"` that makes a spreadsheet keep it as text. */
export function cellOf(text: string): string | undefined {
  const trimmed = text.trim();
  return (/^="([^"]*)"$/.exec(trimmed)?.[1]?.trim() ?? trimmed) || undefined;
}
