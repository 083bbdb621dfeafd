/** A list replaces the built-in one; `add` and `remove` amend it. */
export type WordList =
  | readonly string[]
  | { readonly add?: readonly string[]; readonly remove?: readonly string[] };

/** Keyed by any code or name of a language: `fr`, `fra`, `French`. */
export type WordLists = Readonly<Record<string, WordList>>;

export interface FilingOptions {
  /** Initial articles. One that ends in an apostrophe or a hyphen (`l'`, `al-`) is joined to the next word. */
  readonly articles?: WordLists;
  /** Words that `significant(X)` passes over unless they come first. */
  readonly minorWords?: WordLists;
  /** Openings whose first word only looks like an article, such as `A to Z`. */
  readonly exceptions?: WordLists;
  /** Whether Roman numerals file by value. Default `true`. */
  readonly roman?: boolean;
}
