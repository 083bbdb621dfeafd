import type { RowInfo } from "@cardfile/core/host";
import type { Entry } from "../options.ts";
import { entries, reported, site } from "./site.ts";

export type { RowInfo };

export function metaTagsHtml(entry: unknown, url: URL): string {
  return reported(site.headTags(entry ? site.lists.pageOf(entry) : entries.pageAt(url)));
}

export async function reportHtml(
  { from, ...given }: Record<string, unknown>,
  url: URL,
  renderRow: ((entry: Entry, info: RowInfo<Entry>) => Promise<string>) | undefined,
): Promise<string> {
  const report = site.report(from ? site.lists.pageOf(from) : entries.pageAt(url), given);
  if (!renderRow) return reported(report.html());
  const { rows, join } = report.rows();
  const rendered: string[] = [];
  for (const { item, info } of rows) rendered.push(await renderRow(item, info));
  return reported(join(rendered));
}
