import type { Place } from "./escape.ts";
import { HtmlReader } from "./html-reader.ts";
import { MarkdownReader } from "./markdown-reader.ts";

const URL_ATTRIBUTE = /^(?:href|src|srcset|action|formaction|poster|cite|data|ping|background|xlink:href)$/i;
const PROGRAM_ATTRIBUTE = /^(?:on\w+|style|srcdoc)$/i;
/** Enough of what follows a value to see whether the two make a scheme such as `javascript:`. */
const LOOK_AHEAD = 20;

/** Tells where in a text each value stands. It is asked from left to right, and reads the text once. */
export class Places {
  readonly #text: string;
  readonly #html: HtmlReader;
  readonly #markdown: MarkdownReader | undefined;
  #at = 0;

  constructor(text: string, isMarkdown: boolean) {
    this.#text = text;
    this.#html = new HtmlReader(isMarkdown);
    this.#markdown = isMarkdown ? new MarkdownReader() : undefined;
  }

  /** Passes over code or an image, unless it stands in a tag or a script and so is neither. */
  skip(start: number, end: number): boolean {
    this.#readTo(start);
    if (this.#html.state.in !== "text") return false;
    this.#pass(this.#text.slice(start, end), end);
    return true;
  }

  /** The place of the placeholder from `start` to `end`, which stands for `value`. */
  of(value: string, start: number, end: number): Place {
    this.#readTo(start);
    const place = this.#place(this.#text.charAt(start - 1), end);
    this.#pass(value, end);
    return place;
  }

  #place(previous: string, end: number): Place {
    const html = this.#html.state;
    const markdown = this.#markdown;
    const after = (): string => this.#text.slice(end, end + LOOK_AHEAD);

    if (html.in === "program") return { kind: "program" };
    if (html.in === "attribute" && PROGRAM_ATTRIBUTE.test(html.name)) return { kind: "program" };
    if (html.in === "attribute" && URL_ATTRIBUTE.test(html.name)) {
      return {
        kind: "url",
        before: html.value.trim(),
        after: after(),
        form: html.quote ? "link" : "unquoted",
        isImage: false,
      };
    }
    if (markdown?.address && !(html.in === "attribute" && markdown.address.form === "bare")) {
      const { text, form, isImage } = markdown.address;
      return { kind: "url", before: text, after: after(), form: form === "angled" ? "link" : form, isImage };
    }
    if (html.in === "attribute") return { kind: "attribute", quoted: html.quote !== "" };
    if (html.in === "tag" || previous === "<" || previous === "&") return { kind: "tag" };
    if (!markdown) return { kind: "html" };
    if (markdown.inImageText) return { kind: "imageText" };
    return { kind: "prose", startsLine: markdown.atLineStart, inLink: this.#html.inLink };
  }

  #readTo(offset: number): void {
    const piece = this.#text.slice(this.#at, offset);
    this.#html.read(piece);
    this.#markdown?.read(piece);
    this.#at = offset;
  }

  #pass(value: string, end: number): void {
    this.#html.readValue(value);
    this.#markdown?.readValue(value);
    this.#at = end;
  }
}
