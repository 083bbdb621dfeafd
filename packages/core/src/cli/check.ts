import { unexpandedDirectives } from "../ikiwiki/unexpanded.ts";
import { expectFields } from "../query/keys/checks.ts";
import { expandPage } from "../render/expand/render.ts";
import { headTags } from "../render/head/head.ts";
import { facetPages } from "../render/pages/facet-pages.ts";
import type { Catalog } from "../site/catalog.ts";
import { checkConsistency } from "./consistency.ts";
import { columns, counted, printDiagnostics, printLines, type Terminal } from "./terminal.ts";
import { unresolvedLinks } from "./unresolved.ts";

/** `cardfile check`: does all that a build would, and looks over the data too. */
export function check(site: Catalog, terminal: Terminal): void {
  const { reporter } = site;
  expandAll(site);
  for (const facet of site.facets.all) {
    const build = (): void => {
      // A `tagBase` is no promise that any page has tags yet.
      if (facet.settings.field !== "tags") expectFields(facet.key, site.census);
      facetPages(site, facet, () => []);
    };
    reporter.attempt(() => ({}), build);
  }
  checkConsistency(site);

  const { diagnostics } = reporter;
  const errors = diagnostics.filter(({ level }) => level === "error").length;
  printDiagnostics(terminal, diagnostics);
  if (site.settings.options.compat) terminal.out(tableOfUnexpanded(site));
  printLines(terminal, unresolvedLinks(site));
  const findings = `${counted(errors, "error")}, ${counted(diagnostics.length - errors, "warning")}`;
  terminal.out(`Checked ${counted(site.pages.all.length, "page")}: ${findings}.\n`);
}

/** Reports what is wrong in each page's markup and head tags. */
export function expandAll(site: Catalog): void {
  for (const page of site.pages.all) {
    const locate = (): { file: string } => ({ file: page.file });
    site.reporter.attempt(locate, () => expandPage(site, page));
    site.reporter.attempt(locate, () => headTags(site, page));
  }
}

function tableOfUnexpanded(site: Catalog): string {
  const rows = unexpandedDirectives(site).map(([name, uses]) => [
    name,
    String(uses.length),
    String(new Set(uses).size),
  ]);
  if (rows.length === 0) return "Cardfile expands every directive in these pages.\n";
  return `Directives that Cardfile does not expand:\n${columns([["directive", "uses", "pages"], ...rows], "  ")}`;
}
