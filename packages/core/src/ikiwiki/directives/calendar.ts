import type { DateTime } from "luxon";
import { luxon } from "../../base/libraries.ts";
import type { Directive, DirectiveCall } from "../../options/extensions.ts";
import { knownLocale } from "../../options/settings.ts";
import { toText } from "../../values/scalars.ts";

/** A month with links to its pages, or a year with links to its months under `archives`. */
export const calendar: Directive = (call) => {
  const type = call.get("type") ?? "month";
  if (type !== "month" && type !== "year")
    return call.fail(`The type of a calendar is month or year, not "${type}".`);
  const start = startOf(call);
  const base = call.get("archivebase") ?? (toText(call.page.get("config-archivebase")) || "archives");
  const pageOf = ({ year, month }: DateTime, unit: string): string =>
    unit === "year" ? `/${base}/${year}` : `/${base}/${year}/${String(month).padStart(2, "0")}`;
  const arrow = (step: number, text: string): string => {
    const date = start.plus({ [type]: step });
    const href = call.href(pageOf(date, type));
    const name = call.text(date.toFormat(type === "year" ? "y" : "LLLL y"));
    return href === undefined ? "" : `<a href="${call.text(href)}" aria-label="${name}">${text}</a>`;
  };
  const title = call.link(pageOf(start, type), call.text(start.toFormat(type === "year" ? "y" : "LLL y")));
  const rows = type === "month" ? days(call, start) : months(call, start, (date) => pageOf(date, "month"));
  return call.html(
    `<table class="calendar ${type}-calendar"><caption>${arrow(-1, "←")} ${title} ${arrow(1, "→")}</caption>\n${rows}</table>`,
  );
};

/** The first day of the month that is meant. A year or a month below 1 counts back from today's. */
function startOf(call: DirectiveCall): DateTime {
  const [year, month] = [
    numberOf(call, "year", 0),
    numberOf(call, "month", call.get("type") === "year" ? 1 : 0),
  ];
  // Only a calendar that reads the clock goes out of date.
  const today = year > 0 && month > 0 ? "2000-01-01" : String(call.field(call.destination, "today"));
  const now = luxon().DateTime.fromISO(today, {
    zone: "UTC",
    locale: knownLocale(call.locale),
    outputCalendar: "gregory",
  });
  if (month > 12 || year > 9999) call.fail(`There is no month ${month} of the year ${year}.`);
  const inYear = now.set({ year: year > 0 ? year : now.year + year, day: 1 });
  return month > 0 ? inYear.set({ month }) : inYear.plus({ months: month });
}

function numberOf(call: DirectiveCall, name: string, usual: number): number {
  const text = call.get(name);
  if (!text) return usual;
  return /^-?\d+$/.test(text) ? Number(text) : call.fail(`${name}= must be a whole number, not "${text}".`);
}

function within(
  call: DirectiveCall,
  { year, month }: DateTime,
  day?: number,
): ReturnType<DirectiveCall["query"]> {
  const dated = `creation_year(${year}) and creation_month(${month})${day ? ` and creation_day(${day})` : ""}`;
  return call.query({ pages: `${dated} and (${call.args.pages ?? "*"})`, sort: "-age" });
}

function days(call: DirectiveCall, start: DateTime): string {
  const blanks = (start.weekday + 7 - (numberOf(call, "week_start_day", 0) % 7)) % 7;
  const heads = Array.from({ length: 7 }, (_, at) => {
    const day = start.plus({ days: at - blanks });
    return `<th scope="col" abbr="${call.text(day.toFormat("cccc"))}">${call.text(day.toFormat("ccccc"))}</th>`;
  });
  const cells = Array.from({ length: start.daysInMonth! }, (_, at) => {
    const links = within(call, start, at + 1).map(
      (page) => `<li>${call.link(page, call.text(page.get("title")))}</li>`,
    );
    return links.length > 0
      ? `<td><details><summary>${at + 1}</summary><ul>${links.join("")}</ul></details></td>`
      : `<td>${at + 1}</td>`;
  });
  return inRows([...heads, ...Array<string>(blanks).fill("<td></td>"), ...cells], 7);
}

function months(call: DirectiveCall, start: DateTime, pageOf: (month: DateTime) => string): string {
  const cells = Array.from({ length: 12 }, (_, at) => {
    const month = start.set({ month: at + 1 });
    const name = call.text(month.toFormat("LLL"));
    return `<td>${within(call, month).length > 0 ? call.link(pageOf(month), name) : name}</td>`;
  });
  return inRows(cells, Math.max(1, numberOf(call, "months_per_row", 3)));
}

function inRows(cells: readonly string[], width: number): string {
  const rows = Array.from({ length: Math.ceil(cells.length / width) }, (_, row) =>
    cells.slice(row * width, (row + 1) * width),
  );
  return rows.map((row) => `<tr>${row.join("")}</tr>\n`).join("");
}
