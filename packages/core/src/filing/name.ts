import { ORGANISATION_WORDS, PARTICLES } from "./data/name-parts.ts";

export function fileName(text: string, title: (text: string) => string): string {
  const words = text.normalize("NFC").trim().split(/\s+/);
  if (words.length < 2 || text.includes(",")) return words.join(" ");
  if (words.some((word) => ORGANISATION_WORDS.has(word.toLowerCase()))) return title(text);
  let start = words.length - 1;
  while (
    start > 1 &&
    /^\p{Lu}/u.test(words[start - 1] ?? "") &&
    PARTICLES.has(words[start - 1]?.toLowerCase() ?? "")
  )
    start--;
  return `${words.slice(start).join(" ")}, ${words.slice(0, start).join(" ")}`;
}
