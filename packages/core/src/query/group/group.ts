import { append } from "../../base/memo.ts";
import { fold } from "../../base/text.ts";
import type { Settings } from "../../options/settings.ts";
import type { Census } from "../../records/census.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { type Scalar, scalarsOf } from "../../values/scalars.ts";
import { expectFields } from "../keys/checks.ts";
import { type Key, senseOf } from "../keys/key.ts";
import type { Keys } from "../keys/keys.ts";
import { KeyParser, type Source } from "../keys/parse.ts";
import type { PageList } from "../lists/page-list.ts";
import { specError } from "../spec-error.ts";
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

/** An entry with its value for each key, or `""`. */
interface Placed {
  id: number;
  headings: Scalar[];
}

type Identity = (heading: Scalar) => string;

/** The groups of a list, in the order in which each first appears, and last the pages without a value. */
export function groupPages(keys: Keys, list: PageList, spec: string): { key: string; list: PageList }[] {
  const levels = levelsOf(keys, list, spec);
  if (levels.length !== 1)
    specError("Group", spec, 0, "give exactly one key.", "Hint: group each group's items again.");
  return list.cached(`groups ${keys.locale.tag} ${spec}`, () => {
    const groups = new Map<string, number[]>();
    for (const { id, headings } of gathered(keys.site, list, levels)) append(groups, headings[0]!, id);
    return [...groups].map(([key, ids]) => ({ key, list: list.with(Uint32Array.from(ids)) }));
  });
}

/** The rows of a report under its headers. */
export function groupRows(keys: Keys, list: PageList, spec: string): Row[] {
  const levels = levelsOf(keys, list, spec);
  return list.cached(`rows ${keys.locale.tag} ${spec}`, () =>
    keys.site.settings.dialect.gathersGroups
      ? gathered(keys.site, list, levels)
      : placed(list, levels).map(({ id, headings }) => ({ id, headings: headings.map(String) })),
  );
}

/** Tells what the spellings of one of a key's headings have in common. */
export function headingIdentity({ settings }: Pick<Records, "settings">, key: Key, census: Census): Identity {
  const sense = senseOf(key, census);
  return (heading) => settings.values.headingIdentityOf(sense.meaningOf(heading));
}

/** Splits `genre year(date)` into its keys. */
function levelsOf(keys: Keys, list: PageList, spec: string): Key[] {
  const source: Source = { what: "Group", spec };
  return new KeyParser(source).terms().map(({ keys: nodes, descending }) => {
    if (descending)
      specError("Group", spec, nodes[0]!.start, "a group has no direction.", "Hint: sort first, then group.");
    const key = keys.compile(nodes, source);
    expectFields(key, list.universe.census);
    return key;
  });
}

function placed(list: PageList, keys: readonly Key[]): Placed[] {
  return entriesOf(list, keys).flatMap(({ id, view }) => {
    let rows: Scalar[][] = [[]];
    for (const key of keys) {
      const values = scalarsOf(key.read(view));
      rows = rows.flatMap((row) => (values.length === 0 ? [""] : values).map((value) => [...row, value]));
    }
    return rows.map((headings) => ({ id, headings }));
  });
}

/** Each page once for each of its values, sorted as if that value were its only one. */
function entriesOf(list: PageList, keys: readonly Key[]): Entry[] {
  const { pages } = list.universe;
  let entries: Entry[] = list.map((id) => ({ id, view: pages[id]! }));
  for (const { spreads } of keys) {
    entries = entries.flatMap(({ id, view }) =>
      viewsByValue(view, spreads).map((each) => ({ id, view: each })),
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

function gathered(site: Records, list: PageList, keys: readonly Key[]): Row[] {
  const identities = keys.map((key) => headingIdentity(site, key, list.universe.census));
  return gather(site.settings, placed(list, keys), identities, 0);
}

function gather(
  settings: Settings,
  rows: readonly Placed[],
  identities: readonly Identity[],
  level: number,
): Row[] {
  const identityOf = identities[level];
  if (!identityOf) return [...new Set(rows.map(({ id }) => id))].map((id) => ({ id, headings: [] }));
  const groups = new Map<string, Placed[]>();
  for (const row of rows) append(groups, identityOf(row.headings[level]!), row);
  const place = (identity: string): number =>
    identity !== "" ? 0 : settings.options.missing === "first" ? -1 : 1;
  return [...groups]
    .sort(([a], [b]) => place(a) - place(b))
    .flatMap(([, members]) => {
      const label = commonestSpelling(members.map(({ headings }) => String(headings[level])));
      const inner = gather(settings, members, identities, level + 1);
      return inner.map(({ id, headings }) => ({ id, headings: [label, ...headings] }));
    });
}
