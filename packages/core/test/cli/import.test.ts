// Every row here is invented.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { stringify } from "csv-stringify/sync";
import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { parse } from "yaml";
import { readSite } from "../../src/node/index.ts";
import { cardfileIn } from "../support/command.ts";
import { folderOf } from "../support/markup.ts";
import { SEEDED } from "../support/query.ts";

/** Imports a file, and gives each page's data by its name, with its `body` if it has one. */
async function imported(content, flags: string[] = [], file = "in.csv") {
  const folder = folderOf({ [file]: content });
  const result = await cardfileIn(folder, "import", file, "new/books", ...flags);
  const destination = join(folder, "new/books");
  const pages = (existsSync(destination) ? readdirSync(destination) : []).map((name) => {
    const [, data, body] = /^---\n(.*?\n)---\n(.*)$/s.exec(readFileSync(join(destination, name), "utf8"))!;
    return [name.slice(0, -3), { ...parse(data!), ...(body && { body: body.trim() }) }];
  });
  return { ...result, folder, destination, pages: Object.fromEntries(pages) };
}

const lines = (...rows: string[]) => `${rows.join("\n")}\n`;

describe("a known export", () => {
  const GOODREADS = lines(
    "Book Id,Title,Author,Author l-f,Additional Authors,ISBN,ISBN13,My Rating,Number of Pages,Year Published,Original Publication Year,Date Read,Date Added,Bookshelves,Exclusive Shelf,My Review,Private Notes",
    '1,The Salt Road,Ada Wren,"Wren, Ada","Mo Kerr, Jr., Zed Dale","=""0123456789""",="9780123456786",4,320,2004,1999,2021/03/04,2020/01/02,"sea, favourites",read,"Good.<br/>Long.<br/><br/>""Odd""",lent out',
    '2,1066,Mo Kerr,"Kerr, Mo",,="",="9780000000002",0,,2010,,,2020/01/03,to-read,to-read,,',
  );

  test("from Goodreads", async () => {
    const { pages, out, err } = await imported(GOODREADS);
    expect(pages["the-salt-road"]).toEqual({
      title: "The Salt Road",
      author: "Ada Wren",
      year: 1999,
      rating: 4,
      isbn: "0123456789",
      tags: ["sea", "favourites", "read"],
      date: "2021-03-04",
      bookId: 1,
      authorLF: "Wren, Ada",
      additionalAuthors: ["Mo Kerr, Jr.", "Zed Dale"],
      isbn13: "9780123456786",
      numberOfPages: 320,
      yearPublished: 2004,
      dateAdded: "2020-01-02",
      exclusiveShelf: "read",
      body: 'Good.\\\nLong.\n\n"Odd"',
    });
    expect(pages["1066"]).toMatchObject({
      title: "1066",
      year: 2010,
      isbn: "9780000000002",
      tags: ["to-read"],
    });
    expect(Object.keys(pages["1066"]).join()).not.toMatch(/rating|date,|Pages/);
    expect(out).toMatch(/^Wrote 2 pages to new\/books.*Goodreads.*"Private Notes" is left out of 1 page/s);
    expect(err).toBe("");
  });

  test("keeps private notes if asked, and ends with a query that works", async () => {
    const { pages, out, folder } = await imported(GOODREADS, ["--private"]);
    expect(pages["the-salt-road"].privateNotes).toBe("lent out");
    const args = /npx cardfile (.*)\n$/.exec(out)![1]!.match(/(?<=")[^" ][^"]*|[^" ]+/g)!;
    expect((await cardfileIn(folder, ...args)).out).toMatch(
      /1066 +Mo Kerr +2010\nThe Salt Road +Ada Wren +1999 +4/,
    );
  });

  test("from Goodreads, after a spreadsheet has rewritten it", async () => {
    const header = "Title;Author;My Rating;Exclusive Shelf;Date Read";
    const { pages } = await imported(lines(header, "A;B;3;read;3/4/21", "C;D;5;read;12/25/99"));
    expect([pages.a.date, pages.c.date]).toEqual(["2021-03-04", "1999-12-25"]);
  });

  test("from LibraryThing", async () => {
    const rows = [
      "Title|Sort Character|Primary Author|Secondary Author|Date|Review|Rating|Private Comment|Date Read|Tags|Collections|ISBN|Subjects|Entry Date",
      'The Moor|5|Wren, Ada|Kerr, Mo¦Dale, Zed|1979|"Bleak|4.5|secret|[2007-05-08]|bog, fog|Your library|[0123456789]|Moors, English¦Fog|[2006-08-09]',
      '"Hush" now|1|Kerr, Mo||?|ends"|||||Wishlist|[]||[2006-08-10]',
      "The Hague Papers|1|Kerr, Mo||19xx|||||||||[2006-08-10]",
    ];
    const { pages, out } = await imported(
      lines(...rows)
        .replaceAll("|", "\t")
        .replaceAll("¦", "|"),
      [],
      "in.tsv",
    );
    expect(pages).toEqual({
      "the-moor": {
        title: "The Moor",
        titleoffset: 4,
        author: "Wren, Ada",
        secondaryAuthor: ["Kerr, Mo", "Dale, Zed"],
        year: 1979,
        rating: 4.5,
        date: "2007-05-08",
        tags: ["bog", "fog", "Your library"],
        isbn: "0123456789",
        collectionsColumn: ["Your library"],
        subjects: ["Moors, English", "Fog"],
        entryDate: "2006-08-09",
        body: '"Bleak',
      },
      "hush-now": expect.objectContaining({ title: '"Hush" now', tags: ["Wishlist"], body: 'ends"' }),
      "the-hague-papers": expect.objectContaining({ titleoffset: 0, dateColumn: "19xx" }),
    });
    expect(out).toContain('"19xx", could not be read as year');
  });

  test("from LibraryThing, as JSON", async () => {
    const book = {
      books_id: "7",
      title: "The Moor",
      sortcharacter: "5",
      primaryauthor: "Wren, Ada",
      date: "1979",
    };
    const more = { entrydate: "2006-08-09", tags: ["bog"], privatecomment: "secret", ddc: { code: ["823"] } };
    const { pages } = await imported(JSON.stringify({ 7: { ...book, ...more } }), [], "in.json");
    expect(pages["the-moor"]).toEqual({
      title: "The Moor",
      titleoffset: 4,
      author: "Wren, Ada",
      year: 1979,
      tags: ["bog"],
      booksId: 7,
      entrydate: "2006-08-09",
      ddc: { code: ["823"] },
    });
  });

  test("from StoryGraph", async () => {
    const { pages } = await imported(
      lines(
        "Title,Authors,ISBN/UID,Read Status,Last Date Read,Dates Read,Star Rating,Review,Tags,Owned?",
        'Tide,"Ada Wren, Mo Kerr",9780000000002,read,,"2024/02/12-2024/02/20, 2021/05, 2025/01/02-",4.0,<div>Salt &amp; ash<br></div>,sea,No',
        "Ebb,Ada Wren,B00TIDE001,currently-reading,,2025/01/02-,,,,Yes",
      ),
    );
    expect(pages.tide).toMatchObject({
      author: ["Ada Wren", "Mo Kerr"],
      rating: 4,
      date: "2024-02-20",
      datesRead: ["2024-02-12 – 2024-02-20", "2021-05", "2025-01-02 –"],
      tags: ["sea", "read"],
      owned: "No",
      body: "Salt & ash",
    });
    expect(pages.ebb).toMatchObject({ author: "Ada Wren", isbnUid: "B00TIDE001" });
    expect(pages.ebb).not.toHaveProperty("date");
  });

  test.each([
    [
      "diary",
      [
        "Date,Name,Year,Letterboxd URI,Rating,Tags,Watched Date",
        '2024-03-01,Fog,1999,u,3.5,"a, b",2024-02-28',
      ],
      { rating: 3.5, tags: ["a", "b"], date: "2024-02-28", dateLogged: "2024-03-01" },
    ],
    ["watchlist", ["Date,Name,Year,Letterboxd URI", "2024-03-01,Fog,1999,u"], { dateLogged: "2024-03-01" }],
    [
      "list",
      [
        "Letterboxd list export v7",
        "Date,Name,Tags,URL,Description",
        "2024-03-01,Best,,u,",
        "",
        "Position,Name,Year,URL,Description",
        "1,Fog,1999,u,",
      ],
      { position: 1 },
    ],
  ])("from Letterboxd: a %s", async (_, rows, data) => {
    const { pages } = await imported(lines(...rows));
    expect(pages).toEqual({ fog: { title: "Fog", year: 1999, letterboxdUri: "u", ...data } });
  });
});

