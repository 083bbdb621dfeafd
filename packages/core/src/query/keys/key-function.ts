import type { Locale } from "../../records/locales.ts";
import type { Records } from "../../records/records.ts";
import type { Argument } from "./argument.ts";
import type { Key, KeyDraft } from "./key.ts";

/** What a key function works with. */
export interface KeyScope {
  readonly site: Records;
  readonly locale: Locale;
  /** The key that an argument is. Where it `isSorted`, a word such as `title` is the sorter of that name. */
  of(argument: Argument, isSorted?: boolean): Key;
  field(name: string): Key;
}

/** An entry of the registry. */
export interface KeyFunction {
  takes: "key" | "nothing" | "anything";
  /** In a SortSpec it needs no brackets, and then hides a field of its name. */
  isSorter?: boolean;
  onlySorts?: boolean;
  make(argument: Argument, scope: KeyScope): KeyDraft;
}
