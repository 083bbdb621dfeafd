import { didYouMean } from "../../base/suggest.ts";
import { fold } from "../../base/text.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import type { Calendar } from "../../values/calendar.ts";
import { numberIn } from "../../values/meaning.ts";
import { type Scalar, textsOf } from "../../values/scalars.ts";
import { type KeyNode, parseSortSpec } from "../sort/parse.ts";
import type { Sorting } from "../sort/sorting.ts";
import { specError } from "../spec-error.ts";

export type GroupParts = Pick<Records, "settings" | "reporter" | "filing"> & { sorting: Sorting };

/** What a page is grouped by: a field, `year(X)`, `month(X)` or `initial(KEY)`. */
export interface GroupKey {
  /** A page stands under each item of the first of these fields that it has. */
  fields: string[];
  /** The heading of a page that has at most one value in that field. */
  headingOf(page: PageRecord): string | undefined;
}

const BUILT_IN = ["field", "year", "month", "initial"];

/** Splits `genre year(date)` into its keys. */
export function parseGroupKeys(site: GroupParts, spec: string): GroupKey[] {
  return parseSortSpec(spec).map(({ keys, descending }) => {
    const [node] = keys as [KeyNode];
    if (descending)
      specError("Group", spec, node.start, "a group has no direction.", "Hint: sort first, then group.");
    if (keys.length === 1) return groupKey(site, node, spec);
    const alternatives = keys.map((each) => groupKey(site, each, spec));
    return {
      fields: alternatives.flatMap(({ fields }) => fields),
      headingOf: (page) =>
        alternatives.map((key) => key.headingOf(page)).find((heading) => heading !== undefined),
    };
  });
}

function groupKey(site: GroupParts, { name, argument, start }: KeyNode, spec: string): GroupKey {
  const first = (page: PageRecord, field: string): string | undefined => textsOf(page.get(field))[0];
  const kind = argument === undefined ? "field" : fold(name);
  const field = argument ?? name;
  if (field === "" && kind !== "constant") specError("Group", spec, start, `${name}() needs a field.`);
  switch (kind) {
    case "field":
    case "meta":
      return { fields: [field], headingOf: (page) => first(page, field) };
    case "constant":
      return { fields: [], headingOf: () => field };
    case "year":
    case "month":
      return { fields: [field], headingOf: (page) => dateHeading(site, first(page, field), kind, field) };
    case "initial": {
      const key = site.sorting.order(field).levels[0]?.key;
      if (!key || !("read" in key))
        return specError("Group", spec, start, "initial() needs a sort key that has a value.");
      const headingOf = (page: PageRecord): string | undefined => {
        const [filed] = textsOf(key.read(page));
        return filed === undefined ? undefined : site.filing.initial(filed);
      };
      return { fields: key.field === undefined ? [] : [key.field], headingOf };
    }
    default: {
      const hint = didYouMean(name, BUILT_IN) ?? "Hint: group by a field, year(X), month(X) or initial(KEY).";
      return specError("Group", spec, start, `there is no group key ${name}().`, hint);
    }
  }
}

function dateHeading(
  site: Pick<Records, "settings" | "reporter">,
  text: string | undefined,
  unit: "year" | "month",
  field: string,
): string | undefined {
  if (text === undefined) return undefined;
  const { calendar } = site.settings;
  const span = calendar.span(text);
  if (!span) {
    const problem = calendar.read(text) === "ambiguous" ? "an ambiguous date" : "not a date";
    site.reporter.warn({
      code: "bad-date",
      message: `The ${field} "${text}" is ${problem}, so it has no ${unit}.`,
    });
    return undefined;
  }
  const date = calendar.at(span.start);
  const isWholeYear = numberIn(text) !== undefined;
  return unit === "year" || isWholeYear
    ? String(date.year)
    : date.toLocaleString({ month: "long", year: "numeric" });
}

/** What the spellings of one heading have in common. Numbers keep theirs, as version 1.10 is not 1.1. */
export function headingIdentity(calendar: Calendar, value: Scalar): string {
  const span = numberIn(value) === undefined ? calendar.span(String(value)) : undefined;
  return span ? `\0${span.start}-${span.end}` : fold(String(value));
}
