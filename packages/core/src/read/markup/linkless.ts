import { Finder, matchAt } from "../../base/finder.ts";

const IN_HTML = /<[a-z]/gi;
const IN_MDX = /<[a-z]|\{(?!\{\+?\$)|^(?:import|export)\s/gim;

/** A tag with at least one attribute that has a value. */
const TAG = /<[\w:.-]+\s[^<>=]{0,500}[^\s<>=]=(?:"[^"]{0,5000}"|'[^']{0,5000}'|[^<>"']){0,1000}>/y;
const TEXT_ELEMENT = /<(code|textarea|title)[\s>]/iy;
const END_TAGS: Record<string, RegExp> = {
  code: /<\/code/gi,
  textarea: /<\/textarea/gi,
  title: /<\/title/gi,
};
const BLANK_LINE = /\n[ \t\r]*\n|$/g;
const BRACE = /[{}]/g;

/**
 * Where a link cannot stand, so that double brackets are someone else's: in a tag, in an element that shows its
 * text, and in the JavaScript of MDX. It is shown the text between the scanner's finds, and so never code.
 */
export class LinklessZones {
  readonly #text: string;
  readonly #openings: RegExp;
  readonly #finder: Finder;
  /** Where the latest zone ends. */
  #end = 0;

  constructor(text: string, isMdx: boolean) {
    this.#text = text;
    this.#openings = isMdx ? IN_MDX : IN_HTML;
    this.#finder = new Finder(text);
  }

  read(from: number, to: number): void {
    for (let at = from; (at = this.#finder.next(this.#openings, Math.max(at, this.#end))) < to; at++)
      this.#end = this.#endOfZone(at) ?? this.#end;
  }

  holds(offset: number): boolean {
    return offset < this.#end;
  }

  #endOfZone(start: number): number | undefined {
    const text = this.#text;
    if (text[start] === "{") return this.#endOfBraces(start);
    if (text[start] !== "<")
      return /[a-z]/.test(text.charAt(start)) ? this.#finder.next(BLANK_LINE, start) : undefined;
    const element = matchAt(TEXT_ELEMENT, text, start)?.[1]?.toLowerCase();
    const endTag = element === undefined ? Infinity : this.#finder.next(END_TAGS[element]!, start);
    if (endTag !== Infinity) return endTag;
    return matchAt(TAG, text, start) ? TAG.lastIndex : undefined;
  }

  /** Braces that do not pair up end with their paragraph. */
  #endOfBraces(start: number): number | undefined {
    if (this.#text[start - 1] === "\\" || this.#text[start - 1] === "{") return undefined;
    const limit = this.#finder.next(BLANK_LINE, start);
    let depth = 0;
    for (let at = start; (at = this.#finder.next(BRACE, at)) < limit; at++)
      if ((depth += this.#text[at] === "{" ? 1 : -1) === 0) return at;
    return limit;
  }
}
