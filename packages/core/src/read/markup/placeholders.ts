import { enforce } from "../../base/limits.ts";
import { VALUE_MARKS } from "../../base/marks.ts";
import { remember } from "../../base/memo.ts";
import { textsOf } from "../../values/scalars.ts";
import { type Passage, replaceStretches } from "./passage.ts";

export const PLACEHOLDER = VALUE_MARKS.tokens;

export function placeholder(index: number): string {
  return VALUE_MARKS.token(index);
}

export function hasPlaceholder(text: string): boolean {
  return text.includes(VALUE_MARKS.opening);
}

export interface Held {
  value: unknown;
  text: string;
  /** Where it was read from, for whoever fills it in. */
  origin?: unknown;
  /** What stands in its place in code, if that differs. */
  inCode?: string;
  /** Markdown that is already expanded, held only so that it is not read a second time. */
  finished?: true;
}

/**
 * Keeps values out of the text while markup is read. A value travels as a placeholder through templates,
 * arguments and specs, and is escaped once, at the end, for the place where it lands.
 */
export class Placeholders {
  readonly #held: Held[] = [];
  #length = 0;

  hold(text: string, value: unknown = text, origin?: unknown): string {
    return this.#add({ value, text, origin });
  }

  /** A text that is shown in prose, and gives way to what was `typed` in code. */
  holdForProse(text: string, typed: string): string {
    return this.#add({ value: text, text, inCode: this.plain(typed) });
  }

  /** The text that a placeholder has in code. */
  codeOf(index: string): string {
    const { inCode, text } = this.get(index);
    return inCode ?? text;
  }

  holdFinished(markdown: string): string {
    const text = this.release(markdown);
    return text === "" ? "" : this.#add({ value: text, text, finished: true });
  }

  /** The text with its finished Markdown put back, and its values still held. */
  release(text: string): string {
    return this.#putBack(text, (held) => held.finished === true);
  }

  /** Holds any marker that a text has of its own, so that it cannot pass for a placeholder. */
  admit(text: string): string {
    return hasPlaceholder(text) ? text.replaceAll(VALUE_MARKS.opening, (mark) => this.hold(mark)) : text;
  }

  /** As `admit`, and what only looks like markup is held, so that it is not read. */
  admitPassage(passage: string | Passage): string {
    if (typeof passage === "string") return this.admit(passage);
    const admit = (text: string): string => this.admit(text);
    return replaceStretches(passage.text, passage.foreign, (text) => this.holdFinished(admit(text)), admit);
  }

  get(index: string | number): Held {
    return this.#held[Number(index)] ?? { value: undefined, text: "" };
  }

  /** The text with its values put back, unescaped. */
  plain(text: string): string {
    return this.#putBack(this.release(text), () => true);
  }

  /** As `plain`, but a word that is one list gives its items. */
  texts(word: string): string[] {
    const index = VALUE_MARKS.numberOf(word);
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

  #add(held: Held): string {
    enforce("pageLength", (this.#length += held.text.length));
    return placeholder(this.#held.push(held) - 1);
  }

  #putBack(text: string, wanted: (held: Held) => boolean): string {
    if (!hasPlaceholder(text)) return text;
    let length = 0;
    return text.replace(PLACEHOLDER, (whole, index: string) => {
      const held = this.get(index);
      if (!wanted(held)) return whole;
      enforce("pageLength", (length += held.text.length));
      return held.text;
    });
  }
}
