import type { Finding } from "../base/diagnostic.ts";
import { lazy } from "../base/memo.ts";
import { Reporter } from "../base/reporter.ts";
import { didYouMean } from "../base/suggest.ts";
import { createFiling, type Filing } from "../filing/index.ts";
import type { Settings } from "../options/settings.ts";
import { Facets } from "../query/facets/facets.ts";
import type { PageList } from "../query/lists/page-list.ts";
import { Universe } from "../query/lists/universe.ts";
import { Selector } from "../query/select/selector.ts";
import { Sorting } from "../query/sort/sorting.ts";
import { checkPages } from "../records/check.ts";
import { Fields } from "../records/fields.ts";
import { Links } from "../records/links.ts";
import { encodePath, hasScheme, nameKey, namesInReach, withoutSuffix } from "../records/names.ts";
import { PageRecord, type PageSource } from "../records/page.ts";
import { type Unseen, UnseenPages } from "../records/unseen.ts";
import { scanReport } from "../render/directives/report.ts";
import { Directives } from "../render/expand/registry.ts";
import { renderField } from "../render/expand/render.ts";
import { type TemplateFile, Templates } from "../render/template/templates.ts";
import { compareCodePoints } from "../values/scalars.ts";

/** What core needs from outside itself. */
export interface Host {
  /** A file of the templates folder, by its path in that folder. */
  readTemplate?(path: string): TemplateFile | undefined;
  /** The address of a static file, by its path from the root of the site, if there is such a file. */
  findFile?(path: string): string | undefined;
  /** Turns an address within the site into a link, with the site's prefix and its kind of ending. */
  href?(url: string): string;
  /** Gathers the addresses that are given out as links, to be checked when the build ends. */
  linked?: Set<string> | undefined;
  /** The path of an image in an inlined page, if the host looks for images beside the file and not the address. */
  moveImage?(path: string, from: PageRecord, to: PageRecord): string;
  /**
   * How `to` reaches the file that `path` names beside the source of `from`, if there is one: by a relative path,
   * or by an address within the site.
   */
  fileBeside?(path: string, from: PageRecord, to: PageRecord): string | undefined;
  /** Its Markdown makes a link of an address in any text, even inside an `<a>`. */
  linksAddresses?: boolean;
  /** Folders whose pages an option has named otherwise, with the folder that they have now. */
  mounts?: Readonly<Record<string, string>>;
  /** The pages that it builds and cannot show to Cardfile. */
  unseen?(): readonly Unseen[];
  /** Renders Markdown as the host does. */
  renderMarkdown?(markdown: string): string;
}

/** The index of one build. Its pages never change, so every part of it may cache freely. */
export class Catalog {
  readonly settings: Settings;
  readonly host: Host;
  readonly reporter: Reporter;
  readonly filing: Filing;
  readonly fields: Fields;
  readonly facets: Facets;
  readonly links: Links;
  readonly templates: Templates;
  readonly directives: Directives;
  readonly selector: Selector;
  readonly sorting: Sorting;
  readonly unseen: UnseenPages;
  /** One for each source, in the order given. */
  readonly records: readonly PageRecord[];
  /** The listed pages, by name. */
  readonly pages: readonly PageRecord[];
  readonly all: PageList;

  readonly #byName = new Map<string, PageRecord>();
  readonly #byKey = lazy(() => {
    const pages = [...this.#byName.values()].reverse();
    const aliases = pages.flatMap((page) =>
      page.source.alias ? [[nameKey(page.source.alias), page] as const] : [],
    );
    return new Map([...aliases, ...pages.map((page) => [nameKey(page.name), page] as const)]);
  });

  constructor(sources: readonly PageSource[], settings: Settings, host: Host = {}, reporter?: Reporter) {
    this.settings = settings;
    this.host = host;
    this.reporter = reporter ?? new Reporter(settings.options.strict);
    this.filing = createFiling(
      settings.options.locale?.replaceAll("_", "-") ?? "en",
      settings.options.filing,
    );
    this.fields = new Fields(this);
    this.facets = new Facets(this);
    this.links = new Links(this, (directive, page) => scanReport(this, directive, page));
    this.templates = new Templates(this);
    this.directives = new Directives(this);
    this.selector = new Selector(this);
    this.sorting = new Sorting(this);
    this.unseen = new UnseenPages(this);

    this.records = sources.map((source) => this.adopt(source));
    const byName = this.records.toSorted(
      (a, b) => compareCodePoints(a.name, b.name) || compareCodePoints(a.file, b.file),
    );
    for (const page of byName) if (!this.#byName.has(page.name)) this.#byName.set(page.name, page);
    this.pages = byName.filter(
      (page) =>
        !page.source.unlisted && (settings.dialect.listsTemplates || !this.templates.isTemplate(page)),
    );
    this.pages.forEach((page, id) => (page.id = id));
    this.all = new Universe(this, this.pages).all;
    checkPages(this, byName);
  }

  /** A page that can read the site without being part of it. */
  adopt(source: PageSource): PageRecord {
    const page = new PageRecord(this, source);
    this.fields.register(page);
    return page;
  }

  /** The page with this whole name, in any case. */
  named(name: string): PageRecord | undefined {
    return this.#byName.get(name) ?? this.#byKey().get(nameKey(name));
  }

  /** The page that a link means when it is written in the page `from`. */
  resolve(link: string, from = ""): PageRecord | undefined {
    for (const name of namesInReach(link, from)) {
      const page = this.named(name);
      if (page) return page;
    }
    return undefined;
  }

  href(url: string): string {
    if (hasScheme(url)) return url;
    const path = withoutSuffix(url);
    this.host.linked?.add(path);
    return encodePath(this.host.href?.(path) ?? path) + url.slice(path.length);
  }

  hrefOf(page: PageRecord): string | undefined {
    return page.url === undefined ? undefined : this.href(page.url);
  }

  /** A field as HTML, with the Markdown and wikilinks in it rendered. */
  renderField(page: PageRecord, field: string): string | undefined {
    return renderField(this, page, field);
  }

  missingPage(name: string): Finding {
    // On a very large site, thousands of broken names would each cost a pass over all the others.
    const hint =
      this.reporter.size < 50 ? didYouMean(name.replace(/^\//, ""), this.#byName.keys()) : undefined;
    return { code: "missing-page", message: `There is no page "${name}".`, hint };
  }
}
