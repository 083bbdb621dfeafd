import type { Vocabulary } from "./vocabulary.ts";

/** Drops the words that are not filed, in one language. */
export interface TitleRules {
  /** The title without its initial article. */
  readonly title: (text: string) => string;
  /** The title without any article, and without minor words after the first. */
  readonly significant: (text: string) => string;
}

/** Quotes, brackets, ellipses and spaces, which may stand on either side of an article. */
const FILLER = String.raw`[\s\p{Ps}\p{Pe}\p{Pi}\p{Pf}"'.¡¿…]`;
const LEADING_FILLER = new RegExp(String.raw`^(?:(?!(?<!\.)\.\d)${FILLER})+`, "u");

/** After these, a short word is being named ("A & E", "A - Z"), not used as an article. */
const NOT_A_NOUN = /^(?:[&+=/:,;\p{Pd}]\s|$)/u;
const HAS_CONTENT = /[\p{L}\p{N}\p{S}]/u;
const NON_ASCII = /[^ -~]/;

function literal(phrase: string): string {
  return phrase
    .replace(/[\\^$.*+?()[\]{}|/]/g, String.raw`\$&`)
    .replaceAll("'", "['’‘ʼ]")
    .replaceAll("-", "[-‐‑]")
    .replace(/\s+/g, String.raw`\s+`);
}

/** A word with the space after it, unless it is one that joins the next. */
function separateWord(word: string): string {
  return /['-]$/.test(word) ? literal(word) : String.raw`${literal(word)}[\]…]?\s`;
}

function wholePhrase(phrase: string): string {
  return String.raw`${literal(phrase)}(?![\p{L}\p{N}]|[-'’]\p{L})`;
}

/** Longest first, so that "an t-" wins over "an". An empty list matches nothing. */
function anyOf(list: readonly string[], pattern: (entry: string) => string): string {
  const longestFirst = list.toSorted((a, b) => b.length - a.length);
  return `(?:${longestFirst.map(pattern).join("|") || "(?!)"})`;
}

export function compose(text: string): string {
  return NON_ASCII.test(text) ? text.normalize("NFC") : text;
}

export function createTitleRules({ articles, minorWords, exceptions }: Vocabulary): TitleRules {
  const notException = `(?!${anyOf(exceptions, wholePhrase)})`;
  const initialArticle = new RegExp(`^${FILLER}*?${notException}${anyOf(articles, separateWord)}`, "iu");
  const laterWord = new RegExp(
    String.raw`(?<=[\s\p{Ps}\p{Pi}"'’])(?<!\p{L}['’](?=\p{L}\s))${notException}${anyOf([...articles, ...minorWords], separateWord)}(?=.)`,
    "giu",
  );

  function title(text: string): string {
    const whole = compose(text).trim();
    const article = initialArticle.exec(whole);
    if (article === null) return whole;
    const rest = whole.slice(article[0].length).replace(LEADING_FILLER, "");
    return NOT_A_NOUN.test(rest) || !HAS_CONTENT.test(rest) ? whole : rest;
  }

  return { title, significant: (text) => title(text).replace(laterWord, "") };
}
