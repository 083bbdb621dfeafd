import { HostReport, type RowInfo } from "@cardfile/core/host";
import type { EleventyItem, FilterContext } from "../eleventy.ts";
import type { Build } from "../site/build.ts";
import { needsPage } from "./filters.ts";

export type Arguments = Record<string, unknown>;
export type Row = { item: EleventyItem } & RowInfo<EleventyItem>;

/** A report whose rows the host renders, page by page. */
export interface RowReport {
  parts: Row[][];
  finish(parts: string[][]): string;
}

const NO_ROWS: RowReport = { parts: [], finish: () => "" };

/** The row template, if it is one of the host's includes and not one of Cardfile's templates. */
export function includeOf({ template }: Arguments): string | undefined {
  return typeof template === "string" && /\.(?:liquid|njk|html)$/.test(template) ? template : undefined;
}

/** The report as `[[!report]]` would make it. */
export function reportHtml(build: Build, context: FilterContext, given: Arguments): string {
  return withReport(build, context, given, (report, hold) => hold(report.html())) ?? "";
}

export function reportRows(build: Build, context: FilterContext, given: Arguments): RowReport {
  const rows = withReport(build, context, given, (report, hold) => ({
    parts: report
      .parts(build.index().itemOf)
      .map((part) => part.map(({ item, info }) => ({ item, ...info }))),
    finish: (parts: string[][]) => hold(report.join(parts.map((part) => part.join("")))),
  }));
  return rows ?? NO_ROWS;
}

function withReport<Result>(
  build: Build,
  context: FilterContext,
  given: Arguments,
  use: (report: HostReport, hold: (html: string) => string) => Result,
): Result | undefined {
  const page = build.reader(context);
  const inputPath = context.page?.inputPath;
  const isBeforeMarkdown = build.phase === "bodies" && build.templates.get(inputPath ?? "")?.format.markdown;
  const hold = (html: string): string => (isBeforeMarkdown ? build.heldHtml.hold(html) : html);
  const text = [given.pages, given.sort, given.template].find((each) => typeof each === "string");
  return build.attempt({ inputPath, word: "report", text }, ({ site }) =>
    use(new HostReport(site, page ?? needsPage("report"), given), hold),
  );
}
