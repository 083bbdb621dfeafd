import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { observe } from "./conformance/suite.mjs";
import { HOSTS, run } from "./sites.ts";

const EXAMPLES = join(import.meta.dirname, "../examples");

const BY_TITLE = {
  "#": ["84, Charing Cross Road", "2001: A Space Odyssey"],
  A: ["Animal Farm"],
  C: ["A Canticle for Leibowitz", "Cien años de soledad", "The Colour of Magic"],
  D: ["Dune"],
  E: ["Emma", "L'Étranger"],
  F: ["Fahrenheit 451", "The Farthest Shore", "Frankenstein"],
  G: ["Germinal", "Good Omens", "Great Expectations"],
  H: ["Henry V", "Henry VIII", "The Hobbit", "The Hound of the Baskervilles"],
  I: ["I, Robot"],
  J: ["Jane Eyre"],
  L: ["The Left Hand of Darkness", "Die Leiden des jungen Werthers"],
  M: ["Les Misérables"],
  N: ["1984"],
  P: ["Das Parfum", "La Peste", "Le Petit Prince", "Pride and Prejudice"],
  R: ["Rebecca"],
  S: ["The Spy Who Came in from the Cold"],
  T: [
    "A Tale of Two Cities",
    "Things Fall Apart",
    "The Three-Body Problem",
    "The Time Machine",
    "The Tombs of Atuan",
  ],
  V: ["Die Verwandlung", "Voyage au centre de la Terre"],
  W: ["The War of the Worlds", "A Wizard of Earthsea", "Wuthering Heights"],
  Z: ["Der Zauberberg"],
};

const BY_AUTHOR = {
  "Chinua Achebe": ["Things Fall Apart"],
  "Isaac Asimov": ["I, Robot"],
  "Jane Austen": ["Pride and Prejudice", "Emma"],
  "Ray Bradbury": ["Fahrenheit 451"],
  "Charlotte Brontë": ["Jane Eyre"],
  "Emily Brontë": ["Wuthering Heights"],
  "Albert Camus": ["L'Étranger", "La Peste"],
  "Arthur C. Clarke": ["2001: A Space Odyssey"],
  "Charles Dickens": ["A Tale of Two Cities", "Great Expectations"],
  "Arthur Conan Doyle": ["The Hound of the Baskervilles"],
  "Daphne du Maurier": ["Rebecca"],
  "John Fletcher": ["Henry VIII"],
  "Neil Gaiman": ["Good Omens"],
  "Gabriel García Márquez": ["Cien años de soledad"],
  "Johann Wolfgang von Goethe": ["Die Leiden des jungen Werthers"],
  "Helene Hanff": ["84, Charing Cross Road"],
  "Frank Herbert": ["Dune"],
  "Victor Hugo": ["Les Misérables"],
  "Franz Kafka": ["Die Verwandlung"],
  "John le Carré": ["The Spy Who Came in from the Cold"],
  "Ursula K. Le Guin": [
    "A Wizard of Earthsea",
    "The Left Hand of Darkness",
    "The Tombs of Atuan",
    "The Farthest Shore",
  ],
  "Liu Cixin": ["The Three-Body Problem"],
  "Thomas Mann": ["Der Zauberberg"],
  "Walter M. Miller Jr.": ["A Canticle for Leibowitz"],
  "George Orwell": ["Animal Farm", "1984"],
  "Terry Pratchett": ["The Colour of Magic", "Good Omens"],
  "Antoine de Saint-Exupéry": ["Le Petit Prince"],
  "William Shakespeare": ["Henry V", "Henry VIII"],
  "Mary Shelley": ["Frankenstein"],
  "Patrick Süskind": ["Das Parfum"],
  "J. R. R. Tolkien": ["The Hobbit"],
  "Jules Verne": ["Voyage au centre de la Terre"],
  "H. G. Wells": ["The Time Machine", "The War of the Worlds"],
  "Émile Zola": ["Germinal"],
};

