import { reach } from "../values/reach.ts";
import { nameAsTitle, parentName } from "./names.ts";
import type { PageRecord } from "./page.ts";
import type { Records } from "./records.ts";

const pageTitle = (page: PageRecord): string => (page.source.plain ? page.name : nameAsTitle(page.basename));

/** The fields that every page has, unless it or a provider gives one of that name. */
export function addComputedFields({
  settings,
  fields,
  addresses,
}: Pick<Records, "settings" | "fields" | "addresses">): void {
  fields.define("page", (page) => page.name);
  fields.define("basename", (page) => page.basename);
  fields.define("parent_page", (page) => parentName(page.name));
  fields.define("pagetitle", pageTitle);
  fields.define("title", pageTitle);
  fields.define("title_overridden", (page) => fields.givenReader("title")(page) !== undefined);
  fields.define("url", (page) => addresses.hrefOf(page));
  fields.defineForm(/^page\.([a-z]+)$/, (field) => (page) => reach(page.source.variables, field.split(".")));
  fields.defineForm(/^config-(.+)$/, (field) => {
    const value = reach(settings.options.config, field.split("."));
    return () => value;
  });
}
