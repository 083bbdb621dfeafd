// Every use of Eleventy's undocumented API is in this file.
import { fail } from "@cardfile/core/internal";
import type { EleventyConfig, EleventyData, EleventyItem, MatterOptions } from "./eleventy.ts";

/** As in the names of Eleventy's methods, such as `addLiquidFilter`. */
type Language = "Liquid" | "Nunjucks" | "JavaScript";

type Registries = Record<string, Record<string, unknown> | undefined>;

interface UserConfig extends EleventyConfig {
  frontMatterParsingOptions: MatterOptions;
  passthroughCopies: Record<string, { outputPath: string | boolean }>;
  extensionMap: Iterable<{ extension: string }>;
  libraryOverrides: Record<string, Registries | undefined>;
  liquid: Registries;
  nunjucks: Registries;
  javascript: Registries;
}

interface ExtensionMap {
  engineManager: {
    getEngine(
      name: string,
      map: ExtensionMap,
    ): Promise<{ compile(text: string, path: string): Promise<Render> }>;
  };
}

interface Template {
  inputPath: string;
  eleventyConfig: { userConfig: object };
  getTemplates(data: EleventyData): unknown;
  getTemplateRender(): Promise<unknown>;
  _write(page: { outputPath: string }, content: unknown): unknown;
  isRenderableDisabled(): boolean;
  setRenderableOverride(override: "optional" | undefined): void;
  resetCaches(kinds: { render: true }): void;
  setDryRunViaIncremental(isDry: boolean): void;
}

type Render = (data: object) => string | Promise<string>;

/** Decides, in an incremental build, which pages are rendered again and which are then written. */
export interface Rebuilder {
  /** Whether any page has read the site. */
  isNeeded(): boolean;
  mustRender(inputPath: string): boolean;
  mustWrite(outputPath: string, content: unknown): boolean;
}

const CONFIG_PARTS = [
  "frontMatterParsingOptions",
  "passthroughCopies",
  "extensionMap",
  "libraryOverrides",
  "liquid",
  "nunjucks",
  "javascript",
];
const FILTER_REGISTRIES = ["filters", "asyncFilters", "functions"];
const TAG_REGISTRIES = [
  "tags",
  "shortcodes",
  "asyncShortcodes",
  "pairedShortcodes",
  "asyncPairedShortcodes",
  "functions",
];
const TEMPLATE_METHODS = [
  "getTemplates",
  "getTemplateRender",
  "_write",
  "isRenderableDisabled",
  "setRenderableOverride",
  "resetCaches",
  "setDryRunViaIncremental",
];

const rebuilders = new WeakMap<object, Rebuilder>();
const wrappedPrototypes = new WeakSet<object>();

function unsupported(part: string): never {
  return fail({
    code: "host",
    message: `This version of Eleventy has no ${part}, which Cardfile needs.`,
    hint: "Hint: use Eleventy 3.1, or a newer Cardfile.",
  });
}

export class Internals {
  readonly #config: UserConfig;
  #pathPrefix = (): string => "/";
  #extensionMap: ExtensionMap | undefined;

  constructor(config: EleventyConfig) {
    for (const part of CONFIG_PARTS) if (!(part in config)) unsupported(part);
    this.#config = config as UserConfig;
    config.on("eleventy.config", (project: { getPathPrefix(): string }) => {
      this.#pathPrefix = () => project.getPathPrefix();
    });
    config.on("eleventy.extensionmap", (map: ExtensionMap) => (this.#extensionMap = map));
  }

  /** The site's own front-matter settings, as they are before the plugin adds to them. */
  get matterOptions(): MatterOptions {
    const options = this.#config.frontMatterParsingOptions;
    return { ...options, engines: { ...options.engines } };
  }

  get pathPrefix(): string {
    return this.#pathPrefix();
  }

  /** Each passthrough copy's source, and its place in the output if the site chose one. */
  get copies(): { from: string; to: string | undefined }[] {
    return Object.entries(this.#config.passthroughCopies).map(([from, { outputPath }]) => ({
      from,
      to: typeof outputPath === "string" ? outputPath : undefined,
    }));
  }

  hasExtension(extension: string): boolean {
    return [...this.#config.extensionMap].some((entry) => entry.extension === extension);
  }

  /** The languages in which the site has no filter, or no tag or shortcode, of this name. */
  languagesWithout(kind: "filter" | "tag", name: string): Language[] {
    const { liquid, nunjucks, javascript, libraryOverrides } = this.#config;
    const registries = kind === "filter" ? FILTER_REGISTRIES : TAG_REGISTRIES;
    const owners: [Language, ...(Registries | undefined)[]][] = [
      ["Liquid", liquid, libraryOverrides.liquid],
      ["Nunjucks", nunjucks, libraryOverrides.njk],
      ["JavaScript", javascript],
    ];
    const defines = (owner?: Registries): boolean =>
      registries.some((registry) => owner?.[registry]?.[name] !== undefined);
    return owners.filter(([, ...own]) => !own.some(defines)).map(([language]) => language);
  }

  /** Calls back when every body has been rendered, and no layout has. */
  beforeLayouts(listener: () => void): void {
    this.#config.on("eleventy.layouts", listener);
  }

  /** Runs a text through Liquid or Nunjucks, with the site's filters and includes. */
  async render(engine: string, text: string, data: EleventyData): Promise<string> {
    const map = this.#extensionMap ?? unsupported("eleventy.extensionmap event");
    const render = await (await map.engineManager.getEngine(engine, map)).compile(text, data.page.inputPath);
    return render(data);
  }

  /**
   * Under `--incremental`, Eleventy renders only the pages that it knows to depend on a change, and has no
   * public way to be told of others. Any item leads to the class that all templates share.
   */
  joinIncrementalBuilds(item: EleventyItem, rebuilder: Rebuilder): void {
    const template = (item as unknown as { template?: Template }).template ?? unsupported("item.template");
    rebuilders.set(template.eleventyConfig.userConfig, rebuilder);
    const prototype = Object.getPrototypeOf(template) as Template;
    if (wrappedPrototypes.has(prototype)) return;
    for (const method of TEMPLATE_METHODS) if (!(method in prototype)) unsupported(`Template#${method}`);
    wrappedPrototypes.add(prototype);

    // oxlint-disable-next-line typescript/unbound-method -- both are called with their own `this`
    const { getTemplates, _write } = prototype;
    prototype.getTemplates = async function (data) {
      const own = rebuilders.get(this.eleventyConfig.userConfig);
      if (own?.mustRender(this.inputPath)) {
        this.setRenderableOverride(undefined);
        this.resetCaches({ render: true });
        this.setDryRunViaIncremental(false);
        // The reset drops the template's engine, which the next build expects to find.
        await this.getTemplateRender();
      } else if (own?.isNeeded() && this.isRenderableDisabled()) {
        // A page that is rendered again may show this one's content, which is cached.
        this.setRenderableOverride("optional");
      }
      return getTemplates.call(this, data);
    };
    prototype._write = function (page, content) {
      const own = rebuilders.get(this.eleventyConfig.userConfig);
      return own && !own.mustWrite(page.outputPath, content) ? undefined : _write.call(this, page, content);
    };
  }
}

/** Eleventy would print the stack too, which repeats every message and says nothing of the site. */
export function withoutStack(error: Error): Error {
  return Object.assign(error, { skipOriginalStack: true });
}
