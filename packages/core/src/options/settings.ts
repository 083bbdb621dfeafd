import { type Diagnostic, formatDiagnostic } from "../base/diagnostic.ts";
import type { Syntax } from "../read/markup/scanner.ts";
import { Calendar } from "../values/calendar.ts";
import { dateOrderOf } from "../values/date-syntax.ts";
import { fold } from "../values/scalars.ts";
import { DEFAULT_DIALECT, type Dialect, IKIWIKI_DIALECT } from "./dialect.ts";
import type { Options } from "./options.ts";
import { type Rule, validateOptions } from "./validate.ts";

export interface FacetSettings {
  field: string;
  /** A page name: no slash at either end. */
  base: string;
  pages: string | undefined;
  sort: string;
  perPage: number;
  layout: string | undefined;
}

/** Options, checked and with their defaults filled in. */
export interface Settings {
  options: Options;
  dialect: Dialect;
  /** A locale that `Intl` knows: given any other, it would fall back to the machine's. */
  locale: string;
  calendar: Calendar;
  /** For the dates that are handed to a host, whose own YAML parser takes every date to be in UTC. */
  hostCalendar: Calendar;
  facets: FacetSettings[];
  syntax: Syntax;
  onWarning: (warning: Diagnostic) => void;
}

export function resolveSettings(options: Options = {}, hostRules?: Record<string, Rule>): Settings {
  validateOptions(options, hostRules);
  const dialect = options.compat === "ikiwiki" ? IKIWIKI_DIALECT : DEFAULT_DIALECT;
  const wanted = (options.locale ?? "en").replaceAll("_", "-");
  const known = Intl.Collator.supportedLocalesOf(Intl.DateTimeFormat.supportedLocalesOf(wanted)).length > 0;
  const locale = known ? wanted : "en";
  const dateOrder = options.dateOrder ?? (locale === "en" ? undefined : dateOrderOf(locale));
  return {
    options,
    dialect,
    locale,
    calendar: new Calendar({ locale, timeZone: options.timeZone ?? "UTC", dateOrder }),
    hostCalendar: new Calendar({ locale, timeZone: "UTC", dateOrder }),
    facets: resolveFacets(options),
    syntax: {
      wikilinks: options.wikilinks ?? true,
      unprefixed: options.prefixDirectives === false,
      delimiters: options.delimiters,
      skipsCode: !dialect.expandsInCode,
    },
    onWarning: options.onWarning ?? ((warning) => console.warn(`[cardfile] ${formatDiagnostic(warning)}`)),
  };
}

function resolveFacets({ facets = {}, tagBase }: Options): FacetSettings[] {
  const isTags = (field: string): boolean => fold(field) === "tags";
  const entries = Object.entries(facets);
  if (tagBase !== undefined && !entries.some(([field]) => isTags(field))) entries.push(["tags", tagBase]);
  return entries.map(([field, facet]) => {
    const { base, pages, sort, perPage, layout } = typeof facet === "string" ? { base: facet } : facet;
    const address =
      base ?? (isTags(field) ? tagBase : undefined) ?? fold(field).replace(/[^\p{L}\p{N}]+/gu, "-");
    return {
      field,
      base: address.normalize("NFC").split("/").filter(Boolean).join("/"),
      pages,
      sort: sort ?? "title",
      perPage: perPage ?? Infinity,
      layout,
    };
  });
}
