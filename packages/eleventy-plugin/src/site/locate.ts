import { existsSync, readFileSync } from "node:fs";
import { basename, posix } from "node:path";
import type { Diagnostic } from "@cardfile/core";
import { remember } from "@cardfile/core/host";
import { listFiles } from "@cardfile/core/host/node";
import type { Project } from "../project/project.ts";

/** What is known of a call of a filter or shortcode. */
export interface CallSite {
  /** The page being rendered. */
  inputPath?: string | undefined;
  /** The name that was called. */
  word?: string | undefined;
  /** Its spec, or other main argument. */
  text?: string | undefined;
}

type Position = Pick<Diagnostic, "file" | "line" | "column">;

const QUOTE = /["'`]/;
const ELEVENTY_CONFIGS = [".eleventy.js", ...["js", "mjs", "cjs"].map((end) => `eleventy.config.${end}`)];

/**
 * Eleventy does not tell a filter where it was called, so its argument is looked for: in the page, then in the
 * files that pages share. A slip in a layout is then one error, and not one for every page.
 */
export class CallLocator {
  readonly #project: Project;
  readonly #shared = new Map<string, Position | undefined>();

  constructor(project: Project) {
    this.#project = project;
  }

  find({ inputPath, word = "", text = "" }: CallSite): Position {
    const file = inputPath && posix.normalize(inputPath);
    if (!word && !text) return { file };
    return (file && findIn(file, word, text)) || (this.#findShared(word, text) ?? { file });
  }

  #findShared(word: string, text: string): Position | undefined {
    return remember(this.#shared, `${word} ${text}`, () =>
      this.#sharedFiles()
        .map((each) => findIn(each, word, text))
        .find(Boolean),
    );
  }

  #sharedFiles(): string[] {
    const { includes, layouts = includes } = this.#project.config.directories;
    const partials = [...new Set([layouts, includes])].flatMap((folder) =>
      listFiles(folder).map((path) => posix.join(folder, path)),
    );
    return [...partials, ...ELEVENTY_CONFIGS, ...this.#project.placesOfConfig.map((path) => basename(path))];
  }
}

/** Where the text stands after the word: in quotes, unless it has quotes of its own. */
function findIn(file: string, word: string, text: string): Position | undefined {
  const source = existsSync(file) ? readFileSync(file, "utf8") : "";
  const from = source.indexOf(word);
  if (from === -1) return undefined;
  let at = source.indexOf(text, from);
  while (text && at !== -1 && !QUOTE.test(source.charAt(at - 1) + text)) at = source.indexOf(text, at + 1);
  if (at === -1) return undefined;
  const lines = source.slice(0, at).split("\n");
  return { file, line: lines.length, column: lines.at(-1)!.length + 1 };
}
