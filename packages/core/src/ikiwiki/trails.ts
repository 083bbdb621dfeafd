// The order in which a page's trail directives lead through other pages.
import { append } from "../base/memo.ts";
import { splitWikilink } from "../read/markup/wikilink.ts";
import type { PageRecord } from "../records/page.ts";
import { Call } from "../render/expand/call.ts";
import { Expansion } from "../render/expand/expansion.ts";
import type { Renderer } from "../render/expand/renderer.ts";

/** One page's place on a trail. */
export interface Stop {
  trail: PageRecord;
  prev: PageRecord | undefined;
  next: PageRecord | undefined;
}

/** By the name of each page, its place on every trail that has it. */
export function stopsOf(site: Renderer): Map<string, Stop[]> {
  const stops = new Map<string, Stop[]>();
  for (const trail of site.pages.listed) {
    const callsOf = (...names: string[]): Call[] =>
      trail.directives(...names).map((node) => new Call(new Expansion(site, trail), node, { page: trail }));
    const options = callsOf("trailoptions");
    const optionIn = (name: string): Call | undefined => options.findLast(({ typed }) => typed.has(name));
    const find = (): PageRecord[] => {
      const named = [
        ...new Set(callsOf("trailitem", "traillink", "trailitems", "inline").flatMap(membersOf)),
      ];
      const sorting = optionIn("sort");
      const sorted = sorting ? sorting.sort(sorting.listOf(named), sorting.required("sort")).pages : named;
      return optionIn("reverse")?.flag("reverse") ? sorted.toReversed() : sorted;
    };
    const members =
      site.reporter.forgiving(true, () => site.reporter.attempt(() => ({ file: trail.file }), find)) ?? [];
    const isCircular = members.length > 1 && optionIn("circular")?.flag("circular");
    const memberAt = (at: number): PageRecord | undefined =>
      isCircular ? members.at(at % members.length) : members[at];
    members.forEach(({ name }, at) =>
      append(stops, name, { trail, prev: memberAt(at - 1), next: memberAt(at + 1) }),
    );
  }
  return stops;
}

/** The pages that a trail names one by one, which count as its links. */
export function namedOnTrail(trail: PageRecord): string[] {
  if (!trail.body.includes("trail")) return [];
  return trail
    .directives("trailitem", "traillink")
    .flatMap(({ args: [first] }) => (first ? splitWikilink(first.value).target : []));
}

function membersOf(call: Call): PageRecord[] {
  const { name, site, frame } = call;
  if (name === "trailitem" || name === "traillink")
    return [site.pages.resolve(splitWikilink(call.words[0] ?? "").target, frame.page.name) ?? []].flat();
  if (name === "inline" && !call.flag("trail")) return [];
  const sorted = call.typed.has("pages")
    ? call.sort(
        call.select(),
        call.text("sort") ?? (name === "inline" ? site.settings.dialect.inlineOrder : "path"),
      )
    : undefined;
  return [
    ...((call.flag("reverse") ? sorted?.reversed() : sorted)?.pages ?? []),
    ...(call.pages("pagenames") ?? []),
  ];
}
