import { headTags, HostReport, type RowInfo } from "@cardfile/core/host";
import type { Entry } from "../options.ts";
import { reported, site } from "./site.ts";

export type { RowInfo };

export function metaTagsHtml(entry: unknown, url: URL): string {
  return reported(headTags(site.catalog, entry ? site.lists.pageOf(entry) : site.pageAt(url)));
}

export async function reportHtml(
  { from, ...given }: Record<string, unknown>,
  url: URL,
  renderRow: ((entry: Entry, info: RowInfo<Entry>) => Promise<string>) | undefined,
): Promise<string> {
  const report = new HostReport(site.catalog, from ? site.lists.pageOf(from) : site.pageAt(url), given);
  if (!renderRow) return reported(report.html());
  const parts: string[] = [];
  for (const rows of report.parts((page) => site.entryOf(page))) {
    let html = "";
    for (const { item, info } of rows) html += await renderRow(item, info);
    parts.push(html);
  }
  return reported(report.join(parts));
}
