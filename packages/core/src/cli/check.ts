import { unexpandedDirectives } from "../ikiwiki/unexpanded.ts";
import { expandPage } from "../render/expand/render.ts";
import { headTags } from "../render/head/head.ts";
import { facetPages } from "../render/pages/facet-pages.ts";
import type { Catalog } from "../site/catalog.ts";
import { checkConsistency } from "./consistency.ts";
import { counted, printDiagnostics, type Terminal } from "./terminal.ts";

/** `cardfile check`: does all that a build would, and looks over the data too. */
export function check(site: Catalog, terminal: Terminal): void {
  const { reporter } = site;
  for (const page of site.records) {
    const locate = (): { file: string } => ({ file: page.file });
    reporter.attempt(locate, () => expandPage(site, page));
    reporter.attempt(locate, () => headTags(site, page));
  }
  for (const facet of site.facets.all) {
    // A `tagBase` is no promise that any page has tags yet.
    if (facet.field !== "tags") site.all.universe.expectField(facet.field);
    reporter.attempt(
      () => ({}),
      () => facetPages(site, facet, () => []),
    );
  }
  checkConsistency(site);

  const { diagnostics } = reporter;
  const errors = diagnostics.filter(({ level }) => level === "error").length;
  printDiagnostics(terminal, diagnostics);
  if (site.settings.options.compat) terminal.out(unexpandedDirectives(site));
  const findings = `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`;
  terminal.out(`Checked ${counted(site.records.length, "page")}: ${findings}.\n`);
}
