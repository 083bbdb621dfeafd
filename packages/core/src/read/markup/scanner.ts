import { Finder, matchAt } from "../../base/finder.ts";
import type { Syntax } from "../../options/settings.ts";
import { CodeSpans, findCodeBlocks } from "./code.ts";
import { ArgumentReader, type DirectiveArgument } from "./directive-syntax.ts";
import { type FieldReference, mayHoldFields, readField } from "./field-syntax.ts";
import { type HostSyntax, HostTags } from "./host-tags.ts";
import { LinklessZones } from "./linkless.ts";
import { Margins, type Surroundings, withoutMargin } from "./margins.ts";
import { type Passage, replaceStretches, type Stretch } from "./passage.ts";
import { splitWikilink, type Wikilink } from "./wikilink.ts";

/** What the text around the markup is, and so what counts as code in it. */
export interface Format {
  markdown: boolean;
  indentedCode: boolean;
  /** Liquid or Nunjucks runs first, and its tags and raw blocks are its own. */
  hostTags?: HostSyntax | undefined;
  /** It is MDX, whose braces and `export` lines are JavaScript. */
  scripted?: boolean;
  /** It is Markdoc, whose tags only the host can run. */
  isMarkdoc?: boolean;
  /** What is not read in it. Ordinary links always are. */
  ignores?: "wikilinks" | "markup" | undefined;
}

export const MARKDOWN: Format = { markdown: true, indentedCode: true };
export const HTML: Format = { markdown: false, indentedCode: false };

export type Markup = Stretch &
  (
    | { kind: "field"; reference: FieldReference }
    | { kind: "directive"; name: string; args: DirectiveArgument[]; surroundings?: Surroundings | undefined }
    /** One that `embeds` is Obsidian's `![[x]]`. */
    | ({
        kind: "wikilink";
        inner: string;
        embeds: boolean;
        surroundings?: Surroundings | undefined;
      } & Wikilink)
    | { kind: "yaml"; yaml: string; yamlStart: number }
    /** Obsidian's `%%comment%%`. */
    | { kind: "comment" }
    | { kind: "escaped"; markup: Markup }
    | { kind: "unclosed"; name: string; problem: string }
    /** The target of an ordinary Markdown or HTML link or image. */
    | { kind: "href"; url: string }
  );

export type DirectiveMarkup = Extract<Markup, { kind: "directive" }>;

