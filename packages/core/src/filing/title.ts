import { PROPER_NAMES } from "./data/exceptions.ts";
import { anyOf, literal, wholePhrase, wordBefore } from "./phrase-pattern.ts";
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
/** Stops at the point of ".38". */
const LEADING_FILLER = new RegExp(String.raw`^(?:(?!(?<!\.)\.\d)${FILLER})+`, "u");

/** Before these, a short word is being named ("A & E", "A - Z"), not used as an article. */
const CONNECTOR = /^[&+=/:,;\p{Pd}]\s/u;
const CONTENT = /[\p{L}\p{N}\p{S}]/u;
const NON_ASCII = /[^ -~]/;

/** "El Salvador" is a country, "El salvador" a saviour. */
function isCommonNoun(exception: string): boolean {
  return PROPER_NAMES.includes(exception.toLowerCase()) && /\s\p{Ll}/u.test(exception);
}

export function createTitleRules({ articles, minorWords, exceptions }: Vocabulary): TitleRules {
  const exception = anyOf(exceptions, wholePhrase);
  const article = anyOf(articles, wordBefore(String.raw`[\]…]?\s`));
  const opening = new RegExp(`^${FILLER}*?(?=(${exception})?)${article}`, "iu");

  const skipped = [...articles, ...minorWords];
  const afterSpace = String.raw`(?<=\s[\p{Ps}\p{Pi}"']?)(?!${exception})${anyOf(skipped, wordBefore(String.raw`(?:\s|$)`))}`;
  const betweenHyphens = `(?<=-)${anyOf(skipped, literal)}-`;
  const laterWord = new RegExp(`${afterSpace}|${betweenHyphens}`, "giu");

  function title(text: string): string {
    const whole = (NON_ASCII.test(text) ? text.normalize("NFC") : text).trim();
    const match = opening.exec(whole);
    if (match === null || (match[1] !== undefined && !isCommonNoun(match[1]))) return whole;
    const rest = whole.slice(match[0].length).replace(LEADING_FILLER, "");
    return CONTENT.test(rest) && !CONNECTOR.test(rest) ? rest : whole;
  }

  function significant(text: string): string {
    const filed = title(text);
    const firstWord = Math.max(filed.search(CONTENT), 0);
    return filed.slice(0, firstWord) + filed.slice(firstWord).replace(laterWord, "").trimEnd();
  }

  return { title, significant };
}
