import { createFiling, type Filing } from "./filing.ts";
import type { FilingOptions } from "./options.ts";

interface InLanguage {
  /** Any code or name of a language. Default English, also for what names no human language. */
  readonly lang?: string | undefined;
}

let latest: { readonly signature: string; readonly filing: Filing } | undefined;

/** Callers pass the same options afresh for each title of a list, so the latest rules are kept. */
function filingFor({ articles, exceptions }: FilingOptions): Filing {
  const signature = JSON.stringify([articles, exceptions]);
  if (latest?.signature !== signature) {
    latest = { signature, filing: createFiling("en", structuredClone({ articles, exceptions })) };
  }
  return latest.filing;
}

/** A title as it is filed: `"The Evil Dead"` gives `"Evil Dead"`. */
export function filingTitle(title: string, options: InLanguage & FilingOptions = {}): string {
  const filing = filingFor(options);
  return filing.title(title, filing.language(options.lang ?? "en"));
}

/** A name as it is filed: `"Ursula K. Le Guin"` gives `"Le Guin, Ursula K."`. */
export function filingName(name: string, options: InLanguage = {}): string {
  const filing = filingFor({});
  return filing.name(name, filing.language(options.lang ?? "en"));
}
