import { readFileSync } from "node:fs";
import matter from "gray-matter";
import { fail, type Finding } from "../base/diagnostic.ts";
import type { Reporter } from "../base/reporter.ts";
import { decode } from "../read/decode.ts";
import { type Data, readYaml } from "../read/yaml/yaml.ts";

export interface SourceFile {
  /** The front matter's fields, as typed. */
  data: Data;
  /** The front matter's text, from the end of its opening `---`. */
  frontMatter: string;
  body: string;
  bodyLine: number;
}

const OPENING = /^---(?!-)[ \t]*(?:(\w+)[ \t]*)?(?:#.*)?\n/;
const CLOSING = /\n(?:---|\.\.\.)[^\S\n]*(?:\n|$)/;

/** The lines around front matter, on a site that has chosen its own. */
export type Fences = readonly [opening: string, closing: string];

/** A text whose front matter has the usual fences in place of the site's own. */
export function withUsualFences(text: string, [opening, closing]: Fences): string {
  if (!text.startsWith(opening)) return text;
  return `---${text.slice(opening.length).replace(`\n${closing}`, "\n---")}`;
}

/** A file's text, whichever way it was saved. `file` is its name in messages. */
export function readText(path: string | URL, file: string, reporter: Reporter): string {
  let bytes: Uint8Array;
  try {
    bytes = readFileSync(path);
  } catch (cause) {
    const reason = (cause as NodeJS.ErrnoException).code ?? "unknown cause";
    return fail({ file, code: "unreadable", message: `The file cannot be read (${reason}).` }, { cause });
  }
  return decode(bytes, file, (finding) => reporter.warn(finding));
}

/** Splits a text with `\n` line ends into front matter and body. Front matter that is a program is never run. */
export function parseSource(text: string, file: string, reporter: Reporter): SourceFile {
  const [opening, language = ""] = OPENING.exec(text) ?? [];
  if (opening === undefined) {
    const misplaced = misplacedFrontMatter(text, file);
    if (misplaced) reporter.warn(misplaced);
    return { data: {}, frontMatter: "", body: text, bodyLine: 1 };
  }

  const start = { file, line: 1, column: 1 };
  const rest = text.slice(opening.length - 1);
  const closing = CLOSING.exec(rest);
  if (!closing)
    fail({ ...start, code: "bad-front-matter", message: "The front matter has no closing --- line." });
  if (!/^(?:|ya?ml|json)$/i.test(language)) {
    fail({
      ...start,
      code: "bad-front-matter",
      message: `Front matter in ${language} is not read.`,
      hint: "Hint: write it as YAML.",
    });
  }

  // gray-matter would end the block at any line that starts with three dashes, so it is given this block alone.
  const frontMatter = rest.slice(0, closing.index);
  const engines = { yaml: () => readYaml(frontMatter, start) };
  const { data } = matter(`---${frontMatter}\n---`, { engines });
  const body = rest.slice(closing.index + closing[0].length);
  return { data, frontMatter, body, bodyLine: bodyLineAfter(frontMatter) };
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
