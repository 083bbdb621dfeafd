import { fold } from "../../base/text.ts";
import { labelOfField } from "../../query/group/label.ts";
import type { PageRecord } from "../../records/page.ts";
import { toText } from "../../values/scalars.ts";
import type { Call } from "../expand/call.ts";
import { Markdown, type Variables } from "../template/compile.ts";
import type { ReportRow } from "./report-rows.ts";

const DEEPEST_HEADING = 6;

/** A report without a template: linked titles, or a table of `columns`, under its headers. */
export function plainReport(call: Call, rows: readonly ReportRow[], overrides: Variables): string {
  const { held } = call.expansion;
  const columns = call.text("columns")?.match(/[^\s,]+/g) ?? [];
  for (const column of columns) if (!overrides(fold(column))) call.site.census.expect(column);
  const tableRow = (cells: readonly string[]): string => `| ${cells.join(" | ")} |`;
  const tableHead =
    columns.length === 0
      ? []
      : [
          tableRow(columns.map((column) => held.hold(labelOfField(column)))),
          tableRow(columns.map(() => "---")),
        ];

  const lines = rows.flatMap(({ page, headers, changesAt, first }) => {
    const headings = headers.flatMap((header, level) =>
      header ? ["", `${"#".repeat(Math.min(level + 2, DEEPEST_HEADING))} ${held.hold(header)}`] : [],
    );
    // Pages without a value have no heading, and must not seem to belong to the one before.
    const opening =
      first || changesAt !== -1
        ? [...(headings.length > 0 || first ? headings : ["", "* * *"]), "", ...tableHead]
        : [];
    const cells = columns.map((column) => cellOf(call, page, column, overrides));
    return [...opening, columns.length > 0 ? tableRow(cells) : `- ${cellOf(call, page, "title", overrides)}`];
  });
  return lines.length === 0 ? "" : `\n${lines.join("\n")}\n\n`;
}

function cellOf({ expansion, site }: Call, page: PageRecord, column: string, overrides: Variables): string {
  const key = fold(column);
  const value = overrides(key) ?? page.get(column);
  const content =
    value instanceof Markdown
      ? value.text
      : expansion.held.hold(toText(value, site.settings.dialect.listSeparator));
  return key === "title" ? expansion.link(site.addresses.hrefOf(page), content) : content;
}
