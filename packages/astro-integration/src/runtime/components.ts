import type { RowInfo } from "@cardfile/core/host";
import type { Entry } from "../options.ts";
import { entries, reported, site } from "./site.ts";

export type { RowInfo };

export function metaTagsHtml(entry: unknown, url: URL): string {
  return reported(site.headTags(entry ? site.lists.pageOf(entry) : entries.pageAt(url)));
}

export async function reportHtml(
  { from, ...given }: Record<string, unknown>,
  { url, isPrerendered }: { url: URL; isPrerendered: boolean },
  renderRow: ((entry: Entry, info: RowInfo<Entry>) => Promise<string>) | undefined,
): Promise<string> {
  const page = from ? site.lists.pageOf(from) : entries.pageAt(url);
  const report = site.report(page, isPrerendered ? given : unpaged(given));
  if (!renderRow) return reported(report.html());
  const { rows, join } = report.rows();
  const rendered: string[] = [];
  for (const { item, info } of rows) rendered.push(await renderRow(item, info));
  return reported(join(rendered));
}

/** Later pages are cut from a built file, which a page that is rendered on demand does not have. */
function unpaged({
  per_page: size,
  perPage = size,
  ...others
}: Record<string, unknown>): Record<string, unknown> {
  if (perPage) {
    const message = "This report is shown whole, because a page that is rendered on demand cannot be paged.";
    site.reporter.warn({ code: "paging", message });
  }
  return others;
}
