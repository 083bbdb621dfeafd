import { stringify } from "csv-stringify/sync";
import type { PageRecord } from "../records/page.ts";
import type { Records } from "../records/records.ts";
import { numberIn } from "../values/meaning.ts";
import { columns } from "./terminal.ts";

type Format = (
  site: Pick<Records, "fields">,
  pages: readonly PageRecord[],
  fields: readonly string[],
) => string;

function cells(...[site, pages, fields]: Parameters<Format>): string[][] {
  return [[...fields], ...pages.map((page) => fields.map((field) => site.fields.text(page, field)))];
}

/** The escape of formulas would turn `-5` into text, though a plain number can be no formula. */
function csvCell(text: string): string | { value: string; escape_formulas: false } {
  return numberIn(text) === undefined ? text : { value: text, escape_formulas: false };
}

export const FORMATS = {
  table: (site, pages, fields) => columns(cells(site, pages, fields)),
  csv: (site, pages, fields) =>
    stringify(cells(site, pages, fields), { escape_formulas: true, cast: { string: csvCell } }),
  json(_, pages, fields) {
    const records = pages.map((page) =>
      Object.fromEntries(fields.map((field) => [field, page.get(field) ?? null])),
    );
    return `${JSON.stringify(records, undefined, 2)}\n`;
  },
} satisfies Record<string, Format>;
