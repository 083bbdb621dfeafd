import type { CollectionEntry, CollectionKey } from "astro:content";

/** The collection that a PageSpec such as `books/* and year > 1950` keeps to, if it plainly does. */
export type CollectionOf<Spec, Otherwise = CollectionKey> = Spec extends `${string} ${"or" | "OR"} ${string}`
  ? Otherwise
  : Spec extends `${infer Key extends CollectionKey}/${string}`
    ? Key
    : Otherwise;

type Holders<Field> = {
  [Key in CollectionKey]: Field extends keyof CollectionEntry<Key>["data"] ? Key : never;
}[CollectionKey];

/** The collections whose schema has a field, or all if none has. */
export type CollectionWith<Field> = Field extends `${infer Head}.${string}`
  ? CollectionWith<Head>
  : [Holders<Field>] extends [never]
    ? CollectionKey
    : Holders<Field>;
