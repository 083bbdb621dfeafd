import type { Reporter } from "../base/reporter.ts";
import { createFiling, type Filing } from "../filing/index.ts";
import type { Settings } from "../options/settings.ts";
import { Addresses } from "./addresses.ts";
import { Census } from "./census.ts";
import { checkPages } from "./check.ts";
import { addComputedFields } from "./computed-fields.ts";
import { Fields } from "./fields.ts";
import type { Host } from "./host.ts";
import { Interpolator } from "./interpolate.ts";
import { Links } from "./links.ts";
import type { PageSource } from "./page.ts";
import { Pages } from "./pages.ts";
import { UnseenPages } from "./unseen.ts";

/** The pages of one build, with their fields and links. They never change, so every part may cache freely. */
export interface Records {
  readonly settings: Settings;
  readonly host: Host;
  readonly reporter: Reporter;
  readonly filing: Filing;
  /** Compares text as the locale does, with digits by value and without regard to case. */
  readonly collator: Intl.Collator;
  readonly fields: Fields;
  readonly pages: Pages;
  readonly census: Census;
  readonly interpolator: Interpolator;
  readonly addresses: Addresses;
  readonly unseen: UnseenPages;
  readonly links: Links;
}

export function createRecords(
  sources: readonly PageSource[],
  settings: Settings,
  host: Host,
  reporter: Reporter,
): Records {
  const { options, locale } = settings;
  const filing = createFiling(options.locale?.replaceAll("_", "-") ?? "en", options.filing);
  const collator = new Intl.Collator(locale, { numeric: true, sensitivity: "accent" });

  // A value may hold the fields of any page, so this is the one part that needs a later one.
  const fields: Fields = new Fields({ settings, reporter }, (text, page, key) =>
    interpolator.fill(text, page, key),
  );
  const pages = new Pages({ settings, reporter, fields }, sources);
  const census = new Census({ settings, reporter, fields }, pages.listed);
  const interpolator = new Interpolator({ settings, reporter, fields, pages, census });
  const addresses = new Addresses({ host, pages });
  const unseen = new UnseenPages({ host, reporter, pages });
  const links = new Links({ settings, host, reporter, fields, pages, interpolator, addresses, unseen });

  addComputedFields({ settings, fields, addresses });
  checkPages({ settings, reporter, fields, pages });
  return {
    settings,
    host,
    reporter,
    filing,
    collator,
    fields,
    pages,
    census,
    interpolator,
    addresses,
    unseen,
    links,
  };
}
