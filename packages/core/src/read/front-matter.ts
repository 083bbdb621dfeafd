import type { Finding } from "../base/diagnostic.ts";

/** A text, cut at its front matter. */
export interface Split {
  /** `---`, or `+++` for TOML. */
  fence: string;
  /** The word after the opening fence, as in `---json`. */
  language: string;
  /** From the end of the opening fence to the line end before the closing one. */
  matter: string;
  /** `undefined` if nothing closes the front matter. */
  body: string | undefined;
}

/** What opens front matter, with its fence and its language, and what closes it. */
const STYLES = {
  /** Cardfile's own reading: each fence is a whole line, and the first is the first of the file. */
  strict: {
    opening: /^(---|\+\+\+)[ \t]*(?:(\w+)[ \t]*)?(?:#.*)?(?=\n)/,
    closings: { "---": /\n(?:---|\.\.\.)[^\S\n]*(?:\n|$)/, "+++": /\n\+\+\+[^\S\n]*(?:\n|$)/ },
  },
  /** Astro's: it may follow blank lines, and ends at any line that begins with its fence. */
  loose: { opening: /^\uFEFF?\s*(---|\+\+\+)/, closings: { "---": /\n---/, "+++": /\n\+\+\+/ } },
};

/** `undefined` for a text that opens no front matter. */
export function splitFrontMatter(text: string, style: keyof typeof STYLES): Split | undefined {
  const { opening, closings }: { opening: RegExp; closings: Record<string, RegExp> } = STYLES[style];
  const [lead, fence = "", language = ""] = opening.exec(text) ?? [];
  if (lead === undefined) return undefined;
  const rest = text.slice(lead.length);
  const closing = closings[fence]!.exec(rest);
  if (!closing) return { fence, language, matter: rest, body: undefined };
  return {
    fence,
    language,
    matter: rest.slice(0, closing.index),
    body: rest.slice(closing.index + closing[0].length),
  };
}

/** The lines around front matter, on a site that has chosen its own. */
export type Fences = readonly [opening: string, closing: string];

/** A text whose front matter has the usual fences in place of the site's own. */
export function withUsualFences(text: string, [opening, closing]: Fences): string {
  if (!text.startsWith(opening)) return text;
  return `---${text.slice(opening.length).replace(`\n${closing}`, "\n---")}`;
}

export function bodyLineAfter(frontMatter: string): number {
  let line = 3;
  for (let at = frontMatter.indexOf("\n"); at !== -1; at = frontMatter.indexOf("\n", at + 1)) line++;
  return line;
}

/** Front matter counts only on the first line of a file. Lower down, it is printed as text. */
export function misplacedFrontMatter(text: string, file: string): Finding | undefined {
  const lead = /^(\s{1,200})---[ \t]*\r?\n\s*["']?[\p{L}_][^\n:]{0,100}:\s/u.exec(text)?.[1];
  if (lead === undefined || !/\n[ \t]*---[ \t]*(?:\r?\n|$)/.test(text.slice(lead.length))) return undefined;
  return {
    file,
    line: lead.split("\n").length,
    column: 1,
    code: "bad-front-matter",
    message: `${file} has a blank line or spaces before its front matter, which is therefore read as text.`,
    hint: "Hint: make --- the very first line.",
  };
}
