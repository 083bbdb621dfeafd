import {
  CardfileError,
  createSite,
  type Diagnostic,
  type Options,
  type Page,
  type Site,
} from "../../src/index.ts";
import { Settings } from "../../src/options/settings.ts";
import { ItemLists } from "../../src/query/item-lists.ts";
import { type Catalog, createCatalog } from "../../src/site/catalog.ts";

/** Each page's data by its name. */
export type Records = Record<string, Record<string, unknown>>;

export const SEEDED = { seed: 20_261_221, numRuns: 100 };

const inputsOf = (records: Records) =>
  Object.entries(records).map(([name, { body, ...data }]) => ({
    name,
    data,
    body: body as string | undefined,
  }));

export function siteFrom(records: Records, options: Options = {}): Site {
  return createSite(inputsOf(records), { onWarning() {}, ...options });
}

export function catalogFrom(records: Records, options: Options = {}): Catalog {
  return createCatalog(inputsOf(records), new Settings(options));
}

/** The template words over a site that knows none of the items. */
export function plainLists(options: Options = {}): ItemLists {
  return new ItemLists(catalogFrom({}, options), () => undefined);
}

export function names(pages: readonly Page[]): string {
  return pages.map(({ name }) => name).join(" ");
}

export function errorOf(work: () => unknown): Diagnostic {
  try {
    work();
  } catch (error) {
    if (error instanceof CardfileError) return error.diagnostics[0]!;
    throw error;
  }
  throw new Error("Nothing was refused.");
}
