import { nameWords, splitWords } from "./name-punctuation.ts";
import { isAnd } from "./name-words.ts";
import { isOrganisation } from "./organisation.ts";
import { readPeerage } from "./peerage.ts";
import { filePerson } from "./person.ts";

/** A name as it is filed. `fileTitle` drops the article from the name of an organisation. */
export function fileName(text: string, lang: string, fileTitle: (text: string) => string): string {
  const composed = text.normalize("NFC");
  const words = nameWords(composed);
  if (words.length === 0) return composed.trim();
  if (isOrganisation(words)) return fileTitle(splitWords(composed).join(" "));
  const and = words.findIndex(isAnd);
  // "Earl of Wick and Fenby" is one person.
  if (and < 1 || (and === words.length - 2 && readPeerage(words))) return filePerson(words, lang);
  // "Ann Lee and Bob Ray" files under the first of them; "Gilbert and Sullivan" as it stands.
  const first = words.slice(0, and);
  if (first.length === 1 && words.length > 3 && words[2] !== "the") return filePerson(words, lang);
  return [filePerson(first, lang), ...words.slice(and)].join(" ");
}
