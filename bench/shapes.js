// Asks everyday queries from every page of a site, and of one ten times its size: shapes.js [REGEXP]
import { createSite } from "@cardfile/core";
import { median, printHeadings, printRow, secondsOf } from "./tables.js";

const SIZES = [2000, 20_000];
const ROUNDS = 3;
const DAY = 86_400_000;

const query = (pages, sort, count) => (site, from) => site.query({ pages, sort, from, count });
const sliced = (pages, sort) => (site, from) => site.query({ pages, sort, from }).slice(0, 5);

const SHAPES = {
  "the latest five others": query("posts/* and !.", "-date", 5),
  "the same, by slice": sliced("posts/* and !.", "-date"),
  "sharing a tag": query("same(tags) and !.", "-date", 5),
  "sharing a genre, by slice": sliced("same(genre) and !.", "-date"),
  "older posts": query("date < {{$date}}", "-date", 3),
  created_before: query("created_before(.)", "-date", 3),
  "the next by weight": query("weight > {{$weight}}", "weight", 1),
  "the next by title": query("title > {{$title}}", "title", 1),
  "near in weight": query("weight > calc({{$weight}} - 50) and weight < calc({{$weight}} + 50)", "title", 5),
  "of the same year": query("year(date) = year({{$date}}) and !.", "title", 5),
  "and, or and not": sliced(
    "(same(tags) or rating > {{$rating}}) and date < {{$date}} and !same(author)",
    "title",
  ),
  backlinks: query("link(.)", "title"),
  siblings: query("./* and !.", "title"),
  children: query("{{$page}}/*"),
  "neighbours in a tag": (site, from) => site.neighbors(query("same(tags)", "date")(site, from), from),
  related: (site, from) => site.related(site.pages, from, "tags", 3),
  "related, by others": (site, from) => site.related(query("!same(author)")(site, from), from, "genre", 3),
  "groups in a sidebar": (site) => site.grouped(site.query({ sort: "-date" }), "genre"),
  "a facet in a sidebar": (site) => site.facet("genre"),
};

const newestFirst = (a, b) => (a.data.date < b.data.date ? 1 : -1);
const matchers = { heavier: (page, _, { from }) => page.data.weight > from.data.weight };
const isHeavier = (page, from) => page.data.weight > from.data.weight;

/** Queries that no range of an index answers, each with the test that its author would have written. */
const UNSERVED = {
  "field(title *{{$weight}}*)": (page, from) => page.data.title.toLowerCase().includes(from.data.weight),
  "calc(weight - {{$weight}}) > 0": isHeavier,
  "heavier()": isHeavier,
};

function posts(count) {
  const name = (at) => `posts/s${at % (count / 20)}/p${at}`;
  return Array.from({ length: count }, (_, at) => ({
    name: name(at),
    body: `[[/${name((at * 7) % count)}]]`,
    data: {
      title: `Title ${(at * 7919) % count}`,
      author: `Author ${at % (count / 20)}`,
      date: new Date(1e12 + ((at * 104_729) % count) * DAY).toISOString().slice(0, 10),
      weight: (at * 31) % count,
      rating: at % 5,
      genre: `g${at % 12}`,
      tags: [`a${at % 7}`, `b${at % 41}`, `c${at % (count / 10)}`],
    },
  }));
}

/** Making the site is part of the time. */
function milliseconds(count, ask) {
  const pages = posts(count);
  const work = () => {
    const site = createSite(pages, { matchers });
    for (const from of site.pages) ask(site, from);
  };
  return 1000 * secondsOf(work);
}

/** `measurePair` gives two times. */
function printPair(name, measurePair) {
  const pairs = Array.from({ length: ROUNDS }, measurePair);
  const [first, second] = [0, 1].map((at) => median(pairs.map((pair) => pair[at])));
  printRow(name, first.toFixed(0), second.toFixed(0), (second / first).toFixed(second < first ? 2 : 1));
}

const wanted = (cases) =>
  Object.entries(cases).filter(([name]) => new RegExp(process.argv[2] ?? "").test(name));

printHeadings("A query on every page, in milliseconds", ...SIZES.map((size) => `${size} pages`), "Ratio");
for (const [name, ask] of wanted(SHAPES)) printPair(name, () => SIZES.map((size) => milliseconds(size, ask)));

printHeadings(
  `The five newest that match, on each of ${SIZES[0]} pages`,
  "filter and sort",
  "Cardfile",
  "Ratio",
);
for (const [pages, passes] of wanted(UNSERVED)) {
  const naive = (site, from) =>
    site.pages
      .filter((page) => passes(page, from))
      .sort(newestFirst)
      .slice(0, 5);
  printPair(pages, () => [naive, query(pages, "-date", 5)].map((ask) => milliseconds(SIZES[0], ask)));
}
