import { readFileSync } from "node:fs";
import { fail } from "../base/diagnostic.ts";
import type { Reporter } from "../base/reporter.ts";
import { decode } from "../read/decode.ts";
import { bodyLineAfter, misplacedFrontMatter, splitFrontMatter } from "../read/front-matter.ts";
import { isCommentFile } from "../read/markdown-files.ts";
import { readToml } from "../read/toml.ts";
import { type Data, readYaml } from "../read/yaml/yaml.ts";

export interface SourceFile {
  /** The front matter's fields, as typed. */
  data: Data;
  /** The front matter's text, from the end of its opening `---`. */
  frontMatter: string;
  body: string;
  bodyLine: number;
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
  if (isCommentFile(file)) return { data: {}, frontMatter: "", body: text, bodyLine: 1 };
  const split = splitFrontMatter(text, "strict");
  if (!split) {
    const misplaced = misplacedFrontMatter(text, file);
    if (misplaced) reporter.warn(misplaced);
    return { data: {}, frontMatter: "", body: text, bodyLine: 1 };
  }

  const start = { file, line: 1, column: 1 };
  const { fence, language, matter: frontMatter, body } = split;
  if (body === undefined)
    fail({ ...start, code: "bad-front-matter", message: `The front matter has no closing ${fence} line.` });
  const bodyLine = bodyLineAfter(frontMatter);
  if (fence === "+++" || /^toml$/i.test(language))
    return { data: readToml(frontMatter, file), frontMatter, body, bodyLine };
  if (!/^(?:|ya?ml|json)$/i.test(language)) {
    fail({
      ...start,
      code: "bad-front-matter",
      message: `Front matter in ${language} is not read.`,
      hint: "Hint: write it as YAML or TOML.",
    });
  }
  return { data: readYaml(frontMatter, start), frontMatter, body, bodyLine };
}
