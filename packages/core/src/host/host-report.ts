import { fail } from "../base/diagnostic.ts";
import { ArgumentReader } from "../read/markup/directive-syntax.ts";
import type { PageRecord } from "../records/page.ts";
import type { ReportRow } from "../render/directives/report-rows.ts";
import { partsOf, report, REPORT_ARGUMENTS, withPaging } from "../render/directives/report.ts";
import { Call } from "../render/expand/call.ts";
import { Expansion } from "../render/expand/expansion.ts";
import { toHtml } from "../render/expand/render.ts";
import type { Catalog } from "../site/catalog.ts";
import { toText } from "../values/scalars.ts";

/** What a row template or row function learns besides the page. */
export type RowInfo<Item> = Omit<ReportRow<Item>, "page" | "changesAt">;

/** A report that a host's template asks for, with its arguments as values and not as typed markup. */
export class HostReport {
  readonly #call: Call;

  /** `args`, if given, holds the values of `$1`, `$2` and so on in `pages`. */
  constructor(site: Catalog, page: PageRecord, { args, ...given }: Record<string, unknown>) {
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

  /** The rows of each page of the report, for a host to render itself and hand to `join`. */
  parts<Item>(itemOf: (page: PageRecord) => Item): { item: Item; info: RowInfo<Item> }[][] {
    return partsOf(this.#call).map((rows) =>
      rows.map(({ page, prev, next, recno, first, last, headers }) => ({
        item: itemOf(page),
        info: { prev: prev && itemOf(prev), next: next && itemOf(next), recno, first, last, headers },
      })),
    );
  }

  join(renderedParts: readonly string[]): string {
    return withPaging(this.#call, renderedParts);
  }
}

/** Reads `name="text" other=word` as a directive's arguments are read. `isQuoted` tells text from a variable. */
export function readArguments(text: string): { name: string; value: string; isQuoted: boolean }[] {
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
