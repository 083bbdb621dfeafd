// Perl's regular expressions, as JavaScript's. Only what means the same in both is let through.
import { matchAt } from "../../base/finder.ts";

interface Flags {
  ignoresCase: boolean;
  /** Spaces and `#` comments mean nothing. */
  isExtended: boolean;
}

/** What Perl means by its classes in a name, as the inside of JavaScript's brackets. */
const WORD = String.raw`\p{Alphabetic}\p{M}\p{Nd}\p{Pc}\p{Join_Control}`;
// oxfmt-ignore
const POSIX_CLASSES = new Map(Object.entries({
  alnum: String.raw`\p{Alphabetic}\p{Nd}`, alpha: String.raw`\p{Alphabetic}`, ascii: String.raw`\p{ASCII}`,
  blank: String.raw`\t\p{Zs}`, cntrl: String.raw`\p{Cc}`, digit: String.raw`\p{Nd}`, lower: String.raw`\p{Lowercase}`,
  punct: String.raw`\p{P}$+<=>^\x60|~`, space: String.raw`\p{White_Space}`, upper: String.raw`\p{Uppercase}`,
  word: WORD, xdigit: String.raw`\p{Hex_Digit}`,
  graph: String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}`, print: String.raw`\p{L}\p{M}\p{N}\p{P}\p{S}\p{Cf}\p{Co}\p{Zs}`,
}));
const CLASS_LETTERS: Record<string, string> = { d: "digit", h: "blank", s: "space", w: "word" };
const BOUNDARY = `(?<=[${WORD}])(?![${WORD}])|(?<![${WORD}])(?=[${WORD}])`;
const ANCHORS: Record<string, string> = {
  A: "^",
  z: "$",
  Z: "$",
  b: `(?:${BOUNDARY})`,
  B: `(?!${BOUNDARY})`,
};
const CONTROLS: Record<string, string> = { t: "\t", n: "\n", r: "\r", f: "\f", e: "\x1B" };

const GROUP = /\((?:\?(?:<?[=!]|P?<\w+>|(\^)?([imsxu]*)(?:-([imsx]*))?([:)])))?/y;
const QUANTIFIER = /(?:[*+?]|\{\d+(?:,\d*)?\})\??/y;
const CHARACTER = /\\x(?:\{([\da-f]+)\}|([\da-f]{2}))|\\([tnrfe])|\\([^a-z\d])|([^\\])/iuy;
const NAMED_CLASS = /\[:(\w+):\]|\\([dhsw])|\\p(?:\{([LMNPSZ]|Alphabetic)\}|([LMNPSZ]))/y;
/** These would pass for something that is let through, and mean another thing to Perl. */
const AMBIGUOUS = [
  // Verbs, atomic groups, code and the like.
  /\((?:\*|\?(?!<?[=!]|P?<\w+>|[\^imsxu-]*[:)]))/y,
  // Flags that seem to be repeated.
  /\(\?[\^imsxu-]*\)[*+?{]/y,
  // Perl's releases disagree on `{,3}`, and on spaces in braces.
  /\{(?:,|[\d,]*\s)[\d\s,]*\}/y,
  // Other kinds of boundary, as `\b{wb}`.
  /\\[bB]\{/y,
];
/** A range is given both cases letter by letter. */
const LONGEST_RANGE = 2000;

/** The part of a pattern that has no equal in JavaScript, or that Perl would refuse too. */
export class UnreadablePattern extends Error {}

/** It is meant for names, which have no line ends, so the flags `m` and `s` change nothing. */
export function perlPattern(source: string): RegExp {
  const translated = new Translator(source).all();
  try {
    return new RegExp(translated, "u");
  } catch {
    throw new UnreadablePattern(source);
  }
}

class Translator {
  readonly #source: string;
  /** Those of each open group, the innermost last. */
  readonly #scopes: Flags[] = [{ ignoresCase: false, isExtended: false }];
  #at = 0;

  constructor(source: string) {
    this.#source = source;
  }

  all(): string {
    let result = "";
    while (this.#at < this.#source.length) result += this.#next();
    return result;
  }

  get #flags(): Flags {
    return this.#scopes.at(-1) ?? this.#refuse();
  }

  #next(): string {
    if (this.#take(/\(\?#[^)]*\)/y) || (this.#flags.isExtended && this.#take(/\s+|#.*/y))) return "";
    if (AMBIGUOUS.some((pattern) => matchAt(pattern, this.#source, this.#at))) this.#refuse();
    const group = this.#take(GROUP);
    if (group) return this.#open(group);
    if (this.#take(/\)/y)) {
      this.#scopes.pop();
      return ")";
    }
    if (this.#take(/\[/y)) return this.#bracketed();
    const same = this.#take(QUANTIFIER) ?? this.#take(/[|^$.]/y);
    if (same) return same[0];
    const anchor = this.#take(/\\([AzZbB])/y);
    if (anchor) return ANCHORS[anchor[1]!]!;
    const negated = this.#take(/\\([DHSW])/y);
    if (negated) return `[^${POSIX_CLASSES.get(CLASS_LETTERS[negated[1]!.toLowerCase()]!)}]`;
    return `[${this.#namedClass() ?? this.#cases(this.#character())}]`;
  }

  #open([whole, resets, on = "", off = "", end]: RegExpExecArray): string {
    const flagOf = (letter: string, was: boolean): boolean =>
      on.includes(letter) || (was && !resets && !off.includes(letter));
    const { ignoresCase, isExtended } = this.#flags;
    if (end === ")") this.#scopes.pop();
    this.#scopes.push({ ignoresCase: flagOf("i", ignoresCase), isExtended: flagOf("x", isExtended) });
    return end === ")" ? "" : /[=!]$/.test(whole) ? whole : "(?:";
  }

  /** A `]` that comes first, and a `-` that makes no range, are themselves. */
  #bracketed(): string {
    let inside = this.#take(/\^/y) ? "^" : "";
    do {
      if (matchAt(/\[(?::\^|=.+=\]|\..+\.\])/y, this.#source, this.#at)) this.#refuse();
      inside += this.#namedClass() ?? this.#range();
    } while (!this.#take(/\]/y));
    return `[${inside}]`;
  }

  #range(): string {
    const first = this.#character();
    if (!this.#take(/-(?!\]|\[:|\\[dhswp])/y)) return this.#cases(first);
    const last = this.#character();
    const range = `${escaped(first)}-${escaped(last)}`;
    if (!this.#flags.ignoresCase) return range;
    if (last - first > LONGEST_RANGE) this.#refuse();
    return range + Array.from({ length: last - first + 1 }, (_, step) => this.#cases(first + step)).join("");
  }

  #namedClass(): string | undefined {
    const [whole, posix, letter = "", ...properties] = this.#take(NAMED_CLASS) ?? [];
    if (whole === undefined) return undefined;
    if (properties.some(Boolean)) return String.raw`\p{${properties.join("")}}`;
    if (this.#flags.ignoresCase && (posix === "lower" || posix === "upper")) return String.raw`\p{Cased}`;
    return POSIX_CLASSES.get(posix ?? CLASS_LETTERS[letter]!) ?? this.#refuse(this.#at - whole.length);
  }

  /** Its code point. */
  #character(): number {
    const [, long, hex = long, control, mark, plain = mark] = this.#take(CHARACTER) ?? this.#refuse();
    if (hex !== undefined) return Number.parseInt(hex, 16);
    return (plain ?? CONTROLS[control!] ?? this.#refuse(this.#at - 2)).codePointAt(0)!;
  }

  /** Node 20 cannot ignore case in a part of a pattern, so each letter is given in both. */
  #cases(point: number): string {
    if (!this.#flags.ignoresCase) return escaped(point);
    const letter = String.fromCodePoint(point);
    const forms = [letter, letter.toLowerCase(), letter.toUpperCase()];
    // Perl would let ß match ss.
    if (forms.some((form) => !/^.$/su.test(form))) this.#refuse(this.#at - letter.length);
    return forms.map((form) => escaped(form.codePointAt(0)!)).join("");
  }

  #take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.#source, this.#at);
    this.#at += match?.[0].length ?? 0;
    return match;
  }

  #refuse(at = this.#at): never {
    throw new UnreadablePattern(this.#source.slice(at) || this.#source);
  }
}

function escaped(point: number): string {
  return String.raw`\u{${point.toString(16)}}`;
}
