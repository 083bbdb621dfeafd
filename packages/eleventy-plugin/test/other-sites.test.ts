// Sites that were not written for Cardfile: their own outputs, tags, excerpts and links.
import { beforeAll, describe, expect, test } from "vitest";
import { BOOKS, diagnosticsIn, eleventySite, output, page, shown } from "./support.ts";

const HOSTILE = `=1+1, "it's" </script> \\ \${x} */`;
const withValue = (permalink, body) =>
  page(`permalink: ${permalink}\nvalue: ${JSON.stringify(HOSTILE)}\nlist: [a, 2]\ncolour: "#abc"`, body);

describe("a site with outputs and tags of its own", () => {
  const site = eleventySite(
    {
      ...BOOKS,
      "script.njk": withValue(
        "a.js",
        "[\"{{$value}}\", '{{$value}}', `{{$value}}`, {{$value}}, {{$list}}, [[1]]] /* {{$value}} */",
      ),
      "data.liquid": withValue("a.json", '{ "in": "{{$value}}", "bare": {{$value}}, "list": {{$list}} }'),
      "sheet.liquid": withValue("a.csv", '{{$value}},"{{$list}}"'),
      "text.liquid": withValue("a.txt", "{{$value}} [[books/dune]]"),
      "style.liquid": withValue("a.css", "a { color: {{$colour}}; top: {{$value}} }"),
      "raw-tag.liquid": page("title: T", "{% verbatim %}{{$title}}{% endverbatim %} {{$title}}"),
      "changed.md": page("title: T", "{% shout %}{{$title}}{% endshout %}"),
      "post.md": page("title: Post", "{{$title}} on [[books/dune]].\n<!--more-->\nRest"),
      "teasers.njk": `{% for item in collections.all | matching("post") %}{{ item.data.teaser | safe }}|{{ item | expanded | safe }}{% endfor %}`,
      "copies.11ty.js": `export default function ({ collections }) {
        return this.titles(this.matching(collections.book.map((item) => ({ ...item })), "books/d* and year < 1970"));
      }`,
      "_data/author.json": '{ "name": "Me" }',
      "_data/films.json":
        '[{ "title": "Ran", "author": "Kurosawa", "kind": "x" }, { "title": "M", "author": "Lang" }]',
      "_includes/base.liquid": page("title: My blog", "{{ content }}"),
      "film.liquid": page(`layout: base.liquid
kind: film
pagination: { data: films, size: 1, alias: film, addAllPagesToCollections: true }
permalink: "/films/{{ film.title | slugify }}/"`),
      "films.liquid":
        '{{ collections.all | matching: "kind = film and author = Lang" | first | field: "title" }}',
      "plain.md": page(
        "title: It's 5-a-day (really), *so* & no.\nn: 1. One",
        "{{$n}} {{$title}}\n<!--more-->",
      ),
      "plains.liquid":
        '{% assign it = collections.all | matching: "n = $1", "1. One" | first %}{{ it.data.teaser }}',
      "file.md": "[[the list|list.pdf]] [[the map|map.pdf]]",
      "list.pdf": "",
      "map.pdf": "",
    },
    {
      config: `config.setFrontMatterParsingOptions({ excerpt: true, excerpt_separator: "<!--more-->", excerpt_alias: "teaser" });
        config.addPassthroughCopy("content/map.pdf");
        config.addPairedShortcode("shout", (text) => text.toUpperCase());
        config.addLiquidTag("verbatim", () => ({
          parse(_, tokens) {
            this.text = "";
            for (let token; (token = tokens.shift()).name !== "endverbatim"; ) this.text += token.getText();
          },
          render() { return this.text; },
        }));`,
    },
  );
  let log: string;
  beforeAll(async () => {
    log = await site.build();
  });

  test("a value is one value in a script and in JSON", async () => {
    const script = await import(
      `data:text/javascript,export default ${encodeURIComponent(output(site, "a.js"))}`
    );
    expect(script.default).toEqual([HOSTILE, HOSTILE, HOSTILE, HOSTILE, ["a", 2], [[1]]]);
    expect(JSON.parse(output(site, "a.json"))).toEqual({ in: HOSTILE, bare: HOSTILE, list: ["a", 2] });
  });

  test("and in CSV, plain text and a style sheet", () => {
    expect(output(site, "a.csv")).toBe(`"'${HOSTILE.replaceAll('"', '""')}","a, 2"`);
    expect(output(site, "a.txt")).toBe(`${HOSTILE} [[books/dune]]`);
    expect(output(site, "a.css")).toBe("a { color: #abc; top:  }");
  });

  test("a tag that takes its content as text gets it as it was typed", () => {
    expect(shown(site, "raw-tag")).toBe("{{$title}} T");
  });

  test("an excerpt is expanded under its alias, and a body on request", () => {
    const start = "Post on [Dune](/books/dune/).";
    expect(shown(site, "teasers")).toMatch(`${start} |${start}`);
  });

  test("everyday punctuation stays plain in an excerpt", () => {
    expect(shown(site, "plains")).toBe("1&#46; One It's 5-a-day (really), &#42;so&#42; & no.");
  });

  test("a record's keys win over a layout's and global data, and yield to front matter", () => {
    expect(shown(site, "films")).toBe("M");
  });

  test("copies of items are still pages", () => {
    expect(shown(site, "copies")).toBe("Dune");
  });

  test("what could not be done right is said", () => {
    expect(diagnosticsIn(log).sort()).toEqual([
      "content/changed.md:4 unexpanded",
      "content/file.md dead-link",
      "content/style.liquid unsafe-value",
    ]);
    expect(log).toMatch(/leads to \/list\.pdf.*\n.*addPassthroughCopy/);
    expect(log).not.toContain("map.pdf");
  });
});

