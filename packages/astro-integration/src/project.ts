import { existsSync, realpathSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Diagnostic } from "@cardfile/core";
import {
  type Host,
  type HostSite,
  pageName,
  type PageRecord,
  type Reporter,
  type Settings,
} from "@cardfile/core/host";
import { type HostFile, SiteFiles, toPosix } from "@cardfile/core/host/node";
import type { AstroConfig } from "astro";
import { type Addressing, asPageUrl, hrefOf } from "./addresses.ts";
import type { AstroOptions, Data, Entry } from "./options.ts";
import type { Route } from "./routes.ts";
import { formatOf } from "./sync/format.ts";

const IMPORT_ALIAS = /^[@~]/;

/** A site's options, folders and addresses. */
export class Project {
  readonly options: AstroOptions;
  readonly settings: Settings;
  readonly isDev: boolean;
  readonly root: string;
  /** Replaced once every integration has had its say. */
  config: AstroConfig;
  routes: Route[] = [];
  /** The addresses that have been given out as links. */
  readonly linked = new Set<string>();
  readonly files: SiteFiles;
  /** One `now` for all of a build. Under `astro dev` each index has its own. */
  readonly now: number | undefined;
  readonly #warned = new Set<string>();

  constructor(settings: Settings, config: AstroConfig, isDev: boolean) {
    this.options = settings.options;
    this.settings = settings;
    this.config = config;
    this.isDev = isDev;
    this.now = isDev ? undefined : Date.now();
    this.root = resolve(fileURLToPath(config.root));
    const placesOfTemplates = (): string[] =>
      settings.options.templates === undefined ? [this.content, this.root] : [this.root, this.content];
    this.files = new SiteFiles(settings, { root: this.root, placesOfTemplates });
  }

  get source(): string {
    return resolve(fileURLToPath(this.config.srcDir));
  }

  get content(): string {
    return join(this.source, "content");
  }

  get pages(): string {
    return join(this.source, "pages");
  }

  get staticFiles(): string {
    return fileURLToPath(this.config.publicDir);
  }

  get addressing(): Addressing {
    const { base, trailingSlash, build } = this.config;
    return { base, trailingSlash, format: build.format };
  }

  /** Under a `base`, a site's plugin may add it to every Markdown link, and Cardfile's have it already. */
  get target(): { prefersMarkdownLinks: boolean } {
    return { prefersMarkdownLinks: this.config.base === "/" && !this.options.markdown };
  }

  /** The options that change what data is read from a file. */
  get readingOptions(): unknown[] {
    const { locale, timeZone, dateOrder, delimiters, prefixDirectives, compat, markdown, sanitize } =
      this.options;
    return [locale, timeZone, dateOrder, delimiters, prefixDirectives, compat, markdown, sanitize];
  }

  /** A file's name in messages and in entries. */
  fileOf(path: string): string {
    const { root } = this;
    return toPosix(path.startsWith(root + sep) ? path.slice(root.length + 1) : relative(root, path));
  }

  /** The path by which Vite knows a file. */
  realPathOf(file: string): string {
    const path = join(this.root, file);
    return toPosix(existsSync(path) ? realpathSync(path) : path);
  }

  /** A Markdown file as Cardfile reads it, given what Astro made of it. */
  read(
    path: string,
    byAstro: { data: unknown; matter: string | undefined; isYaml: boolean; body: string },
  ): HostFile {
    const file = this.fileOf(path);
    return this.files.read({ ...byAstro, path, file, root: this.#topFolder(file), format: formatOf(file) });
  }

  /** Whether a page with these fields is a draft that must not be listed. */
  hides(fields: Data): boolean {
    if (this.options.drafts ?? this.isDev) return false;
    const draft = fields.draft ?? fields.Draft ?? fields.DRAFT;
    return draft === true || (typeof draft === "string" && /^\s*(?:true|yes)\s*$/i.test(draft));
  }

  /** The folder that a collection's names begin with. */
  mountOf(collection: string): string {
    return this.options.mount?.[collection] ?? (this.#isStarlight(collection) ? "" : collection);
  }

  /** The same without a slash at either end. */
  rootOf(collection: string): string {
    return this.mountOf(collection).replace(/^\/+|\/+$/g, "");
  }

  /** `path` is the entry's path under its collection's folder. */
  nameOf(collection: string, path: string): string {
    return pageName(`${this.mountOf(collection)}/${path}`);
  }

  urlOf(entry: Entry): string | false {
    const own = this.options.urls?.[entry.collection];
    if (!own) {
      const { collection, id, slug = id } = entry;
      const isHome = slug === "index" && this.#isStarlight(collection);
      return asPageUrl(`${this.mountOf(collection)}/${isHome ? "" : slug}`);
    }
    const url = own(entry);
    if (!url) return false;
    return /^[a-z]+:|^\/.*(?:\.html|[?#].*)$/i.test(url) ? url : asPageUrl(url);
  }

  host(reporter: Reporter): Host & Required<Pick<Host, "findFile">> {
    const { addressing } = this;
    return {
      readTemplate: this.files.templateReader(reporter),
      findFile: this.files.staticFileFinder(this.staticFiles),
      href: (url) => hrefOf(url, addressing),
      linked: this.linked,
      now: this.now,
      readFile: this.files.fileReader(reporter),
      mounts: this.options.mount ?? {},
      ...(!this.options.markdown && this.#ofAstrosMarkdown),
    };
  }

  /** A wiki's feeds, less those at whose address the site has a route of its own. */
  feedsOf(site: HostSite): ReturnType<SiteFiles["feedsOf"]> {
    const taken = new Set(this.routes.map(({ url }) => url));
    return this.files.feedsOf(site).filter(({ url }) => !taken.has(asPageUrl(url)));
  }

  /** It finds a picture beside the page's file, and makes a link of any address. */
  get #ofAstrosMarkdown(): Host {
    return {
      moveImage: (path, from, to) => (IMPORT_ALIAS.test(path) ? path : movedPath(path, from, to)),
      fileBeside: (path, from, to) =>
        existsSync(join(this.root, dirname(from.file), path)) ? movedPath(path, from, to) : undefined,
      linksAddresses: true,
    };
  }

  /** The site is indexed both while content loads and in pages, and may find the same thing twice. */
  readonly warn = (warning: Diagnostic): void => {
    if (this.#warned.has(warning.message)) return;
    this.#warned.add(warning.message);
    this.settings.onWarning(warning);
  };

  /** The folder in the project that a file is under, or its own folder if there is none. */
  #topFolder(file: string): string {
    const [top = ""] = file.split("/");
    return join(this.root, top === ".." || top === file ? dirname(file) : top);
  }

  #isStarlight(collection: string): boolean {
    return (
      collection === "docs" && this.config.integrations.some(({ name }) => name === "@astrojs/starlight")
    );
  }
}

function movedPath(path: string, from: { file: string }, to: PageRecord): string {
  return `./${toPosix(relative(dirname(to.file), join(dirname(from.file), path)))}`;
}
