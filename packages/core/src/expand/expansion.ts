import { fail, type Position } from "../diagnostics/diagnostic.ts";
import type { Locator } from "../diagnostics/reporter.ts";
import { enforce, LIMITS } from "../limits.ts";
import { CONTAINER } from "../markup/code.ts";
import { type FieldReference, replaceFields } from "../markup/field-syntax.ts";
import { Placeholders } from "../markup/placeholders.ts";
import {
  type DirectiveMarkup,
  type Format,
  MARKDOWN,
  type Markup,
  mayHoldMarkup,
  scan,
} from "../markup/scanner.ts";
import type { Catalog } from "../site/catalog.ts";
import { evaluateField } from "../site/interpolate.ts";
import { hasScheme, resolveUrl } from "../site/names.ts";
import type { PageRecord } from "../site/page.ts";
import { Call } from "./call.ts";
import { fillValues } from "./fill.ts";
import { htmlLink, markdownLink } from "./link.ts";
import { expandWikilink } from "./wikilink.ts";

/** What the host will do with the Markdown. */
export interface Target {
  format?: Format | undefined;
  /** `false` if the host's Markdown shows HTML as text. */
  allowsHtml?: boolean | undefined;
  /** The Markdown of a page that is inlined, if that is not simply its body. */
  bodyOf?: ((page: PageRecord) => string) | undefined;
}

/** Whose markup is being read. */
export interface Frame {
  page: PageRecord;
  /** Where to report a fault, when the text is not the page's own body. */
  locate?: Locator | undefined;
  /** The text is the body of a page shown inside another, so its relative links must move. */
  isInlined?: boolean;
}

const IMAGE = /\.(?:avif|gif|jpe?g|png|svg|webp)$/i;

/** Turns the markup of one page into Markdown. Errors are recorded and the work goes on, so that all are found. */
export class Expansion {
  readonly site: Catalog;
  readonly destination: PageRecord;
  readonly target: Target;
  readonly held = new Placeholders();
  /** The pages being shown inside one another, outermost first. */
  readonly inlining: PageRecord[];
  hasPagedReport = false;
  #depth = 0;
  #steps = 0;
  #markupFields: string[] = [];

  constructor(site: Catalog, destination: PageRecord, target: Target = {}) {
    this.site = site;
    this.destination = destination;
    this.target = target;
    this.inlining = [destination];
  }

  /** The finished Markdown of a text that belongs to the destination. */
  run(text: string, locate?: Locator): string {
    const expanded = this.expand(this.held.admit(text), { page: this.destination, locate });
    return this.finish(expanded);
  }

  finish(expanded: string, format = this.target.format ?? MARKDOWN): string {
    const { reporter } = this.site;
    const fill = (): string =>
      fillValues(this.held.release(expanded), this.held, format, this.allowsHtml, reporter);
    return reporter.attempt(() => ({ file: this.destination.file }), fill) ?? "";
  }

  get allowsHtml(): boolean {
    return this.target.allowsHtml !== false;
  }

