/**
 * `indexOf` that remembers its last answer for each needle. A text with thousands of unclosed quotes would
 * otherwise be searched to its end from every one of them.
 */
export class Finder {
  readonly #text: string;
  readonly #last = new Map<string | RegExp, { from: number; at: number }>();

  constructor(text: string) {
    this.#text = text;
  }

  /** The next place of `needle`, or `Infinity`. A pattern needs the `g` flag. */
  next(needle: string | RegExp, from: number): number {
    const last = this.#last.get(needle);
    if (last && last.from <= from && from <= last.at) return last.at;
    let at: number;
    if (typeof needle === "string") at = this.#text.indexOf(needle, from);
    else {
      needle.lastIndex = from;
      at = needle.exec(this.#text)?.index ?? -1;
    }
    if (at === -1) at = Infinity;
    this.#last.set(needle, { from, at });
    return at;
  }
}

export function matchAt(pattern: RegExp, text: string, at: number): RegExpExecArray | null {
  pattern.lastIndex = at;
  return pattern.exec(text);
}

/** The first of some ascending numbers that is at least `least`. */
export function firstFrom(ascending: readonly number[], least: number): number | undefined {
  return ascending[lastUpTo(ascending, least - 1) + 1];
}

/** The index of the last of some ascending numbers that is at most `most`, or -1. */
export function lastUpTo(ascending: readonly number[], most: number): number {
  let [low, high] = [0, ascending.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (ascending[middle]! <= most) low = middle + 1;
    else high = middle;
  }
  return low - 1;
}

export function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (let at = text.indexOf("\n"); at !== -1; at = text.indexOf("\n", at + 1)) starts.push(at + 1);
  return starts;
}
