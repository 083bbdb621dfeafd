import type { Query } from "../options/extensions.ts";
import { expectFields } from "../query/keys/checks.ts";
import { split } from "../query/keys/parse.ts";
import { askingOf, runQuery } from "../query/run-query.ts";
import type { Catalog } from "../site/catalog.ts";
import { explain } from "./explain.ts";
import { FORMATS } from "./formats.ts";
import type { SiteFlags } from "./open-site.ts";
import { printDiagnostics, type Terminal } from "./terminal.ts";

export interface QueryFlags extends SiteFlags, Pick<Query, "pages" | "sort" | "from"> {
  fields: string;
  format: keyof typeof FORMATS;
  explain?: string;
}

/** `cardfile query`. A page that cannot be read is reported, and the others are still listed. */
export function query(site: Catalog, terminal: Terminal, flags: QueryFlags): void {
  const print = (): void =>
    terminal.out(flags.explain === undefined ? listing(site, flags) : explain(site, flags.explain, flags));
  site.reporter.attempt(() => ({}), print);
  printDiagnostics(terminal, site.reporter.diagnostics);
}

function listing(site: Catalog, flags: QueryFlags): string {
  const { get } = site.keysFor(askingOf(site.pages, flags).from);
  const keys = split(flags.fields, /,/).map(({ start, end }) => get(flags.fields.slice(start, end).trim()));
  for (const key of keys) expectFields(key, site.census);
  return FORMATS[flags.format](site, runQuery(site, flags).pages, keys);
}
