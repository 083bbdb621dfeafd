import type { HostSite, RowInfo } from "@cardfile/core/host";
import { shieldOf } from "../bodies/shield.ts";
import type { EleventyItem, FilterContext } from "../eleventy.ts";
import type { Build } from "../site/build.ts";
import { needsPage } from "./filters.ts";

export type Arguments = Record<string, unknown>;
export type Row = { item: EleventyItem } & RowInfo<EleventyItem>;

type Report = ReturnType<HostSite<EleventyItem>["report"]>;

/** The report as `[[!report]]` would make it. */
export function reportHtml(build: Build, context: FilterContext, given: Arguments): string {
  return withReport(build, context, given, (report, hold) => hold(report.html())) ?? "";
}

/** The rows of a report that the site renders itself, and what makes the report of their HTML. */
export function reportRows(
  build: Build,
  context: FilterContext,
  given: Arguments,
): { rows: Row[]; join: (rendered: string[]) => string } {
  const made = withReport(build, context, given, (report, hold) => {
    const { rows, join } = report.rows();
    return {
      rows: rows.map(({ item, info }) => ({ item, ...info })),
      join: (rendered: string[]) => hold(join(rendered)),
    };
  });
  return made ?? { rows: [], join: () => "" };
}

function withReport<Result>(
  build: Build,
  context: FilterContext,
  given: Arguments,
  use: (report: Report, hold: (html: string) => string) => Result,
): Result | undefined {
  const page = build.reader(context);
  const inputPath = context.page?.inputPath;
  const isBeforeMarkdown = build.phase === "bodies" && build.templates.get(inputPath ?? "")?.format.markdown;
  const hold = (html: string): string => (isBeforeMarkdown ? shieldOf(build).heldHtml.hold(html) : html);
  const text = [given.pages, given.sort, given.template].find((each) => typeof each === "string");
  return build.attempt({ inputPath, word: "report", text }, ({ site }) =>
    use(site.report(page ?? needsPage("report"), given), hold),
  );
}
