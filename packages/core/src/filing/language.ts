import { memoize } from "../base/memo.ts";
import { ARTICLES } from "./data/articles.ts";

/** Valid language codes or names that, in a `language` field, far more often mean something else. */
const NOT_HUMAN = new Set([
  "ada",
  "asm",
  "elm",
  "java",
  "lua",
  "nim",
  "sas",
  "sh",
  "ts",
  "mul",
  "und",
  "zxx",
]);

/** Names in common use that Unicode's data lacks. */
const OTHER_NAMES = { farsi: "fa", tagalog: "fil", flemish: "nl", castellano: "es", mandarin: "zh" };

const ALPHABET = "abcdefghijklmnopqrstuvwxyz".split("");

// English comes last so that a locale without data never falls back to the machine's.
const namesIn = memoize(
  (locale: string) => new Intl.DisplayNames([locale, "en"], { type: "language", fallback: "none" }),
);

function foldName(name: string): string {
  return name.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
}

function fromCode(code: string): string | undefined {
  if (!/^[a-z]{2,3}$/.test(code)) return undefined;
  if (Object.hasOwn(ARTICLES, code)) return code;
  const { language } = new Intl.Locale(code);
  return namesIn("en").of(language) === undefined ? undefined : language;
}

function indexNames(): ReadonlyMap<string, string> {
  const twoLetterCodes = ALPHABET.flatMap((first) => ALPHABET.map((second) => first + second));
  const index = new Map(Object.entries(OTHER_NAMES));
  for (const candidate of [...Object.keys(ARTICLES), ...twoLetterCodes]) {
    const code = fromCode(candidate);
    if (code === undefined) continue;
    for (const name of [namesIn("en").of(code), namesIn(code).of(code)]) {
      if (name !== undefined) index.set(foldName(name), code);
    }
  }
  return index;
}

let codesByName: ReadonlyMap<string, string> | undefined;

function fromName(name: string): string | undefined {
  codesByName ??= indexNames();
  return codesByName.get(name);
}

/** The canonical code of a human language, from a tag, an ISO 639 code, or its English or own name. */
export function humanLanguage(tag: string): string | undefined {
  const whole = foldName(tag.trim());
  const primary = whole.split(/[-_(,]/, 1)[0]?.trim() ?? "";
  if (NOT_HUMAN.has(primary)) return undefined;
  // The last word serves for "Brazilian Portuguese".
  return fromCode(primary) ?? fromName(primary) ?? fromName(primary.slice(primary.lastIndexOf(" ") + 1));
}
