import { type Diagnostic, formatDiagnostic } from "../base/diagnostic.ts";
import { lazy } from "../base/memo.ts";
import { Calendar } from "../values/calendar.ts";
import { dateOrderOf } from "../values/date-syntax.ts";
import { Values } from "../values/values.ts";
import { DEFAULT_DIALECT, type Dialect, IKIWIKI_DIALECT } from "./dialect.ts";
import { type FacetSettings, resolveFacets } from "./facets.ts";
import type { Options } from "./options.ts";
import { type HostOption, validateOptions } from "./validate.ts";

/** Which markup the site has turned on. */
export interface Syntax {
  wikilinks: boolean | "obsidian";
  /** Reads `[[meta x=y]]` as a directive. */
  unprefixed: boolean;
  delimiters: readonly string[] | undefined;
  skipsCode: boolean;
}

/** Options, checked and with their defaults filled in. */
export class Settings {
  readonly options: Options;
  readonly dialect: Dialect;
  readonly locale: string;
  readonly calendar: Calendar;
  /** For the dates that are handed to a host, whose own YAML parser takes every date to be in UTC. */
  readonly hostCalendar: Calendar;
  readonly facets: FacetSettings[];
  readonly syntax: Syntax;
  readonly onWarning: (warning: Diagnostic) => void;
  readonly #values: () => Values;

  /** Of the options that belong to one host, only those in `hostOptions` are checked. */
  constructor(options: Options = {}, hostOptions: readonly HostOption[] = []) {
    validateOptions(options, hostOptions);
    const locale = knownLocale(options.locale ?? "en");
    const locales = [locale, ...(options.locales ?? []).map(knownLocale)] as const;
    const dateOrder = options.dateOrder ?? (locale === "en" ? undefined : dateOrderOf(locale));

    this.options = options;
    this.dialect = options.compat === "ikiwiki" ? IKIWIKI_DIALECT : DEFAULT_DIALECT;
    this.locale = locale;
    this.calendar = new Calendar({ locales, timeZone: options.timeZone ?? "UTC", dateOrder });
    this.hostCalendar = new Calendar({ locales, timeZone: "UTC", dateOrder });
    this.#values = lazy(() => new Values(locales, this.calendar));
    this.facets = resolveFacets(options);
    this.syntax = {
      wikilinks: options.wikilinks ?? true,
      unprefixed: options.prefixDirectives === false,
      delimiters: options.delimiters,
      skipsCode: !this.dialect.expandsInCode,
    };
    this.onWarning =
      options.onWarning ?? ((warning) => console.warn(`[cardfile] ${formatDiagnostic(warning)}`));
  }

  /** Made when first needed, because `Intl` is slow to start. */
  get values(): Values {
    return this.#values();
  }
}

/** A locale that `Intl` knows: given any other, it would fall back to the machine's. */
export function knownLocale(tag: string): string {
  if (tag === "en") return tag;
  const wanted = tag.replaceAll("_", "-");
  return Intl.Collator.supportedLocalesOf(Intl.DateTimeFormat.supportedLocalesOf(wanted)).length > 0
    ? wanted
    : "en";
}
