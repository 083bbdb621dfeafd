import { CardfileError, fail, type Position } from "../../base/diagnostic.ts";
import { enforce } from "../../base/limits.ts";
import type { Locator } from "../../base/reporter.ts";
import { guardedData } from "../../read/body-data.ts";
import { type FieldReference, replaceFields } from "../../read/markup/field-syntax.ts";
import { fitInto } from "../../read/markup/margins.ts";
import type { Passage } from "../../read/markup/passage.ts";
import { Placeholders } from "../../read/markup/placeholders.ts";
import {
  type DirectiveMarkup,
  type Format,
  MARKDOWN,
  type Markup,
  mayHoldMarkup,
  scan,
} from "../../read/markup/scanner.ts";
import { refuseCycle } from "../../records/cycle-guard.ts";
import type { PageRecord } from "../../records/page.ts";
import type { DataLanguage } from "../fill/data-output.ts";
import { fillData, type Filling, fillValues } from "../fill/fill.ts";
import { htmlLink, markdownLink } from "../fill/link.ts";
import { ProseLinks } from "../fill/prose-links.ts";
import { sanitize } from "../sanitize/sanitize.ts";
import { Call } from "./call.ts";
import { movedUrl } from "./inlined-links.ts";
import { asAddress } from "./moved-value.ts";
import { Output } from "./output.ts";
import type { Renderer } from "./renderer.ts";
import { expandWikilink } from "./wikilink.ts";

/** What the host will do with the Markdown. */
export interface Target {
  format?: Format | undefined;
  /** `false` if the host's Markdown shows HTML as text. */
  allowsHtml?: boolean | undefined;
  /** Links are Markdown wherever they can be, because a plugin that takes an excerpt would take tags for text. */
  prefersMarkdownLinks?: boolean | undefined;
  /** The Markdown of a page that is inlined, if that is not simply its body. */
  bodyOf?: ((page: PageRecord) => string | Passage) | undefined;
  /** The text is shown away from its own page, as in a feed. */
  isCopy?: boolean | undefined;
}

/** Whose markup is being read. */
export interface Frame {
  page: PageRecord;
  /** Where to report a fault, when the text is not the page's own body. */
  locate?: Locator | undefined;
  /** The text is the body of a page shown inside another, so its relative links must move. */
  isInlined?: boolean;
}

type OwnMarkup = Exclude<Markup, { kind: "href" }>;

/** These give a page its fields, which are read from its body before anything is expanded. */
const DATA_DIRECTIVES = new Set(["meta", "tag", "ymlfront"]);
/** A step is about the work of one field or one row. */
const STEPS_PER_DIRECTIVE = 5;
const CHARACTERS_PER_STEP = 50;

/** Turns the markup of one page into Markdown. Errors are recorded and the work goes on, so that all are found. */
export class Expansion {
  readonly site: Renderer;
  readonly destination: PageRecord;
  readonly target: Target;
  readonly held = new Placeholders();
  /** The pages being shown inside one another, outermost first. */
  readonly inlining: PageRecord[];
  /** What directives have asked to change in the finished Markdown. */
  readonly changes: ((markdown: string) => string)[] = [];
  /** The attributes that Cardfile has written and that sanitising must keep, each as `name=value`. */
  readonly ownAttributes = new Set<string>();
  hasPagedReport = false;
  /** Whether what is being expanded is on its way to be sanitised. */
  #isSanitizing = false;
  #depth = 0;
  #steps = 0;
  #isPastLimit = false;
  readonly #markupFields: string[] = [];
  readonly #proseLinks: ProseLinks | undefined;

  constructor(site: Renderer, destination: PageRecord, target: Target = {}) {
    this.site = site;
    this.destination = destination;
    this.target = target;
    this.inlining = [destination];
    const { prefersMarkdownLinks, isCopy } = target;
    if (prefersMarkdownLinks || (isCopy && !this.allowsHtml))
      this.#proseLinks = new ProseLinks(this.allowsHtml);
  }

