import { joined } from "../../base/arrays.ts";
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
  rows: Placed[];
}

interface Heading {
  /** The value, or `""`. */
  text: string;
  identity: string;
}

/** An entry with one heading for each key. */
interface Placed {
  id: number;
  headings: readonly Heading[];
}

interface Gathering {
  label: string;
  rows: Placed[];
}

type Identity = (heading: Scalar) => string;

/** The groups of a list, in the order in which each first appears, and last the pages without a value. */
export function groupPages(keys: Keys, list: PageList, spec: string): { key: string; list: PageList }[] {
  const levels = levelsOf(keys, list, spec);
  if (levels.length !== 1)
    specError("Group", spec, 0, "give exactly one key.", "Hint: group each group's items again.");
  return list.cached(`groups ${keys.locale.tag} ${spec}`, () =>
    gather(keys.site.settings, placed(keys, list, levels), 0).map(({ label, rows }) => ({
      key: label,
      list: list.with(new Uint32Array(idsIn(rows))),
    })),
  );
}

/** The rows of a report under its headers. */
export function groupRows(keys: Keys, list: PageList, spec: string): Row[] {
  const { settings } = keys.site;
  const levels = levelsOf(keys, list, spec);
  const under = (labels: string[], rows: readonly Placed[]): Row[] =>
    labels.length === levels.length
      ? idsIn(rows).map((id) => ({ id, headings: labels }))
      : gather(settings, rows, labels.length).flatMap((group) => under([...labels, group.label], group.rows));
  return list.cached(`rows ${keys.locale.tag} ${spec}`, () => {
    const rows = placed(keys, list, levels);
    if (settings.dialect.gathersGroups) return under([], rows);
    return rows.map(({ id, headings }) => ({ id, headings: headings.map(({ text }) => text) }));
  });
}

/** Tells what the spellings of one of a key's headings have in common. */
export function headingIdentity({ settings }: Pick<Records, "settings">, key: Key, census: Census): Identity {
  const sense = senseOf(key, census);
  return (heading) => settings.values.headingIdentityOf(sense.meaningOf(heading));
}

function levelsOf(keys: Keys, list: PageList, spec: string): Key[] {
  const levels = keys.levels(spec);
  for (const key of levels) expectFields(key, list.universe.census);
  return levels;
}

/** Each page once for each of its values, sorted as if that value were its only one. */
function placed({ site, locale }: Keys, list: PageList, keys: readonly Key[]): Placed[] {
  const { universe, order } = list;
  const identities = keys.map((key) => headingIdentity(site, key, universe.census));
  const rowsOf = (id: number, view: PageRecord): Placed[] => {
    let rows: Heading[][] = [[]];
    keys.forEach((key, level) => {
      const values = scalarsOf(key.read(view));
      const headings = (values.length === 0 ? [""] : values).map((value) => ({
        text: String(value),
        identity: identities[level]!(value),
      }));
      rows = rows.flatMap((row) => headings.map((heading) => [...row, heading]));
    });
    return rows.map((headings) => ({ id, headings }));
  };
  const entriesOf = universe.column(`groups ${locale.tag} ${keys.map(({ id }) => id).join(" ")}`, (id) =>
    keys
      .reduce(
        (views, { spreads }) => views.flatMap((view) => viewsByValue(view, spreads)),
        [universe.pages[id]!],
      )
      .map((view): Entry => ({ id, view, rows: rowsOf(id, view) })),
  );

  let entries = joined(list.map(entriesOf));
  if (order && entries.length > list.length) {
    const byName = entries.sort((a, b) => a.id - b.id);
    entries = universe
      .beside(byName.map(({ view }) => view))
      .all.sorted(order)
      .map((position) => byName[position]!);
  }
  return joined(entries.map(({ rows }) => rows));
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

/** The rows that share a heading, in the order in which each first appears, and last those that have none. */
function gather({ options }: Settings, rows: readonly Placed[], level: number): Gathering[] {
  const groups = new Map<string, Placed[]>();
  for (const row of rows) append(groups, row.headings[level]!.identity, row);
  const place = (identity: string): number => (identity !== "" ? 0 : options.missing === "first" ? -1 : 1);
  return [...groups]
    .sort(([a], [b]) => place(a) - place(b))
    .map(([, members]) => ({
      label: commonestSpelling(members.map(({ headings }) => headings[level]!.text)),
      rows: members,
    }));
}

function idsIn(rows: readonly Placed[]): number[] {
  return [...new Set(rows.map(({ id }) => id))];
}
