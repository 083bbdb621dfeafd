import type { Host } from "@cardfile/core/host";
import type { AstroOptions } from "./options.ts";

/** Collections that Astro has and that Cardfile cannot read, with the way to bring them in. */
export interface UnseenCollections {
  names: string[];
  hint: string;
}

/** For `Host.unseen`. */
export function unseenOf(
  { names, hint }: UnseenCollections,
  { mount }: AstroOptions,
): NonNullable<Host["unseen"]> {
  return () =>
    names.map((name) => ({
      collection: name,
      folder: (mount?.[name] ?? name).split("/").filter(Boolean).join("/"),
      warning: {
        code: "unseen-pages",
        message: `Cardfile cannot see the collection "${name}", so its entries are missing from lists and links.`,
        hint,
      },
    }));
}
