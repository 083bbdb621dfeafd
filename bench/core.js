// Times one case of core in a process of its own: core.js CASE PAGES. Prints { seconds, megabytes }.
import { createSite } from "@cardfile/core";
import { records } from "./catalogue.js";

const [name, size] = process.argv.slice(2);
const books = records(Number(size));
const siteOf = (rows) => createSite(rows.map(({ name, body, ...data }) => ({ name, data, body })));

/** Each case sets up, then gives the work to time. */
const CASES = {
  workload: () => () => {
    const site = siteOf(books);
    for (const from of site.pages.slice()) {
      site.neighbors(site.query({ pages: "books/*", sort: "author title" }), from);
      site.query({ pages: "books/* and same(author) and !.", sort: "-year", from, count: 5 });
    }
  },

  related() {
    // Two tags are each on half the site, and each page has three rarer ones.
    const tagsOf = ({ genre, year, author }, at) => [at % 2 ? "odd" : "even", genre, `y${year}`, author];
    const site = siteOf(books.map((book, at) => ({ ...book, tags: tagsOf(book, at) })));
    return () => {
      const all = site.pages;
      for (const page of all.slice()) site.related(all, page, "tags", 5);
    };
  },

  titles() {
    const site = siteOf(books);
    return () => site.query({ sort: "title" });
  },

  localeCompare() {
    const filed = ({ title }) => title.replace(/^(?:the|an?) /i, "");
    return () => books.toSorted((a, b) => filed(a).localeCompare(filed(b), "en"));
  },

  threeKeys() {
    const site = siteOf(books);
    for (const sort of ["genre", "author", "title"]) site.query({ sort });
    return () => site.query({ sort: "genre author title" });
  },

  collator() {
    const { compare } = new Intl.Collator("en");
    return () =>
      books.toSorted(
        (a, b) => compare(a.genre, b.genre) || compare(a.author, b.author) || compare(a.title, b.title),
      );
  },
};

const work = CASES[name]();
const start = performance.now();
work();
const seconds = (performance.now() - start) / 1000;
console.log(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