const NEWEST = [
  "The Three-Body Problem",
  "La Peste",
  "Good Omens",
  "The Colour of Magic",
  "Das Parfum",
  "Cien años de soledad",
];

const read = (host: string, path: string) => readFileSync(join(EXAMPLES, host, "dist", path), "utf8");
const observed = (host: string, page: string) => observe(read(host, join(page, "index.html")), page);
const captures = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]!);

let demo: { ok: boolean; log: string };

beforeAll(async () => {
  // A warm cache would skip the rendering that is under test.
  rmSync(join(EXAMPLES, "astro/node_modules/.astro"), { recursive: true, force: true });
  demo = await run(process.execPath, ["demo.js"], EXAMPLES);
  if (!demo.ok) throw new Error(demo.log);
});

test("the demo prints where each site is and how to serve it, and no warning", () => {
  const lines = demo.log.split("\n").filter((line) => line !== "");
  expect(lines).toEqual([
    "Eleventy",
    `  built in    ${join(EXAMPLES, "eleventy/dist")}`,
    "  serve with  npx -y pnpm@12 --filter example-eleventy dev",
    "Astro",
    `  built in    ${join(EXAMPLES, "astro/dist")}`,
    "  serve with  npx -y pnpm@12 --filter example-astro dev",
  ]);
});

test("both hosts build the same pages, with the same text and links", () => {
  const [eleventy, astro] = HOSTS.map((host) => {
    const files = readdirSync(join(EXAMPLES, host, "dist"), { recursive: true, encoding: "utf8" });
    const pages = files.filter((file) => file.endsWith("index.html")).map((file) => join(file, ".."));
    return Object.fromEntries(
      pages.map((page) => {
        const { title, text, links, head } = observed(host, page);
        // Astro drops the white space between inline elements, and may inline the stylesheet.
        const tags = head.filter((tag: string) => !tag.includes("rel=stylesheet"));
        return [page, { title, text: text.replaceAll(" ", ""), links, tags }];
      }),
    );
  });
  expect(astro).toEqual(eleventy);
});

