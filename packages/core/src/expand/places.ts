import { CONTAINER } from "../markup/code.ts";
import { matchAt } from "../markup/finder.ts";
import type { Place } from "./escape.ts";

const URL_ATTRIBUTE = /^(?:href|src|srcset|action|formaction|poster|cite|data|ping|background|xlink:href)$/i;
const PROGRAM_ATTRIBUTE = /^(?:on\w+|style|srcdoc)$/i;
const TAG_START = /<(?:\/|([a-z][\w-]*))/gi;
const IN_TAG = />|\n[ \t]*\n|([^\s"'<>=/]{1,100})\s{0,9}=\s{0,9}(["']?)/g;
const LOOK_BACK = 2000;

interface Attribute {
  name: string;
  quote: string;
  start: number;
}

/**
 * Tells where in a text each value stands. It is asked about places from left to right, and reads the text
 * once. Taking prose for a tag does no harm, because what is escaped for a tag also reads right as prose.
 */
export class Places {
  readonly #text: string;
  readonly #markdown: boolean;
  readonly #plain: (text: string) => string;
  #at = 0;
  #tag: string | undefined;
  #attribute: Attribute | undefined;
  /** The script or style element that is open. */
  #program: string | undefined;

  /** `plain` gives the text that a stretch with earlier values in it stands for. */
  constructor(text: string, markdown: boolean, plain: (text: string) => string) {
    this.#text = text;
    this.#markdown = markdown;
    this.#plain = plain;
  }

  /** Passes over code, in which nothing is a tag. */
  skip(start: number, end: number): boolean {
    this.#advance(start);
    const isCode = this.#tag === undefined && this.#program === undefined;
    if (isCode) this.#at = end;
    return isCode;
  }

  at(offset: number): Place {
    this.#advance(offset);
    const attribute = this.#attribute;
    if (this.#program !== undefined || (attribute && PROGRAM_ATTRIBUTE.test(attribute.name)))
      return { kind: "program" };
    if (attribute && URL_ATTRIBUTE.test(attribute.name)) {
      return {
        kind: "url",
        before: this.#plain(
          this.#text.slice(attribute.start, Math.min(offset, attribute.start + LOOK_BACK)),
        ).trim(),
        bare: false,
      };
    }
    const previous = this.#text[offset - 1];
    if (previous === ">" && this.#tag === undefined && !this.#markdown) return { kind: "html" };
    const before = this.#text.slice(Math.max(0, offset - (previous === ">" ? 40 : LOOK_BACK)), offset);
    const url = this.#markdown && previous !== ">" ? this.#markdownUrl(before) : undefined;
    if (url) return url;
    if (attribute) return { kind: "attribute", quoted: attribute.quote !== "" };
    if (this.#tag !== undefined || previous === "<") return { kind: "tag" };
    if (!this.#markdown) return previous === "&" ? { kind: "tag" } : { kind: "html" };
    const line = before.slice(before.lastIndexOf("\n") + 1);
    const startsLine = line.length < 40 && CONTAINER.exec(line)?.[0] === line;
    const couldOpenBlock = (): boolean => !!matchAt(/\uFDD0\d+\uFDD1(?:[.)]|$)/my, this.#text, offset);
    return {
      kind: "prose",
      guarded: previous === "&" || previous === "\\" || (startsLine && (line === "" || couldOpenBlock())),
    };
  }

  #markdownUrl(before: string): Place | undefined {
    let start = before.length;
    while (start > 0 && !/\s/.test(before.charAt(start - 1))) start--;
    const word = before.slice(start);
    const lead = before.slice(Math.max(0, start - 200), start).trimEnd();
    const opening = word.lastIndexOf("](");
    const isDefinition = lead.endsWith("]:") && /(?:^|\n)[\s>]*\[[^\]^][^\]]*\]:$/.test(lead);
    if (opening !== -1 || lead.endsWith("](") || isDefinition || /^\[[^\]^]+\]:/.test(word)) {
      const typed = word.slice(
        opening !== -1 ? opening + 2 : word.startsWith("[") ? word.indexOf("]:") + 2 : 0,
      );
      const isClosed = typed.split(")").length > typed.split("(").length;
      if (!isClosed) return { kind: "url", before: this.#plain(typed.replace(/^</, "")), bare: false };
    }
    const address = /(?:https?:\/\/|www\.|<mailto:)[^<>)\]]*$/i.exec(word)?.[0];
    return address === undefined ? undefined : { kind: "url", before: this.#plain(address), bare: true };
  }

  #advance(to: number): void {
    const text = this.#text.slice(this.#at, to);
    for (let at = 0; at < text.length;) {
      if (this.#attribute) at = this.#leaveAttribute(text, at, this.#attribute);
      else if (this.#tag !== undefined) at = this.#readTag(text, at);
      else if (this.#program !== undefined) {
        const end = matchAt(new RegExp(`</${this.#program}`, "gi"), text, at);
        if (end) this.#program = undefined;
        at = end?.index ?? text.length;
      } else {
        const start = matchAt(TAG_START, text, at);
        if (start) this.#tag = start[1]?.toLowerCase() ?? "";
        at = start ? TAG_START.lastIndex : text.length;
      }
    }
    this.#at = Math.max(this.#at, to);
  }

  #readTag(text: string, at: number): number {
    const match = matchAt(IN_TAG, text, at);
    if (!match) return text.length;
    const end = match.index + match[0].length;
    if (match[1] !== undefined)
      this.#attribute = { name: match[1], quote: match[2] ?? "", start: this.#at + end };
    else if (match[0] === ">" || this.#markdown) {
      if (match[0] === ">" && (this.#tag === "script" || this.#tag === "style")) this.#program = this.#tag;
      this.#tag = undefined;
    }
    return end;
  }

  #leaveAttribute(text: string, at: number, { quote }: Attribute): number {
    const end = quote ? text.indexOf(quote, at) : (matchAt(/[\s>]/g, text, at)?.index ?? -1);
    if (end === -1) return text.length;
    this.#attribute = undefined;
    return end + quote.length;
  }
}
