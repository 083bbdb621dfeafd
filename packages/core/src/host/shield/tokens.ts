// What stands in a page for something else while Liquid, Nunjucks or Markdown reads it. None may be published.

/** Noncharacters, which Unicode sets aside for a program's own use. */
const MARKS = { markup: ["\uFDD2", "\uFDD3"], html: ["\uFDD6", "\uFDD7"] } as const;

const MARKUP_TOKEN = /\uFDD2(\d+)\uFDD3/g;
const HTML_TOKEN = /\uFDD6(\d+)\uFDD7/g;
const PARAGRAPH_OF_TOKENS = /<p>((?:\uFDD6\d+\uFDD7\s*)+)<\/p>/g;

/** A token or a shortcode's argument, also as a filter may have encoded it. */
export const INTERNAL =
  /(?:[\uFDD2\uFDD6]|%EF%B7%9[26]|\\uFDD[26])\d+(?:[\uFDD3\uFDD7]|%EF%B7%9[37]|\\uFDD[37])|cardfile5b(?:[\da-f]{2}){4,}/gi;

export function markupToken(index: number): string {
  return MARKS.markup.join(String(index));
}

export function replaceMarkupTokens(
  text: string,
  replace: (index: number, at: number, token: string) => string,
): string {
  return text.replace(MARKUP_TOKEN, (token, index: string, at: number) => replace(Number(index), at, token));
}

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
    return MARKS.html.join(String(this.#held.push(html) - 1));
  }

  release(html: string): string {
    if (this.isEmpty) return html;
    // A report's row may hold another report.
    return html
      .replace(PARAGRAPH_OF_TOKENS, "$1")
      .replace(HTML_TOKEN, (token, at: string) =>
        Number(at) in this.#held ? this.release(this.#held[Number(at)]!) : token,
      );
  }
}
