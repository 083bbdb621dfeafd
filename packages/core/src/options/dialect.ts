/** The defaults that `compat: "ikiwiki"` changes. The code that only it needs is in the `ikiwiki` folder. */
export interface Dialect {
  /** How `field(X)`, `meta(X)` and `path` compare. */
  textOrder: "meaning" | "codePoint";
  /** Missing values sort as `""` or 0 would, so they follow the direction. */
  missingIsEmpty: boolean;
  /** `Xsort` applies to every sorter, not to `meta(X)` alone. */
  sortAsEverywhere: boolean;
  /** What `title` sorts by. */
  titleKey: "title" | "basename";
  /** The order of `[[!inline]]`, if it is given none. */
  inlineOrder: string;
  valuesAreMarkup: boolean;
  listSeparator: string;
  expandsInCode: boolean;
  /** What a wikilink without text shows. */
  linkText: "title" | "typed";
  /** Whether a wikilink to the page that it stands on is a link. */
  linksToSelf: boolean;
  /** Whether rows with one header are brought together, or the header repeats as the order has it. */
  gathersGroups: boolean;
  /** Whether templates count as pages in lists. */
  listsTemplates: boolean;
  /** Whether `{{` and `{%` in a `.mdwn` page are text. */
  mdwnIsPlain: boolean;
  /** Whether `no` and `off` can be false in a `TMPL_IF`. */
  testsSwitches: boolean;
  /** Whether a glob is read as one for files would be, in which two stars and a slash also match no folder. */
  globsLikeFiles: boolean;
  /** Whether an anchor with spaces means a heading. */
  anchorsNameHeadings: boolean;
  /** Whether a fault in a page's markup is only a warning. */
  forgivesMarkup: boolean;
  /** Whether a wikilink to a page that is not there shows its text, and one to a picture shows the picture. */
  readsEveryLink: boolean;
  /** Whether a tag names a page as a link does, if it begins with a slash or tags have no base. */
  tagsAreLinks: boolean;
}

export const DEFAULT_DIALECT: Dialect = {
  textOrder: "meaning",
  missingIsEmpty: false,
  sortAsEverywhere: true,
  titleKey: "title",
  inlineOrder: "age()",
  valuesAreMarkup: false,
  listSeparator: ", ",
  expandsInCode: false,
  linkText: "title",
  linksToSelf: true,
  gathersGroups: true,
  listsTemplates: false,
  mdwnIsPlain: false,
  testsSwitches: true,
  globsLikeFiles: true,
  anchorsNameHeadings: true,
  forgivesMarkup: false,
  readsEveryLink: false,
  tagsAreLinks: false,
};

export const IKIWIKI_DIALECT: Dialect = {
  textOrder: "codePoint",
  missingIsEmpty: true,
  sortAsEverywhere: false,
  titleKey: "basename",
  inlineOrder: "age() title",
  valuesAreMarkup: true,
  listSeparator: " ",
  expandsInCode: true,
  linkText: "typed",
  linksToSelf: false,
  gathersGroups: false,
  listsTemplates: true,
  mdwnIsPlain: true,
  testsSwitches: false,
  globsLikeFiles: false,
  anchorsNameHeadings: false,
  forgivesMarkup: true,
  readsEveryLink: true,
  tagsAreLinks: true,
};
