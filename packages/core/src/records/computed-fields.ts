import type { Catalog } from "../site/catalog.ts";
import { reach } from "../values/reach.ts";
import { isRecord, textsOf, toText } from "../values/scalars.ts";
import type { FieldReader } from "./fields.ts";
import { nameAsTitle, parentName } from "./names.ts";
import type { PageRecord } from "./page.ts";

const pageTitle = (page: PageRecord): string => (page.source.plain ? page.name : nameAsTitle(page.basename));

const NAMED = new Map<string, (page: PageRecord, site: Catalog) => unknown>([
  ["page", (page) => page.name],
  ["basename", (page) => page.basename],
  ["parent_page", (page) => parentName(page.name)],
  ["pagetitle", pageTitle],
  ["title", pageTitle],
  ["title_overridden", (page, site) => site.fields.givenReader("title")(page) !== undefined],
  ["url", (page, site) => site.hrefOf(page)],
]);

const BY_PATTERN: [RegExp, (field: string, site: Catalog) => FieldReader][] = [
  [/^config-(.+)$/, configField],
  [/^(.+)-tagpage$/, tagPageField],
  [/^(.+)_loop$/, loopField],
  [/^(.+)-html$/, (field, site) => (page) => site.renderField(page, field)],
];

export const COMPUTED_NAMES = [...NAMED.keys()];

export function computedField(site: Catalog, key: string): FieldReader | undefined {
  const named = NAMED.get(key);
  if (named) return (page) => named(page, site);
  for (const [pattern, reader] of BY_PATTERN) {
    const field = pattern.exec(key)?.[1];
    if (field !== undefined) return reader(field, site);
  }
  return undefined;
}

function configField(field: string, site: Catalog): FieldReader {
  const value = reach(site.settings.options.config, field.split("."));
  return () => value;
}

function tagPageField(field: string, site: Catalog): FieldReader {
  const facet = site.facets.find(field);
  return (page) => {
    const names = textsOf(facet && page.get(field)).map((value) => `/${facet?.nameOf(value)}`);
    return names.length > 1 ? names : names[0];
  };
}

/** The rows of a `TMPL_LOOP`: each object of a list as it is, and each other item under the field's name. */
function loopField(field: string, site: Catalog): FieldReader {
  const facet = site.facets.find(field);
  const rowOf = (item: unknown): unknown =>
    isRecord(item)
      ? item
      : { [field]: item, [`${field}-tagpage`]: facet && `/${facet.nameOf(toText(item))}` };
  return (page) => [page.get(field) ?? []].flat().map(rowOf);
}