describe("links that name their page first, for a filter of the site", () => {
  const GARDEN = { "fern.md": "[[moss|fern]] [[moss|a soft plant]]", "moss.md": page("title: Moss") };

  test("are left as they are, with no message", async () => {
    const site = eleventySite(GARDEN);
    expect(diagnosticsIn(await site.build())).toEqual([]);
    expect(shown(site, "fern")).toBe("<p>[[moss|fern]] [[moss|a soft plant]]</p>");
  });

  test("give a warning once the site uses Cardfile", async () => {
    const site = eleventySite({ ...GARDEN, "field.md": "{{$moss#title}}" });
    expect(diagnosticsIn(await site.build())).toEqual(["content/fern.md:1 foreign-wikilink"]);
    expect(shown(site, "field")).toBe("<p>Moss</p>");
  });

  test("are read text first if the option says so", async () => {
    const site = eleventySite(GARDEN, { options: { wikilinks: true } });
    expect(diagnosticsIn(await site.build())).toEqual([]);
    expect(shown(site, "fern")).toBe('<p><a href="/fern/">moss</a> [[moss|a soft plant]]</p>');
  });
});

test("double brackets that are Liquid's delimiters stay Liquid's", async () => {
  const site = eleventySite(
    { "title.md": page("title: T", "[[title]] [[ title | downcase ]] {{$title}}") },
    { config: 'config.setLiquidOptions({ outputDelimiterLeft: "[[", outputDelimiterRight: "]]" });' },
  );
  expect(diagnosticsIn(await site.build())).toEqual([]);
  expect(shown(site, "title")).toBe("<p>T t T</p>");
});

test("a report that a filter has taken apart stops the build, and nothing of it is published", async () => {
  const site = eleventySite({
    ...BOOKS,
    "encoded.md": '{% capture list %}{% report pages="books/*" %}{% endcapture %}{{ list | url_encode }}',
  });
  const { ok, log } = await site.tryBuild();
  expect([ok, diagnosticsIn(log)]).toEqual([false, ["content/encoded.md unexpanded"]]);
  expect(shown(site, "encoded")).toBe("<p></p>");
});
