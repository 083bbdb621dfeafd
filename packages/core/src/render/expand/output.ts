import { matchAt } from "../../base/finder.ts";
import { enforce } from "../../base/limits.ts";

/** A list that a directive makes begins after a blank line. */
const MADE_LIST = "\n\n- ";
const ENDS_IN_LIST = /(?:^|\n) *- [^\n]*$/;
/** A link definition shows nothing in any Markdown engine, and keeps two lists from becoming one. */
const LIST_BREAK = "\n\n[//]: #\n\n";
const LOOK_BACK = 1000;

/** A text whose markup is replaced from left to right. */
export class Output {
  readonly #source: string;
  #text = "";
  #copied = 0;
  /** The last piece that was not blank. */
  #last = "";
  #isAtLineStart = true;
  #followsMadeList = false;

  constructor(source: string) {
    this.#source = source;
  }

  /** `undefined` leaves that stretch as it is. */
  replace({ start, end }: { start: number; end: number }, replacement: string | undefined): void {
    if (replacement === undefined || start < this.#copied) return;
    this.#copyTo(start);
    const startsLine = this.#isAtLineStart;
    const isList = startsLine && replacement.startsWith(MADE_LIST);
    if (isList && ENDS_IN_LIST.test(this.#last.slice(-LOOK_BACK).trimEnd())) this.#text += LIST_BREAK;
    this.#append(replacement);
    this.#followsMadeList = isList;
    // The spaces after directives that show nothing would indent the rest of their line into a code block.
    const isBlankSoFar = replacement === "" && startsLine;
    this.#copied = end + (isBlankSoFar ? (matchAt(/[ \t]*/y, this.#source, end)?.[0].length ?? 0) : 0);
    enforce("pageLength", this.#text.length);
  }

  finish(): string {
    this.#copyTo(this.#source.length);
    return this.#text;
  }

  #copyTo(offset: number): void {
    const piece = this.#source.slice(this.#copied, offset);
    if (this.#followsMadeList && /^\s*- /.test(piece)) this.#text += LIST_BREAK;
    this.#append(piece);
  }

  #append(piece: string): void {
    this.#text += piece;
    if (piece !== "") this.#isAtLineStart = piece.endsWith("\n");
    if (/\S/.test(piece)) this.#last = piece;
  }
}
