/**
 * Two noncharacters, which Unicode sets aside for a program's own use. With a number between them they make a token,
 * which stands in a text for something that no parser must see.
 */
class Marks {
  readonly opening: string;
  readonly closing: string;
  /** Finds every token, and captures its number. */
  readonly tokens: RegExp;
  /** A token as part of a larger pattern. It captures nothing. */
  readonly source: string;

  constructor(opening: string, closing: string) {
    this.opening = opening;
    this.closing = closing;
    this.tokens = new RegExp(String.raw`${opening}(\d+)${closing}`, "g");
    this.source = String.raw`${opening}\d+${closing}`;
  }

  token(number: number): string {
    return this.opening + number + this.closing;
  }

  /** The number of a text that is one token and nothing else. */
  numberOf(text: string): number | undefined {
    const digits = text.slice(1, -1);
    return /^\d+$/.test(digits) && text === this.opening + digits + this.closing ? Number(digits) : undefined;
  }
}

/** For a value, while markup is expanded. */
export const VALUE_MARKS = new Marks("\uFDD0", "\uFDD1");
/** For a piece of markup, while a host's template language runs. */
export const MARKUP_MARKS = new Marks("\uFDD2", "\uFDD3");
/** For finished HTML, while a host's Markdown runs. */
export const HTML_MARKS = new Marks("\uFDD6", "\uFDD7");
