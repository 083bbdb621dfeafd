import { fail } from "../../base/diagnostic.ts";
import { fold } from "../../base/text.ts";
import { groupRows } from "../../query/group/group.ts";
import type { Key } from "../../query/keys/key.ts";
import type { PageList } from "../../query/lists/page-list.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Call } from "../expand/call.ts";

/** One line of a report. */
export interface ReportRow<Item = PageRecord> {
  page: Item;
  prev: Item | undefined;
  next: Item | undefined;
  /** The place in the whole list, counted from 0. */
  recno: number;
  first: boolean;
  last: boolean;
  /** One for each of `headers`: its value where it changes, and else `""`. */
  headers: string[];
  /** The level of the outermost header that changes here, or -1. */
  changesAt: number;
}

type Entry = Pick<ReportRow, "page" | "prev" | "next" | "recno"> & { headings: readonly string[] };

/** The pages of a report, selected and sorted. */
export function reportList(call: Call): PageList {
  const { site } = call;
  const trails = call.pages("trail");
  if (trails && isScanned(call))
    fail({ code: "bad-argument", message: "A report cannot have both trail= and doscan=." });
  const linked = trails?.flatMap((trail) => site.links.of(trail).flatMap(({ page }) => page ?? []));
  const named = call.pages("pagenames") ?? linked;
  const selected = call.select(named && call.listOf(named));
  const sort = call.text("sort");
  const sorted = sort ? call.sort(selected, sort) : selected;
  return call.flag("reverse") ? sorted.reversed() : sorted;
}

/** How many pages to skip, and to show. A template or a column may have its own use for `skip` and `limit`. */
export function rangeOf(call: Call): [start: number, count: number] {
  const ownNumber = (name: string): number | undefined =>
    !call.typed.has(name) || call.text("template") || columnsOf(call).some(({ text }) => fold(text) === name)
      ? undefined
      : call.number(name);
  return [
    call.number("start") ?? ownNumber("skip") ?? 0,
    (call.number("count") ?? ownNumber("limit")) || Infinity,
  ];
}

export function columnsOf(call: Call): Key[] {
  return call.keys.list(call.text("columns") ?? "");
}

export function isScanned(call: Call): boolean {
  return call.flag("doscan") || call.flag("maketrail");
}

/** The rows of a report, in parts of `perPage`. Each part starts its headers afresh. */
export function reportParts(call: Call, perPage = Infinity): ReportRow[][] {
  const entries = entriesOf(call);
  const size = Math.max(1, Math.min(perPage, entries.length));
  return Array.from({ length: Math.ceil(entries.length / size) }, (_, part) =>
    entries.slice(part * size, (part + 1) * size).map(({ headings, ...entry }, at, shown): ReportRow => {
      const changesAt = headings.findIndex((heading, level) => heading !== shown[at - 1]?.headings[level]);
      const resets = call.site.settings.dialect.gathersGroups;
      const isNew = (heading: string, level: number): boolean =>
        resets ? changesAt !== -1 && level >= changesAt : heading !== shown[at - 1]?.headings[level];
      const headers = headings.map((heading, level) => (isNew(heading, level) ? heading : ""));
      return { ...entry, first: at === 0, last: at === shown.length - 1, headers, changesAt };
    }),
  );
}

function entriesOf(call: Call): Entry[] {
  const whole = reportList(call);
  let [start, count] = rangeOf(call);
  if (call.flag("here_only")) {
    const places = [call.expansion.destination, call.frame.page].map((page) => {
      const id = whole.universe.idOf(page);
      return id === -1 ? -1 : whole.positionOf(id);
    });
    [start, count] = [places.find((place) => place !== -1) ?? whole.length, 1];
  }
  const shown = whole.slice(start, count);
  const headers = call.text("headers");
  const rows = headers ? groupRows(call.keys, shown, headers) : shown.map((id) => ({ id, headings: [] }));
  const pageAt = (at: number): PageRecord | undefined => {
    // One page more on each side, for prev_ and next_.
    const id = rows[at]?.id ?? whole.idAt(at < 0 ? start - 1 : start + shown.length);
    return call.site.pages.listed[id ?? -1];
  };
  return rows.map(({ headings }, at) => ({
    page: pageAt(at)!,
    prev: pageAt(at - 1),
    next: pageAt(at + 1),
    recno: start + at,
    headings,
  }));
}
