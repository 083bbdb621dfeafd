import { stringify } from "csv-stringify/sync";
import type { Key } from "../query/keys/key.ts";
import type { PageRecord } from "../records/page.ts";
import type { Records } from "../records/records.ts";
import { numberIn } from "../values/numerals.ts";
import { toText } from "../values/scalars.ts";
import { columns } from "./terminal.ts";

type Format = (site: Pick<Records, "settings">, pages: readonly PageRecord[], keys: readonly Key[]) => string;

function cells(...[site, pages, keys]: Parameters<Format>): string[][] {
  const { listSeparator } = site.settings.dialect;
  const rows = pages.map((page) => keys.map(({ read }) => toText(read(page), listSeparator)));
  return [keys.map(({ text }) => text), ...rows];
}

/** The escape of formulas would turn `-5` into text, though a plain number can be no formula. */
function csvCell(text: string): string | { value: string; escape_formulas: false } {
  return numberIn(text) === undefined ? text : { value: text, escape_formulas: false };
}

export const FORMATS = {
  table: (site, pages, keys) => columns(cells(site, pages, keys)),
  csv: (site, pages, keys) =>
    stringify(cells(site, pages, keys), { escape_formulas: true, cast: { string: csvCell } }),
  json(_, pages, keys) {
    const records = pages.map((page) =>
      Object.fromEntries(keys.map(({ text, read }) => [text, read(page) ?? null])),
    );
    return `${JSON.stringify(records, undefined, 2)}\n`;
  },
} satisfies Record<string, Format>;
