// These modules exist only inside an Astro build. A site's own types for `astro:content` take the place of these.

declare module "astro:content" {
  export type CollectionKey = string;
  export interface CollectionEntry<Key extends CollectionKey> {
    id: string;
    collection: Key;
    data: Record<string, unknown>;
    body?: string;
    filePath?: string;
  }
  export function getCollection<Key extends CollectionKey>(collection: Key): Promise<CollectionEntry<Key>[]>;
}

declare module "virtual:cardfile/site" {
  export const manifest: import("./manifest.ts").Manifest;
  /** The options of the config file, if they hold functions. */
  export const fromFile: import("./options.ts").AstroOptions | undefined;
  /** The content config's collections, if Astro has run none of their loaders. */
  export const unsynced: object | undefined;
}
