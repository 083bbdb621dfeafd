import { fail } from "../../base/diagnostic.ts";
import { splitWikilink } from "../../read/markup/wikilink.ts";
import { encodePath, hasScheme } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Catalog } from "../../site/catalog.ts";
import { isDangerousUrl } from "../fill/link.ts";

/** Where `redir` sends a reader: to a page of the site, by name or address, or to an outside URL. */
export function redirectTarget(site: Catalog, page: PageRecord, value: string): string {
  if (isDangerousUrl(value))
    fail({ code: "unsafe-value", message: "This redirect would run code or open a local file." });
  if (hasScheme(value)) return value;
  refuseCycle(site, page, value);
  const { target, anchor } = splitWikilink(value);
  const found = pageOf(site, page, value);
  const href =
    (found ? site.hrefOf(found) : site.links.target(target, page)?.href) ?? fail(site.missingPage(target));
  return anchor === undefined ? href : `${href}#${encodePath(anchor)}`;
}

function pageOf(site: Catalog, from: PageRecord, value: string): PageRecord | undefined {
  if (value === "" || hasScheme(value)) return undefined;
  const { target } = splitWikilink(value);
  return site.resolve(target, from.name) ?? (target.startsWith("/") ? site.links.at(target) : undefined);
}

function refuseCycle(site: Catalog, start: PageRecord, value: string): void {
  const visited = new Set([start]);
  for (let page = pageOf(site, start, value); page; page = pageOf(site, page, redirectOf(page))) {
    if (visited.has(page)) {
      const names = [...visited, page].map(({ name }) => name);
      fail({ code: "cycle", message: `These redirects form a cycle: ${names.join(" -> ")}.` });
    }
    visited.add(page);
  }
}

function redirectOf(page: PageRecord): string {
  return page.metas.findLast(({ key }) => key === "redir")?.value ?? "";
}
