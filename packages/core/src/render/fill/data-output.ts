// Values in an output that is neither HTML nor Markdown.
import { matchAt } from "../../base/finder.ts";
import type { Held } from "../../read/markup/placeholders.ts";
import { textsOf } from "../../values/scalars.ts";
import { unicodeEscape } from "./escape.ts";

export type DataLanguage = "js" | "json" | "css" | "csv" | "text";

const EXTENSIONS: [DataLanguage, RegExp][] = [
  ["js", /\.[cm]?[jt]s$/i],
  ["json", /\.(?:\w*json\w*|webmanifest)$/i],
  ["css", /\.(?:css|scss|less)$/i],
  ["csv", /\.[ct]sv$/i],
  ["text", /\.(?:txt|text|md|markdown|gmi|ics|vcf)$|(?:^|\/)(?:_redirects|_headers|\.htaccess)$/i],
];

/** `undefined` for HTML, XML and whatever else may be read as them. */
export function dataLanguageOf(path: string): DataLanguage | undefined {
  return EXTENSIONS.find(([, pattern]) => pattern.test(path))?.[0];
}

/** What opens a string or a comment. */
const OPENINGS: Record<DataLanguage, RegExp> = {
  js: /["'`]|\/[/*]/g,
  json: /"/g,
  css: /["']|\/\*/g,
  csv: /"/g,
  text: /(?!)/g,
};

/** What ends each. An escaped character is matched so that it can be passed over. */
const ENDS: Record<string, RegExp> = {
  '"': /\\.|["\n]/gs,
  "'": /\\.|['\n]/gs,
  "`": /\\.|`/gs,
  "//": /\n/g,
  "/*": /\*\//g,
};

/** Follows the strings and comments of a text that is handed to it piece by piece. */
export class QuoteReader {
  /** What opened the string or comment that the text so far ends in, or `""`. */
  open = "";
  readonly #language: DataLanguage;

  constructor(language: DataLanguage) {
    this.#language = language;
  }

  read(text: string): void {
    for (let at = 0; ;) {
      const isEnd = this.open !== "" && this.#language !== "csv";
      const match = matchAt(isEnd ? ENDS[this.open]! : OPENINGS[this.#language], text, at);
      if (!match) return;
      if (!match[0].startsWith("\\")) this.open = this.open ? "" : match[0];
      at = match.index + match[0].length;
    }
  }
}

const JSON_LITERAL = /^(?:-?(?:0|[1-9]\d*)(?:\.\d+)?|true|false)$/;
/** Words, numbers, colours, functions and whole strings, with no way out of a declaration. */
const CSS_VALUE = /^(?:[\p{L}\p{N} #%.,+!_-]|\/(?!\*)|\([^()"'\\;{}<*\n]*\)|"[^"\\<\n]*"|'[^'\\<\n]*')*$/u;

/** A value as it must be written to stay one value, or `undefined` if it cannot. `open` is a `QuoteReader`'s. */
export function escapeAsData(
  language: DataLanguage,
  open: string,
  { text, value }: Held,
): string | undefined {
  switch (language) {
    case "text":
      return text;
    case "csv": {
      // A spreadsheet would run a cell that begins like a formula.
      const cell = text.replace(/^(?=[=@\t\r]|[+-](?![\d.,]+$))/, "'").replaceAll('"', '""');
      return open === "" && /[",;\t\r\n]/.test(cell) ? `"${cell}"` : cell;
    }
    case "css":
      if (open === "") return CSS_VALUE.test(text) ? text : undefined;
      return text.replace(/[\\"'<*\p{Cc}]/gu, (mark) => `\\${mark.charCodeAt(0).toString(16)} `);
    case "js":
    case "json": {
      const inString = (each: string): string => {
        const escaped = JSON.stringify(each).slice(1, -1);
        return language === "js"
          ? escaped.replace(/['`<\u2028\u2029]|\$(?=\{|$)|\*/g, unicodeEscape)
          : escaped;
      };
      const literal = (each: string): string => (JSON_LITERAL.test(each) ? each : `"${inString(each)}"`);
      if (open !== "") return inString(text);
      return Array.isArray(value) ? `[${textsOf(value).map(literal).join(", ")}]` : literal(text);
    }
  }
}