  /** The finished Markdown of a text that belongs to the destination. */
  run(text: string | Passage, locate?: Locator): string {
    const page = this.destination;
    const expand = (): string => this.expand(this.held.admitPassage(text), { page, locate });
    const attempt = (work: () => string): string => this.#attempt(() => ({ file: page.file }), work) ?? "";
    return this.sanitized(page, () => {
      const finished = this.finish(attempt(expand));
      return attempt(() => this.changes.reduce((markdown, change) => change(markdown), finished));
    });
  }

  /** The finished Markdown that `work` makes of the markup of `page`. Unless that is trusted, it becomes clean HTML. */
  sanitized(page: PageRecord, work: () => string): string {
    if (this.trusts(page)) return work();
    this.#isSanitizing = true;
    try {
      return sanitize(this.site.host.renderMarkdown!(work()), this.ownAttributes);
    } finally {
      this.#isSanitizing = false;
    }
  }

  /** Whether the HTML of a page may stand here as it is: it need not be sanitised, or all that is around it will be. */
  trusts(page: PageRecord): boolean {
    return this.#isSanitizing || !this.site.isSanitized(page);
  }

  /** Whether a page's field may be read as markup here. If not, it is text. */
  trustsField(page: PageRecord, field: string): boolean {
    return this.trusts(page) && !page.isText(field);
  }

