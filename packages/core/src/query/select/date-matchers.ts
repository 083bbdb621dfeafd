import { constant, shared } from "./condition.ts";
import type { MatcherFactory } from "./matchers.ts";
import { pageNamed } from "./name-matchers.ts";

const creation =
  (unit: "day" | "month" | "year"): MatcherFactory =>
  ({ text }, { site }, refuse) => {
    if (!/^\d+$/.test(text)) refuse(`creation_${unit}() needs a number.`);
    return shared(`creation_${unit} ${Number(text)}`, (page) => {
      const time = site.fields.time(page, "date");
      return time !== undefined && site.settings.calendar.at(time)[unit] === Number(text);
    });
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
    return shared(`created_${side} ${limit}`, (page) => {
      const time = site.fields.time(page, "date");
      return time !== undefined && (side === "before" ? time < limit : time > limit);
    });
  };

export const DATE_MATCHERS: Record<string, MatcherFactory> = {
  creation_day: creation("day"),
  creation_month: creation("month"),
  creation_year: creation("year"),
  created_before: created("before"),
  created_after: created("after"),
};
