export interface Stretch {
  start: number;
  end: number;
}

/** A page's text after a host has run over it, or cut a part out of it. */
export interface Passage {
  text: string;
  /** What only looks like markup, because a variable or a raw block gave it. It stays as it is. */
  foreign: readonly Stretch[];
}

/** A text with some stretches replaced, which are in order. `between` may change the rest. */
export function replaceStretches<Each extends Stretch>(
  text: string,
  stretches: readonly Each[],
  replace: (typed: string, stretch: Each) => string,
  between = (rest: string): string => rest,
): string {
  let result = "";
  let copied = 0;
  for (const stretch of stretches) {
    result += between(text.slice(copied, stretch.start));
    result += replace(text.slice(stretch.start, (copied = stretch.end)), stretch);
  }
  return result + between(text.slice(copied));
}
