import type { Options } from "@cardfile/core";

export type Data = Record<string, unknown>;

/** An entry of a content collection, as a function in `urls` sees it. */
export interface Entry {
  id: string;
  /** In Astro 5, an entry of a collection without a loader has one. */
  slug?: string | undefined;
  collection: string;
  // oxlint-disable-next-line typescript/no-explicit-any -- the config is read before Astro has made the types
  data: Record<string, any>;
  body?: string | undefined;
  filePath?: string | undefined;
}

export interface AstroOptions extends Options {
  /** Moves a collection's names and links: `{ wiki: "/" }`. */
  mount?: Record<string, string>;
  /** Gives the address of each entry of a collection, or `undefined` for one that has no page. */
  urls?: Record<string, (entry: Entry) => string | undefined>;
  /** Whether entries with `draft: true` are listed. By default they are only under `astro dev`. */
  drafts?: boolean;
}
