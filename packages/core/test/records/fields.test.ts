import { describe, expect, test } from "vitest";
import { createSite, type Provider } from "../../src/index.ts";
import { faultsOf, htmlOf, siteWith, textOf } from "../support/markup.ts";

const FRONT_MATTER = `---
Book Title: Dune
zero: 0
empty: ""
list: [a, b]
series: [{name: One}, {name: Two}]
date: 2024-03-04
label: "{{$zero}} of {{$list}}"
blurb: "*Sand* and [[books/dune]]"
---
`;

describe("getfield", () => {
  test.each([
    ["{{$book title}}", "Dune"],
    ["{{$zero|default:x}} {{$empty|default:x}}", "0 x"],
    ["{{$list}}; {{$series.name}}", "a, b; One, Two"],
    ['{{$date}}; {{$date|date}}; {{$date|date:"yy/MM"}}', "2024-03-04; 4 March 2024; 24/03"],
    ["{{$label}}", "0 of a, b"],
    ["{{$blurb}}", "*Sand* and [[books/dune]]"],
    ["{{$blurb|markup}}", "Sand and Dune"],
    ["{{$books/dune#author}} {{+$books/dune#parent_page+}}", "Frank Herbert books"],
    ["{{$page}} {{$url}} {{$title}} {{$CONFIG-site.name}}", "page /page/ page Shelf"],
    ["{{$none}} {{$__proto__}} {{$constructor}} {{$list.length}}", "none __proto__ constructor list.length"],
  ])("%s", (markup, text) => {
    expect(textOf(FRONT_MATTER + markup, {}, { config: { site: { name: "Shelf" } } })).toBe(text);
  });

  test("for ikiwiki a value is markup, and a list is joined by spaces", () => {
    expect(textOf(`${FRONT_MATTER}{{$blurb}} {{$list}}`, {}, { compat: "ikiwiki" })).toBe(
      "Sand and dune a b",
    );
  });

  test("an image's text keeps everyday punctuation without becoming HTML", () => {
    const source = '---\ntitle: "Ender\'s Game: A & B"\n---\n![{{$title}}](a.png)';
    expect(htmlOf(source)).toBe('<p><img src="a.png" alt="Ender\'s Game: A &amp; B"></p>');
  });

  test.each(["{{$a}}", "{{$a|markup}}"])("a cycle behind %s is an error", (markup) => {
    expect(faultsOf({ "p.md": `---\na: "{{$b}}"\nb: "{{$a}}"\n---\n${markup}` })).toEqual([
      expect.stringMatching(/^p\.md:\d:\d error cycle$/),
    ]);
  });
});

describe("data from the body", () => {
  test("joins the front matter, which wins except for tags", () => {
    const body = `[[!meta title="B"]] [[!meta author="A &amp; B" sortas="B"]] [[!tag b_c A]]
[[!ymlfront data="""
version: 1.10
"""]]
--YAML--
shelf: 007
--YAML--`;
    const site = siteWith(
      { "p.md": `---\ntitle: A\ntags: a\n---\n${body}` },
      { delimiters: ["--YAML--", "--YAML--"] },
    );
    const fields = ["title", "author", "authorsort", "tags", "version", "shelf"];
    expect(fields.map((field) => site.pages[0]?.get(field))).toEqual([
      "A",
      "A & B",
      "B",
      ["a", "b c"],
      "1.10",
      "007",
    ]);
    expect(site.expand("p").trim()).toBe("");
  });

  test("invalid YAML is reported at its line", () => {
    expect(faultsOf({ "p.md": '[[!ymlfront data="""\na: 1\nb: c: d\n"""]]' })).toEqual([
      "p.md:3:4 error bad-yaml",
    ]);
  });
});

describe("providers", () => {
  const titleWith = (...providers: Provider[]): unknown[] =>
    createSite([{ name: "a", data: { title: "Own" } }, { name: "b" }], { providers }).pages.map((page) =>
      page.get("title"),
    );

  test("come before or after the page's data, and before computed fields", () => {
    expect(titleWith({ id: "p", get: () => "P" })).toEqual(["Own", "P"]);
    expect(titleWith({ id: "p", get: () => "P" }, { id: "q", order: "first", get: () => "Q" })).toEqual([
      "Q",
      "Q",
    ]);
  });

  test("can build on the value that the field would have had", () => {
    const shout: Provider = {
      id: "shout",
      order: "first",
      get: (field, page) => `${String(page.get(field))}!`,
    };
    expect(titleWith(shout)).toEqual(["Own!", "b!"]);
  });
});

test("circular data prints once", () => {
  const loop: Record<string, unknown> = { name: "a" };
  loop.self = [loop];
  const site = createSite([{ name: "p", data: { loop }, body: "{{$loop.self.self.name}} {{$loop}}" }]);
  expect(site.expand("p")).toBe("a name&#58; a");
});

test.each([
  ["[[books/DUNE]]", '<a href="/books/dune/">Dune</a>'],
  ["[[*it*|books/dune#a b]]", '<a href="/books/dune/#a-b"><em>it</em></a>'],
  ["[[C#]]", '<a href="/C%23/">C#</a>'],
  ["[[café]]", '<a href="/café/">café</a>'],
  ["[[a|none]]", "[[a|none]]"],
])("the wikilink %s", (link, html) => {
  expect(htmlOf(link, { "C#.md": "", "cafe\u0301.md": "" })).toBe(`<p>${html}</p>`);
});

test("a page as JSON is its name, address and data", () => {
  const page = siteWith({ "a.md": "---\nv: 1.10\n---\nText." }).resolve("a");
  expect(JSON.parse(JSON.stringify(page))).toEqual({ name: "a", url: "/a/", data: { v: "1.10" } });
});
