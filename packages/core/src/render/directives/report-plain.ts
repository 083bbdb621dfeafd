import { fold } from "../../base/text.ts";
import { labelOf } from "../../query/group/label.ts";
import { expectFields } from "../../query/keys/checks.ts";
import type { Key } from "../../query/keys/key.ts";
import { type Total, totalsIn } from "../../query/totals.ts";
import type { PageRecord } from "../../records/page.ts";
import { toText } from "../../values/scalars.ts";
import type { Call } from "../expand/call.ts";
import { Markdown, type Variables } from "../template/compile.ts";
import { columnsOf, type ReportRow } from "./report-rows.ts";

const DEEPEST_HEADING = 6;

/** A report without a template: linked titles, or a table of `columns`, under its headers. */
export function plainReport(call: Call, rows: readonly ReportRow[], overrides: Variables): string {
  const { held } = call.expansion;
  const columns = columnsOf(call);
  for (const column of columns) if (!overrides(fold(column.text))) expectFields(column, call.site.census);
  const totals = totalsByColumn(call, columns);
  const title = call.keys.field("title");

  const list = (pages: readonly PageRecord[]): string[] =>
    pages.map((page) => `- ${cellOf(call, page, title, overrides)}`);
  const table = (pages: readonly PageRecord[]): string[] => {
    const figures = (own: readonly Total[]): string =>
      own.map((total) => toText(total.of(call.listOf(pages)))).join(" / ");
    return [
      columns.map((column) => held.hold(labelOf(call.site.settings.options, column))),
      columns.map(() => "---"),
      ...pages.map((page) => columns.map((column) => cellOf(call, page, column, overrides))),
      ...(totals.flat().length > 0 ? [totals.map((own) => held.hold(figures(own)))] : []),
    ].map((cells) => `| ${cells.join(" | ")} |`);
  };

  const lines = sectionsOf(rows).flatMap(({ opening: { headers, first }, pages }) => {
    const headings = headers.flatMap((header, level) =>
      header ? ["", `${"#".repeat(Math.min(level + 2, DEEPEST_HEADING))} ${held.hold(header)}`] : [],
    );
    // Pages without a value have no heading, and must not seem to belong to the one before.
    const opening = headings.length > 0 || first ? headings : ["", "* * *"];
    return [...opening, "", ...(columns.length > 0 ? table : list)(pages)];
  });
  return lines.length === 0 ? "" : `\n${lines.join("\n")}\n\n`;
}

/** The runs of rows that stand under one heading. */
function sectionsOf(rows: readonly ReportRow[]): { opening: ReportRow; pages: PageRecord[] }[] {
  const sections: ReturnType<typeof sectionsOf> = [];
  for (const row of rows) {
    if (row.first || row.changesAt !== -1) sections.push({ opening: row, pages: [] });
    sections.at(-1)!.pages.push(row.page);
  }
  return sections;
}

/** A total stands under the column of its key, and `count()` under the first that has no other. */
function totalsByColumn(call: Call, columns: readonly Key[]): Total[][] {
  const isOwn = !columns.some(({ text }) => fold(text) === "totals");
  const totals = totalsIn(call.keys, (isOwn && call.text("totals")) || "");
  const bare = ({ id }: Key): string => id.replace(/\s/g, "");
  const placed = columns.map((column) => totals.filter(({ key }) => key && bare(key) === bare(column)));
  for (const total of totals) {
    if (!total.key) (placed.find((own) => own.length === 0) ?? placed[0])?.push(total);
    if (placed.flat().includes(total)) continue;
    call.site.reporter.warn({
      code: "bad-argument",
      message: `The total ${total.text} has no column to stand under.`,
      hint: `Hint: add ${total.key?.text ?? "title"} to columns=, or use [[!total]].`,
    });
  }
  return placed;
}

function cellOf({ expansion, site }: Call, page: PageRecord, column: Key, overrides: Variables): string {
  const name = fold(column.field ?? column.text);
  const value = overrides(name) ?? column.read(page);
  const content =
    value instanceof Markdown
      ? value.text
      : expansion.held.hold(toText(value, site.settings.dialect.listSeparator));
  return name === "title" ? expansion.link(site.addresses.hrefOf(page), content) : content;
}
