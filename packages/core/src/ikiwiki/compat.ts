import type { Queries } from "../query/queries.ts";
import { naturalCollation } from "./natural.ts";
import { wikiNameOf } from "./page-names.ts";

/** Enters what exists only under `compat: "ikiwiki"`. */
export function addIkiwikiRules({ facets, sorting }: Pick<Queries, "facets" | "sorting">): void {
  facets.spelling = wikiNameOf;
  sorting.collations.natural = naturalCollation;
}
