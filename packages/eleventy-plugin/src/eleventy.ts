// Eleventy ships no types, so these describe the documented parts of it that the plugin uses.

export type Data = Record<string, unknown>;

/** Nunjucks macros cannot wait, so a promise is made only when there is need. */
export type Awaitable<Value> = Value | Promise<Value>;

/** The `page` variable. */
export interface EleventyPage {
  inputPath: string;
  url?: string | false;
  outputPath?: string | false;
  date?: Date;
  templateSyntax?: string;
}

/** A page's data cascade. */
export interface EleventyData {
  [key: string]: unknown;
  page: EleventyPage;
  collections?: { all?: EleventyItem[] };
}

/** An item of a collection. */
export interface EleventyItem {
  inputPath: string;
  url: string | false;
  data: EleventyData;
  page: EleventyPage;
}

/** `this` in a filter or shortcode. */
export interface FilterContext {
  page?: EleventyPage | undefined;
}

export interface MarkdownLibrary {
  options?: { html?: boolean };
  block?: { ruler: { getRules(chain: string): { name: string }[] } };
  render(text: string): string | Promise<string>;
  enable?(rule: string): unknown;
}

/** What gray-matter hands to an `excerpt` function. */
export interface MatterFile {
  data: unknown;
  content: string;
  matter?: string;
  language?: string;
  excerpt?: string;
}

export type YamlEngine = ((text: string) => unknown) | { parse(text: string): unknown };

export interface MatterOptions {
  delimiters?: string | string[];
  excerpt?: boolean | string | ((file: MatterFile, options: MatterOptions) => unknown);
  excerpt_separator?: string;
  excerpt_alias?: string;
  engines?: { yaml?: YamlEngine };
}

export interface BuildEvent {
  runMode: string;
  outputMode: string;
  incremental: boolean;
  results: WrittenPage[];
}

export interface WrittenPage {
  inputPath: string;
  outputPath: string | false;
  url: string | false;
  content: unknown;
}

export type Callback = (this: FilterContext, ...args: never[]) => unknown;

export interface EleventyConfig {
  directories: { input: string; output: string; includes: string; layouts?: string };
  versionCheck(range: string): void;
  on(event: string, listener: (argument: never) => unknown): void;
  getFilter(name: string): unknown;
  addFilter(name: string, filter: Callback): void;
  addLiquidFilter(name: string, filter: Callback): void;
  addNunjucksFilter(name: string, filter: Callback): void;
  addJavaScriptFilter(name: string, filter: Callback): void;
  addLiquidShortcode(name: string, shortcode: Callback): void;
  addNunjucksShortcode(name: string, shortcode: Callback): void;
  addNunjucksAsyncShortcode(name: string, shortcode: Callback): void;
  addJavaScriptShortcode(name: string, shortcode: Callback): void;
  addLiquidTag(name: string, make: (liquid: never) => object): void;
  addCollection(name: string, make: (api: { getAll(): EleventyItem[] }) => unknown): void;
  addPreprocessor(
    name: string,
    extensions: string,
    run: (data: EleventyData, content: unknown) => unknown,
  ): void;
  addTransform(name: string, transform: Callback): void;
  addDateParsing(parse: (this: FilterContext, value: unknown) => Date | undefined): void;
  addTemplateFormats(formats: string): void;
  addExtension(extension: string, options: object): void;
  addTemplate(path: string, content: string, data: object): void;
  addWatchTarget(path: string, options?: { resetConfig: boolean }): void;
  amendLibrary(name: "md", amend: (library: MarkdownLibrary) => void): void;
  amendLibrary(name: "liquid", amend: (library: never) => void): void;
  setFrontMatterParsingOptions(options: MatterOptions): void;
}
