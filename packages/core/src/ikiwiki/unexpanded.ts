import { append } from "../base/memo.ts";
import { columns } from "../cli/terminal.ts";
import { MARKDOWN, scan } from "../read/markup/scanner.ts";
import type { PageRecord } from "../records/page.ts";
import type { Catalog } from "../site/catalog.ts";
import { compareCodePoints } from "../values/scalars.ts";

/** A table of the directives that Cardfile does not expand. Each counts once, however often its page is inlined. */
export function unexpandedDirectives(site: Catalog): string {
  const uses = new Map<string, PageRecord[]>();
  for (const page of site.records) {
    for (const name of directivesIn(site, page.body))
      if (!site.directives.has(name)) append(uses, name, page);
  }
  if (uses.size === 0) return "Cardfile expands every directive in these pages.\n";
  const rows = [...uses]
    .sort(([a, usesOfA], [b, usesOfB]) => usesOfB.length - usesOfA.length || compareCodePoints(a, b))
    .map(([name, pages]) => [name, String(pages.length), String(new Set(pages).size)]);
  return `Directives that Cardfile does not expand:\n${columns([["directive", "uses", "pages"], ...rows], "  ")}`;
}

/** The names of the directives in a text and in their arguments. */
function directivesIn(site: Catalog, text: string): string[] {
  if (!text.includes("[[!")) return [];
  return scan(text, site.settings.syntax, MARKDOWN).flatMap((node) =>
    node.kind === "directive" && text.startsWith("[[!", node.start)
      ? [node.name, ...node.args.flatMap(({ value }) => directivesIn(site, value))]
      : [],
  );
}
