import type { Finding } from "../base/diagnostic.ts";
import { lazy } from "../base/memo.ts";
import { didYouMean } from "../base/suggest.ts";
import { compareCodePoints } from "../base/text.ts";
import { baseName, nameKey, namesInReach, pageName } from "./names.ts";
import { type PageParts, PageRecord, type PageSource } from "./page.ts";
import { hasTemplateTags, templatesFolder } from "./template-pages.ts";
import { Vault } from "./vault.ts";

/** On a very large site, thousands of broken names would each cost a pass over all the others. */
const MOST_HINTS = 50;

/** The pages of a site, and the way from a name to one of them. */
export class Pages {
  /** One for each source, in the order given. */
  readonly all: readonly PageRecord[];
  /** The same, in the order of their names. */
  readonly inOrder: readonly PageRecord[];
  /** Those that a query can find, in that order. */
  readonly listed: readonly PageRecord[];
  readonly vault: Vault = new Vault(this);
  readonly #site: PageParts;
  readonly #templates: string;
  readonly #byName = new Map<string, PageRecord>();
  readonly #byKey = lazy(() => {
    const pages = [...this.#byName.values()].reverse();
    const aliases = pages.flatMap((page) =>
      page.source.alias ? [[nameKey(page.source.alias), page] as const] : [],
    );
    return new Map([...aliases, ...pages.map((page) => [nameKey(page.name), page] as const)]);
  });

  constructor(site: PageParts, sources: readonly PageSource[]) {
    const { options, dialect } = site.settings;
    this.#site = site;
    this.#templates = `/${baseName(templatesFolder(options))}/`;
    this.all = sources.map((source) => this.adopt(source));
    this.inOrder = this.all.toSorted(
      (a, b) => compareCodePoints(a.name, b.name) || compareCodePoints(a.file, b.file),
    );
    for (const page of this.inOrder) if (!this.#byName.has(page.name)) this.#byName.set(page.name, page);
    this.listed = this.inOrder.filter(
      (page) =>
        !page.source.unlisted && !page.isComment && (dialect.listsTemplates || !this.isTemplate(page)),
    );
    this.listed.forEach((page, id) => (page.id = id));
  }

  /** A page that can read the site without being part of it. */
  adopt(source: PageSource): PageRecord {
    const page = new PageRecord(this.#site, source);
    this.#site.fields.register(page);
    return page;
  }

  /** The page with this whole name, in any case. */
  named(name: string): PageRecord | undefined {
    return this.#byName.get(name) ?? this.#byKey().get(nameKey(name));
  }

  /** The names that a link may mean when it is written in the page `from`, the likeliest first. */
  *namesFor(link: string, from: string): Generator<string> {
    const { options, syntax } = this.#site.settings;
    yield* syntax.wikilinks === "obsidian" ? this.vault.namesFor(link, from) : namesInReach(link, from);
    if (options.userDir !== undefined) yield pageName(`${options.userDir}/${link.trim()}`);
  }

  /** The page that such a link means. */
  resolve(link: string, from = ""): PageRecord | undefined {
    for (const name of this.namesFor(link, from)) {
      const page = this.named(name);
      if (page && !page.isComment) return page;
    }
    return undefined;
  }

  /** Whether a page is really a template, whose markup means nothing until it is used. */
  isTemplate(page: PageRecord): boolean {
    return `/${page.name}`.includes(this.#templates) && hasTemplateTags(page.body);
  }

  /** A template page that has a `[[!templatebody]]` is a page like any other outside that part. */
  isOnlyTemplate(page: PageRecord, text = page.body): boolean {
    return this.isTemplate(page) && !/templatebody/i.test(text);
  }

  /** What to say of a name that no page has. */
  missing(name: string): Finding {
    const hint =
      this.#site.reporter.size < MOST_HINTS
        ? didYouMean(name.replace(/^\//, ""), this.#byName.keys())
        : undefined;
    return { code: "missing-page", message: `There is no page "${name}".`, hint };
  }
}
