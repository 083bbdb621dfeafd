import { foldCase } from "../base/text.ts";
import { dateFinding } from "../values/calendar.ts";
import { textsOf } from "../values/scalars.ts";
import { DATE_FIELDS } from "./fields.ts";
import type { PageRecord } from "./page.ts";
import type { Records } from "./records.ts";

type Parts = Pick<Records, "settings" | "reporter" | "fields" | "pages">;

/** Reports what is wrong with the pages themselves, whether or not a query meets it. */
export function checkPages(site: Parts): void {
  checkNames(site);
  for (const field of DATE_FIELDS) checkDates(site, field);
}

function checkNames(site: Parts): void {
  const seen = new Map<string, PageRecord>();
  for (const page of site.pages.inOrder) {
    const key = foldCase(page.name);
    const first = seen.get(key);
    if (!first) seen.set(key, page);
    // A paginated template gives many pages from one file.
    else if (first.file !== page.file || page.source.file === undefined) {
      site.reporter.warn({
        code: "duplicate-page",
        file: page.file,
        line: 1,
        column: 1,
        message: `${first.file} and ${page.file} have the same page name, "${first.name}".`,
        hint: "Hint: both are listed, but a link can mean only one. Rename the other.",
      });
    }
  }
}

function checkDates(site: Parts, field: string): void {
  const read = site.fields.ownReader(field);
  for (const page of site.pages.all) {
    for (const text of textsOf(read(page))) {
      const reading = site.settings.calendar.read(text.trim());
      if (typeof reading === "object" || text.includes("{{") || text.trim() === "") continue;
      const finding = { ...page.locateField(field), ...dateFinding(text, `The ${field}`, reading) };
      // "updated: true" or "date: Spring 1990" may be a site's own habit, which an impossible day cannot be.
      if (reading || page.metas.some(({ key }) => key === field)) site.reporter.error(finding);
      else site.reporter.warn(finding);
    }
  }
}
