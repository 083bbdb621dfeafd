import { hasPlaceholder } from "../../read/markup/placeholders.ts";
import { decodePath, hasScheme, isImageFile, resolveUrl, withoutSuffix } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";

/** An address from the root, within the page, or made of fields or host tags. */
const STAYS = /^[/#?]|[{\\]/;

/** A relative address in `page`, as it must be written when that page is shown inside `destination`. */
export function movedUrl(
  site: Pick<Records, "settings" | "host" | "addresses" | "files">,
  url: string,
  page: PageRecord,
  destination: PageRecord,
): string {
  if (hasScheme(url) || STAYS.test(url) || hasPlaceholder(url) || page.url === undefined) return url;
  const image = isImageFile(url) ? site.host.moveImage?.(url, page, destination) : undefined;
  const from = (base = "/"): string => resolveUrl(url, site.addresses.href(base));
  if (image !== undefined || !site.settings.options.compat) return image ?? from(page.url);
  // ikiwiki moved no link, so one in a sidebar or a post was often written for the page that shows it.
  const exists = (base: string | undefined): boolean => {
    const path = withoutSuffix(resolveUrl(url, base ?? "/"));
    return !!(site.addresses.pageAt(path) ?? site.files.named(decodePath(path).slice(1)));
  };
  return from([page.url, destination.url, "/"].find(exists) ?? page.url);
}
