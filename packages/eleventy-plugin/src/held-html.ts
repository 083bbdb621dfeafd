const TOKEN = /\uFDD6(\d+)\uFDD7/g;
const PARAGRAPH_OF_TOKENS = /<p>((?:\uFDD6\d+\uFDD7\s*)+)<\/p>/g;

/** Markdown would read a shortcode's HTML again, and the values in it. So the HTML waits here, behind a token. */
export class HeldHtml {
  readonly #held: string[] = [];

  hold(html: string): string {
    return `\uFDD6${this.#held.push(html) - 1}\uFDD7`;
  }

  release(html: string): string {
    if (this.#held.length === 0) return html;
    // A report's row may hold another report.
    return html
      .replace(PARAGRAPH_OF_TOKENS, "$1")
      .replace(TOKEN, (token, at: string) =>
        Number(at) in this.#held ? this.release(this.#held[Number(at)]!) : token,
      );
  }
}
