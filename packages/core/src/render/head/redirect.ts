import { fail } from "../../base/diagnostic.ts";
import { splitWikilink } from "../../read/markup/wikilink.ts";
import { encodePath, hasScheme } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { isDangerousUrl } from "../fill/link.ts";

type Parts = Pick<Records, "pages" | "addresses" | "links">;

/** Where `redir` sends a reader: to a page of the site, by name or address, or to an outside URL. */
export function redirectTarget(site: Parts, page: PageRecord, value: string): string {
  if (isDangerousUrl(value))
    fail({ code: "unsafe-value", message: "This redirect would run code or open a local file." });
  if (hasScheme(value)) return value;
  refuseCycle(site, page, value);
  const { target, anchor } = splitWikilink(value);
  const found = pageOf(site, page, value);
  const href =
    (found ? site.addresses.hrefOf(found) : site.links.target(target, page)?.href) ??
    fail(site.pages.missing(target));
  return anchor === undefined ? href : `${href}#${encodePath(anchor)}`;
}

function pageOf(site: Parts, from: PageRecord, value: string): PageRecord | undefined {
  if (value === "" || hasScheme(value)) return undefined;
  const { target } = splitWikilink(value);
  return (
    site.pages.resolve(target, from.name) ??
    (target.startsWith("/") ? site.addresses.pageAt(target) : undefined)
  );
}

function refuseCycle(site: Parts, start: PageRecord, value: string): void {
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
