import { lazy, remember } from "../base/memo.ts";
import { replaceFields } from "../read/markup/field-syntax.ts";
import { type DirectiveMarkup, MARKDOWN, type Markup, scan } from "../read/markup/scanner.ts";
import { splitWikilink } from "../read/markup/wikilink.ts";
import type { Catalog } from "../site/catalog.ts";
import { foldCase, textsOf } from "../values/scalars.ts";
import { evaluateField } from "./interpolate.ts";
import { mountedName, renamed } from "./mounts.ts";
import { decodePath, hasScheme, namesInReach, resolveUrl, withoutExtension } from "./names.ts";
import type { PageRecord } from "./page.ts";

export interface Link {
  /** The page's name, or the link as typed if it names none. */
  name: string;
  page: PageRecord | undefined;
}

/** Where a wikilink leads: a page of the site, or one that a facet generates. */
export interface LinkTarget {
  href: string | undefined;
  title: string;
}

/** The pages that a report with `doscan` lists. Reports are built on links, so they are handed in. */
type ScanReport = (directive: DirectiveMarkup, page: PageRecord) => readonly PageRecord[];

const PAGE_FILE = /\.(?:md|mdx|mdwn|markdown)$/i;

/** Who links to whom, through wikilinks, ordinary links, tags and facets. */
export class Links {
  readonly #site: Catalog;
  readonly #scanReport: ScanReport;
  readonly #written = new Map<PageRecord, Link[]>();
  readonly #complete = new Map<PageRecord, Link[]>();
  #scanning = false;

  readonly #byUrl = lazy(
    () =>
      new Map(this.#site.records.flatMap((page) => (page.url ? [[urlKey(page.url), page] as const] : []))),
  );

  constructor(site: Catalog, scanReport: ScanReport) {
    this.#site = site;
    this.#scanReport = scanReport;
  }

  /** Whether a report is being scanned. It sees only written links, so what it finds must not be cached. */
  get isPartial(): boolean {
    return this.#scanning;
  }

  /** A page's links in the order they are written, then those of its tags and facets. */
  of(page: PageRecord): readonly Link[] {
    const written = remember(this.#written, page, () => [
      ...page.markup.flatMap((node) => this.#linksIn(node, page)),
      ...this.#site.facets.all.flatMap((facet) =>
        textsOf(page.get(facet.field)).map((value) => this.#link(`/${facet.nameOf(value)}`, page)),
      ),
      ...(this.#site.facets.find("tags")
        ? []
        : textsOf(page.get("tags")).map((tag) => this.#link(tag, page))),
    ]);
    if (this.#scanning) return written;
    return remember(this.#complete, page, () => [...written, ...this.#scanned(page)]);
  }

  target(link: string, from: PageRecord): LinkTarget | undefined {
    for (const name of namesInReach(link, from.name)) {
      const page = this.#site.named(name);
      if (page) return { href: this.#site.hrefOf(page), title: this.#site.fields.text(page, "title") };
      const generated = this.#site.facets.target(name);
      if (generated) return generated;
    }
    this.#site.unseen.warnIfNamed(namesInReach(link, from.name));
    const mounted = mountedName(this.#site, link);
    if (mounted !== undefined && this.#site.named(mounted)) this.#site.reporter.warn(renamed(link, mounted));
    return undefined;
  }

  /** Whether `target` would find one. It makes no link, and gives no warning. */
  namesPage(link: string, from: PageRecord): boolean {
    const site = this.#site;
    return [...namesInReach(link, from.name)].some((name) => site.named(name) ?? site.facets.target(name));
  }

  /** The link to a static file, which is looked for as a page would be. */
  file(link: string, from: PageRecord): string | undefined {
    for (const path of namesInReach(link, from.name)) {
      const url = path.split("/").includes("..") ? undefined : this.#site.host.findFile?.(path);
      if (url !== undefined) return this.#site.href(url);
    }
    return undefined;
  }

  /** The page published at an address, with or without the site's prefix. */
  at(url: string): PageRecord | undefined {
    const prefix = this.#site.href("/").replace(/\/$/, "");
    const bare = prefix && url.startsWith(`${prefix}/`) ? url.slice(prefix.length) : url;
    return this.#byUrl().get(urlKey(url)) ?? this.#byUrl().get(urlKey(bare));
  }

  #linksIn(node: Markup, page: PageRecord): Link[] {
    if (node.kind === "wikilink") {
      const { target } = splitWikilink(this.#filled(node.inner, page));
      return target && !hasScheme(target) ? [this.#link(target, page)] : [];
    }
    if (node.kind === "href") return this.#ordinaryLink(this.#filled(node.url, page), page);
    if (node.kind !== "directive") return [];
    const [first] = node.args;
    if (node.name === "meta" && node.args.length === 1 && first?.name?.toLowerCase() === "link") {
      return [this.#link(this.#filled(first.value, page), page)];
    }
    return node.args
      .filter(({ value }) => /\[\[(?!!)|\]\(/.test(value) && node.name !== "templatebody")
      .flatMap(({ value }) => scan(value, this.#site.settings.syntax, MARKDOWN))
      .flatMap((inner) => (inner.kind === "directive" ? [] : this.#linksIn(inner, page)));
  }

  #filled(text: string, page: PageRecord): string {
    return replaceFields(
      text,
      (reference) => evaluateField(this.#site, reference, { page, destination: page }).text,
    );
  }

  #link(text: string, from: PageRecord): Link {
    const page = this.#site.resolve(text, from.name);
    return { name: page?.name ?? text.replace(/^\//, ""), page };
  }

  #ordinaryLink(href: string, from: PageRecord): Link[] {
    const path = href.replace(/[?#].*/, "");
    if (path === "" || hasScheme(path) || path.includes("\\")) return [];
    const folder = /(?:^|\/)index\.\w+$/.test(from.file) && from.name !== "index" ? "/" : "";
    const page = PAGE_FILE.test(path)
      ? this.#site.resolve(withoutExtension(decodePath(resolveUrl(path, `/${from.name}${folder}`))))
      : this.at(resolveUrl(path, from.url ?? `/${from.name}/`));
    return page ? [{ name: page.name, page }] : [];
  }

  #scanned(page: PageRecord): Link[] {
    const reports = page.markup
      .filter((node) => node.kind === "directive")
      .filter(({ name }) => name === "report");
    this.#scanning = true;
    try {
      return reports
        .flatMap((node) => this.#scanReport(node, page))
        .map((found) => ({ name: found.name, page: found }));
    } finally {
      this.#scanning = false;
    }
  }
}

function urlKey(url: string): string {
  return foldCase(decodePath(url)).replace(/(?:\/index)?\.html$|\/$/, "");
}
