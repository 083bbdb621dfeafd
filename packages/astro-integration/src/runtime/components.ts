import { headTags, HostReport, type RowInfo } from "@cardfile/core/internal";
import type { Entry } from "../options.ts";
import { entryOf, lists, pageAt, reported, site } from "./site.ts";

export type { RowInfo };

export function metaTagsHtml(entry: unknown, url: URL): string {
  return reported(headTags(site, entry ? lists.pageOf(entry) : pageAt(url)));
}

export async function reportHtml(
  { from, ...given }: Record<string, unknown>,
  url: URL,
  renderRow: ((entry: Entry, info: RowInfo<Entry>) => Promise<string>) | undefined,
): Promise<string> {
  const report = new HostReport(site, from ? lists.pageOf(from) : pageAt(url), given);
  if (!renderRow) return reported(report.html());
  const parts: string[] = [];
  for (const rows of report.parts(entryOf)) {
    let html = "";
    for (const { item, info } of rows) html += await renderRow(item, info);
    parts.push(html);
  }
  return reported(report.join(parts));
}
