import { memoize } from "../base/memo.ts";
import { alphabetOf } from "./alphabet.ts";
import { withEpithetLast } from "./epithet.ts";
import { createInitial } from "./initial.ts";
import { humanLanguage } from "./language.ts";
import { fileName } from "./name.ts";
import type { FilingOptions } from "./options.ts";
import { rankKeys } from "./rank.ts";
import { createSortKey } from "./sort-key.ts";
import { createTitleRules } from "./title.ts";
import { codeOfKey, vocabularyOf } from "./vocabulary.ts";

/** The filing rules of one site. `lang` is a code from `language`; the default is the locale's. */
export interface Filing {
  /** The canonical code for `fr`, `fr-CA`, `fra` or `French`; undefined for what is no human language. */
  readonly language: (tag: string) => string | undefined;
  /** The title without its initial article. */
  readonly title: (text: string, lang?: string) => string;
  /** The title without any article, and without minor words after the first. */
  readonly significant: (text: string, lang?: string) => string;
  /** The name with the surname first. */
  readonly name: (text: string, lang?: string) => string;
  /** Dense ranks from 0 of filed titles; those that file the same share one. */
  readonly rankTitles: (texts: readonly string[]) => Uint32Array;
  /** As `rankTitles`, but what stands before a comma decides first. */
  readonly rankNames: (texts: readonly string[]) => Uint32Array;
  /** The A to Z group of a filed text in the locale's alphabet; `#` for digits and symbols. */
  readonly initial: (filedText: string) => string;
}

/** @throws RangeError if `locale` is not a well-formed BCP 47 tag. */
export function createFiling(locale: string, options: FilingOptions = {}): Filing {
  const { articles, minorWords, exceptions, roman = true } = options;
  const configured = new Set(Object.keys({ ...articles, ...minorWords, ...exceptions }).map(codeOfKey));
  const siteLanguage = new Intl.Locale(locale).language;
  const rulesOf = memoize((lang: string) => createTitleRules(vocabularyOf(lang, options)));
  const alphabet = alphabetOf(locale);
  const titleKey = createSortKey(alphabet, "title", roman);
  const nameKey = createSortKey(alphabet, "name", roman);
  const initialOfKey = createInitial(alphabet);
  return {
    language: memoize((tag: string) =>
      configured.has(codeOfKey(tag)) ? codeOfKey(tag) : humanLanguage(tag),
    ),
    title: (text, lang = siteLanguage) => rulesOf(lang).title(text),
    significant: (text, lang = siteLanguage) => rulesOf(lang).significant(text),
    name: (text, lang = siteLanguage) => fileName(text, lang, rulesOf(lang).title),
    rankTitles: (texts) => rankKeys(texts.map(titleKey), alphabet),
    rankNames: (texts) => rankKeys(texts.map(withEpithetLast).map(nameKey), alphabet),
    initial: (filedText) => initialOfKey(titleKey(filedText)),
  };
}