const PREFIXED_NAME = /\[\[!([\p{L}_][\p{L}\p{N}_-]*)(?=\s|\]\]|$)/uy;
const UNPREFIXED_NAME = /\[\[([a-z][\w-]*)(?=\s)/iy;
const WIKILINK = /\[\[(?![!\s])((?:[^[\]\n]|\n(?!\s*\n)){1,1000})\]\]/y;
const VAULT_LINK = /\[\[(?!!)([^[\]\n]{1,1000})\]\]/y;
const LOOSE_WIKILINK = /\[\[(?!!)([^\]\n]{1,1000})\]\]/y;
const HREF =
  /\]\(\s{0,20}(?:<([^<>\n]{1,2000})>|([^\s()]{1,2000}))|(?<=^[ \t>]{0,20}\[[^\]\n^]{1,200})\]: +<?([^\s<>]{1,2000})|(?:href|src)=["']([^"'\s]{1,2000})/my;

const ENDS = new Map<string, RegExp>([
  ["<!--", /-->/g],
  ["<pre", /<\/pre>/gi],
  ["<scr", /<\/script>/gi],
  ["<sty", /<\/style>/gi],
]);

/** A quick test that most pages fail, so that they need no scanning. */
export function mayHoldMarkup(text: string, { delimiters, wikilinks }: Syntax): boolean {
  return (
    text.includes("[[") ||
    mayHoldFields(text) ||
    (wikilinks === "obsidian" && text.includes("%%")) ||
    (delimiters !== undefined && text.includes(delimiters[0]!))
  );
}

/** The outermost markup of a text, in order. It takes time linear in the text. */
export function scan(text: string, syntax: Syntax, format: Format): Markup[] {
  const found = new Scanner(text, syntax, format).run();
  const kept = syntax.skipsCode ? found : withoutLinksInCode(found, text, syntax, format);
  return format.ignores === "markup" ? kept.filter(({ kind }) => kind === "href") : kept;
}

/** ikiwiki reads its own markup in code too, but an ordinary link there is only a sample. */
function withoutLinksInCode(found: Markup[], text: string, syntax: Syntax, format: Format): Markup[] {
  if (!found.some(({ kind }) => kind === "href")) return found;
  const inProse = new Scanner(
    text,
    { ...syntax, skipsCode: true },
    { ...format, indentedCode: format.markdown },
  ).run();
  const starts = new Set(inProse.map(({ start }) => start));
  return found.filter(({ kind, start }) => kind !== "href" || starts.has(start));
}

/** Markdown without Obsidian's comments, or the part of it from `start` to `end`, which may cut through one. */
export function withoutComments(text: string, syntax: Syntax, start = 0, end = text.length): string {
  const comments = (text.includes("%%") ? scan(text, syntax, MARKDOWN) : [])
    .filter((node) => node.kind === "comment" && node.start < end && node.end > start)
    .map((node) => ({ start: Math.max(0, node.start - start), end: node.end - start }));
  return replaceStretches(text.slice(start, end), comments, () => "");
}

/** `isTyped` tells whether the page's author wrote a piece of markup, given as `typed`. */
export function passageOf(
  text: string,
  syntax: Syntax,
  format: Format,
  isTyped: (typed: string, node: Markup) => boolean,
): Passage {
  const isForeign = (node: Markup): boolean =>
    node.kind !== "href" && !isTyped(text.slice(node.start, node.end), node);
  return { text, foreign: scan(text, syntax, format).filter(isForeign) };
}

const OPENINGS =
  /\\[\\`]|\\?\[\[|\\?\{\{\+?\$|`+|%%|<!--|<pre\b[^<>]{0,200}>\s{0,20}<code\b|<(?:script|style)[\s>]|\]\(|\]: |(?:href|src)=/gi;

class Scanner {
  readonly #text: string;
  readonly #syntax: Syntax;
  readonly #format: Format;
  readonly #finder: Finder;
  readonly #arguments: ArgumentReader;
  readonly #spans: CodeSpans | undefined;
  readonly #margins: Margins | undefined;
  readonly #hostTags: HostTags | undefined;
  readonly #linkless: LinklessZones | undefined;
  readonly #found: Markup[] = [];

  constructor(text: string, syntax: Syntax, format: Format) {
    this.#text = text;
    this.#syntax = syntax;
    this.#format = format;
    this.#finder = new Finder(text);
    this.#arguments = new ArgumentReader(text);
    this.#hostTags = format.hostTags && new HostTags(text, format.hostTags);
    if (syntax.wikilinks && syntax.skipsCode && mayHoldMarkup(text, syntax))
      this.#linkless = new LinklessZones(text, format.scripted === true);
    if (format.markdown && syntax.skipsCode) this.#spans = new CodeSpans(text);
    if (format.markdown) this.#margins = new Margins(text);
  }

  run(): Markup[] {
    const blocks = this.#spans ? findCodeBlocks(this.#text, this.#format.indentedCode) : [];
    const delimiter = this.#syntax.delimiters?.[0];
    let nextBlock = 0;
    for (let at = 0; ;) {
      while ((blocks[nextBlock]?.start ?? Infinity) < at) nextBlock++;
      const block = blocks[nextBlock];
      const yaml = delimiter === undefined ? Infinity : this.#finder.next(delimiter, at);
      const opening = this.#finder.next(OPENINGS, at);
      const host = this.#hostTags?.next(at) ?? Infinity;
      const first = Math.min(yaml, opening, host, block?.start ?? Infinity);
      if (first === Infinity) return this.#found;
      this.#linkless?.read(at, first);
      if (first === block?.start) at = block.end;
      else if (first === yaml) at = this.#keep(this.#yamlBlock(yaml)) ?? this.#step(yaml, opening);
      else if (first === host)
        at = this.#keep(this.#field(host) ?? this.#directive(host)) ?? this.#hostTags!.read(host).end;
      else at = this.#step(opening, opening);
    }
  }

  #keep(markup: Markup | undefined): number | undefined {
    if (markup) this.#found.push(markup);
    return markup?.end;
  }

  /** Deals with what opens at `at`, and says where to go on. */
  #step(at: number, opening: number): number {
    const token = at === opening ? (matchAt(OPENINGS, this.#text, at)?.[0] ?? "") : "";
    switch (token[0]) {
      case undefined:
        return at + 1;
      case "\\":
        // To ikiwiki a backslash always escapes the markup after it, and never another backslash.
        if (token.length === 2) return at + (this.#syntax.skipsCode ? 2 : 1);
        return this.#keep(this.#escaped(at)) ?? at + 2;
      case "[":
      case "{":
        return this.#keep(this.#markup(at)) ?? at + 1;
      case "%":
        return this.#keep(this.#comment(at)) ?? at + 2;
      case "`":
        return this.#spans?.endOf(at, token.length) ?? at + token.length;
      case "<": {
        const name = token.slice(0, 4).toLowerCase();
        return name === "<pre" && !this.#syntax.skipsCode ? at + 1 : this.#skipTo(ENDS.get(name), at);
      }
      default: {
        const [, ...urls] = matchAt(HREF, this.#text, at) ?? [];
        const url = urls.find(Boolean);
        const start = url ? this.#text.indexOf(url, at + token.length) : -1;
        // It takes up no room, because there may be fields in it.
        if (url && !url.includes("[[")) this.#found.push({ kind: "href", url, start, end: start });
        return at + 1;
      }
    }
  }

  #skipTo(end: RegExp | undefined, at: number): number {
    const found = end === undefined ? Infinity : this.#finder.next(end, at + 2);
    return found === Infinity ? at + 1 : found + 1;
  }

  #markup(start: number): Markup | undefined {
    return this.#field(start) ?? this.#directive(start) ?? this.#wikilink(start);
  }

  #field(start: number): Markup | undefined {
    const found = readField(this.#text, start);
    return found && { kind: "field", reference: found.reference, start, end: found.end };
  }

  /** An escaped directive is only shown, so one whose quotes do not pair up simply ends at the next `]]`. */
  #escaped(start: number): Markup | undefined {
    const markup = this.#markup(start + 1) ?? this.#ikiwikisLink(start + 1);
    const end = markup?.kind === "unclosed" ? this.#finder.next("]]", markup.end) + 2 : markup?.end;
    return markup && end && end < Infinity ? { kind: "escaped", markup, start, end } : undefined;
  }

  /** ikiwiki takes more for a link than Cardfile does, such as a shell's `[[ -f x ]]`, so its authors escaped that. */
  #ikiwikisLink(start: number): Markup | undefined {
    const [whole, inner = ""] = (!this.#syntax.skipsCode && matchAt(LOOSE_WIKILINK, this.#text, start)) || [];
    return whole === undefined
      ? undefined
      : { kind: "wikilink", inner, ...splitWikilink(inner), embeds: false, start, end: start + whole.length };
  }

  #directive(start: number): Markup | undefined {
    const prefixed = matchAt(PREFIXED_NAME, this.#text, start);
    const opening =
      prefixed ?? (this.#syntax.unprefixed ? matchAt(UNPREFIXED_NAME, this.#text, start) : null);
    if (!opening) return undefined;
    const name = (opening[1] ?? "").toLowerCase();
    const nameEnd = start + opening[0].length;
    const list = this.#arguments.read(nameEnd);
    if ("problem" in list)
      return prefixed ? { kind: "unclosed", name, problem: list.problem, start, end: nameEnd } : undefined;
    const surroundings = this.#margins?.at(start);
    const args = surroundings?.margin ? this.#withoutMargins(list.args, surroundings.margin) : list.args;
    return { kind: "directive", name, args, surroundings, start, end: list.end };
  }

  /** In a block quote or a list item, each further line of a directive begins with marks that are not its own. */
  #withoutMargins(args: DirectiveArgument[], margin: string): DirectiveArgument[] {
    return args
      .filter(({ name, value }) => name !== undefined || !/^>+$/.test(value) || !margin.includes(">"))
      .map((arg) => ({
        ...arg,
        value: withoutMargin(arg.value, margin, this.#text[arg.start - 1] === "\n"),
      }));
  }

  #wikilink(start: number): Markup | undefined {
    const isRead = this.#syntax.wikilinks && !this.#format.ignores && !this.#linkless?.holds(start);
    const match = isRead
      ? matchAt(this.#syntax.wikilinks === "obsidian" ? VAULT_LINK : WIKILINK, this.#text, start)
      : null;
    if (!match) return undefined;
    const end = start + match[0].length;
    // [[1]](notes) is a Markdown link whose text has brackets.
    if (this.#text[end] === "(" && this.#syntax.skipsCode) return undefined;
    const [style, inner] = [this.#syntax.wikilinks, match[1] ?? ""];
    const embeds = style === "obsidian" && this.#text[start - 1] === "!" && this.#text[start - 2] !== "\\";
    return {
      kind: "wikilink",
      inner,
      ...splitWikilink(inner, style),
      embeds,
      surroundings: embeds ? this.#margins?.at(start - 1) : undefined,
      start: start - Number(embeds),
      end,
    };
  }

  /** As in Obsidian, one that opens a line and is never closed runs to the end. A whole line goes with its line end. */
  #comment(start: number): Markup | undefined {
    const text = this.#text;
    const isRead =
      this.#syntax.wikilinks === "obsidian" && this.#format.markdown && !this.#linkless?.holds(start);
    if (!isRead || text[start - 1] === "\\") return undefined;
    const opensLine = start === 0 || text[start - 1] === "\n";
    const close = this.#finder.next("%%", start + 2);
    if (close === Infinity) return opensLine ? { kind: "comment", start, end: text.length } : undefined;
    const rest = opensLine ? (matchAt(/[ \t]*\r?\n/y, text, close + 2)?.[0] ?? "") : "";
    return { kind: "comment", start, end: close + 2 + rest.length };
  }

  #yamlBlock(start: number): Markup | undefined {
    const [opening = "", closing = ""] = this.#syntax.delimiters ?? [];
    const yamlStart = start + opening.length;
    if ((start > 0 && this.#text[start - 1] !== "\n") || !matchAt(/[ \t]*\r?\n/y, this.#text, yamlStart)) {
      return undefined;
    }
    const close = this.#finder.next(`\n${closing}`, yamlStart);
    if (close === Infinity) {
      return {
        kind: "unclosed",
        name: opening,
        problem: `No ${closing} line ends it.`,
        start,
        end: yamlStart,
      };
    }
    const yaml = this.#text.slice(yamlStart, close);
    return { kind: "yaml", yaml, yamlStart, start, end: close + 1 + closing.length };
  }
}
