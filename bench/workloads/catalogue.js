// Every book links to the previous and next by author then title, and to the five newest others by its author.
import { seeded } from "./words.js";

// oxfmt-ignore
const GENRES = "Crime Drama Essay Fantasy History Horror Humour Memoir Poetry Romance Science Travel".split(" ");

/** About twenty books an author. */
function records(count) {
  const { below, words } = seeded();
  const authors = Array.from({ length: Math.ceil(count / 20) }, () => words(2));
  return Array.from({ length: count }, (_, at) => ({
    name: `books/b${at}`,
    title: ["", "", "The ", "A "][below(4)] + words(1 + below(4)) + (below(10) === 0 ? ` ${below(200)}` : ""),
    author: authors[below(authors.length)],
    genre: GENRES[below(GENRES.length)],
    year: 1900 + below(120),
  }));
}

const ORDERS = String.raw`
const names = new Intl.Collator("en", { numeric: true });
const titles = new Intl.Collator("en", { numeric: true, sensitivity: "base" });
const filed = (book) => book.data.title.replace(/^(?:The|An?) /, "");
const byName = (a, b) => (nameOf(a) < nameOf(b) ? -1 : 1);
const byAuthorAndTitle = (a, b) =>
  names.compare(a.data.author, b.data.author) || titles.compare(filed(a), filed(b)) || byName(a, b);
const newestFirst = (a, b) => b.data.year - a.data.year || byName(a, b);`;

// Hugo's sort takes one key and is stable, so the last key goes first. It does not put digits in order of value, so
// they are padded. Its collation cannot be set to pass over accents, so a few books may change places.
const HUGO_TABLE = String.raw`
{{ $table := newScratch }}{{ $rows := slice }}
{{ range site.RegularPages.GroupByParam "author" }}
  {{ $books := slice }}
  {{ range .Pages }}
    {{ $filed := .Title | replaceRE "^(The|An?) " "" | replaceRE "(\\d+)" "000$1" | replaceRE "0*(\\d{3})" "$1" | lower }}
    {{ $books = $books | append (dict "page" . "name" .File.BaseFileName "filed" $filed "year" .Params.year) }}
  {{ end }}
  {{ $books = sort $books "name" }}
  {{ $table.SetInMap "newest" .Key (first 6 (sort $books "year" "desc")) }}
  {{ $rows = $rows | append (dict "author" .Key "books" (sort $books "filed")) }}
{{ end }}
{{ $previous := false }}
{{ range sort $rows "author" }}{{ range .books }}
  {{ if $previous }}
    {{ $table.SetInMap "prev" .name $previous.page }}{{ $table.SetInMap "next" $previous.name .page }}
  {{ end }}
  {{ $previous = . }}
{{ end }}{{ end }}
{{ return $table }}`;

export const catalogue = {
  folder: "books",
  size: 10_000,
  records,

  nunjucks: `{% set around = collections.all | matching("books/*") | sorted("author title") | neighbors %}
{% set more = collections.all | matching("books/* and same(author) and !.") | sorted("-year") %}
{% set lists = [[around.prev, around.next], more.slice(0, 5)] %}`,

  astro: `const around = neighbors(sorted(matching(entries, "books/*"), "author title"), entry);
const more = await query({ pages: "books/* and same(author) and !.", sort: "-year", from: entry });
const lists = [[around.prev, around.next], more.slice(0, 5)];`,

  directives: `
[[!report pages="books/*" sort="author title" here_only=1 template=steps]]

[[!report pages="books/* and same(author) and !." sort="-year" count=5]]
`,
  templates: {
    "steps.tmpl":
      "<TMPL_IF PREV_PAGE>[[/<TMPL_VAR PREV_PAGE>]]</TMPL_IF> <TMPL_IF NEXT_PAGE>[[/<TMPL_VAR NEXT_PAGE>]]</TMPL_IF>",
  },

  tuned: `${ORDERS}
function listsFor(books) {
  const shelf = books.toSorted(byAuthorAndTitle);
  const places = new Map(shelf.map((book, at) => [nameOf(book), at]));
  const byAuthor = Map.groupBy(books.toSorted(newestFirst), (book) => book.data.author);
  return (name) => {
    const at = places.get(name);
    const more = byAuthor.get(shelf[at].data.author).filter((other) => other !== shelf[at]);
    return [[shelf[at - 1], shelf[at + 1]], more.slice(0, 5)];
  };
}`,

  naive: `${ORDERS}
function listsFor(books) {
  const shelf = books.toSorted(byAuthorAndTitle);
  return (name) => {
    const at = shelf.findIndex((book) => nameOf(book) === name);
    const more = shelf.filter((book) => book.data.author === shelf[at].data.author && book !== shelf[at]);
    return [[shelf[at - 1], shelf[at + 1]], more.sort(newestFirst).slice(0, 5)];
  };
}`,

  hugo: {
    mayDiffer: true,
    table: HUGO_TABLE,
    lists: `{{ $name := .File.BaseFileName }}{{ $links := slice }}
{{ with index ($table.Get "prev") $name }}{{ $links = $links | append . }}{{ end }}
{{ with index ($table.Get "next") $name }}{{ $links = $links | append . }}{{ end }}
{{ range first 5 (where (index ($table.Get "newest") .Params.author) "name" "ne" $name) }}
  {{ $links = $links | append .page }}
{{ end }}`,
  },
};
