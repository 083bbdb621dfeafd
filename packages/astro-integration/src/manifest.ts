import type { Host, PageSource } from "@cardfile/core/host";
import type { Addressing } from "./addresses.ts";
import type { AstroOptions, Data } from "./options.ts";
import type { Route } from "./routes.ts";
import type { UnseenCollections } from "./unseen.ts";

/** What an entry's page has that `getCollection` does not give. */
export interface EntryNote extends Omit<PageSource, "data"> {
  /** The fields that differ from the entry's own data: as they were typed, or dropped by the schema. */
  changes?: Data | undefined;
  isDraft?: boolean | undefined;
}

/** What the integration hands to the code that runs in pages, which may be in another thread or process. */
export interface Manifest {
  root: string;
  now: number | undefined;
  addressing: Addressing;
  /** The options that are not functions. */
  options: AstroOptions;
  /** The inline options that hold functions, which only the bridge can carry. */
  inlineFunctions: string[];
  /** Each entry's note by its id, for each collection. */
  collections: [name: string, notes: [id: string, note: EntryNote][]][];
  collectionFolders: string[];
  /** The Markdown pages of `src/pages`. */
  pages: (PageSource & { realPath: string })[];
  routes: Route[];
  unseen: UnseenCollections;
  templates: [path: string, template: ReturnType<NonNullable<Host["readTemplate"]>>][];
  /** The static files that head tags name. */
  files: [path: string, url: string][];
  /** All of them, on a site whose wikilinks and lists find files. */
  staticFiles: ReturnType<NonNullable<Host["files"]>>;
}
