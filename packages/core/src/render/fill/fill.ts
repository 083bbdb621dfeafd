import { Finder, matchAt } from "../../base/finder.ts";
import { enforce } from "../../base/limits.ts";
import type { Reporter } from "../../base/reporter.ts";
import { type CodeBlock, CodeSpans, CONTAINER, findCodeBlocks, marginOf } from "../../read/markup/code.ts";
import { hasPlaceholder, type Held, PLACEHOLDER, type Placeholders } from "../../read/markup/placeholders.ts";
import { type Format, HTML } from "../../read/markup/scanner.ts";
import { type DataLanguage, escapeAsData, QuoteReader } from "./data-output.ts";
import { escapeFor, escapeProse, type Place, withAddressesBroken } from "./escape.ts";
import { imageAsHtml } from "./image.ts";
import { Places } from "./places.ts";

const NEXT = new RegExp(`${PLACEHOLDER.source}|${/\\[\\`!]|`+|!\[/.source}`, "g");
const ADDRESS_END = /^(?:[\s"')>]|$)/;

export interface Filling {
  held: Placeholders;
  reporter: Reporter;
  allowsHtml: boolean;
  /** The host processes Markdown images, so they must not become HTML. */
  keepsImages: boolean;
  /** The result may also be used as plain text, as a description is. */
  escapesSparingly: boolean;
  linksAddresses: boolean;
  /** What to write for a value that is the whole of an address. */
  asAddress(value: Held, isMarkdownImage: boolean): string;
}

/** The last step of an expansion: each placeholder becomes its value, escaped for the place where it stands. */
export function fillValues(text: string, format: Format, filling: Filling): string {
  const { held, reporter, allowsHtml } = filling;
  if (!hasPlaceholder(text)) return text;
  const places = new Places(text, format.markdown);
  const blocks = format.markdown ? findCodeBlocks(text, format.indentedCode) : [];
  const spans = new CodeSpans(text);
  const finder = new Finder(text);
  let output = "";
  let copied = 0;
  let nextBlock = 0;
  const replace = (start: number, end: number, replacement: string): void => {
    output += text.slice(copied, start) + replacement;
    copied = end;
    enforce("pageLength", output.length);
  };

  for (let at = 0, start; (start = finder.next(NEXT, at)) !== Infinity;) {
    const block = blocks[nextBlock];
    if (block && block.start <= start) {
      nextBlock++;
      if (block.start < at || !places.skip(block.start, block.end)) continue;
      replace(block.start, (at = block.end), fillBlock(text.slice(block.start, block.end), block, held));
      continue;
    }
    const [token = "", index] = matchAt(NEXT, text, start) ?? [];
    at = start + token.length;
    if (index !== undefined) {
      const place = places.of(held.get(index).text, start, at);
      const isAddress = place.kind === "url" && place.before === "" && ADDRESS_END.test(place.after);
      const value = isAddress ? filling.asAddress(held.get(index), place.isImage) : held.get(index).text;
      const escaped = escapeFor(place, value, filling.escapesSparingly) ?? drop(value, place, reporter);
      const wouldNest = filling.linksAddresses && allowsHtml && place.kind === "prose" && place.inLink;
      replace(start, at, wouldNest ? withAddressesBroken(escaped) : escaped);
    } else if (format.markdown && token === "![") {
      const image = allowsHtml && !filling.keepsImages ? imageAsHtml(text, start, held) : undefined;
      if (!image || !places.skip(start, image.end)) continue;
      replace(start, (at = image.end), fillValues(image.html, HTML, filling));
    } else if (format.markdown && token.startsWith("`")) {
      const end = spans.endOf(start, token.length);
      if (end === undefined || !places.skip(start, end)) continue;
      const code = text.slice(at, end - token.length);
      if (hasPlaceholder(code))
        replace(
          start,
          end,
          fillSpan(
            code.replace(PLACEHOLDER, (_, each: string) => held.codeOf(each)),
            allowsHtml,
          ),
        );
      at = end;
    }
  }
  return output + text.slice(copied);
}

/** As `fillValues`, for a script, a style sheet, data or plain text. */
export function fillData(text: string, language: DataLanguage, { held, reporter }: Filling): string {
  const quotes = new QuoteReader(language);
  let read = 0;
  return text.replace(PLACEHOLDER, (token, index: string, start: number) => {
    quotes.read(text.slice(read, start));
    read = start + token.length;
    const value = held.get(index);
    return escapeAsData(language, quotes.open, value) ?? drop(value.text, { kind: "program" }, reporter);
  });
}

/** Warns of a value that cannot be text in its place, and gives what stands there instead. */
function drop(value: string, place: Place, reporter: Reporter): string {
  const isUrl = place.kind === "url";
  reporter.warn({
    code: "unsafe-value",
    text: value,
    ...(isUrl
      ? { message: "A value was left out of a link, because the link would run code or open a local file." }
      : {
          message:
            "A value was left out of a script, a style or an event handler, where it would not be text.",
          hint: "Hint: put it in a data- attribute, or in a template use ESCAPE=JS.",
        }),
  });
  // With nothing to mark its end, an empty address would be taken to be the next word.
  return isUrl && place.before === "" && (place.form === "unquoted" || place.form === "definition")
    ? "#"
    : "";
}

function longerThanAnyRun(mark: string, text: string, least: number): string {
  const runs = text.match(mark === "`" ? /`+/g : /~+/g) ?? [];
  return mark.repeat(runs.reduce((most, run) => Math.max(most, run.length + 1), least));
}

/** In a table a bar ends the cell even inside backticks, so an element is safer. */
function fillSpan(code: string, allowsHtml: boolean): string {
  if (allowsHtml) return `<code>${escapeProse(code)}</code>`;
  const ticks = longerThanAnyRun("`", code, 1);
  return `${ticks} ${code.replace(/\s+/g, " ")} ${ticks}`;
}

/** Nothing can be escaped in code, so the fence grows until no value can close it. */
function fillBlock(code: string, { fence }: CodeBlock, held: Placeholders): string {
  if (!hasPlaceholder(code)) return code;
  const margin = marginOf((fence ? CONTAINER : /^[ \t>]*/).exec(code)?.[0] ?? "");
  const fill = (part: string): string =>
    part.replace(PLACEHOLDER, (_, index: string) => held.codeOf(index).replace(/\r\n?|\n/g, `\n${margin}`));
  if (!fence) return fill(code);

  const [opening = "", ...rest] = code.split("\n");
  const closing = rest.at(-1)?.includes(fence) && !hasPlaceholder(rest.at(-1) ?? "") ? rest.pop() : undefined;
  const body = rest.map(fill);
  const longer = longerThanAnyRun(fence.charAt(0), body.join("\n"), fence.length);
  const info = opening.replace(PLACEHOLDER, (_, index: string) =>
    held.get(index).text.replace(/[^\w+#.-]/g, ""),
  );
  return [
    info.replace(fence, longer),
    ...body,
    ...(closing === undefined ? [] : [closing.replace(/`+|~+/, longer)]),
  ].join("\n");
}