  /** Fills the values in, escaped for a text of this format or language. */
  finish(expanded: string, format: Format | DataLanguage = this.target.format ?? MARKDOWN): string {
    const { site, destination, held, allowsHtml } = this;
    const filling: Filling = {
      held,
      reporter: site.reporter,
      allowsHtml,
      keepsImages: site.host.moveImage !== undefined,
      escapesSparingly: this.target.isCopy === true,
      linksAddresses: site.host.linksAddresses === true,
      asAddress: (value, isMarkdownImage) => asAddress(site, destination, value, isMarkdownImage),
    };
    const fill = (): string => {
      const text = held.release(expanded);
      if (typeof format === "string") return fillData(text, format, filling);
      return fillValues((format.markdown && this.#proseLinks?.fit(text)) || text, format, filling);
    };
    return this.#attempt(() => ({ file: destination.file }), fill) ?? "";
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
    const markup = isOwnBody ? frame.page.markup : scan(text, syntax, format);
    enforce("markupDepth", this.#depth);
    if (this.#depth > 0) this.step(text.length / CHARACTERS_PER_STEP);
    this.#depth++;
    try {
      const output = new Output(text);
      for (const node of markup) {
        if (this.#isPastLimit && this.#depth === 1 && this.site.settings.dialect.forgivesMarkup) break;
        if (this.#isPastLimit) return "";
        if (node.kind !== "href") output.replace(node, this.#located(node, text, frame));
        else if (frame.isInlined) {
          const url = { start: node.start, end: node.start + node.url.length };
          const moved = movedUrl(this.site, node.url, frame.page, this.destination);
          if (moved !== node.url) output.replace(url, moved);
        }
      }
      return output.finish();
    } finally {
      this.#depth--;
    }
  }

  /** Turns the fields of an argument into placeholders, and leaves all else. */
  holdFields(text: string, { page }: Frame): string {
    return replaceFields(text, (reference) => {
      const { destination, held } = this;
      const field = this.site.interpolator.evaluate(reference, { page, destination, held });
      return held.hold(field.text, field.value ?? null);
    });
  }

  link(href: string | undefined, content: string): string {
    return (
      this.#proseLinks?.make(href, content) ?? (this.allowsHtml ? htmlLink : markdownLink)(href, content)
    );
  }

  linkTo(page: PageRecord): string {
    return this.link(this.site.addresses.hrefOf(page), this.held.hold(this.site.fields.text(page, "title")));
  }

  /** As `link`, but ikiwiki makes no link to the page that is being read. */
  linkAway(href: string | undefined, content: string): string {
    const { settings, addresses } = this.site;
    const isHere = !settings.dialect.linksToSelf && href === addresses.hrefOf(this.destination);
    return this.link(isHere ? undefined : href, content);
  }

  step(amount = 1): void {
    enforce("pageSteps", (this.#steps += amount));
  }

  /** The replacement of some markup, with any fault in it reported at its place. */
  #located(node: OwnMarkup, text: string, frame: Frame): string | undefined {
    const { reporter } = this.site;
    const locate =
      frame.locate ??
      ((): Position => frame.page.locate(this.held.plain(text.slice(node.start, node.end)), node.start));
    const work = (): string | undefined => {
      try {
        this.step(node.kind === "directive" ? STEPS_PER_DIRECTIVE : 1);
        if (node.kind === "directive" && frame.locate && this.#depth > 1) this.#warnIfData(node, text, frame);
        return this.#replacement(node, text, { ...frame, locate });
      } catch (error) {
        this.#isPastLimit ||= error instanceof CardfileError && error.diagnostics[0]?.code === "limit";
        throw error;
      }
    };
    // In a wiki, faulty markup stays as typed, and spoils nothing around it.
    if (this.site.settings.dialect.forgivesMarkup) return this.#attempt(locate, work);
    // Only the outermost markup carries on after an error: inside a runaway, carrying on would take for ever.
    if (this.#depth > 1) return reporter.at(locate, work);
    const outcome = reporter.attempt(locate, () => ({ replacement: work() }));
    return outcome ? outcome.replacement : "";
  }

  #attempt<Result>(locate: Locator, work: () => Result): Result | undefined {
    const { reporter, settings } = this.site;
    return reporter.forgiving(settings.dialect.forgivesMarkup, () => reporter.attempt(locate, work));
  }

  #warnIfData({ name, start, end }: DirectiveMarkup, text: string, { page }: Frame): void {
    if (!DATA_DIRECTIVES.has(name) || this.site.settings.options.compat) return;
    const isRead = (guarded: string): boolean => guarded.includes(text.slice(start, end));
    if (page.markup.some((node) => isRead(guardedData(node)?.value ?? ""))) return;
    this.site.reporter.warn({
      code: "nested-data",
      message: `A [[!${name}]] inside a template, a field or another directive has no effect.`,
      hint: "Hint: write it in the page itself.",
    });
  }

  /** `undefined` leaves the markup as it was typed. */
  #replacement(node: OwnMarkup, text: string, frame: Frame): string | undefined {
    switch (node.kind) {
      case "field":
        return this.#field(node.reference, frame);
      case "wikilink":
        return (
          fitted(node, expandWikilink(this, node.inner, frame, node.embeds)) ??
          `${node.embeds ? "!" : ""}[[${this.expand(node.inner, frame)}]]`
        );
      case "directive":
        return fitted(node, this.#directive(node, text, frame));
      case "yaml":
      case "comment":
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
    const viewpoint = { page: frame.page, destination: this.destination, held: this.held };
    const { text, value, isMarkup, owner } = this.site.interpolator.evaluate(reference, viewpoint, true);
    const field = this.held.plain(reference.field);
    if (!isMarkup || !owner || !this.trustsField(owner, field.replace(/-html$/i, "")))
      return this.held.hold(text, value, owner && { page: owner, field });
    const key = `${owner.name}#${field}`;
    if (this.#markupFields.includes(key)) refuseCycle([...this.#markupFields, key]);
    this.#markupFields.push(key);
    try {
      return this.expand(this.held.admit(text), { page: owner, locate: frame.locate });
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
    return isOurs ? typed.replace(/^\[\[|\\\[\[/g, () => this.held.hold("[[")) : undefined;
  }
}

function fitted(
  { surroundings }: Pick<DirectiveMarkup, "surroundings">,
  result: string | undefined,
): string | undefined {
  return result && surroundings ? fitInto(surroundings, result) : result;
}
