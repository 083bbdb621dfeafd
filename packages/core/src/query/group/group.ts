import { append } from "../../base/memo.ts";
import { fold } from "../../base/text.ts";
import type { Settings } from "../../options/settings.ts";
import type { PageRecord } from "../../records/page.ts";
import { scalarsOf } from "../../values/scalars.ts";
import type { PageList } from "../lists/page-list.ts";
import { specError } from "../spec-error.ts";
import { type GroupKey, type GroupParts, headingIdentity, parseGroupKeys } from "./group-key.ts";
import { commonestSpelling } from "./label.ts";

/** A page in a grouped list. It may stand in the list more than once. */
export interface Row {
  id: number;
  /** One for each key; `""` where the page has no value. */
  headings: string[];
}

interface Entry {
  id: number;
  /** The page, or the page as if one item of its list were its only value. */
  view: PageRecord;
}

/** The groups of a list, in the order in which each first appears, and last the pages without a value. */
export function groupPages(
  site: GroupParts,
  list: PageList,
  spec: string,
): { key: string; list: PageList }[] {
  const keys = parseGroupKeys(site, spec);
  if (keys.length !== 1)
    specError("Group", spec, 0, "give exactly one key.", "Hint: group each group's items again.");
  expectFields(list, keys);
  return list.cached(`groups ${spec}`, () => {
    const groups = new Map<string, number[]>();
    for (const { id, headings } of gather(site.settings, entriesOf(list, keys), keys))
      append(groups, headings[0]!, id);
    return [...groups].map(([key, ids]) => ({ key, list: list.with(Uint32Array.from(ids)) }));
  });
}

/** The rows of a report under its headers. */
export function groupRows(site: GroupParts, list: PageList, spec: string): Row[] {
  const keys = parseGroupKeys(site, spec);
  expectFields(list, keys);
  return list.cached(`rows ${spec}`, () => {
    const entries = entriesOf(list, keys);
    if (site.settings.dialect.gathersGroups) return gather(site.settings, entries, keys);
    return entries.map(({ id, view }) => ({ id, headings: keys.map((key) => key.headingOf(view) ?? "") }));
  });
}

/** In `a or b` the earlier fields are overrides, which no page need have. */
function expectFields(list: PageList, keys: readonly GroupKey[]): void {
  for (const field of keys.flatMap(({ fields }) => fields.slice(-1))) list.universe.census.expect(field);
}

/** Each page once for each of its values, sorted as if that value were its only one. */
function entriesOf(list: PageList, keys: readonly GroupKey[]): Entry[] {
  const { pages } = list.universe;
  let entries: Entry[] = list.map((id) => ({ id, view: pages[id]! }));
  for (const { fields } of keys) {
    entries = entries.flatMap(({ id, view }) =>
      viewsByValue(view, fields).map((each) => ({ id, view: each })),
    );
  }
  if (!list.order || entries.length === list.length) return entries;

  entries.sort((a, b) => a.id - b.id);
  const views = list.universe.beside(entries.map(({ view }) => view));
  return views.all.sorted(list.order).map((position) => entries[position]!);
}

function viewsByValue(page: PageRecord, fields: readonly string[]): PageRecord[] {
  const field = fields.find((name) => page.get(name) !== undefined);
  if (field === undefined) return [page];
  const values = scalarsOf(page.get(field));
  if (values.length <= 1) return [page];
  const sortAs = scalarsOf(page.get(`${field}sort`));
  // A single `authorsort` beside several authors files the first of them.
  return values.map((value, at) =>
    page.with(
      new Map([
        [fold(field), value],
        [fold(`${field}sort`), sortAs[at]],
      ]),
    ),
  );
}

function gather(settings: Settings, entries: readonly Entry[], [key, ...inner]: readonly GroupKey[]): Row[] {
  if (!key) return [...new Set(entries.map(({ id }) => id))].map((id) => ({ id, headings: [] }));
  const groups = new Map<string, { entry: Entry; heading: string }[]>();
  for (const entry of entries) {
    const heading = key.headingOf(entry.view) ?? "";
    append(groups, headingIdentity(settings.calendar, heading), { entry, heading });
  }
  const place = (identity: string): number =>
    identity !== "" ? 0 : settings.options.missing === "first" ? -1 : 1;
  return [...groups]
    .sort(([a], [b]) => place(a) - place(b))
    .flatMap(([, members]) => {
      const label = commonestSpelling(members.map(({ heading }) => heading));
      const rows = gather(
        settings,
        members.map(({ entry }) => entry),
        inner,
      );
      return rows.map(({ id, headings }) => ({ id, headings: [label, ...headings] }));
    });
}
