import { fail } from "../../base/diagnostic.ts";
import type { PageRecord } from "../../records/page.ts";
import { Call } from "./call.ts";
import type { Expansion } from "./expansion.ts";
import { asPartOf } from "./html-parts.ts";

/** Another page's body, expanded for the page being built. */
export function inlinedBody(expansion: Expansion, page: PageRecord): string {
  const { inlining } = expansion;
  if (inlining.includes(page)) {
    const cycle = [...inlining.slice(inlining.indexOf(page)), page].map(({ name }) => name).join(" -> ");
    fail({ code: "cycle", message: `These pages inline one another: ${cycle}.` });
  }
  return inlinedPart(expansion, page);
}

/** The same with no check for a cycle, and for the part of it that `cut` gives. */
export function inlinedPart(
  expansion: Expansion,
  page: PageRecord,
  cut = (body: string): string => body,
): string {
  if (page.isComment) return commentOf(expansion, page);
  return asPartOf(expansion, page, () => expandedPart(expansion, page, cut));
}

function expandedPart(expansion: Expansion, page: PageRecord, cut: (body: string) => string): string {
  const { inlining, target, held, site } = expansion;
  if (page.source.format?.isMarkdoc && page.body.includes("{%")) {
    site.reporter.warn({
      code: "unexpanded",
      message: `The body of ${page.file} is left out here, because only Astro can run its Markdoc tags.`,
      hint: "Hint: link to that page, or make it Markdown.",
    });
    return "";
  }
  const text = cut(held.admitPassage(target.bodyOf?.(page) ?? page.body));
  if (site.pages.isOnlyTemplate(page, text)) return text;
  inlining.push(page);
  try {
    return expansion.expand(text, { page, isInlined: true });
  } finally {
    inlining.pop();
  }
}

/** Whatever a comment's file holds, it is shown only by the directive that makes it harmless. */
function commentOf(expansion: Expansion, page: PageRecord): string {
  const whole = { name: "comment", args: [{ name: "content", value: page.body, start: 0 }] };
  const call = new Call(expansion, page.directives("comment")[0] ?? whole, { page });
  return expansion.site.directives.find("comment")?.(call) ?? "";
}
