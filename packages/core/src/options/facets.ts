import { fold } from "../base/text.ts";
import type { FacetOptions, Options } from "./options.ts";

export interface FacetSettings extends FacetOptions {
  name: string;
  field: string;
  /** A page name: no slash at either end. */
  base: string;
  sort: string;
  perPage: number;
  /** Only `tagBase` asks for it. */
  isImplied?: boolean;
}

type Given = FacetOptions & Pick<FacetSettings, "name" | "isImplied">;

/** What a facet's `title` and `indexTitle` may hold. */
export const TITLE_FIELDS = /\{\{\s*\$(value|count)\s*\}\}/gi;

export function resolveFacets({ facets = {}, tagBase }: Options): FacetSettings[] {
  const given: Given[] = Object.entries(facets).map(([name, facet]) =>
    typeof facet === "string" ? { name, base: facet } : { name, ...facet },
  );
  const isTags = (name = ""): boolean => fold(name) === "tags";
  const hasTags = given.some(({ name, field }) => isTags(name) || isTags(field));
  if (tagBase !== undefined && !hasTags) given.push({ name: "tags", isImplied: true });
  return given.map((facet) =>
    resolveFacet(
      isTags(facet.name) && tagBase !== undefined ? { ...facet, base: facet.base ?? tagBase } : facet,
    ),
  );
}

export function resolveFacet(facet: Given): FacetSettings {
  const { name, field = name, sort = "title", perPage = Infinity } = facet;
  const address =
    facet.base ??
    fold(name)
      .replace(/\)+$/, "")
      .replace(/[^\p{L}\p{N}]+/gu, "-");
  const base = address.normalize("NFC").split("/").filter(Boolean).join("/");
  return { ...facet, field, base, sort, perPage };
}
