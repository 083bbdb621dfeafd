import { describe, expect, test } from "vitest";
import type { Directive } from "../../src/index.ts";
import { BOOKS, diagnosticsOf, faultsOf, htmlOf, textOf } from "../support/markup.ts";

const row = (text: string): Record<string, string> => ({ "templates/row.tmpl": text });

describe("report", () => {
  test.each([
    ["order=desc", ['sort="-date"']],
    ["where=x", ["pages="]],
    ["groupby=genre", ["headers="]],
    ["colums=title", ["columns"]],
    ["order=2 columns=order", []],
  ])("without a template, %s has the hints %j", (args, hints) => {
    expect(diagnosticsOf({ "page.md": `[[!report ${args}]]` }).map(({ hint }) => hint)).toEqual(
      hints.map((hint) => expect.stringContaining(hint)),
    );
  });

  test.each([
    ['pages="books/*" sort="-date"', "Ubik Dune Emma"],
    ['pages="books/*" start=1 count=1', "Emma"],
    ['pagenames="books/ubik books/dune"', "Ubik Dune"],
    ['pages="books/*" sort="genre title" headers=genre', "Novel Emma SF Dune Ubik"],
    ['pages="genre = Novel" columns="title author"', "Title Author Emma Jane Austen"],
    ['pages="author = {{$books/emma#author}}"', "Emma"],
    ["trail=list", "Ubik Emma"],
    ["trail=scanned", "Ubik Dune"],
  ])("%s", (args, text) => {
    const trails = {
      "list.md": "[[books/ubik]] and [Emma](/books/emma/)",
      "scanned.md": '[[!report pages="genre = SF" sort="-title" doscan=1]]',
    };
    expect(textOf(`[[!report ${args}]]`, trails)).toBe(text);
  });

  test.each([
    "- <TMPL_VAR title>",
    "1. <TMPL_VAR title>",
    "## <TMPL_VAR title>\nby <TMPL_VAR author>",
    "<TMPL_IF first>| Title |\n|---|\n</TMPL_IF>| <TMPL_VAR title> |",
  ])("the template %j reads the same without its final line end", (template) => {
    for (const name of ["report", "inline"]) {
      const source = `[[!${name} pages="books/*" template=row]]`;
      expect(htmlOf(source, row(template))).toBe(htmlOf(source, row(`${template}\n`)));
    }
  });

  test("rows may share a line", () => {
    const template = row("<TMPL_UNLESS first>- </TMPL_UNLESS><TMPL_VAR title> ");
    expect(htmlOf('[[!report pages="books/*" template=row]]', template)).toBe("<p>Dune - Emma - Ubik</p>");
  });

  test("gives a template its place, its neighbours and the overrides", () => {
    const template =
      "<TMPL_IF first>(</TMPL_IF><TMPL_VAR recno> <TMPL_VAR genre> <TMPL_VAR next_title><TMPL_IF last>)<TMPL_ELSE>, </TMPL_IF>";
    expect(textOf('[[!report pages="books/*" template=row genre=X]]', row(template))).toBe(
      "(0 X Emma, 1 X Ubik, 2 X )",
    );
  });

  test("here_only makes a navigation trail", () => {
    const template = row("<TMPL_VAR prev_title> before {{+$title+}}");
    expect(textOf("[[!report template=row here_only=1]]", template)).toBe("Ubik before page");
  });
});

describe("templates", () => {
  const source =
    "---\nv: a & b\nzero: 0\nlist: [x, y]\nrows: [{n: 1, k: [p, q]}, {n: 2}]\n---\n[[!ftemplate id=row]]";

  test.each([
    ["<TMPL_VAR NAME=\"V\"> <!-- tmpl_var v --> <TMPL_VAR name = 'v' />", "a & b a & b a & b"],
    ["<TMPL_VAR v ESCAPE=URL> <TMPL_VAR ESCAPE=JS NAME=v>", String.raw`a%20%26%20b a \u0026 b`],
    ['<TMPL_VAR none DEFAULT="no value"> <TMPL_VAR zero DEFAULT=x>', "no value 0"],
    ["<TMPL_IF zero>a<TMPL_ELSIF v>b<TMPL_ELSE>c</TMPL_IF><TMPL_UNLESS none>d</TMPL_UNLESS>", "bd"],
    ["<TMPL_LOOP list_loop><TMPL_VAR __counter__><TMPL_VAR list></TMPL_LOOP>", "1x2y"],
    ["<TMPL_LOOP rows><TMPL_VAR n><TMPL_LOOP k><TMPL_VAR k></TMPL_LOOP></TMPL_LOOP>", "1pq2"],
    ["<TMPL_INCLUDE parts/outer.tmpl>", "beside top"],
  ])("%s", (template, text) => {
    const parts = {
      "templates/parts/outer.tmpl": "<TMPL_INCLUDE inner> <TMPL_INCLUDE top>",
      "templates/parts/inner.tmpl": "beside",
      "templates/top.md": "top",
    };
    expect(textOf(source, { ...row(template), ...parts })).toBe(text);
  });

  test.each([
    ["<TMPL_IF a>", "bad-template"],
    ["</TMPL_IF>", "bad-template"],
    ["<TMPL_ELSE>", "bad-template"],
    ["<TMPL_VRA a>", "bad-template"],
    ["<TMPL_VAR a ESCPE=URL>", "bad-template"],
    ["<TMPL_VAR Book Title>", "bad-template"],
    ["<TMPL_INCLUDE none>", "missing-template"],
    ["<TMPL_INCLUDE row>", "cycle"],
  ])("%s is an error in the template", (tag, code) => {
    expect(faultsOf({ "page.md": source, ...row(`\n  ${tag}`) })).toEqual([
      `templates/row.tmpl:2:3 error ${code}`,
    ]);
  });

  test("template takes the author's markup, and only what templatebody holds", () => {
    const files = {
      "templates/note.md": "About it. [[!templatebody <<END\n<TMPL_VAR text><TMPL_VAR title>\nEND]]",
    };
    expect(htmlOf('[[!template id=note text="*a*"]]', files)).toBe("<p><em>a</em></p>");
  });

  test("warn of a misspelt field, but not of an unused variable", () => {
    const template = row("<TMPL_VAR autor> <TMPL_VAR hide_mood> <TMPL_VAR prev_title> <TMPL_VAR genre>");
    expect(diagnosticsOf({ ...BOOKS, ...template, "page.md": "[[!report template=row]]" })).toMatchObject([
      { code: "unknown-field", hint: "Hint: did you mean author?" },
    ]);
  });

  test("a name from the root finds a file in the templates folder", () => {
    expect(textOf("[[!template id=/templates/row]]", row("x"))).toBe("x");
  });
});

