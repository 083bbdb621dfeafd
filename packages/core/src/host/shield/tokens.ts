// What stands in a page for something else while Liquid, Nunjucks or Markdown reads it. None may be published.
import { HTML_MARKS, MARKUP_MARKS } from "../../base/marks.ts";
import { unicodeEscape } from "../../render/fill/escape.ts";

const PARAGRAPH_OF_TOKENS = new RegExp(String.raw`<p>((?:${HTML_MARKS.source}\s*)+)</p>`, "g");

/** Either kind's mark, as it is or as a filter may have encoded it. */
const anyMark = (side: "opening" | "closing"): string =>
  [MARKUP_MARKS[side], HTML_MARKS[side]]
    .flatMap((mark) => [mark, encodeURIComponent(mark), `\\${unicodeEscape(mark)}`])
    .join("|");

/** A token, or a shortcode's argument. */
export const INTERNAL = new RegExp(
  String.raw`(?:${anyMark("opening")})\d+(?:${anyMark("closing")})|cardfile5b(?:[\da-f]{2}){4,}`,
  "gi",
);

/** A list as one word, which every template language takes in quotes. */
export function packed(values: readonly unknown[]): string {
  return `cardfile${Buffer.from(JSON.stringify(values)).toString("hex")}`;
}

export function unpacked(word: string): unknown[] {
  return JSON.parse(Buffer.from(word.slice("cardfile".length), "hex").toString()) as unknown[];
}

/** Markdown would read a shortcode's HTML again, and the values in it. So the HTML waits here, behind a token. */
export class HeldHtml {
  readonly #held: string[] = [];

  get isEmpty(): boolean {
    return this.#held.length === 0;
  }

  hold(html: string): string {
    return HTML_MARKS.token(this.#held.push(html) - 1);
  }

  release(html: string): string {
    if (this.isEmpty) return html;
    // A report's row may hold another report.
    return html
      .replace(PARAGRAPH_OF_TOKENS, "$1")
      .replace(HTML_MARKS.tokens, (token, at: string) =>
        Number(at) in this.#held ? this.release(this.#held[Number(at)]!) : token,
      );
  }
}
