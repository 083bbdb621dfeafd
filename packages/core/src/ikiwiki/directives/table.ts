import { csv } from "../../base/libraries.ts";
import type { Directive, DirectiveCall } from "../../options/extensions.ts";

/** A table of values that commas or bars part. Each cell is Markdown, and spans the empty ones after it. */
export const table: Directive = (call) => {
  const file = call.get("file");
  const data = file === undefined ? call.args.data : call.read(file);
  if (data === undefined)
    return call.fail(
      file === undefined
        ? "[[!table]] needs data= or file=."
        : `There is no file "${file}" among the site's static files.`,
    );
  const rows = rowsOf(call, data);
  const header = call.get("header")?.toLowerCase() ?? "row";
  const head = header === "row" || (header !== "column" && call.flag("header")) ? rows.shift() : undefined;

  const rowOf = (cells: readonly string[], isHead: boolean): string => {
    const shown = cells.flatMap((cell, at) => {
      if (at > 0 && cell === "") return [];
      const next = cells.findIndex((other, place) => place > at && other !== "");
      const span = (next === -1 ? cells.length : next) - at;
      const scope = isHead ? "col" : at === 0 && header === "column" ? "row" : undefined;
      const attributes = (scope ? ` scope="${scope}"` : "") + (span > 1 ? ` colspan="${span}"` : "");
      return `<${scope ? "th" : "td"}${attributes}>${call.markdown(cell.trim())}</${scope ? "th" : "td"}>`;
    });
    return `<tr>${shown.join("")}</tr>\n`;
  };
  const opening =
    call.args.class === undefined ? "<table>" : `<table class="${call.text(call.get("class"))}">`;
  const body = rows.map((row) => rowOf(row, false)).join("");
  const html = call.html(
    `${opening}${head ? `<thead>${rowOf(head, true)}</thead>` : ""}<tbody>${body}</tbody></table>`,
  );
  return file === undefined ? html : html + call.link(file, "Direct data download");
};

function rowsOf(call: DirectiveCall, data: string): string[][] {
  const typed = data.split(/\r?\n/).map((line) => (line.trim() === "" ? "" : line));
  const lines = typed.filter(Boolean);
  const given = call.get("format")?.toLowerCase() ?? "auto";
  const format = given === "auto" ? (/.\|/.test(lines[0] ?? "") ? "dsv" : "csv") : given;
  const usual = format === "csv" ? ([",", "\t", ";"].find((mark) => lines[0]?.includes(mark)) ?? ",") : "|";
  const delimiter = call.args.delimiter || usual;
  if (lines.length === 0) return call.fail("This table has no rows.");
  if (format === "dsv") return lines.map((line) => cellsOf(line, delimiter));
  if (format !== "csv") return call.fail(`The format of a table is csv or dsv, not "${format}".`);
  try {
    // Only the parser can tell a blank line between rows from one inside a quoted cell.
    return csv().parse(typed.join("\n"), {
      delimiter,
      skip_empty_lines: true,
      relax_quotes: true,
      relax_column_count: true,
    });
  } catch (error) {
    return call.fail(`This table is not CSV. ${(error as Error).message}`);
  }
}

/** A bar inside a wikilink parts nothing. */
function cellsOf(line: string, delimiter: string): string[] {
  const cells = [""];
  line.split(/(\[\[[^[\]]*\]\])/).forEach((piece, at) => {
    const [first = "", ...others] = at % 2 === 1 ? [piece] : piece.split(delimiter);
    cells.push(cells.pop() + first, ...others);
  });
  return cells;
}
