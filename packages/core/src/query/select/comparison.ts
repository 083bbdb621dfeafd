import { fail } from "../../base/diagnostic.ts";
import { clean, fold } from "../../base/text.ts";
import type { Records } from "../../records/records.ts";
import { dateFinding } from "../../values/calendar.ts";
import { dateMeaning, identityOf, isYear, type Meaning, meaningOf, numberIn } from "../../values/meaning.ts";
import type { Scalar } from "../../values/scalars.ts";
import type { Indexer } from "../lists/universe.ts";
import { anyOf, type Condition, type Lookup, negation, shared } from "./condition.ts";
import type { Operator } from "./parse.ts";

type ValueParts = Pick<Records, "settings" | "fields">;
type Parts = ValueParts & Pick<Records, "census" | "collator">;

/** Which results of comparing the page's value with the spec's each operator accepts. */
const ACCEPTS: Record<Exclude<Operator, "!=">, (sign: number) => boolean> = {
  "=": (sign) => sign === 0,
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

/** Files pages by what the values of one field mean. */
export function valueIndexer(site: ValueParts, field: string): Indexer {
  return {
    id: `value ${field}`,
    keysOf: (page) =>
      site.fields.values(page, field).map((value) => identityOf(value, site.settings.calendar)),
  };
}

/** Files pages by the years that the dates in one field fall in. */
function yearIndexer(site: ValueParts, field: string): Indexer {
  const { calendar } = site.settings;
  const yearOf = (value: Scalar): string | [] => {
    const span = numberIn(value) === undefined ? calendar.span(String(value)) : undefined;
    return span ? String(calendar.at(span.start).year) : [];
  };
  return { id: `year ${field}`, keysOf: (page) => site.fields.values(page, field).flatMap(yearOf) };
}

/** `field OPERATOR value`, for any of `values`. */
export function comparison(
  site: Parts,
  field: string,
  operator: Operator,
  values: readonly string[],
): Condition {
  if (operator === "!=") return negation(comparison(site, field, "=", values));
  const conditions = values.map((value) => compareWith(site, field, operator, clean(value)));
  return conditions.length === 1 ? conditions[0]! : anyOf(conditions);
}

function compareWith(site: Parts, field: string, operator: keyof typeof ACCEPTS, typed: string): Condition {
  const { calendar } = site.settings;
  const id = JSON.stringify([field, operator, typed]);
  if (typed === "" && operator === "=")
    return shared(id, (page) => page.get(field) === undefined, { fields: [field] });

  const wanted = meaningOf(typed, calendar);
  const wantedDate = wanted.kind === "date" || isYear(typed) ? dateMeaning(typed, calendar) : undefined;
  const problem = wanted.kind === "text" ? calendar.read(typed) : undefined;
  if (typeof problem === "string" && site.census.holdsDates(field))
    fail(dateFinding(typed, "In a PageSpec,", problem));

  const collator = operator === "=" ? undefined : site.collator;
  const compare = (value: Scalar): number => {
    const own = meaningOf(value, calendar);
    if (own.kind === wanted.kind || !wantedDate) return compareMeanings(own, wanted, collator);
    // A bare 1965 is a year when it meets a date, on whichever side it stands.
    return compareMeanings(dateMeaning(value, calendar) ?? own, wantedDate, collator);
  };
  const accepts = ACCEPTS[operator];
  return shared(id, (page) => site.fields.values(page, field).some((value) => accepts(compare(value))), {
    fields: [field],
    // A day holds many instants, so dates cannot be looked up by one key.
    lookups: operator === "=" && wanted.kind !== "date" ? lookupsFor(site, field, typed) : undefined,
  });
}

function lookupsFor(site: ValueParts, field: string, typed: string): Lookup[] {
  const byValue = { indexer: valueIndexer(site, field), key: identityOf(typed, site.settings.calendar) };
  return isYear(typed) ? [byValue, { indexer: yearIndexer(site, field), key: typed }] : [byValue];
}

/** `NaN` across kinds, which no operator accepts. A date equals the day, month or year that it falls in. */
function compareMeanings(own: Meaning, wanted: Meaning, collator: Intl.Collator | undefined): number {
  if (own.kind === "number" && wanted.kind === "number")
    return Number(own.value > wanted.value) - Number(own.value < wanted.value);
  if (own.kind === "date" && wanted.kind === "date")
    return own.value < wanted.value ? -1 : Number(own.value >= wanted.end);
  if (own.kind !== "text" || wanted.kind !== "text") return NaN;
  const [a, b] = [fold(own.value), fold(wanted.value)];
  return a === b ? 0 : (collator?.compare(a, b) ?? NaN);
}
