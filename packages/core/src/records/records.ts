import type { Reporter } from "../base/reporter.ts";
import type { Settings } from "../options/settings.ts";
import { Addresses } from "./addresses.ts";
import { Census } from "./census.ts";
import { checkPages } from "./check.ts";
import { Clock } from "./clock.ts";
import { addComputedFields } from "./computed-fields.ts";
import { Fields } from "./fields.ts";
import { StaticFiles } from "./files.ts";
import type { Host } from "./host.ts";
import { Interpolator } from "./interpolate.ts";
import { Links } from "./links.ts";
import { Locales } from "./locales.ts";
import type { NestedDirectives, PageSource } from "./page.ts";
import { Pages } from "./pages.ts";
import { References } from "./references.ts";
import { UnseenPages } from "./unseen.ts";

/** The pages of one build, with their fields and links. They never change, so every part may cache freely. */
export interface Records {
  readonly settings: Settings;
  readonly host: Host;
  readonly reporter: Reporter;
  readonly clock: Clock;
  readonly locales: Locales;
  readonly fields: Fields;
  readonly pages: Pages;
  readonly census: Census;
  readonly interpolator: Interpolator;
  readonly addresses: Addresses;
  readonly files: StaticFiles;
  readonly unseen: UnseenPages;
  readonly references: References;
  readonly links: Links;
}

export function createRecords(
  sources: readonly PageSource[],
  settings: Settings,
  host: Host,
  reporter: Reporter,
  nested: NestedDirectives = new Map(),
): Records {
  const clock = new Clock({ settings, host });
  const locales = new Locales(settings);

  // A value may hold the fields of any page, so this is the one part that needs a later one.
  const fields: Fields = new Fields({ settings, reporter }, (text, page, key) =>
    interpolator.fill(text, page, key),
  );
  const pages = new Pages({ settings, reporter, fields, nested }, sources);
  const census = new Census({ settings, reporter, fields }, pages.listed);
  const interpolator = new Interpolator({ settings, reporter, fields, pages, census, locales });
  const addresses = new Addresses({ host, pages });
  const unseen = new UnseenPages({ host, reporter, pages });
  const references = new References({ settings, host, reporter, pages, unseen });
  const links = new Links({ settings, host, reporter, fields, pages, interpolator, addresses, unseen });

  addComputedFields({ settings, fields, addresses });
  fields.derive((key) => references.reader(key));
  links.addSource((page) => references.of(page).map(({ name }) => `/${name}`));
  checkPages({ settings, reporter, fields, pages });
  return {
    settings,
    host,
    reporter,
    clock,
    locales,
    fields,
    pages,
    census,
    interpolator,
    addresses,
    files: new StaticFiles(host),
    unseen,
    references,
    links,
  };
}
