import { lazy } from "../../base/memo.ts";
import { escapeRegExp, type Fold, foldCase } from "../../base/text.ts";

/** A stretch of a pattern. In a literal one, which comes from a value, `*`, `?` and spaces are ordinary. */
export interface Piece {
  text: string;
  literal: boolean;
}

/** The bars keep the spaces at either end, which folding would trim. */
function foldPart(text: string, fold: Fold): string {
  return fold(`|${text}|`).slice(1, -1);
}

/** The argument of a PageSpec function: text that may hold wildcards, and values that never do. */
export class Pattern {
  readonly #pieces: readonly Piece[];
  readonly text: string;
  readonly isExact: boolean;
  #id: string | undefined;

  constructor(pieces: readonly Piece[]) {
    const last = pieces.length - 1;
    this.#pieces = pieces.map(({ text, literal }, at) => {
      const fromStart = at === 0 ? text.trimStart() : text;
      return { text: at === last ? fromStart.trimEnd() : fromStart, literal };
    });
    this.text = this.#pieces.map(({ text }) => text).join("");
    this.isExact = pieces.every(({ text, literal }) => literal || !/[*?]/.test(text));
  }

  /** Two patterns with the same id match alike. */
  get id(): string {
    return (this.#id ??= JSON.stringify(this.isExact ? this.text : this.#pieces));
  }

  /** What every match begins with, and whether all that begins so is a match. */
  opening(fold: Fold): { prefix: string; isEnough: boolean } {
    let prefix = "";
    for (const [at, { text, literal }] of this.#pieces.entries()) {
      const wildcard = literal ? -1 : text.search(/[*?]/);
      prefix += foldPart(wildcard === -1 ? text : text.slice(0, wildcard), fold);
      if (wildcard !== -1)
        return { prefix, isEnough: text.slice(wildcard) === "*" && at === this.#pieces.length - 1 };
    }
    return { prefix, isEnough: false };
  }

  /** The longest text that every match holds. */
  longestText(fold: Fold): string {
    const texts = this.#pieces.flatMap(({ text, literal }) => (literal ? text : text.split(/\*\*\/|[*?]/)));
    return texts.map((text) => foldPart(text, fold)).reduce((a, b) => (b.length > a.length ? b : a), "");
  }

  /** Whether the author, and not a value, begins the pattern with `text`. */
  opensWith(text: string): boolean {
    const [first] = this.#pieces;
    return first !== undefined && !first.literal && first.text.startsWith(text);
  }

  /** This pattern with its first `length` characters replaced by a literal. */
  rebased(length: number, literal: string): Pattern {
    const [first = { text: "", literal: true }, ...rest] = this.#pieces;
    const pieces = [{ text: literal, literal: true }, { ...first, text: first.text.slice(length) }, ...rest];
    return new Pattern(pieces.filter(({ text }) => text !== ""));
  }

  /** The first word, which may be in quotes, and the pattern after it. */
  split(): [word: string, rest: Pattern] {
    const [quoted, inside] = (this.opensWith('"') && /^"([^"]*)"\s/.exec(this.#pieces[0]!.text)) || [];
    if (quoted) return [inside!, this.rebased(quoted.length, "")];
    let word = "";
    for (const [at, { text, literal }] of this.#pieces.entries()) {
      const space = literal ? -1 : text.search(/\s/);
      if (space === -1) word += text;
      else {
        const rest = [{ text: text.slice(space), literal }, ...this.#pieces.slice(at + 1)];
        return [word + text.slice(0, space), new Pattern(rest)];
      }
    }
    return [word, new Pattern([])];
  }

  /** A test for text that is already folded in the same way. In one `likeFiles`, two stars and a slash may be nothing. */
  matcher(fold: Fold = foldCase, likeFiles = false): (folded: string) => boolean {
    if (this.isExact) {
      const wanted = fold(this.text);
      return (folded) => folded === wanted;
    }
    const runs = lazy(() => this.#runs(fold, likeFiles));
    // Each run between stars takes its earliest place, so nothing is ever tried twice.
    return (folded) => {
      let at = 0;
      for (const run of runs()) {
        run.lastIndex = at;
        if (!run.test(folded)) return false;
        at = run.lastIndex;
      }
      return true;
    };
  }

  #runs(fold: Fold, likeFiles: boolean): RegExp[] {
    const literally = (text: string): string => escapeRegExp(foldPart(text, fold));
    const runs = [""];
    for (const { text, literal } of this.#pieces) {
      for (const part of literal ? [text] : text.split(likeFiles ? /(\*\*\/|[*?])/ : /([*?])/)) {
        if (part === "*" && !literal) runs.push("");
        else if (part === "**/" && !literal) runs.push("(?<=^|/)");
        else runs[runs.length - 1] += part === "?" && !literal ? "." : literally(part);
      }
    }
    const last = runs.length - 1;
    return runs.map((run, at) => new RegExp(at === last ? `${run}$` : run, at === 0 ? "suy" : "gsu"));
  }
}
