import type { Held } from "../../read/markup/placeholders.ts";
import { hasScheme } from "../../records/names.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import { isRecord } from "../../values/scalars.ts";

/** The page and the field that a value was read from. */
interface Origin {
  page: PageRecord;
  field: string;
}

const FILE_PATH = /^[^/#?\n][^\n]{0,300}\.\w{2,5}$/;

/**
 * A value that is a whole address. If it names a file beside the page that holds it, it must still lead there
 * from `destination`.
 */
export function asAddress(
  site: Pick<Records, "host" | "reporter" | "addresses">,
  destination: PageRecord,
  held: Held,
  isMarkdownImage: boolean,
): string {
  const { text, value } = held;
  const origin = held.origin as Origin | undefined;
  // A picture that the host has processed.
  if (isRecord(value) && typeof value.src === "string") return value.src;
  if (!origin || !FILE_PATH.test(text) || hasScheme(text)) return text;

  const moved = site.host.fileBeside?.(text, origin.page, destination);
  if (moved === undefined) return text;
  if (site.host.moveImage && !isMarkdownImage) {
    site.reporter.warn({
      file: destination.file,
      code: "dead-link",
      message: `The field "${origin.field}" names a file beside its page, which is published only by a Markdown image.`,
      hint: "Hint: show it with ![text](...) and not with an HTML tag or a link, or keep the file in public/.",
    });
  }
  return moved.startsWith("/") ? site.addresses.href(moved) : moved;
}
