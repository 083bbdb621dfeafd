import { remember } from "../memo.ts";
import { textsOf } from "../values/text.ts";

/** Two noncharacters, which Unicode sets aside for a program's own use. */
export const PLACEHOLDER = /\uFDD0(\d+)\uFDD1/g;

export function placeholder(index: number): string {
  return `\uFDD0${index}\uFDD1`;
}

export function hasPlaceholder(text: string): boolean {
  return text.includes("\uFDD0");
}

export interface Held {
  value: unknown;
  text: string;
  /** Markdown that is already expanded, held only so that it is not read a second time. */
  finished?: true;
}

/**
 * Keeps values out of the text while markup is read. A value travels as a placeholder through templates,
 * arguments and specs, and is escaped once, at the end, for the place where it lands.
 */
export class Placeholders {
  readonly #held: Held[] = [];

  hold(text: string, value: unknown = text): string {
    return placeholder(this.#held.push({ value, text }) - 1);
  }

  holdFinished(markdown: string): string {
    return markdown === ""
      ? ""
      : placeholder(this.#held.push({ value: markdown, text: markdown, finished: true }) - 1);
  }

  /** The text with its finished Markdown put back, and its values still held. */
  release(text: string): string {
    if (!hasPlaceholder(text)) return text;
    return text.replace(PLACEHOLDER, (whole, index: string) => {
      const held = this.get(index);
      return held.finished ? this.release(held.text) : whole;
    });
  }

  /** Holds any marker that a text has of its own, so that it cannot pass for a placeholder. */
  admit(text: string): string {
    return hasPlaceholder(text) ? text.replaceAll("\uFDD0", (mark) => this.hold(mark)) : text;
  }

  get(index: string): Held {
    return this.#held[Number(index)] ?? { value: undefined, text: "" };
  }

  /** The text with its values put back, unescaped. */
  plain(text: string): string {
    return hasPlaceholder(text)
      ? this.release(text).replace(PLACEHOLDER, (_, index: string) => this.get(index).text)
      : text;
  }

  /** As `plain`, but a word that is one list gives its items. */
  texts(word: string): string[] {
    const index = /^\uFDD0(\d+)\uFDD1$/.exec(word)?.[1];
    return index === undefined ? [this.plain(word)] : textsOf(this.get(index).value);
  }

  /** A spec with its placeholders numbered from 0, so that it reads the same on every page, and their values. */
  asSpec(text: string): { spec: string; args: unknown[] } {
    const args: unknown[] = [];
    const numbers = new Map<string, number>();
    const spec = this.release(text).replace(PLACEHOLDER, (_, index: string) =>
      placeholder(remember(numbers, index, () => args.push(this.get(index).value) - 1)),
    );
    return { spec, args };
  }
}
