import { ARTICLES, ARTICLES_OF_ANY_LANGUAGE } from "./data/articles.ts";
import { EXCEPTIONS, PROPER_NAMES } from "./data/exceptions.ts";
import { MINOR_WORDS } from "./data/minor-words.ts";
import { humanLanguage } from "./language.ts";
import type { FilingOptions, WordList, WordLists } from "./options.ts";

/** The words that matter to filing in one language, in lower case and with plain apostrophes. */
export interface Vocabulary {
  readonly articles: readonly string[];
  readonly minorWords: readonly string[];
  readonly exceptions: readonly string[];
}

/** The code for a key of the options. A language that Unicode does not know goes by the key itself. */
export function codeOfKey(key: string): string {
  return humanLanguage(key) ?? key.trim().toLowerCase();
}

function tidy(list: readonly string[] = []): string[] {
  return list.map((word) => word.normalize("NFC").trim().toLowerCase().replaceAll("’", "'")).filter(Boolean);
}

function replaces(list: WordList): list is readonly string[] {
  return Array.isArray(list);
}

function amend(builtIn: readonly string[], lists: WordLists | undefined, lang: string): readonly string[] {
  let result = builtIn;
  for (const [key, list] of Object.entries(lists ?? {})) {
    if (codeOfKey(key) !== lang) continue;
    if (replaces(list)) {
      result = tidy(list);
    } else {
      const removed = new Set(tidy(list.remove));
      result = [...result.filter((word) => !removed.has(word)), ...tidy(list.add)];
    }
  }
  return result;
}

export function vocabularyOf(lang: string, options: FilingOptions): Vocabulary {
  const own = (table: typeof ARTICLES): readonly string[] =>
    (Object.hasOwn(table, lang) && table[lang]) || [];
  return {
    articles: amend([...own(ARTICLES), ...ARTICLES_OF_ANY_LANGUAGE], options.articles, lang),
    minorWords: amend(own(MINOR_WORDS), options.minorWords, lang),
    exceptions: amend([...own(EXCEPTIONS), ...PROPER_NAMES], options.exceptions, lang),
  };
}
