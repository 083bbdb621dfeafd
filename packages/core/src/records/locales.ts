import { lazy, memoize } from "../base/memo.ts";
import { createFiling, type Filing } from "../filing/index.ts";
import { knownLocale, type Settings } from "../options/settings.ts";
import type { Calendar } from "../values/calendar.ts";
import { textsOf } from "../values/scalars.ts";
import type { PageRecord } from "./page.ts";

/** How one language orders text and prints dates. */
export interface Locale {
  readonly tag: string;
  readonly filing: Filing;
  /** Compares text with digits by value, and without regard to case. */
  readonly collator: Intl.Collator;
  readonly calendar: Calendar;
}

export const LANGUAGE_FIELDS = ["lang", "language"];

/** The site's locale, and those that its pages ask for. */
export class Locales {
  readonly ofSite: Locale;
  readonly #settings: Settings;
  readonly #named = memoize((typed: string): Locale | undefined => {
    const { options } = this.#settings;
    const { language } = this.ofSite.filing;
    const tags = (options.locales ?? []).map(withHyphens);
    const wanted = withHyphens(typed).toLowerCase();
    const tag =
      tags.find((each) => each.toLowerCase() === wanted) ??
      tags.find((each) => language(typed) !== undefined && language(each) === language(typed));
    return tag === undefined ? undefined : this.#withTag(tag);
  });
  readonly #withTag = memoize((tag: string): Locale => {
    const { options, calendar } = this.#settings;
    const known = knownLocale(tag);
    return {
      tag,
      filing: createFiling(tag, options.filing),
      collator: new Intl.Collator(known, { numeric: true, sensitivity: "accent" }),
      calendar: calendar.in(known),
    };
  });
  readonly #siteLanguage = lazy(() => new Intl.Locale(this.ofSite.tag).language);

  constructor(settings: Settings) {
    this.#settings = settings;
    this.ofSite = this.#withTag(withHyphens(settings.options.locale ?? "en"));
  }

  /** The locale that a page is built in. */
  of(page: PageRecord | undefined): Locale {
    if (!page || !this.#settings.options.locales) return this.ofSite;
    return this.#declared(page, this.#named) ?? this.ofSite;
  }

  /** The human language that a page is written in, which picks its articles. */
  languageOf(page: PageRecord): string {
    return this.#declared(page, this.ofSite.filing.language) ?? this.#siteLanguage();
  }

  #declared<Found>(page: PageRecord, find: (typed: string) => Found | undefined): Found | undefined {
    for (const field of LANGUAGE_FIELDS) {
      const value = page.get(field);
      const found = value === undefined ? undefined : find(textsOf(value)[0] ?? "");
      if (found !== undefined) return found;
    }
    return undefined;
  }
}

function withHyphens(tag: string): string {
  return tag.replaceAll("_", "-");
}