describe("any other file", () => {
  const WANTED = { cafe: { title: "Café", price: 1.5 }, tea: { title: "Tea", price: 2 } };
  const CLEAN = 'Title,Price\nCafé,"1,5"\nTea,2\n';

  test.each([
    ["commas", CLEAN],
    ["semicolons", "Title;Price\r\nCafé;1,5\r\nTea;2"],
    ["tabs", "Title\tPrice\nCafé\t1,5\nTea\t2\n"],
    ["tabs and quotes", '"Title"\t"Price"\n"Café"\t"1,5"\n"Tea"\t"2"\n'],
    ["bars", "Title | Price\nCafé | 1,5\nTea | 2\n"],
    ["a named separator", "sep=^\nTitle^Price\nCafé^1,5\nTea^2\n"],
    ["a title and empty rows", `\nMy drinks,\n,\n${CLEAN},\n\n`],
    ["a title with a comma", "Drinks, 2024\n\nTitle;Price\nCafé;1,5\nTea;2\n"],
    ["separators at the ends", "Title;Price;\nCafé;1,5\nTea;2;;\n"],
    ["UTF-16", Buffer.from(`\uFEFF${CLEAN}`, "utf16le")],
    ["Windows-1252", Buffer.from(CLEAN, "latin1")],
    ["JSON", '[{"Title":"Café","Price":"1,5","x":null},{"Title":"Tea","Price":2}]'],
    ["JSON in an object", '{"count":2,"items":[{"title":"Café","price":"1,5"},{"title":"Tea","price":2}]}'],
    ["JSON by title", '{"Café":{"title":"Café","price":"1,5"},"Tea":{"title":"Tea","price":2}}'],
    ["JSON lines", '{"title":"Café","price":"1,5"}\n{"title":"Tea","price":2}\n'],
  ])("with %s", async (_, content) => expect((await imported(content)).pages).toEqual(WANTED));

  test("with one column", async () => {
    expect(Object.keys((await imported("Title\nUp\nHello, World\nJaws\n")).pages)).toEqual([
      "hello-world",
      "jaws",
      "up",
    ]);
  });

  test("with a bad byte loses nothing else", async () => {
    const { pages, err } = await imported(
      Buffer.concat([Buffer.from("Title,x\nCafé 源氏,1\nB"), Buffer.from([0xc3]), Buffer.from(",2\n")]),
    );
    expect(Object.values(pages).map(({ title }) => title)).toEqual(["BÃ", "Café 源氏"]);
    expect(err).toMatch(/^in.csv:3:2: warning.*1 place/);
  });

  test("takes its title, lists and body from flags", async () => {
    const file = lines(
      "No,Dish,Needs,Served with,Method,Title",
      '007,Soup,leek; salt,"bread, ale",Boil.,Mrs',
    );
    const { pages } = await imported(file, [
      "--title",
      "dish",
      "--list",
      "needs,servedWith",
      "--body",
      "Method",
    ]);
    expect(pages.soup).toEqual({
      title: "Soup",
      no: "007",
      needs: ["leek", "salt"],
      servedWith: ["bread", "ale"],
      titleColumn: "Mrs",
      body: "Boil.",
    });
  });

  test("says what it guessed", async () => {
    const { pages, out } = await imported(
      lines("Id,Dish,Date", "1,Soup,03/04/2024", "2,Stew,25/12/2024", "3,,soon"),
    );
    expect(pages).toMatchObject({ soup: { date: "2024-04-03" }, untitled: { id: 3, dateColumn: "soon" } });
    expect(out).toMatch(/"Dish", which is a guess.*day first.*"soon".*"Untitled" on 1 page/s);
  });

  test("does not guess at a date that could be either", async () => {
    const file = lines("Title,Date", "A,03/04/2024");
    expect(await imported(file)).toMatchObject({
      pages: { a: { dateColumn: "03/04/2024" } },
      out: expect.stringContaining("--date-order"),
    });
    expect((await imported(file, ["--date-order", "mdy"])).pages.a.date).toBe("2024-03-04");
  });

  test("gives no column a key that is acted on, or that another has", async () => {
    const header =
      "Title,Layout,permalink,SLUG,Page,Draft,eleventyComputed,constructor,__proto__,Notes,notes,,2023";
    const { pages } = await imported(lines(header, "A,b,c,d,e,f,g,h,i,j,k,l,m"));
    expect(Object.keys(pages.a).join(" ")).toBe(
      "title layoutColumn permalinkColumn slugColumn pageColumn draftColumn eleventyComputedColumn constructorColumn proto notes notes2 column12 column2023",
    );
  });

  test("reads a decimal comma where it can be nothing else", async () => {
    const file = lines("Title;Price;Miles;Discs", "1,5;3,5;1,200;1,2", "B;1.234,75;7;3");
    const { pages, out } = await imported(file, ["--list", "Discs"]);
    expect(Object.values(pages)).toEqual([
      { title: "1,5", price: 3.5, miles: "1,200", discs: ["1", "2"] },
      { title: "B", price: 1234.75, miles: "7", discs: ["3"] },
    ]);
    expect(out).toContain('The commas in "Price" are read as decimal marks.');
  });

  test("keeps the digits of a number", async () => {
    const { destination } = await imported(
      '[{"title":"A","v":1.10,"id":12345678901234567890}]',
      [],
      "in.json",
    );
    expect(readFileSync(join(destination, "a.md"), "utf8")).toContain('v: 1.10\nid: "12345678901234567890"');
  });
});

