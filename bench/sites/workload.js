// Every book links to the previous and next by author then title, and to the five newest others by its author.

export const DIRECTIVES = `
[[!report pages="books/*" sort="author title" here_only=1 template=steps]]

[[!report pages="books/* and same(author) and !." sort="-year" count=5]]
`;

export const STEPS_TEMPLATE =
  "<TMPL_IF PREV_PAGE>[[/<TMPL_VAR PREV_PAGE>]]</TMPL_IF> <TMPL_IF NEXT_PAGE>[[/<TMPL_VAR NEXT_PAGE>]]</TMPL_IF>";

/** The same orders written by hand, for items that have `data` and for which `nameOf` is defined. */
export const HAND_WRITTEN_ORDERS = String.raw`
const names = new Intl.Collator("en", { numeric: true });
const titles = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
const filed = (book) => book.data.title.replace(/^(?:The|An?) /, "");
const byName = (a, b) => (nameOf(a) < nameOf(b) ? -1 : 1);
const byAuthorAndTitle = (a, b) =>
  names.compare(a.data.author, b.data.author) || titles.compare(filed(a), filed(b)) || byName(a, b);
const newestFirst = (a, b) => b.data.year - a.data.year || byName(a, b);

function lookupTable(books) {
  const shelf = books.toSorted(byAuthorAndTitle);
  const byAuthor = Map.groupBy(books.toSorted(newestFirst), (book) => book.data.author);
  const more = (book) => byAuthor.get(book.data.author).filter((other) => other !== book).slice(0, 5);
  return new Map(shelf.map((book, at) => [nameOf(book), { prev: shelf[at - 1], next: shelf[at + 1], more: more(book) }]));
}
`;
