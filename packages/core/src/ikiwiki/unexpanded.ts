import { append } from "../base/memo.ts";
import { compareCodePoints } from "../base/text.ts";
import type { Syntax } from "../options/settings.ts";
import { MARKDOWN, scan } from "../read/markup/scanner.ts";
import type { PageRecord } from "../records/page.ts";
import type { Renderer } from "../render/expand/renderer.ts";

/** The directives that Cardfile does not expand, commonest first, with the page in which each use is typed. */
export function unexpandedDirectives({
  settings,
  pages,
  directives,
}: Pick<Renderer, "settings" | "pages" | "directives">): [name: string, uses: PageRecord[]][] {
  const uses = new Map<string, PageRecord[]>();
  for (const page of pages.all) {
    for (const name of directivesIn(page.body, settings.syntax))
      if (!directives.has(name)) append(uses, name, page);
  }
  return [...uses].sort(
    ([a, usesOfA], [b, usesOfB]) => usesOfB.length - usesOfA.length || compareCodePoints(a, b),
  );
}

/** The names of the directives in a text and in their arguments. */
function directivesIn(text: string, syntax: Syntax): string[] {
  if (!text.includes("[[!")) return [];
  return scan(text, syntax, MARKDOWN).flatMap((node) =>
    node.kind === "directive" && text.startsWith("[[!", node.start)
      ? [node.name, ...node.args.flatMap(({ value }) => directivesIn(value, syntax))]
      : [],
  );
}
