// Times one case of core in a process of its own: core.js CASE PAGES. Prints { seconds, megabytes }.
import { createSite } from "@cardfile/core";
import { secondsOf } from "./tables.js";
import { catalogue } from "./workloads/catalogue.js";

const [name, size] = process.argv.slice(2);
const books = catalogue.records(Number(size));
const siteOf = (rows) => createSite(rows.map(({ name, ...data }) => ({ name, data })));

/** Each case sets up, then gives the work to time. */
const CASES = {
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

const seconds = secondsOf(CASES[name]());
console.log(JSON.stringify({ seconds, megabytes: process.resourceUsage().maxRSS / 1024 }));
