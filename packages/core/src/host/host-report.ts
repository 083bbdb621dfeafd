import { fail } from "../base/diagnostic.ts";
import { ArgumentReader } from "../read/markup/directive-syntax.ts";
import type { PageRecord } from "../records/page.ts";
import type { ReportRow } from "../render/directives/report-rows.ts";
import { partsOf, report, REPORT_ARGUMENTS, withPaging } from "../render/directives/report.ts";
import { Call } from "../render/expand/call.ts";
import { Expansion } from "../render/expand/expansion.ts";
import { toHtml } from "../render/expand/html-parts.ts";
import type { Renderer } from "../render/expand/renderer.ts";
import { toText } from "../values/scalars.ts";

/** What a row template or row function learns besides the page. */
export type RowInfo<Item> = Omit<ReportRow<Item>, "page" | "changesAt">;

/** A report that a host's template asks for, with its arguments as values and not as typed markup. */
export class HostReport<Item> {
  readonly #call: Call;
  readonly #itemOf: (page: PageRecord) => Item;

  /** `args`, if given, holds the values of `$1`, `$2` and so on in `pages`. */
  constructor(
    site: Renderer,
    page: PageRecord,
    { args, ...given }: Record<string, unknown>,
    itemOf: (page: PageRecord) => Item,
  ) {
    this.#itemOf = itemOf;
    const expansion = new Expansion(site, page);
    const values: unknown[] = args === undefined ? [] : Array.isArray(args) ? args : [args];
    const hold = (value: unknown): string => expansion.held.hold(toText(value), value ?? null);
    const typed = (name: string, value: unknown): string => {
      if (!REPORT_ARGUMENTS.includes(name) || Array.isArray(value)) return hold(value);
      if (name !== "pages") return toText(value);
      return toText(value).replace(/"[^"]*"|\$([1-9]\d?)/g, (whole, number?: string) =>
        number && Number(number) <= values.length ? hold(values[Number(number) - 1]) : whole,
      );
    };
    const pairs = Object.entries(given).filter(([, value]) => value !== undefined && value !== null);
    const named = pairs.map(([key, value]) => {
      const snakeCase = key.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);
      const name = REPORT_ARGUMENTS.includes(snakeCase) ? snakeCase : key;
      return { name, value: typed(name, value), start: 0 };
    });
    this.#call = new Call(
      expansion,
      { name: "report", args: named },
      { page, locate: () => ({ file: page.file }) },
    );
  }

  /** The report as `[[!report]]` would make it. */
  html(): string {
    const { expansion, site } = this.#call;
    return toHtml(site.host, expansion.finish(report(this.#call)));
  }

  /** The rows, for a host that renders them itself, and what makes the report of their HTML, in the same order. */
  rows(): { rows: { item: Item; info: RowInfo<Item> }[]; join: (rendered: readonly string[]) => string } {
    const itemOf = this.#itemOf;
    const parts = partsOf(this.#call);
    const rows = parts.flat().map(({ page, prev, next, recno, first, last, headers }) => ({
      item: itemOf(page),
      info: { prev: prev && itemOf(prev), next: next && itemOf(next), recno, first, last, headers },
    }));
    const join = (rendered: readonly string[]): string => {
      let end = 0;
      return withPaging(
        this.#call,
        parts.map(({ length }) => rendered.slice(end, (end += length)).join("")),
      );
    };
    return { rows, join };
  }
}

export interface TagArgument {
  name: string;
  value: string;
  /** Tells text from the name of a variable. */
  isQuoted: boolean;
}

/** Reads `name="text" other=word` as a directive's arguments are read. */
export function readArguments(text: string): TagArgument[] {
  const source = `${text} ]]`;
  const list = new ArgumentReader(source).read(0);
  if ("problem" in list)
    return fail({ code: "unclosed", message: `These arguments cannot be read. ${list.problem}`, text });
  return list.args
    .filter(({ name, value }) => name !== undefined || value !== ",")
    .map(({ name, value, start }) => {
      const isQuoted = /["'\n]/.test(source.charAt(start - 1));
      const bare = value.replace(/,$/, "");
      return name === undefined
        ? { name: bare, value: "1", isQuoted: true }
        : { name, value: isQuoted ? value : bare, isQuoted };
    });
}
