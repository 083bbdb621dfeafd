import { hasScheme, resolveUrl } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Catalog } from "../../site/catalog.ts";

const IMAGE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;
/** An address from the root, within the page, or made of fields or host tags. */
const STAYS = /^[/#?]|[{\\\uFDD0]/;

/** A relative address in `page`, as it must be written when that page is shown inside `destination`. */
export function movedUrl(site: Catalog, url: string, page: PageRecord, destination: PageRecord): string {
  if (hasScheme(url) || STAYS.test(url) || page.url === undefined) return url;
  const image = IMAGE.test(url) ? site.host.moveImage?.(url, page, destination) : undefined;
  return image ?? resolveUrl(url, site.href(page.url));
}
