import { matchAt } from "../../base/finder.ts";
import { CONTAINER } from "../../read/markup/code.ts";
import { LONGEST_ADDRESS } from "./html-reader.ts";

const MARK = /\\.|!\[|\]\(\s*<?|\]:\s*<?|\]|https?:\/\/|www\.|<mailto:/gi;
const DEFINITION_LABEL = /^[\s>]*\[[^\]^][^\]]*$/;
const LONGEST_LINE_START = 300;

/** What ends an address in angle brackets, in round ones, in a definition, and in running text. */
const ENDS = { angled: /[>\n]/g, link: /[\s()]/g, definition: /\s/g, bare: /[\s<>)\]"']/g };

interface Address {
  form: keyof typeof ENDS;
  text: string;
  openBrackets: number;
  isImage: boolean;
}

/** Follows the links, images and line starts in Markdown that is handed to it piece by piece. */
export class MarkdownReader {
  /** The address that is being read. */
  address: Address | undefined;
  inImageText = false;
  /** How the current line begins. */
  #line = "";

  /** Whether only the marks of block quotes and list items stand on the line so far. */
  get atLineStart(): boolean {
    return CONTAINER.exec(this.#line)?.[0] === this.#line;
  }

  read(text: string): void {
    for (let at = 0; at < text.length;) {
      const next = this.address ? this.#readAddress(text, at, this.address) : this.#readProse(text, at);
      this.#extendLine(text.slice(at, next));
      at = next;
    }
  }

  /** A value is never markup, but it is part of the address that it stands in. */
  readValue(text: string): void {
    this.#extendAddress(text);
    if (text !== "") this.#extendLine("x");
  }

  #readProse(text: string, at: number): number {
    const match = matchAt(MARK, text, at);
    if (!match) return text.length;
    const [mark] = match;
    if (mark === "![") this.inImageText = true;
    else if (mark.startsWith("]")) {
      const isImage = this.inImageText || mark[1] === ":";
      this.inImageText = false;
      if (mark[1] === "(" || (mark[1] === ":" && this.#endsLabel(text.slice(at, match.index)))) {
        const form = mark.endsWith("<") ? "angled" : mark[1] === "(" ? "link" : "definition";
        this.address = { form, text: "", openBrackets: 0, isImage };
      }
    } else if (!mark.startsWith("\\"))
      this.address = { form: "bare", text: mark, openBrackets: 0, isImage: false };
    return match.index + mark.length;
  }

  #readAddress(text: string, at: number, address: Address): number {
    const end = matchAt(ENDS[address.form], text, at)?.index ?? text.length;
    this.#extendAddress(text.slice(at, end));
    if (text[end] === "(") address.openBrackets++;
    else if (text[end] === ")" && address.openBrackets > 0) address.openBrackets--;
    else {
      if (end < text.length) this.address = undefined;
      return end;
    }
    return end + 1;
  }

  #endsLabel(unread: string): boolean {
    return DEFINITION_LABEL.test(lineAfter(this.#line, unread));
  }

  #extendAddress(text: string): void {
    const { address } = this;
    if (address && address.text.length < LONGEST_ADDRESS) address.text += text.slice(0, LONGEST_ADDRESS);
  }

  #extendLine(text: string): void {
    this.#line = lineAfter(this.#line, text);
  }
}

/** How the current line begins once `text` is added to `line`. */
function lineAfter(line: string, text: string): string {
  const start = text.lastIndexOf("\n") + 1;
  if (start === 0 && line.length >= LONGEST_LINE_START) return line;
  return (start === 0 ? line : "") + text.slice(start, start + LONGEST_LINE_START);
}
