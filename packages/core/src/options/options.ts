import type { Diagnostic } from "../base/diagnostic.ts";
import type { FilingOptions } from "../filing/index.ts";
import type { DateOrder } from "../values/date-syntax.ts";
import type { Directive, Matcher, Provider, Sorter } from "./extensions.ts";

export interface Options {
  /** The language that sorts text and picks articles. Default `"en"`. */
  locale?: string;
  /** Further locales. A page whose `lang` is one of them is built in it. */
  locales?: readonly string[];
  /** The zone of dates without an offset. Default `"UTC"`. */
  timeZone?: string;
  /** How to read 03/04/2024. By default the locale decides, if it can. */
  dateOrder?: DateOrder;
  /** The time that `now` and `today` stand for. Default: `SOURCE_DATE_EPOCH`, or else the time of the build. */
  now?: Date | string;
  /** Names for keys, which are then fields: `{ year: "year(date)" }`. */
  fields?: Record<string, string>;
  /** Fields whose values name the pages of a folder: `{ author: "people" }`. */
  references?: Record<string, string>;
  /** The headings of columns and facets by their keys, and the pager's `previous` and `next`. */
  labels?: Record<string, string>;
  /** Where pages without a value sort, in both directions. Default `"last"`. */
  missing?: "first" | "last";
  /** Fields whose values each get a page: `{ genre: "/genres" }`. */
  facets?: Record<string, string | FacetOptions>;
  /** The folder of tag pages. */
  tagBase?: string;
  /** The folder of users' pages, in which a link is looked for last. */
  userDir?: string;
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
  /** A PageSpec for the pages whose HTML is cleaned as ikiwiki's htmlscrubber would. It needs `compat` and `markdown`. */
  sanitize?: string;
  /** A PageSpec for the pages that show their comments. Default: all. It needs `compat`. */
  comments?: string;
  /** Writes the feeds of each `[[!inline]]` where ikiwiki did. It needs `compat`. */
  feeds?: FeedOptions;
  /** The dates of static files by their paths, for the lists of a wiki. It needs `compat`. */
  fileDates?: Record<string, string>;
  /** Default `true`, for `[[text|page]]`. With `"obsidian"` they are `[[page|text]]`, and `![[x]]` embeds. */
  wikilinks?: boolean | "obsidian";
  /** `false` also reads the old `[[meta x=y]]` form. */
  prefixDirectives?: boolean;
  /** Makes warnings fail the build. */
  strict?: boolean;
  compat?: "ikiwiki";
  /** Renders Markdown as ikiwiki does: with footnotes, and without curled quotes or bare links. */
  markdown?: "ikiwiki";
  /** The names that `enabled()` finds. Default: those of Cardfile's directives and features. */
  plugins?: readonly string[];
  /** Receives each warning, in place of the console. */
  onWarning?: (warning: Diagnostic) => void;
}

export interface FeedOptions {
  /** The wiki's address, exactly as ikiwiki had it: the id of each item is made from it. */
  url: string;
  /** `true` gives each `[[!inline]]` such a feed, and `"allow"` only those that ask for one. */
  rss?: boolean | "allow";
  atom?: boolean | "allow";
  /** `false` if ikiwiki wrote `blog.rss`, and not `blog/index.rss`. */
  useDirs?: boolean;
}

export interface FacetOptions {
  /** The key whose values get pages. Default: the facet's name. */
  field?: string;
  /** The address of the list of values. Default: the facet's name. */
  base?: string;
  /** A PageSpec that limits the pages counted. */
  pages?: string;
  /** Values that get no page. */
  exclude?: readonly (string | number | boolean)[];
  /** A SortSpec for each value's pages. Default `"title"`. */
  sort?: string;
  /** A SortSpec over `value` and `count`, for the list of values. Default `"value"`. */
  order?: string;
  /** The title of a value's page, which may hold `{{$value}}` and `{{$count}}`. */
  title?: string;
  /** The title of the list of values. */
  indexTitle?: string;
  /** Gives a value's part of the address. */
  slug?: (value: string) => string;
  /** `food/soup` is at `food/soup/`, and counts for `food` too. */
  nested?: boolean;
  perPage?: number;
  /** `"values"` leaves out the list of values, and `false` every page, so that values lead only to written ones. */
  generate?: boolean | "values";
  layout?: string;
  /** In Eleventy, the generated pages join `collections.all`. */
  inCollections?: boolean;
}

/** Gives types to `cardfile.config.ts`. A host's own options may stand beside the common ones. */
export function defineConfig<Config extends Options>(config: Config & Options): Config {
  return config;
}