test("every row has a file of its own, whatever their order", async () => {
  const rows = [
    "Emma,Wren",
    "EMMA!,Kerr",
    "Emma,Wren",
    "Emma Kerr,x",
    "Index,x",
    "Books,x",
    "CON,x",
    "???,x",
    "2024-01-02 walk,x",
    `${"長".repeat(200)},x`,
  ];
  const [first, second] = await Promise.all(
    [rows, rows.toReversed()].map((each) => imported(lines("Title,Author", ...each))),
  );
  expect(Object.keys(first!.pages).join(" ")).toBe(
    `20240102-walk books-2 con-2 emma-kerr-2 emma-kerr emma-wren-2 emma-wren index-2 untitled ${"長".repeat(26)}`,
  );
  expect(second!.pages).toEqual(first!.pages);
});

test("any cell stays text, as a field and as a body", async () => {
  const marks = String.raw`{{$title}} \{{$x}} {{ 1 }} {% x %} [[!report]] [[a]] <b> &amp; --- # - 1. *a* _a_ ${"`"} | \ " ' , : yes 1e3 ~ é = > ![a](b)`;
  const piece = fc.constantFrom(...marks.split(" "), " ", "\n", "\n\n", "\t", "\u0085", "\u2028");
  const cell = fc.array(piece, { minLength: 1, maxLength: 8 }).map((pieces) => pieces.join("").trim());
  const cells = (await fc.sample(cell, { ...SEEDED, numRuns: 600 })).filter(
    (text) => text && !text.startsWith('="'),
  );
  const file = stringify([["Title", "Note", "Text"], ...cells.map((text, at) => [`p${at}`, text, text])]);
  const site = readSite((await imported(file, ["--body", "text"])).destination, { strict: true });
  const squeezed = (text: string) => text.replace(/\s+/g, " ").trim();
  const markdown = new MarkdownIt({ html: true });
  cells.forEach((text, at) => {
    expect(site.field(`p${at}`, "note")).toBe(text);
    const expanded = site.expand(`p${at}`);
    expect(expanded).not.toContain("{");
    expect(squeezed(markdown.render(expanded).replace(/<\/?p>|<br>/g, ""))).toBe(
      squeezed(markdown.utils.escapeHtml(text)),
    );
  });
});

