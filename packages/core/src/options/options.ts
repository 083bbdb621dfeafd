import type { Diagnostic } from "../base/diagnostic.ts";
import type { FilingOptions } from "../filing/index.ts";
import type { Page } from "../records/page.ts";
import type { DateOrder } from "../values/date-syntax.ts";

export interface Options {
  /** The language that sorts text and picks articles. Default `"en"`. */
  locale?: string;
  /** The zone of dates without an offset. Default `"UTC"`. */
  timeZone?: string;
  /** How to read 03/04/2024. By default the locale decides, if it can. */
  dateOrder?: DateOrder;
  /** Where pages without a value sort, in both directions. Default `"last"`. */
  missing?: "first" | "last";
  /** Fields whose values each get a page: `{ genre: "/genres" }`. */
  facets?: Record<string, string | FacetOptions>;
  /** The folder of tag pages. */
  tagBase?: string;
  /** The folder of report templates. Default `templates` in the content root. */
  templates?: string;
  /** Values offered as `CONFIG-name` fields. */
  config?: Record<string, unknown>;
  /** The lines that open and close a further YAML block anywhere in a page. */
  delimiters?: readonly string[];
  providers?: readonly Provider[];
  sorters?: Record<string, Sorter>;
  matchers?: Record<string, Matcher>;
  directives?: Record<string, Directive>;
  filing?: FilingOptions;
  /** Drops the head tags that ikiwiki's htmlscrubber drops. */
  scrub?: boolean;
  /** Default `true`. */
  wikilinks?: boolean;
  /** `false` also reads the old `[[meta x=y]]` form. */
  prefixDirectives?: boolean;
  /** Makes warnings fail the build. */
  strict?: boolean;
  compat?: "ikiwiki";
  /** Receives each warning, in place of the console. */
  onWarning?: (warning: Diagnostic) => void;
}

export interface FacetOptions {
  /** The address of the list of values. Default: the field's name. */
  base?: string;
  /** A PageSpec that limits the pages counted. */
  pages?: string;
  /** Default `"title"`. */
  sort?: string;
  perPage?: number;
  layout?: string;
}

/** A further source of fields. */
export interface Provider {
  id: string;
  /** `"first"` comes before the page's own data. Also `"middle"` (default), `"last"`, or `"AA"` to `"ZZ"`. */
  order?: string;
  /** The field's name arrives in lower case. */
  get(field: string, page: Page): unknown;
}

export type Sorter =
  | { key(page: Page, arg: string): unknown }
  | { compare(a: Page, b: Page, arg: string): number };

/** A PageSpec function. `context.from` is the page that asks. */
export type Matcher = (page: Page, arg: string, context: { readonly from: Page | undefined }) => unknown;

export interface Query {
  pages?: string | undefined;
  sort?: string | undefined;
  /** The current page, for `.`, `./` and `same()`. */
  from?: string | Page | undefined;
  /** The values of `$1`, `$2` and so on. */
  args?: readonly unknown[] | undefined;
  /** How many pages to skip. */
  start?: number | undefined;
  count?: number | undefined;
}

/** Returns Markdown, which may hold further markup. */
export type Directive = (call: DirectiveCall) => string;

export interface DirectiveCall {
  /** The page that the directive is written in. */
  readonly page: Page;
  /** The page being built, which differs from `page` inside a report or an inline. */
  readonly destination: Page;
  /** The named arguments, as the author's markup. Fields in them stay text. */
  readonly args: Readonly<Record<string, string>>;
  /** The arguments without a name, as plain text. */
  readonly words: readonly string[];
  /** One named argument as plain text. */
  readonly get: (name: string) => string | undefined;
  /** Wraps a value so that it prints as text, wherever in the result it stands. */
  readonly text: (value: unknown) => string;
  /** A link to a page, under its title. */
  readonly link: (page: Page) => string;
  readonly query: (query: Omit<Query, "from">) => Page[];
}

/** Gives types to `cardfile.config.ts`. A host's own options may stand beside the common ones. */
export function defineConfig<Config extends Options>(config: Config & Options): Config {
  return config;
}