describe.each(HOSTS)("the %s example", (host) => {
  const html = (page: string) => read(host, join(page, "index.html"));
  const page = (name: string) => observed(host, name);

  /** Each `h2` of a page, with the titles that are linked under it. */
  function sections(name: string): [string, string[]][] {
    return captures(html(name), /(<h2.*?<\/ul>)/gs).map((section) => {
      const { headings, listed } = observe(`<main>${section}</main>`, name);
      return [headings[0]!.slice("h2 ".length), listed];
    });
  }

  function neighbor(name: string, rel: "prev" | "next"): string | undefined {
    return new RegExp(`<a rel="${rel}" href="/(.*?)/"`).exec(html(name))?.[1];
  }

  test("files titles from A to Z, with a jump link for each letter", () => {
    expect(sections("titles")).toEqual(Object.entries(BY_TITLE));
    expect(captures(html("titles"), /href="#(.*?)"/g).map(decodeURIComponent)).toEqual(Object.keys(BY_TITLE));
    expect(captures(html("titles"), /<h2 id="(.*?)"/g)).toEqual(Object.keys(BY_TITLE));
  });

  test("files authors by surname, and a shared book under each", () => {
    expect(sections("authors")).toEqual(Object.entries(BY_AUTHOR));
  });

  test("leads from book to book in the order of the index", () => {
    const names = ["books/84-charing-cross-road"];
    for (let next = neighbor(names[0]!, "next"); next && !names.includes(next); next = neighbor(next, "next"))
      names.push(next);
    expect(names.map((name) => page(name).title)).toEqual(Object.values(BY_TITLE).flat());
    expect(names.map((name) => neighbor(name, "prev"))).toEqual([undefined, ...names.slice(0, -1)]);
  });

  test("makes a table of a report in Markdown", () => {
    const years = captures(html("years"), /<tr>\s*<td>(\d+)</g).map(Number);
    expect(years).toHaveLength(42);
    expect(years).toEqual(years.toSorted((a, b) => a - b));
    expect(captures(html("years"), /<th>(.*?)</g)).toEqual(["Publish year", "Title", "Author", "Publisher"]);
    expect(page("years").text).toContain(
      "1847 Jane Eyre Charlotte Brontë Smith, Elder & Co. 1847 Wuthering Heights Emily Brontë",
    );
  });

  test("lists the genres with counts, and pages each in the site's layout", () => {
    expect(page("genres").links).toContain("Science fiction 12 -> /genres/science-fiction/");
    expect(page("genres/science-fiction").listed).toEqual([
      "All shelves",
      "2001: A Space Odyssey",
      "A Canticle for Leibowitz",
      "Dune",
      "Fahrenheit 451",
      "Frankenstein",
      "I, Robot",
    ]);
    expect(page("genres/science-fiction/2").listed).toEqual([
      "All shelves",
      "The Left Hand of Darkness",
      "1984",
      "The Three-Body Problem",
      "The Time Machine",
      "Voyage au centre de la Terre",
      "The War of the Worlds",
    ]);
    expect(page("genres/science-fiction").links).toContain("2 -> /genres/science-fiction/2/");
    expect(html("genres/science-fiction/2")).toContain('aria-current="page">2<');
    expect(html("genres/science-fiction/2")).toContain("<footer>");
  });

  test("has an archive of the years in which books were added", () => {
    const years = page("archive").links;
    expect(years).toEqual(["2025 -> /archive/2025/", "2024 -> /archive/2024/"]);
    const [later, earlier] = ["archive/2025", "archive/2024"].map((name) => page(name).listed.slice(1));
    expect(later.slice(0, NEWEST.length)).toEqual(NEWEST);
    expect(new Set([...later, ...earlier])).toEqual(new Set(Object.values(BY_TITLE).flat()));
    expect(page("archive/2025").title).toBe("Added in 2025");
  });

  test("shows a book's series, genres, author's other books and related books", () => {
    const name = "books/the-tombs-of-atuan";
    expect(page(name).text).toContain("Series Earthsea, book 2");
    expect(page(name).links.filter((link: string) => link.includes("/genres/"))).toEqual([
      "Fantasy -> /genres/fantasy/",
      "Coming of age -> /genres/coming-of-age/",
    ]);
    expect(sections(name)).toEqual([
      ["More by this author", ["A Wizard of Earthsea", "The Left Hand of Darkness", "The Farthest Shore"]],
      ["Related books", ["Der Zauberberg", "Great Expectations", "Die Verwandlung"]],
    ]);
    expect(sections("books/84-charing-cross-road")).toEqual([]);
  });

  test("prints a count and the fields of other pages", () => {
    expect(page(".").text).toContain("These 42 books");
    expect(page(".").text).toContain("The Hobbit by J. R. R. Tolkien. Bilbo Baggins joins");
    expect(page("books/the-war-of-the-worlds").text).toContain("It followed The Time Machine (1895)");
  });

  test("sorts by date and by the site's own sorter", () => {
    expect(Object.fromEntries(sections("."))).toMatchObject({
      "Recently added": NEWEST,
      "Longest titles": [
        "The Spy Who Came in from the Cold",
        "Die Leiden des jungen Werthers",
        "The Hound of the Baskervilles",
      ],
    });
  });

  test("prints head tags and a redirect", () => {
    expect(page(".").head).toContain("meta content=website property=og:type");
    expect(page("books/good-omens").head).toContain("meta content=Terry Pratchett, Neil Gaiman name=author");
    expect(page("books").head).toContain("meta content=0; /titles/ http-equiv=refresh");
  });

  test("has a feed of the ten newest books", () => {
    const feed = read(host, "feed.xml");
    const titles = captures(feed, /<item>\s*<title>(.*?)</g);
    expect(titles).toHaveLength(10);
    expect(titles.slice(0, NEWEST.length)).toEqual(NEWEST);
    expect(feed).toContain("<link>https://library.example/books/la-peste/</link>");
    expect(feed).toContain("plague shuts the gates of Oran");
  });
});