describe("inline", () => {
  test.each([
    ['pages="books/*" limit=1', "Ubik 1 May 1969 Spray."],
    ['pages="books/*" raw=yes', "Spray. Sand. Matches."],
    ['pages="books/*" archive=yes reverse=yes skip=2 feeds=no rootpage=x', "Ubik 1 May 1969"],
    ['pages="books/*" sort=title show=2 template=titlepage', "Dune Emma"],
    ['pagenames="books/emma books/dune" template=row', "/books/emma/ Matches. /books/dune/ Sand."],
    ['pages="books/*" postform=yes show=-1', ""],
  ])("%s", (args, text) => {
    const files = {
      ...BOOKS,
      ...row("<TMPL_VAR pageurl><TMPL_VAR content>"),
      "page.md": `[[!inline ${args}]]`,
    };
    expect(textOf("", files)).toBe(text);
    expect(faultsOf(files)).toEqual([]);
  });

  test("moves relative links, and nothing else", () => {
    const body = '[a](../b/) [[!if test=* then="[c](c)"]] [d][1] list[0]: e\n\n[1]: d';
    expect(htmlOf("[[!inline pages=x/a raw=yes]]", { "x/a.md": body })).toBe(
      '<p><a href="/x/b/">a</a> <a href="/x/a/c">c</a> <a href="/x/a/d">d</a> list[0]: e</p>',
    );
  });

  test("refuses a cycle", () => {
    expect(faultsOf({ "a.md": "[[!inline pages=b]]", "b.md": "\n[[!inline pages=a]]" })).toEqual([
      "a.md:1:1 error cycle",
      "b.md:2:1 error cycle",
    ]);
  });
});

test("map nests pages by folder", () => {
  expect(
    htmlOf('[[!map pages="a or a/*" show=title]]', { "a.md": "", "a/b/c.md": "[[!meta title=C]]" }),
  ).toBe('<ul><li><a href="/a/">a</a><ul><li>b<ul><li><a href="/a/b/c/">C</a></li></ul></li></ul></li></ul>');
});

test("if tests the whole site, or with all=no this page", () => {
  expect(textOf('[[!if test="books/*" then=a else=b]] [[!if test="books/*" all=no then=a else=b]]')).toBe(
    "a b",
  );
});

test("taglink tags the page and links to the tag", () => {
  expect(htmlOf("[[!taglink Sea_Story]] {{$tags}}", {}, { tagBase: "tags" })).toBe(
    '<p><a href="/tags/sea-story/">Sea Story</a> Sea Story</p>',
  );
});

test("a shortcut defined on any page is a directive", () => {
  const files = { "shortcuts.md": '[[!shortcut name=wp url="https://example.org/%W" desc="%s (WP)"]]' };
  expect(htmlOf("[[!wp War of 1812]]", files)).toBe(
    '<p><a href="https://example.org/War_of_1812">War of 1812 (WP)</a></p>',
  );
});

describe("a site's own directive", () => {
  test("gets its arguments, can query, and keeps values text", () => {
    const newest: Directive = ({ args, query, link, text }) =>
      `**${args.label}** ${query({ pages: "books/*", sort: "age", count: 1 }).map(link).join("")} ${text("<b>")}`;
    expect(htmlOf('---\nv: "_a_"\n---\n[[!newest label="{{$v}}"]]', {}, { directives: { newest } })).toBe(
      '<p><strong>_a_</strong> <a href="/books/ubik/">Ubik</a> &lt;b&gt;</p>',
    );
  });

  test("is named where it fails", () => {
    const broken = (): never => {
      throw new Error("no");
    };
    expect(faultsOf({ "a.md": "x [[!broken]]" }, { directives: { broken } })).toEqual([
      "a.md:1:3 error user-code",
    ]);
  });
});

test.each([
  ["1965", "1965"],
  ["2019-02", "February 2019"],
  ["2019-02-03", "3 February 2019"],
  ["2019-02-03 10:30", "3 February 2019"],
])("the date %s is shown with no more than it has", (date, shown) => {
  const source = '{{$a#date|date}} [[!inline pages="a" archive=yes]]';
  expect(textOf(source, { "a.md": `---\ntitle: A\ndate: ${date}\n---\n` })).toBe(`${shown} A ${shown}`);
});
