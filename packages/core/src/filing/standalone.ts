import { memoize } from "../base/memo.ts";
import { createFiling } from "./filing.ts";
import type { FilingOptions } from "./options.ts";

interface InLanguage {
  /** Any code or name of a language. Default English, also for what names no human language. */
  readonly lang?: string | undefined;
}

// Callers pass the same options afresh for each title of a list, so the rules are kept by value.
const filingFor = memoize((options: string) => createFiling("en", JSON.parse(options) as FilingOptions));

/** A title as it is filed: `"The Evil Dead"` gives `"Evil Dead"`. */
export function filingTitle(title: string, options: InLanguage & FilingOptions = {}): string {
  const filing = filingFor(JSON.stringify({ articles: options.articles, exceptions: options.exceptions }));
  return filing.title(title, filing.language(options.lang ?? "en"));
}

/** A name as it is filed: `"Ursula K. Le Guin"` gives `"Le Guin, Ursula K."`. */
export function filingName(name: string, options: InLanguage = {}): string {
  const filing = filingFor("{}");
  return filing.name(name, filing.language(options.lang ?? "en"));
}
