import { hasPlaceholder } from "../../read/markup/placeholders.ts";
import { hasScheme, isImageFile, resolveUrl } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";

/** An address from the root, within the page, or made of fields or host tags. */
const STAYS = /^[/#?]|[{\\]/;

/** A relative address in `page`, as it must be written when that page is shown inside `destination`. */
export function movedUrl(
  site: Pick<Records, "host" | "addresses">,
  url: string,
  page: PageRecord,
  destination: PageRecord,
): string {
  if (hasScheme(url) || STAYS.test(url) || hasPlaceholder(url) || page.url === undefined) return url;
  const image = isImageFile(url) ? site.host.moveImage?.(url, page, destination) : undefined;
  return image ?? resolveUrl(url, site.addresses.href(page.url));
}
