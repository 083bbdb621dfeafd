import { append, remember } from "../base/memo.ts";
import { isMarkdownFile } from "../read/markdown-files.ts";
import { MARKDOWN, type Markup, scan } from "../read/markup/scanner.ts";
import { splitWikilink } from "../read/markup/wikilink.ts";
import { mountedName, renamed } from "./mounts.ts";
import { decodePath, hasScheme, nameKey, resolveUrl, withoutExtension } from "./names.ts";
import type { PageRecord } from "./page.ts";
import type { Records } from "./records.ts";

export interface Link {
  /** The page's name, or the link as typed if it names none. */
  name: string;
  page: PageRecord | undefined;
}

/** Where a wikilink leads: a page of the site, or one that is generated. */
export interface LinkTarget {
  href: string | undefined;
  title: string;
  /** It is a static file. */
  isFile?: boolean;
}

type Parts = Pick<
  Records,
  "settings" | "host" | "reporter" | "fields" | "pages" | "interpolator" | "addresses" | "unseen"
>;

/** Who links to whom: through wikilinks and ordinary links, and through whatever an upper layer adds. */
export class Links {
  readonly #site: Parts;
  readonly #sources: ((page: PageRecord) => readonly string[])[] = [];
  readonly #scanners: ((page: PageRecord) => readonly PageRecord[])[] = [];
  readonly #generators: ((name: string) => LinkTarget | undefined)[] = [];
  readonly #written = new Map<PageRecord, Link[]>();
  readonly #complete = new Map<PageRecord, Link[]>();
  /** Apart for while a scanner is at work. */
  readonly #linkers = new Map<boolean, Map<string, string[]>>();
  #scanning = false;

  constructor(site: Parts) {
    this.#site = site;
  }

  /** Adds links that a page has without writing them, as it has to its tags. */
  addSource(linksOf: (page: PageRecord) => readonly string[]): void {
    this.#sources.push(linksOf);
  }

  /** Adds links that a query finds. That query may itself follow links, and sees all but these. */
  addScanner(pagesOf: (page: PageRecord) => readonly PageRecord[]): void {
    this.#scanners.push(pagesOf);
  }

  /** Adds pages that are generated, and that a wikilink may name. */
  addGenerator(targetOf: (name: string) => LinkTarget | undefined): void {
    this.#generators.push(targetOf);
  }

  /** Whether a scanner is at work. It does not see all links, so what it finds must not be cached. */
  get isPartial(): boolean {
    return this.#scanning;
  }

  /** A page's links in the order they are written, then the added ones. */
  of(page: PageRecord): readonly Link[] {
    const written = remember(this.#written, page, () => [
      ...page.markup.flatMap((node) => this.#linksIn(node, page)),
      ...this.#sources.flatMap((linksOf) => linksOf(page).map((link) => this.#link(link, page))),
    ]);
    if (this.#scanning) return written;
    return remember(this.#complete, page, () => [...written, ...this.#scanned(page)]);
  }

  /** The names of the other listed pages that link to a page, in their order. */
  to(page: PageRecord): readonly string[] {
    const linkers = remember(this.#linkers, this.#scanning, () => {
      const byTarget = new Map<string, string[]>();
      for (const from of this.#site.pages.listed) {
        const targets = new Set(this.of(from).map((link) => link.page?.name ?? `/${nameKey(link.name)}`));
        for (const name of targets) if (name !== from.name) append(byTarget, name, from.name);
      }
      return byTarget;
    });
    // A generated page is known only by its name.
    return page.source.plain ? [] : (linkers.get(page.name) ?? linkers.get(`/${nameKey(page.name)}`) ?? []);
  }

  target(link: string, from: PageRecord): LinkTarget | undefined {
    const { pages } = this.#site;
    for (const name of pages.namesFor(link, from.name)) {
      const page = pages.named(name);
      if (page)
        return { href: this.#site.addresses.hrefOf(page), title: this.#site.fields.text(page, "title") };
      const generated = this.#generated(name);
      if (generated) return generated;
    }
    this.#site.unseen.warnIfNamed(pages.namesFor(link, from.name));
    const mounted = mountedName(this.#site.host, link);
    if (mounted !== undefined && pages.named(mounted)) this.#site.reporter.warn(renamed(link, mounted));
    return undefined;
  }

  /** Whether `target` would find one. It makes no link, and gives no warning. */
  namesPage(link: string, from: PageRecord): boolean {
    const { pages } = this.#site;
    return [...pages.namesFor(link, from.name)].some((name) => pages.named(name) ?? this.#generated(name));
  }

  #generated(name: string): LinkTarget | undefined {
    return this.#generators.map((targetOf) => targetOf(name)).find(Boolean);
  }

  #linksIn(node: Markup, page: PageRecord): Link[] {
    if (node.kind === "wikilink") {
      const { interpolator, settings } = this.#site;
      const { target } = splitWikilink(interpolator.plain(node.inner, page), settings.syntax.wikilinks);
      return target && !hasScheme(target) ? [this.#link(target, page)] : [];
    }
    if (node.kind === "href") return this.#ordinaryLink(this.#site.interpolator.plain(node.url, page), page);
    if (node.kind !== "directive") return [];
    const [first] = node.args;
    if (node.name === "meta" && node.args.length === 1 && first?.name?.toLowerCase() === "link") {
      return [this.#link(this.#site.interpolator.plain(first.value, page), page)];
    }
    const isWiki = this.#site.settings.dialect.readsEveryLink;
    return node.args
      .filter(({ value }) => /\[\[(?!!)|\]\(/.test(value) && node.name !== "templatebody")
      .flatMap(({ value }) => scan(value, this.#site.settings.syntax, MARKDOWN))
      .flatMap((inner) => (inner.kind === "directive" && !isWiki ? [] : this.#linksIn(inner, page)));
  }

  #link(text: string, from: PageRecord): Link {
    const page = this.#site.pages.resolve(text, from.name);
    return { name: page?.name ?? text.replace(/^\//, ""), page };
  }

  #ordinaryLink(href: string, from: PageRecord): Link[] {
    const path = href.replace(/[?#].*/, "");
    if (path === "" || hasScheme(path) || path.includes("\\")) return [];
    const folder = /(?:^|\/)index\.\w+$/.test(from.file) && from.name !== "index" ? "/" : "";
    const fileFrom = (base: string): PageRecord | undefined =>
      this.#site.pages.resolve(withoutExtension(decodePath(resolveUrl(path, base))));
    // Eleventy also takes the path of a file from the input folder.
    const page = isMarkdownFile(path)
      ? (fileFrom(`/${from.name}${folder}`) ?? (path.startsWith(".") ? undefined : fileFrom("/")))
      : this.#site.addresses.pageAt(resolveUrl(path, from.url ?? `/${from.name}/`));
    return page ? [{ name: page.name, page }] : [];
  }

  #scanned(page: PageRecord): Link[] {
    this.#scanning = true;
    try {
      return this.#scanners
        .flatMap((pagesOf) => pagesOf(page))
        .map((found) => ({ name: found.name, page: found }));
    } finally {
      this.#scanning = false;
    }
  }
}