  /** Markdown with placeholders for its values. The result is never read for markup again. */
  expand(text: string, frame: Frame): string {
    const { syntax } = this.site.settings;
    if (!frame.isInlined && !mayHoldMarkup(text, syntax)) return text;
    const format = this.target.format ?? MARKDOWN;
    const isOwnBody = this.#depth === 0 && text === frame.page.body && format === frame.page.source.format;
    enforce("markupDepth", this.#depth);
    this.#depth++;
    try {
      let output = "";
      let copied = 0;
      for (const node of isOwnBody ? frame.page.markup : scan(text, syntax, format)) {
        const replacement = node.start < copied ? undefined : this.#expandNode(node, text, frame);
        if (!replacement) continue;
        output += text.slice(copied, node.start) + replacement.text;
        copied = replacement.end;
      }
      return output + text.slice(copied);
    } finally {
      this.#depth--;
    }
  }

  /** Turns the fields of an argument into placeholders, and leaves all else. */
  holdFields(text: string, { page }: Frame): string {
    return replaceFields(text, (reference) => {
      const field = evaluateField(this.site, reference, { page, destination: this.destination });
      return this.held.hold(field.text, field.value ?? null);
    });
  }

  link(href: string | undefined, content: string): string {
    return (this.allowsHtml ? htmlLink : markdownLink)(href, content);
  }

  linkTo(page: PageRecord, text = this.site.fields.text(page, "title")): string {
    return this.link(this.site.hrefOf(page), this.held.hold(text));
  }

  step(): void {
    enforce("pageSteps", ++this.#steps);
  }

  #expandNode(node: Markup, text: string, frame: Frame): { text: string; end: number } | undefined {
    if (node.kind === "href")
      return frame.isInlined ? this.#moveLink(node.url, node.start, frame.page) : undefined;
    const locate =
      frame.locate ?? ((): Position => frame.page.locate(text.slice(node.start, node.end), node.start));
    const work = (): string | undefined => {
      this.step();
      const result = this.#replacement(node, text, { page: frame.page, locate });
      enforce("pageLength", result?.length ?? 0);
      return result;
    };
    // Only the outermost markup carries on after an error: inside a runaway, carrying on would take for ever.
    const { reporter } = this.site;
    if (this.#steps > LIMITS.pageSteps.most && this.#depth === 1) return undefined;
    const result =
      this.#depth === 1 ? (reporter.attempt(locate, () => [work()]) ?? [""])[0] : reporter.at(locate, work);
    return result === undefined ? undefined : { text: result, end: node.end };
  }

  /** `undefined` leaves the markup as it was typed. */
  #replacement(node: Exclude<Markup, { kind: "href" }>, text: string, frame: Frame): string | undefined {
    switch (node.kind) {
      case "field":
        return this.#field(node.reference, frame);
      case "wikilink":
        return expandWikilink(this, node.inner, frame) ?? `[[${this.expand(node.inner, frame)}]]`;
      case "directive": {
        const result = this.#directive(node, text, frame);
        return result?.includes("\n") && this.site.settings.syntax.skipsCode
          ? keepInContainer(result, text, node.start)
          : result;
      }
      case "yaml":
        return "";
      case "escaped":
        return this.#escaped(node.markup, text.slice(node.start + 1, node.end), frame);
      case "unclosed":
        if (!this.site.directives.has(node.name) && text.startsWith("[[", node.start)) return undefined;
        return fail({
          code: "unclosed",
          message: `This ${text.slice(node.start, node.end)} is not closed. ${node.problem}`,
        });
    }
  }

  #field(reference: FieldReference, frame: Frame): string {
    const { text, value, isMarkup, owner } = evaluateField(this.site, reference, {
      page: frame.page,
      destination: this.destination,
    });
    if (!isMarkup || !owner) return this.held.hold(text, value);
    const key = `${owner.name}#${reference.field}`;
    if (this.#markupFields.includes(key)) {
      fail({
        code: "cycle",
        message: `These fields form a cycle: ${[...this.#markupFields, key].join(" -> ")}.`,
      });
    }
    this.#markupFields.push(key);
    try {
      return this.expand(this.held.admit(text), { ...frame, page: owner });
    } finally {
      this.#markupFields.pop();
    }
  }

  #directive(node: DirectiveMarkup, text: string, frame: Frame): string | undefined {
    const directive = this.site.directives.find(node.name);
    if (directive) return this.held.release(directive(new Call(this, node, frame)));
    // Without the prefix, "[[my page]]" is far more likely a link than a directive.
    if (text[node.start + 2] !== "!")
      return expandWikilink(this, text.slice(node.start + 2, node.end - 2), frame);
    this.site.directives.warnOfUnknown(node.name);
    return undefined;
  }

  #escaped(markup: Markup, typed: string, frame: Frame): string | undefined {
    if (markup.kind === "field") return this.held.hold(this.held.plain(typed));
    // Where no link would have been made, the backslash is Markdown's own to deal with.
    const isOurs =
      markup.kind !== "wikilink" ||
      !this.site.settings.syntax.skipsCode ||
      expandWikilink(this, markup.inner, frame);
    return isOurs ? this.held.hold("[[") + typed.slice(2) : undefined;
  }

  #moveLink(url: string, start: number, page: PageRecord): { text: string; end: number } | undefined {
    if (hasScheme(url) || /^[/#?]|[{\\\uFDD0]/.test(url) || page.url === undefined) return undefined;
    const image = IMAGE.test(url) ? this.site.host.moveImage?.(url, page, this.destination) : undefined;
    return { text: image ?? resolveUrl(url, this.site.href(page.url)), end: start + url.length };
  }
}

/** Keeps the further lines of a result inside the list item or block quote that its directive stands in. */
function keepInContainer(result: string, text: string, start: number): string {
  const before = text.slice(Math.max(0, start - 200), start);
  const line = before.slice(before.lastIndexOf("\n") + 1);
  const prefix = CONTAINER.exec(line)?.[0] ?? "";
  if (prefix === "" || /^\s{4,}$/.test(prefix)) return result;
  const opensItem = prefix === line && /[^\s>]/.test(prefix);
  return (opensItem ? result.trimStart() : result).replaceAll("\n", `\n${prefix.replace(/[^\s>]/g, " ")}`);
}
