import { endsInComma } from "./name-words.ts";

/** Dates, roles and addresses: "(1920–1992)", "[editor]", "<ann@example.org>". */
const ASIDE = /\([^()]*\)|\[[^[\]]*\]|<[^<>]*>|\bet al\b\.?/g;
const ELLIPSIS = /\.{2,}|…/g;
const STRAY_MARK = String.raw`[,;:!?*†‡/|·•\p{Pd}]`;
// The lookbehind keeps a long run of marks from being tried at each of them.
const STRAY_ENDING = new RegExp(String.raw`(?<!${STRAY_MARK})(?:${STRAY_MARK}+\.?)$`, "u");

export function splitWords(text: string): string[] {
  return text.replace(/,(?=\p{L})/gu, ", ").match(/\S+/g) ?? [];
}

/** The words of a name, without asides, ellipses and the marks that trail after it. */
export function nameWords(text: string): readonly string[] {
  const words: string[] = [];
  for (const word of splitWords(text.replace(ASIDE, " ").replace(ELLIPSIS, " "))) {
    if (!/^[.,]+$/.test(word)) words.push(word);
    // A comma that followed an aside goes to the word before it.
    else if (word.includes(",") && words.length > 0 && !endsInComma(words.at(-1)))
      words.push(`${words.pop()},`);
  }
  const last = words.findLastIndex((word) => /[\p{L}\p{N}]/u.test(word));
  // The hyphen of "Warraq, Samir al-" is no stray mark.
  const tidy = (word: string): string => (/^[ae]l-$/.test(word) ? word : word.replace(STRAY_ENDING, ""));
  return words.slice(0, last + 1).map((word, index) => (index === last ? tidy(word) : word));
}

/** Takes a sentence's full stop off a surname or a place. Initials keep theirs. */
export function withoutFullStop(text: string): string {
  const lastWord = text.slice(text.lastIndexOf(" ") + 1);
  return /^[^.]{2,}\.$/.test(lastWord) ? text.slice(0, -1) : text;
}
