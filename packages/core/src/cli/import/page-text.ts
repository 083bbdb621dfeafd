// An entry as a Markdown file in which no host, and not Cardfile, finds anything to run.
import { DATE_FIELDS } from "../../records/fields.ts";
import { TEXT_KEYS } from "../../records/page.ts";
import { unicodeEscape } from "../../render/fill/escape.ts";
import { toText } from "../../values/scalars.ts";
import type { Entry } from "./entries.ts";
import type { Cell } from "./table.ts";

const NUMBER = /^-?(?:0|[1-9]\d{0,14})(?:\.\d{1,9})?$/;
const SWITCH = /^(?:true|false)$/i;
const DAY = /^[1-9]\d{3}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])$/;
/** These are text even where they are all digits. */
const ALWAYS_TEXT = /^(?:title|author|.*isbn.*|ean|upc|barcode)$/i;
const PLAIN = /^\p{L}(?:[\p{L}\p{M}\p{N} .'’()/&!?-]*[\p{L}\p{M}\p{N}.'’)!?])?$/u;
const MAY_BE_MARKUP = /\[\[|\{\{\+?\$|%%/;
const KEYWORD = /^(?:y|n|yes|no|on|off|true|false|null)$/i;

/** A field is a number or a switch only if it is one on every page, so that one schema fits them all. */
export function pageTexts(entries: readonly Entry[]): string[] {
  const keys = new Set(entries.flatMap(({ fields }) => [...fields.keys()]));
  const isAlways = (key: string, pattern: RegExp): boolean =>
    entries.every(({ fields }) => {
      const cell = fields.get(key);
      return cell === undefined || (typeof cell === "string" && pattern.test(cell));
    });
  const patternsOf = (key: string): RegExp[] =>
    DATE_FIELDS.includes(key) ? [DAY] : ALWAYS_TEXT.test(key) ? [] : [NUMBER, SWITCH];
  const bare = new Set([...keys].filter((key) => patternsOf(key).some((pattern) => isAlways(key, pattern))));
  return entries.map(({ fields, body }) => {
    const lines = Array.from(
      fields,
      ([key, cell]) => `${asYaml(key)}: ${bare.has(key) ? (cell as string).toLowerCase() : asYaml(cell)}\n`,
    );
    const likeMarkup = [...fields.keys()].filter((key) => MAY_BE_MARKUP.test(toText(fields.get(key))));
    if (likeMarkup.length > 0) lines.push(`${TEXT_KEYS}: ${asYaml(likeMarkup)}\n`);
    return `---\n${lines.join("")}---\n${body && `\n${asMarkdown(body)}\n`}`;
  });
}

/** On one line, and quoted unless every YAML parser takes it for text. */
function asYaml(value: Cell | null): string {
  if (Array.isArray(value)) return `[${value.map(asYaml).join(", ")}]`;
  if (typeof value === "object" && value !== null) {
    const pairs = Object.entries(value).map(([key, inner]) => `${asYaml(key)}: ${asYaml(inner as Cell)}`);
    return `{ ${pairs.join(", ")} }`;
  }
  if (typeof value !== "string") return String(value);
  if (PLAIN.test(value) && !KEYWORD.test(value)) return value;
  return JSON.stringify(value).replace(/[\x7F-\x9F\u2028\u2029\uFEFF\uFFFE\uFFFF]/g, unicodeEscape);
}

/** A blank line parts paragraphs, and any other end of a line is kept. */
function asMarkdown(text: string): string {
  return text
    .split(/\n\s*\n/)
    .map((paragraph) => paragraph.split("\n").map(asLine).join("\\\n"))
    .join("\n\n");
}

/** Liquid and Nunjucks know no backslash, so a brace is a character reference. */
function asLine(line: string): string {
  return line
    .trim()
    .replace(/&(?=#?\w+;)/g, "&amp;")
    .replace(/[\\`*_[~|$]|^[#>+=:-]|(?<=^\d+)[.)]/g, "\\$&")
    .replaceAll("<", "&lt;")
    .replaceAll("%%", "%&#37;")
    .replaceAll("{", "&#123;")
    .replaceAll("}", "&#125;");
}
