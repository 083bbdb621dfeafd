import { matchAt } from "../../base/finder.ts";

const TAG_START = /<(?:\/(a\b)?|([a-z][\w-]*))/gi;
const IN_TAG = />|\n[ \t]*\n|([^\s"'<>=/]{1,100})\s{0,9}=\s{0,9}(["']?)/g;
const UNQUOTED_END = /[\s>]/g;
const PROGRAM_ENDS = new Map([
  ["script", /<\/script/gi],
  ["style", /<\/style/gi],
]);

/** The start of an address says all that matters about it. */
export const LONGEST_ADDRESS = 2000;

type HtmlState =
  | { in: "text" }
  | { in: "tag"; tag: string }
  | { in: "attribute"; tag: string; name: string; quote: string; value: string }
  | { in: "program"; end: RegExp };

const TEXT: HtmlState = { in: "text" };

/**
 * Follows the HTML in a text that is handed to it piece by piece. Taking prose for a tag does no harm, because
 * what is escaped for a tag also reads right as prose.
 */
export class HtmlReader {
  state = TEXT;
  /** Whether an `<a>` is open. */
  inLink = false;
  readonly #blankLineEndsTag: boolean;

  constructor(blankLineEndsTag: boolean) {
    this.#blankLineEndsTag = blankLineEndsTag;
  }

  read(text: string): void {
    for (let at = 0; at < text.length;) at = this.#step(text, at) ?? text.length;
  }

  /** A value is never markup, but it is part of the attribute that it stands in. */
  readValue(text: string): void {
    if (this.state.in === "attribute" && this.state.value.length < LONGEST_ADDRESS) {
      this.state.value += text.slice(0, LONGEST_ADDRESS);
    }
  }

  /** Reads up to the next change of state, if there is one, and says where to go on. */
  #step(text: string, at: number): number | undefined {
    const { state } = this;
    switch (state.in) {
      case "text": {
        const start = matchAt(TAG_START, text, at);
        if (!start) return undefined;
        const tag = start[2]?.toLowerCase() ?? "";
        this.inLink = tag === "a" || (this.inLink && start[1] === undefined);
        this.state = { in: "tag", tag };
        return TAG_START.lastIndex;
      }
      case "tag": {
        const [mark, name, quote = ""] = matchAt(IN_TAG, text, at) ?? [];
        if (mark === undefined) return undefined;
        const end = PROGRAM_ENDS.get(state.tag);
        if (name !== undefined) this.state = { in: "attribute", tag: state.tag, name, quote, value: "" };
        else if (mark === ">") this.state = end ? { in: "program", end } : TEXT;
        else if (this.#blankLineEndsTag) this.state = TEXT;
        return IN_TAG.lastIndex;
      }
      case "attribute": {
        const end = state.quote
          ? text.indexOf(state.quote, at)
          : (matchAt(UNQUOTED_END, text, at)?.index ?? -1);
        if (end === -1) {
          this.readValue(text.slice(at));
          return undefined;
        }
        this.state = { in: "tag", tag: state.tag };
        return end + state.quote.length;
      }
      case "program": {
        const end = matchAt(state.end, text, at);
        if (end) this.state = TEXT;
        return end?.index;
      }
    }
  }
}