describe("nothing is written", () => {
  test.each([
    [
      "a long row",
      "Title,Year\nA,1\nB,C,2\nD,3\n",
      [],
      /^in.csv:3: error: This row has 3 cells, but the header on line 1 has 2/,
    ],
    ["a short row", 'Title,Year,x\n"A\nB",1,2\nC,2\n', [], /^in.csv:4: error: This row has 2 cells/],
    ["an open quote", 'Title,Year\nA,1\nB,"2\nC,3\n', [], /^in.csv:3: error: A quote/],
    ["a quote that would join two rows", 'Title,Note\nA,"x\nB,"y"\nC,z\n', [], /^in.csv:2: error: A quote/],
    ["no rows", "Title,Year\n", [], /no rows/],
    ["an empty file", "", [], /no rows/],
    ["broken JSON", '[{"title": "A"},\n{"title": "B"]', [], /^in.csv:2:\d+: error: This is not valid JSON/],
    ["two lists", '{"a":[{"title":"A"}],"b":[{"title":"B"}]}', [], /several lists of records: a, b/],
    ["a misspelt column", "Title,Genre\nA,b\n", ["--list", "Genres"], /--list names "Genres".*mean Genre/s],
  ])("for %s", async (_, content, flags, message) => {
    const { status, err, folder } = await imported(content, flags);
    expect({ status, err }).toEqual({ status: 1, err: expect.stringMatching(message) });
    expect(readdirSync(folder)).toEqual(["in.csv"]);
  });

  test.each([
    ["in.csv", "full", /"full" is not empty/],
    ["in.csv", "in.csv", /is a file/],
    ["in.csv", "in.csv/books", /cannot be written \(ENOTDIR\)/],
    ["none.csv", "books", /none.csv: error: The file cannot be read/],
    ["export.zip", "books", /unpack it/],
  ])("from %s to %s", async (file, destination, message) => {
    const folder = folderOf({ "in.csv": "Title\nA\n", "full/a.md": "Mine" });
    expect((await cardfileIn(folder, "import", file, destination)).err).toMatch(message);
    expect(readdirSync(folder, { recursive: true })).toHaveLength(3);
    expect(readFileSync(join(folder, "full/a.md"), "utf8")).toBe("Mine");
  });
});
