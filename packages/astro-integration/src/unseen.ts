import type { Finding, Unseen } from "@cardfile/core/host";
import type { AstroOptions } from "./options.ts";

/** Collections that Astro has and that Cardfile cannot read, with the way to bring them in. */
export interface UnseenCollections {
  names: string[];
  hint: string;
}

export function asUnseen(unseen: UnseenCollections, { mount }: AstroOptions): Unseen[] {
  return unseen.names.map((name) => ({
    folder: (mount?.[name] ?? name).split("/").filter(Boolean).join("/"),
    warning: unseenWarning(name, unseen),
  }));
}

export function unseenWarning(name: string, { hint }: UnseenCollections): Finding {
  return {
    code: "unseen-pages",
    message: `Cardfile cannot see the collection "${name}", so its entries are missing from lists and links.`,
    hint,
  };
}
