import type { PageRecord } from "../../records/page.ts";
import { firstPlace, type Indexer } from "../lists/page-index.ts";
import { constant, searching } from "./condition.ts";
import { filedUnder } from "./key-search.ts";
import type { MatcherFactory, Scope } from "./matchers.ts";
import { pageNamed } from "./name-matchers.ts";

function timesOf({ site }: Scope): Indexer<number> {
  return {
    id: "creation time",
    keysOf: (page) => [site.fields.time(page, "date") ?? []].flat(),
    arrange: (times) => times.sort((a, b) => a - b),
  };
}

const creation =
  (unit: "day" | "month" | "year"): MatcherFactory =>
  ({ text }, scope, refuse) => {
    if (!/^\d+$/.test(text)) refuse(`creation_${unit}() needs a number.`);
    const { calendar } = scope.site.settings;
    const keysOf = (page: PageRecord): string[] =>
      Array.from(timesOf(scope).keysOf(page), (time) => String(calendar.at(time)[unit]));
    return filedUnder({ id: `creation ${unit}`, keysOf }, [String(Number(text))]);
  };

const created =
  (side: "before" | "after"): MatcherFactory =>
  (argument, scope, refuse) => {
    const { site } = scope;
    if (site.settings.calendar.span(argument.text) && !site.pages.resolve(argument.text, scope.from?.name)) {
      const hint = `Hint: for a date, write date ${side === "before" ? "<" : ">"} ${argument.text}.`;
      site.reporter.warn({ ...site.pages.missing(argument.text), hint });
      return constant(false);
    }
    const other = pageNamed(argument, scope, refuse);
    const limit = other && site.fields.time(other, "date");
    if (limit === undefined) return constant(false);
    const passes = (time: number): boolean => (side === "before" ? time < limit : time > limit);
    return searching(`created_${side} ${limit}`, timesOf(scope), passes, ({ keys }) => {
      const turn = firstPlace([0, keys.length], (place) => passes(keys[place]!) === (side === "after"));
      return [side === "before" ? [0, turn] : [turn, keys.length]];
    });
  };

export const DATE_MATCHERS: Record<string, MatcherFactory> = {
  creation_day: creation("day"),
  creation_month: creation("month"),
  creation_year: creation("year"),
  created_before: created("before"),
  created_after: created("after"),
};
