// What a site's own code is given, and what it gives back.

export interface Page {
  /** The path under the content root, without extension or a final `/index`. */
  readonly name: string;
  /** The address within the site, if the page has one. */
  readonly url: string | undefined;
  /** A field's value, or `undefined` if it is missing. Names ignore case, and `a.b` reaches into objects. */
  get(field: string): unknown;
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

/** A directive as it stands in a page. */
export interface DirectiveUse {
  readonly name: string;
  /** The named arguments, as the author's markup. */
  readonly args: Readonly<Record<string, string>>;
  /** The arguments without a name. */
  readonly words: readonly string[];
}

export interface DirectiveCall {
  /** The page that the directive is written in. */
  readonly page: Page;
  /** The page being built, which differs from `page` inside a report or an inline. */
  readonly destination: Page;
  /** The language tag that the destination is built in. */
  readonly locale: string;
  /** The named arguments, as the author's markup. Fields in them stay text. */
  readonly args: Readonly<Record<string, string>>;
  /** The arguments without a name, as plain text. */
  readonly words: readonly string[];
  /** One named argument as plain text. */
  readonly get: (name: string) => string | undefined;
  /** Whether an argument is switched on, as by `open=yes` or a bare `open`. */
  readonly flag: (name: string) => boolean;
  /** The directives of these names in `page`, in order. */
  readonly uses: (...names: string[]) => DirectiveUse[];

  /** With `files`, it finds all that `[[!map]]` would, which under `compat` is more than pages. */
  readonly query: (query: Omit<Query, "from"> & { files?: boolean }) => Page[];
  /** The value of any key, such as `year(date)`. */
  readonly field: (page: Page, key: string) => unknown;
  /** The link to the page or the static file that a wikilink with this name would lead to. */
  readonly href: (name: string) => string | undefined;
  /** The text of the static file of this name. */
  readonly read: (name: string) => string | undefined;

  /** Wraps a value so that it prints as text, wherever in the result it stands. */
  readonly text: (value: unknown) => string;
  /** A link to a page, around `content` or else its title. A name that leads nowhere gives the content alone. */
  readonly link: (page: Page | string, content?: string) => string;
  /** Markdown, with the markup in it, as HTML. */
  readonly markdown: (markup: string) => string;
  /** HTML, with the markup in it expanded, as a block that the page's Markdown leaves alone. */
  readonly html: (markup: string) => string;
  /** Changes the Markdown of the whole destination, once all its markup is expanded. */
  readonly after: (change: (markdown: string) => string) => void;

  /** Each reports at the directive's place in its page. */
  readonly warn: (message: string) => void;
  readonly fail: (message: string) => never;
}
