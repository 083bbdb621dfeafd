import { append } from "../../base/memo.ts";
import { compareCodePoints } from "../../base/text.ts";
import { some } from "../terminal.ts";

const MOST_ON_A_LINE = 8;
/** A repository's thousands of files are named as one. */
const STATE_FOLDER = /^((?:.*?\/)??\.(?:git|hg|bzr|svn|ikiwiki)\/).*/s;

/** What there is to say of a wiki's files, each thing once with the files that it is said of. */
export class Notes {
  readonly #remarks = new Map<string, string[]>();
  readonly #omissions = new Map<string, string[]>();

  remark(remark: string, path: string): void {
    append(this.#remarks, remark, path);
  }

  leftOut(reason: string, path: string): void {
    append(this.#omissions, reason, path.replace(STATE_FOLDER, "$1"));
  }

  get remarks(): string[] {
    return Array.from(this.#remarks, ([remark, paths]) => `${remark}: ${some(paths)}.`);
  }

  /** These name every file. */
  get omissions(): string[] {
    return Array.from(this.#omissions, ([reason, paths]) => inFull(`Left out. ${reason}`, paths));
  }
}

/** A sentence that ends in a whole list, which is an item to a line if it is long. */
export function inFull(opening: string, paths: readonly string[]): string {
  const all = [...new Set(paths)].sort(compareCodePoints).map((path) => path.replaceAll("\n", " "));
  return all.length > MOST_ON_A_LINE
    ? [`${opening}:`, ...all].join("\n  ")
    : `${opening}: ${all.join(", ")}.`;
}
