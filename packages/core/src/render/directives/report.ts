import type { Position } from "../../base/diagnostic.ts";
import { memoize } from "../../base/memo.ts";
import { didYouMean } from "../../base/suggest.ts";
import { fold } from "../../base/text.ts";
import type { DirectiveMarkup } from "../../read/markup/scanner.ts";
import type { PageRecord } from "../../records/page.ts";
import { applyTemplate, fieldsOf, joinRows, overridesOf } from "../expand/apply-template.ts";
import { Call } from "../expand/call.ts";
import { Expansion } from "../expand/expansion.ts";
import type { Expander } from "../expand/registry.ts";
import type { Renderer } from "../expand/renderer.ts";
import { pagePart } from "../pages/paged-html.ts";
import { continuationUrl, pagerHtml, pagerOf } from "../pages/pager.ts";
import type { Variables } from "../template/compile.ts";
import { plainReport } from "./report-plain.ts";
import { columnsOf, isScanned, rangeOf, reportList, reportParts, type ReportRow } from "./report-rows.ts";

const SWITCHES = ["here_only", "doscan", "maketrail", "first_page_is_index", "reverse"];
// oxfmt-ignore
export const REPORT_ARGUMENTS = [
  "pages", "sort", "template", "headers", "columns", "trail", "pagenames", "start", "count", "per_page", ...SWITCHES,
];

/** To a template these are variables like any other. */
const PLAIN_ARGUMENTS = [...REPORT_ARGUMENTS, "limit", "skip", "totals"];

/** Arguments that other query languages have. */
const FOREIGN_ARGUMENTS: [RegExp, hint: string][] = [
  [
    /^(?:order|direction)/,
    'Hint: give the order in sort=, with a minus sign to reverse it, as in sort="-date".',
  ],
  [/^(?:filter|where)$/, "Hint: give the condition in pages=."],
  [/^group/, "Hint: give the key to group by in headers=."],
];

const likelyMeant = memoize(
  (name: string) =>
    FOREIGN_ARGUMENTS.find(([pattern]) => pattern.test(name))?.[1] ??
    (name.length > 3 ? didYouMean(name, PLAIN_ARGUMENTS) : undefined),
);

export const report: Expander = (call) => {
  const overrides = overridesOf(call, REPORT_ARGUMENTS);
  const name = call.text("template");
  if (!name) {
    warnOfSlips(call);
    return withPaging(
      call,
      partsOf(call).map((rows) => plainReport(call, rows, overrides)),
    );
  }
  const template = call.site.templates.get(name);
  const render = (row: ReportRow): string =>
    applyTemplate(call, template, row.page, variablesOf(call, row, overrides), (variable) => {
      const side = sideOf(variable);
      return (side && row[side]) ?? row.page;
    });
  return withPaging(
    call,
    partsOf(call).map((rows) => joinRows(rows.map(render))),
  );
};

/** The rows of a report: one part, or one for each page if it has `per_page` and may use it. */
export function partsOf(call: Call): ReportRow[][] {
  const { expansion, site } = call;
  call.expectNoWords(SWITCHES);
  const perPage = call.number("per_page");
  if (!perPage) return reportParts(call);
  // An inlined report shows its first page, as its own page does.
  if (call.frame.page !== expansion.destination || expansion.target.isCopy)
    return reportParts(call, perPage).slice(0, 1);
  if (expansion.hasPagedReport || expansion.destination.url === undefined || !expansion.allowsHtml) {
    site.reporter.warn({
      code: "paging",
      message:
        "This report is shown whole: a page can have one paged report, and needs an address and HTML for it.",
    });
    return reportParts(call);
  }
  expansion.hasPagedReport = true;
  return reportParts(call, perPage);
}

/** Joins the rendered parts of a report, marked so that they can be cut into pages. */
export function withPaging(call: Call, parts: readonly string[]): string {
  const { site, expansion } = call;
  if (parts.length <= 1) return parts.join("");
  const url = expansion.destination.url!;
  const hasIndex = call.flag("first_page_is_index");
  const pages = hasIndex ? ["", ...parts] : parts;
  const urls = pages.map((_, at) => continuationUrl(url, at + 1));
  for (const taken of urls.slice(1).flatMap((each) => site.addresses.pageAt(each) ?? [])) {
    site.reporter.error({
      code: "paging",
      message: `This report would continue at ${taken.url}, where ${taken.file} is.`,
    });
  }
  const hrefs = urls.map((each) => site.addresses.href(each));
  return pages
    .map((part, at) =>
      pagePart(
        `${part}\n\n${pagerHtml(pagerOf(hrefs, at + 1), site.settings.options, hasIndex && at === 0)}`,
        at + 1,
        url,
        expansion.ownAttributes,
      ),
    )
    .join("");
}

/** The pages that the reports with `doscan` add to the links of their page. */
export function scannedPages(site: Renderer, page: PageRecord): PageRecord[] {
  return page.directives("report").flatMap((node) => scanReport(site, node, page));
}

function scanReport(site: Renderer, directive: DirectiveMarkup, page: PageRecord): PageRecord[] {
  const call = new Call(new Expansion(site, page), directive, { page });
  if (!isScanned(call)) return [];
  const locate = (): Position => page.locateMarkup(directive);
  const listed = site.reporter.attempt(locate, () => reportList(call).slice(...rangeOf(call)));
  return listed?.pages ?? [];
}

/** Without a template, an argument that is no column has no effect, and is probably a slip. */
function warnOfSlips(call: Call): void {
  const known = [...PLAIN_ARGUMENTS, ...columnsOf(call).map(({ text }) => fold(text))];
  for (const name of call.typed.keys()) {
    const hint = known.includes(name) ? undefined : likelyMeant(name);
    if (hint)
      call.site.reporter.warn({
        code: "bad-argument",
        message: `[[!report]] has no argument ${name}=.`,
        hint,
      });
  }
}

function sideOf(variable: string): "prev" | "next" | undefined {
  return /^(prev|next)_/.exec(variable)?.[1] as "prev" | "next" | undefined;
}

function variablesOf(call: Call, row: ReportRow, overrides: Variables): Variables {
  const fields = fieldsOf(call, row.page);
  return (name, asMarkup) => {
    if (name === "first" || name === "last") return Number(row[name]);
    if (name === "recno") return row.recno;
    const level = /^header(\d)$/.exec(name)?.[1];
    if (level !== undefined && Number(level) <= row.headers.length) return row.headers[Number(level) - 1];
    const side = sideOf(name);
    const neighbor = side && row[side];
    return (
      overrides(name) ??
      fields(name, asMarkup) ??
      (neighbor && fieldsOf(call, neighbor)(name.slice(side.length + 1), asMarkup))
    );
  };
}
