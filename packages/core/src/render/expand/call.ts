import { fail } from "../../base/diagnostic.ts";
import { didYouMean } from "../../base/suggest.ts";
import { fold } from "../../base/text.ts";
import { wholeNumber } from "../../query/lists/arguments.ts";
import type { Keys } from "../../query/keys/keys.ts";
import type { PageList } from "../../query/lists/page-list.ts";
import type { Asking } from "../../query/select/selector.ts";
import type { DirectiveMarkup } from "../../read/markup/scanner.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Expansion, Frame } from "./expansion.ts";
import type { Renderer } from "./renderer.ts";

/** One use of a directive: its arguments, each read in the way that its purpose needs. */
export class Call {
  readonly expansion: Expansion;
  readonly frame: Frame;
  readonly name: string;
  readonly args: DirectiveMarkup["args"];
  /** The named arguments as typed, by folded name. */
  readonly typed = new Map<string, string>();
  readonly #words: string[] = [];

  constructor(expansion: Expansion, { name, args }: Pick<DirectiveMarkup, "name" | "args">, frame: Frame) {
    this.expansion = expansion;
    this.frame = frame;
    this.name = name;
    this.args = args;
    for (const arg of args) {
      if (arg.name === undefined) this.#words.push(arg.value);
      else this.typed.set(fold(arg.name), arg.value);
    }
  }

  get site(): Renderer {
    return this.expansion.site;
  }

  /** In the locale of the page being built. */
  get keys(): Keys {
    return this.site.keysFor(this.expansion.destination);
  }

  /** The arguments that have no name, as plain text. */
  get words(): string[] {
    return this.#words.map((word) => this.#plain(word));
  }

  text(name: string): string | undefined {
    const typed = this.typed.get(name);
    return typed === undefined ? undefined : this.#plain(typed).trim();
  }

  required(name: string): string {
    return this.text(name) || fail({ code: "bad-argument", message: `[[!${this.name}]] needs ${name}=.` });
  }

  /** A bare word counts as switched on. */
  flag(name: string): boolean {
    const text = this.text(name);
    return text === undefined ? this.#words.includes(name) : !/^(?:|0|no|false|off)$/i.test(text);
  }

  number(name: string): number | undefined {
    const text = this.text(name);
    return text ? wholeNumber(text, `${name}=`) : undefined;
  }

  /** An argument that is the author's own markup, expanded. */
  markup(name: string): string | undefined {
    const typed = this.typed.get(name);
    return typed === undefined ? undefined : this.expansion.expand(typed, this.frame);
  }

  /** A PageSpec argument, in which every field and template variable is a value and never syntax. */
  spec(name: string): { spec: string; asking: Asking } | undefined {
    const typed = this.typed.get(name);
    if (typed === undefined) return undefined;
    const { spec, args } = this.expansion.held.asSpec(this.expansion.holdFields(typed, this.frame));
    return { spec, asking: { from: this.frame.page, destination: this.expansion.destination, args } };
  }

  /** The pages of `list` that `pages=` matches, or all of them without it. */
  select(list: PageList = this.site.all): PageList {
    const pages = this.spec("pages");
    if (!pages && list === this.site.all) this.site.selector.warnOfUnseen();
    return pages ? this.site.selector.select(list, pages.spec, pages.asking) : list;
  }

  /** As `select`, among all that a wiki lists. */
  selectListable(): PageList {
    const { all, selector } = this.site;
    const list = this.site.listable();
    return list === all || this.typed.has("pages") ? this.select(list) : selector.select(list, "*");
  }

  sort(list: PageList, spec: string): PageList {
    return this.site.sorting.sort(list, spec, this.expansion.destination);
  }

  /** The pages that an argument names, in its order. */
  pages(name: string): PageRecord[] | undefined {
    const typed = this.typed.get(name);
    if (typed === undefined) return undefined;
    const { held } = this.expansion;
    const words = held.release(this.expansion.holdFields(typed, this.frame)).match(/\S+/g) ?? [];
    // One value may hold several names, unless it is a single name with spaces.
    const namesIn = (text: string): string[] =>
      this.site.pages.resolve(text, this.frame.page.name) ? [text] : (text.match(/\S+/g) ?? []);
    return words
      .flatMap((word) => held.texts(word).flatMap(namesIn))
      .flatMap((link) => {
        const page = this.site.pages.resolve(link, this.frame.page.name);
        if (!page) this.site.reporter.warn(this.site.pages.missing(link));
        return page ?? [];
      });
  }

  /** Those of some pages that may be listed, in the same order. */
  listOf(pages: readonly PageRecord[]): PageList {
    return this.site.all.with(Uint32Array.from(new Set(pages.map(({ id }) => id).filter((id) => id !== -1))));
  }

  /** Warns of any argument but these, and of any bare word but `switches`. */
  expectOnly(names: readonly string[], switches?: readonly string[]): void {
    this.expectNoWords(switches);
    for (const name of this.typed.keys()) {
      if (names.includes(name)) continue;
      const message = `[[!${this.name}]] has no argument ${name}=.`;
      this.site.reporter.warn({ code: "bad-argument", message, hint: didYouMean(name, names) });
    }
  }

  /** Warns of a value that lost its quotes, as in `sort=author title`. */
  expectNoWords(allowed: readonly string[] = []): void {
    for (const word of this.#words.filter((each) => !allowed.includes(each))) {
      this.site.reporter.warn({
        code: "bad-argument",
        message: `[[!${this.name}]] has no use for the word "${this.#plain(word)}".`,
        hint: 'Hint: put a value with spaces in "quotes", and one with quotes in """triple quotes""".',
      });
    }
  }

  #plain(typed: string): string {
    return this.expansion.held.plain(this.expansion.holdFields(typed, this.frame));
  }
}
