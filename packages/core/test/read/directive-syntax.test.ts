import { describe, expect, test } from "vitest";
import { BOOKS, diagnosticsOf, faultsOf, htmlOf, siteWith, textOf } from "../support/markup.ts";

const DUNE = '<a href="/books/dune/">Dune</a>';
const REPORT = '[[!report pages="books/dune"]]';

describe("quoting", () => {
  test.each([
    ["word", "word"],
    ['"two words"', "two words"],
    ['"a ]] b"', "a ]] b"],
    ["“curled quotes”", "curled quotes"],
    ['"""say "hi" now"""', 'say "hi" now'],
    ['"""\n""quoted"""""', '""quoted""'],
    ["'''it's \"so\"'''", 'it\'s "so"'],
    ['<<A\n[[!if test="*" then=<<B\ninner\nB]]\nouter\nA', "inner outer"],
    ['"{{$x|default:"not known"}}"', "not known"],
  ])("then=%s", (value, text) => expect(textOf(`[[!if test="*"\n  then=${value}]]`)).toBe(text));

  test("names ignore case", () => expect(textOf('[[!PageCount Pages="books/*"]]')).toBe("3"));

  test("the unprefixed form is an option, and leaves links with spaces working", () => {
    const source = '[[meta title="Old"]]{{$title}} [[pagecount pages="books/*"]] [[my page]]';
    expect(textOf(source, { "my page.md": "" }, { prefixDirectives: false })).toBe("Old 3 my page");
    expect(textOf("[[meta title=Old]]")).toBe("[[meta title=Old]]");
  });

  test("a backslash escapes markup", () => {
    expect(textOf(String.raw`\[[!pagecount]] \{{$title}} \[[books/dune]]`)).toBe(
      "[[!pagecount]] {{$title}} [[books/dune]]",
    );
  });
});

describe("code", () => {
  test.each([
    "`{{$title}}` and ``[[!pagecount]]``",
    "```sh\n[[ -f x ]] && {{$title}}\n```",
    "- ~~~\n  {{$title}}\n\n  {{$title}}\n  ~~~",
    "> ```\n> [[books/dune]]\n> ```",
    "a\n\n    {{$title}}",
    "<!-- {{$title}} --> <pre><code>{{$title}}</code></pre>",
    "[[1]](notes) [[no such page]] {{ $title }}",
  ])("%j is left alone", (body) => {
    expect(siteWith({ ...BOOKS, "page.md": body }).expand("page")).toBe(body);
  });

  test.each([
    "# a ` b\n{{$title}} ` c",
    "2. a `\n3. {{$title}} `",
    "| a |\n|-|\n| ` |\n| {{$title}} ` |",
    "- ```\n  code\n- {{$title}}",
    "> ```\n> code\n\n{{$title}}",
  ])("ends with its block in %j", (body) => expect(textOf(body)).toContain("page"));

  test("is expanded for ikiwiki", () => {
    expect(htmlOf("`{{$title}}`", {}, { compat: "ikiwiki" })).toBe("<p><code>page</code></p>");
  });
});

describe("a directive stays where it stands", () => {
  test("in a block quote, over several lines", () => {
    const files = { ...BOOKS, "page.md": '> [[!if test="*"\n> then="""\n> a\n>\n> b"""]]' };
    expect(htmlOf("", files)).toBe("<blockquote><p>a</p><p>b</p></blockquote>");
    expect(faultsOf(files)).toEqual([]);
  });

  test("in a list item", () => {
    expect(htmlOf(`1. ${REPORT}`)).toBe(`<ol><li><ul><li>${DUNE}</li></ul></li></ol>`);
  });

  test("under a nested list item", () => {
    expect(htmlOf(`- a\n  - b\n\n    ${REPORT}`)).toContain(`<li><p>b</p><ul><li>${DUNE}</li></ul></li>`);
  });

  test("in indented HTML", () => {
    expect(htmlOf(`<div>\n    ${REPORT}\n</div>`)).toContain(`<ul><li>${DUNE}</li></ul>`);
  });

  test("in a table cell", () => {
    expect(
      htmlOf("| a | b |\n|-|-|\n| [[!template id=t]] | c |", { "templates/t.tmpl": "x\ny\n" }),
    ).toContain("<tr><td>x y</td><td>c</td></tr>");
  });

  test("apart from the lists around it", () => {
    expect(htmlOf(`- a\n\n${REPORT}\n\n${REPORT}\n\n- b`)).toBe(
      ["a", DUNE, DUNE, "b"].map((item) => `<ul><li>${item}</li></ul>`).join(""),
    );
  });

  test("and one that shows nothing does not indent its line", () => {
    expect(htmlOf("[[!tag a]] [[!tag b]] [[!tag c]] [[!tag d]] text")).toBe("<p>text</p>");
  });
});

describe("faults", () => {
  test.each([
    ['[[!meta title="x]]', "error unclosed"],
    ['[[!report pages="*"\n\nSee [[books/dune]].', "error unclosed"],
    ["[[!if test=* then=<<END\nx]]", "error unclosed"],
    ["[[!meta]]", "error bad-argument"],
    ["[[!inline]]", "error bad-argument"],
    ["[[!report count=many]]", "error bad-argument"],
    ['[[!report pages="a and ("]]', "error bad-pagespec"],
    ["[[!report template=none]]", "error missing-template"],
    ["{{$title|upcase}}", "error unknown-modifier"],
    ['{{$books/dune#date|date:"%Y"}}', "error bad-argument"],
    ['{{$books/dune#date|date:"DD/MM/YYYY"}}', "error bad-argument"],
    ["{{$title|date}}", "error bad-date"],
    ["[[!toc]]", "warning unknown-directive"],
    ["[[!meta title='Two words']]", "warning bad-argument"],
    ["[[!meta title=a author=b]]", "warning bad-argument"],
    ["[[!pagecount page=a]]", "warning bad-argument"],
    ["[[!inline pages=a limt=1]]", "warning bad-argument"],
    ["[[!report sort=author title]]", "warning bad-argument"],
    ['[[!if test=* then="[[!tag a]]"]]', "warning nested-data"],
    ["{{$none}}", "warning missing-field"],
    ["{{$none#title}}", "warning missing-page"],
  ])("%j is a located %s", (markup, fault) => {
    expect(faultsOf({ ...BOOKS, "page.md": `---\na: b\n---\n\nSee ${markup}` })).toEqual([
      `page.md:5:5 ${fault}`,
    ]);
  });

  test("a slip gets a hint, and a different word does not", () => {
    const hints = diagnosticsOf({ "page.md": "[[!reprot]] {{$titel}} {{$ulr}} {{$tags}}" }).map(
      ({ hint }) => hint,
    );
    expect(hints).toEqual([
      "Hint: did you mean report?",
      "Hint: did you mean title?",
      "Hint: did you mean url?",
      'Hint: give a fallback with {{$tags|default:"none"}}.',
    ]);
  });
});
