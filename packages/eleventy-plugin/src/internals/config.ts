// Every use of Eleventy's undocumented API is in this folder. This file has those of its config.
import type { Format } from "@cardfile/core/host";
import type { BuildEvent, EleventyConfig, MatterOptions } from "../eleventy.ts";
import { unsupported } from "./errors.ts";

/** As in the names of Eleventy's methods, such as `addLiquidFilter`. */
type Language = "Liquid" | "Nunjucks" | "JavaScript";

type Registries = Record<string, Record<string, unknown> | undefined>;
type Delimiters = Record<string, string | undefined> | undefined;

interface UserConfig extends EleventyConfig {
  activeNamespace: string;
  collections: object;
  customDateParsingCallbacks: Set<unknown>;
  events: { prependListener(event: string, listener: (argument: never) => unknown): unknown };
  frontMatterParsingOptions: MatterOptions;
  passthroughCopies: Record<string, { outputPath: string | boolean }>;
  plugins: { plugin: () => void; options: object; pluginNamespace: string }[];
  extensionMap: Iterable<{ extension: string; key: string }>;
  libraryOverrides: Record<string, Registries | undefined>;
  liquid: Registries;
  nunjucks: Registries;
  javascript: Registries;
}

/** The config once every plugin has run, and the object that the site's config returns is merged in. */
interface FinalConfig {
  getPathPrefix(): string;
  getConfig(): { markdownTemplateEngine: string | false; htmlTemplateEngine: string | false };
}

const CONFIG_PARTS = [
  "activeNamespace",
  "collections",
  "customDateParsingCallbacks",
  "events",
  "frontMatterParsingOptions",
  "passthroughCopies",
  "plugins",
  "extensionMap",
  "libraryOverrides",
  "liquid",
  "nunjucks",
  "javascript",
];
const TAG = ["{%", "%}"] as const;
const OUTPUT = ["{{", "}}"] as const;
const FILTER_REGISTRIES = ["filters", "asyncFilters", "functions"];
const TAG_REGISTRIES = [
  "tags",
  "shortcodes",
  "asyncShortcodes",
  "pairedShortcodes",
  "asyncPairedShortcodes",
  "functions",
];

export class ConfigInternals {
  /** What Eleventy puts before the name of everything that the plugin adds. */
  readonly namespace: string;
  readonly #config: UserConfig;
  #final: FinalConfig | undefined;

  constructor(config: EleventyConfig) {
    for (const part of CONFIG_PARTS) if (!(part in config)) unsupported(part);
    this.#config = config as UserConfig;
    this.namespace = this.#config.activeNamespace;
    config.on("eleventy.config", (final: FinalConfig) => (this.#final = final));
  }

  /** Runs `work` as the last plugin. Eleventy also runs those that join its list while it goes through it. */
  afterOtherPlugins(work: () => void): void {
    const add = (plugin: () => void): void =>
      void this.#config.plugins.push({ plugin, options: {}, pluginNamespace: this.namespace });
    // Twice, because a plugin added with `immediate` runs while the site's config is still adding others.
    add(() => add(work));
  }

  /** Calls back when the pages are written, ahead of the site's own `eleventy.after` listeners. */
  firstAfterBuild(listener: (event: BuildEvent) => void): void {
    this.#config.events.prependListener("eleventy.after", listener);
  }

  /** Calls back when every body has been rendered, and no layout has. */
  beforeLayouts(listener: () => void): void {
    this.#config.on("eleventy.layouts", listener);
  }

  /** The site's own front-matter settings, as they are before the plugin adds to them. */
  get matterOptions(): MatterOptions {
    const options = this.#config.frontMatterParsingOptions;
    return { ...options, engines: { ...options.engines } };
  }

  get hasDateParsers(): boolean {
    return this.#config.customDateParsingCallbacks.size > 0;
  }

  /** The names given to `addCollection`, without the namespace. */
  get customCollections(): string[] {
    return Object.keys(this.#config.collections).map((name) => name.replace(this.namespace, ""));
  }

  get pathPrefix(): string {
    return this.#final?.getPathPrefix() ?? "/";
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

  /**
   * Has Eleventy take the files of an extension from `read`, as it takes a script from its loader. No other way keeps
   * them from its front matter parser, which runs JavaScript.
   */
  readWith(extension: string, read: (path: string) => { body: string; data: object }): void {
    const entry = [...this.#config.extensionMap].find((each) => each.extension === extension);
    const files = new Map<string, ReturnType<typeof read>>();
    Object.assign(entry ?? unsupported(`extension ${extension}`), {
      useJavaScriptImport: true,
      getInstanceFromInputPath: (path: string) => {
        const file = read(path);
        files.set(path, file);
        return file.body;
      },
      getData: (path: string) => (files.get(path) ?? read(path)).data,
    });
  }

  /** The language that an extension stands for, such as `md` for `mdwn`. */
  languageOf(extension: string): string {
    for (const entry of this.#config.extensionMap) if (entry.extension === extension) return entry.key;
    return extension;
  }

  /** What renders Markdown or HTML files first, unless a page chooses for itself. */
  engineBefore(language: "md" | "html"): string | false {
    const final = (this.#final ?? unsupported("eleventy.config event")).getConfig();
    return language === "md" ? final.markdownTemplateEngine : final.htmlTemplateEngine;
  }

  /** The delimiters of Liquid or Nunjucks, which a site may change. */
  syntaxOf(language: string | undefined): Format["hostTags"] {
    const { liquid, nunjucks, libraryOverrides } = this.#config;
    const pair = (given: Delimiters, opening: string, closing: string, usual: readonly [string, string]) =>
      [given?.[opening] ?? usual[0], given?.[closing] ?? usual[1]] as const;
    if (language === "liquid") {
      const given = (libraryOverrides.liquid ?? liquid).options as Delimiters;
      return {
        tag: pair(given, "tagDelimiterLeft", "tagDelimiterRight", TAG),
        output: pair(given, "outputDelimiterLeft", "outputDelimiterRight", OUTPUT),
      };
    }
    if (language !== "njk") return undefined;
    const given = (libraryOverrides.njk?.opts ?? nunjucks.environmentOptions)?.tags as Delimiters;
    return {
      tag: pair(given, "blockStart", "blockEnd", TAG),
      output: pair(given, "variableStart", "variableEnd", OUTPUT),
      comment: pair(given, "commentStart", "commentEnd", ["{#", "#}"]),
    };
  }

  /** The functions of JavaScript templates, by name. */
  get functions(): Readonly<Record<string, unknown>> {
    return { ...this.#config.javascript.functions };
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
      registries.some((registry) => owner?.[registry]?.[this.namespace + name] !== undefined);
    return owners.filter(([, ...own]) => !own.some(defines)).map(([language]) => language);
  }
}
