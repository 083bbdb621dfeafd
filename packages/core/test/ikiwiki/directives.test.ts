// What the conformance suite `wiki.json` leaves out.
import { describe, expect, test } from "vitest";
import { faultsOf, htmlOf, siteWith, textOf } from "../support/markup.ts";

const COMPAT = { compat: "ikiwiki", now: "2024-01-15" } as const;
const WIKI = { ...COMPAT, markdown: "ikiwiki" } as const;
const html = (source, files = {}, options = {}) => htmlOf(source, files, { ...COMPAT, ...options });
const linksIn = (text) =>
  Array.from(text.matchAll(/<a href="([^"]*)"[^>]*>(.*?)<\/a>/g), ([, href, shown]) => `${shown} ${href}`);
const dated = (date, more = "") => `[[!meta date="${date}"]]${more}`;

test("these exist only under compat, and a site's own win", () => {
  expect(faultsOf({ "a.md": "[[!toc]]" })).toEqual(["a.md:1:1 warning unknown-directive"]);
  expect(html("[[!TOC]]", {}, { directives: { Toc: () => "mine" } })).toBe("<p>mine</p>");
});

test.each([
  "[[!paste id=none]]",
  "[[!cut id=a]]",
  "[[!img]]",
  "[[!img gone.png]]",
  "[[!table]]",
  '[[!table data=""]]',
  "[[!table file=gone.csv]]",
  "[[!table format=xml data=a]]",
  `[[!table format=csv data='''a,"b''']]`,
  "[[!format txt]]",
  "[[!calendar type=week]]",
  "[[!calendar month=13]]",
  "[[!calendar year=soon]]",
  "[[!traillink]]",
])("%s warns at its place", (source) => {
  expect(faultsOf({ "a.mdwn": `\n${source}` }, COMPAT)).toEqual(["a.mdwn:2:1 warning bad-argument"]);
});

describe("toc", () => {
  test("nests its headings, with ikiwiki's anchors, and passes over code", () => {
    const page = html(
      "[[!toc levels=2]]\n\n## A [[books/dune]]\n\n> ### B & b\n\n<h2 class=x>C</h2>\n\n```\n# no\n```\n\n#### D",
    );
    expect(page).toContain(
      '<ol><li><a href="#index1h2">A dune</a><ol><li><a href="#index1h3">B &amp; b</a></li></ol></li><li><a href="#index2h2">C</a></li></ol>',
    );
    expect(page.match(/(?<=<h\d[^>]*><span id=")\w+/g)).toEqual([
      "index1h2",
      "index1h3",
      "index2h2",
      "index1h4",
    ]);
  });

  test("is left out of an inlined page", () => {
    expect(html("[[!inline pages=a raw=yes]]", { "a.mdwn": "[[!toc]]\n# A" })).toBe("<h1>A</h1>");
  });

  test("in a sidebar lists the headings of the body", () => {
    const site = siteWith({ "a.mdwn": '[[!sidebar content="[[!toc]]"]]\n\n# A' }, WIKI);
    expect(linksIn(site.field("a", "wiki_sidebar"))).toEqual(["A #index1h1"]);
    expect(site.expand("a")).toContain('# <span id="index1h1"></span>A');
  });
});

test("img takes the page's defaults, and keeps its arguments text", () => {
  expect(
    html(`[[!img defaults size=200x link=no]] [[!img a.png alt='''"x" <y>''' align=left]]`, {
      "page/a.png": "",
    }),
  ).toBe(
    '<p><img src="/page/a.png" alt="&#34;x&#34; &#60;y&#62;" class="img" style="max-width: 200px; float: left"><!----></p>',
  );
});

test("a toggle leads into its toggleable, which needs no script", () => {
  expect(html('[[!toggle id=a text=Show]]\n\n[[!toggleable id=a text="*b*"]]')).toBe(
    '<p><a class="toggle" href="#page.a">Show</a></p><details class="toggleable"><summary aria-label="Show"></summary><div id="page.a"><p><em>b</em></p></div></details>',
  );
});

test("more is a link where its page is inlined", () => {
  const files = { "a.mdwn": 'Start. [[!more linktext=on text="End."]]' };
  expect(html("[[!inline pages=a raw=yes]]", files)).toBe('<p>Start.<a href="/a/#more">on</a></p>');
  expect(siteWith(files, COMPAT).expand("a")).toBe('Start. <span id="more"></span>\n\nEnd.');
});

describe("table", () => {
  test("spans empty cells, heads a column, and keeps a link's bar", () => {
    expect(html('[[!table header=column data="""\na|[[b|books/dune]]|*c*\nd|e|\n"""]]')).toBe(
      '<table><tbody><tr><th scope="row">a</th><td><a href="/books/dune/">b</a></td><td><em>c</em></td></tr><tr><th scope="row">d</th><td colspan="2">e</td></tr></tbody></table>',
    );
  });

  test("keeps the paragraphs of a quoted cell apart", () => {
    const page = html("[[!table file=t.csv]]", { "t.csv": 'A,B\n\n"one\n\ntwo",c\n' });
    expect(page.match(/(?<=<p>)(?:one|two)(?=<\/p>)/g)).toEqual(["one", "two"]);
    expect(page.match(/<tr>/g)).toHaveLength(2);
  });

  test("reads a static file, in any encoding", () => {
    const page = html("[[!table file=t.csv]]", {
      "t.csv": Buffer.from('\uFEFFA;B\r\n \r\n"é, f";g\r\n', "utf16le"),
    });
    expect(page).toContain("<td>é, f</td>");
    expect(linksIn(page)).toEqual(["Direct data download /t.csv"]);
  });
});

test("format keeps a program as it was typed", () => {
  const program = 'if [[ $a < 1 ]]; then *b* \\[[c]]\n\n    `d` [[books/dune]] "e"';
  expect(textOf(`[[!format sh """\n${program}\n"""]]`, {}, COMPAT)).toBe(
    'if [[ $a < 1 ]]; then *b* [[c]] `d` [[books/dune]] "e"',
  );
  expect(textOf('[[!format txt "\\{{$a}}"]] [[!copy id=a text=" \\{{$b}}"]]', {}, COMPAT)).toBe(
    "{{$a}} {{$b}}",
  );
});

describe("calendar", () => {
  const files = {
    "log/a.mdwn": dated("2023-12-31T23:30:00Z"),
    "old/2023/11.mdwn": "",
    "old/2024/01.mdwn": "",
  };

  test("counts back from today, in the site's zone, with links to the months beside it", () => {
    const source = '[[!calendar month=-1 pages="log/*" archivebase=old]]';
    expect(linksIn(html(source, files))).toEqual(["← /old/2023/11/", "→ /old/2024/01/", "a /log/a/"]);
    expect(linksIn(html(source, files, { timeZone: "Asia/Tokyo" }))).toHaveLength(2);
  });

  test("lays out its days from the day that is asked for, in the site's language", () => {
    const page = html("[[!calendar year=2024 month=2 week_start_day=1]]", {}, { locale: "de" });
    expect(page).toContain('<tr><th scope="col" abbr="Montag">');
    expect(page).toContain("<tr><td></td><td></td><td></td><td>1</td>");
    expect(page).toMatch(/<td>29<\/td><\/tr><\/table>$/);
  });
});

test("pagestats counts links, also to the tag pages that are generated", () => {
  const files = { "a.mdwn": "[[!tag x y]]", "b.mdwn": "[[!tag y z]]", "c.mdwn": "[[!tag y z]]" };
  const page = html('[[!pagestats pages="tags/*" style=list show=2]]', files, { facets: { tags: "/tags" } });
  expect(linksIn(page)).toEqual(["y /tags/y/", "z /tags/z/"]);
  expect(page.match(/\w+PC/g)).toEqual(["bigPC", "normalPC"]);
});

describe("an inlined page", () => {
  const files = {
    "tags/sea.mdwn": "",
    "log/a.mdwn": dated(
      "2020-01-02",
      '[[!meta author=Ann]][[!meta license="*Free*"]][[!tag sea lost]]\n[one][1][^n]\n\n[1]: /one/\n[^n]: First.',
    ),
    "log/b.mdwn": dated("2020-01-01", "[two][1][^n]\n\n[1]: /two/\n[^n]: Second.\n\n```"),
  };
  const options = { ...WIKI, tagBase: "tags" };

  test("shows its author, tags and licence", () => {
    expect(textOf("[[!inline pages=log/a]]", files, options)).toMatch(
      /^Ann a 2 January 2020 .* Tags: lost sea License: Free$/,
    );
  });

  test("keeps its link definitions, footnotes and open fences to itself", () => {
    const page = htmlOf("[[!inline pages=log/*]]\n\n*End*", files, options);
    expect(linksIn(page).filter((link) => /^(?:one|two|\[)/.test(link))).toEqual([
      "one /one/",
      "[1] #part1-fn1",
      "two /two/",
      "[1] #part2-fn1",
    ]);
    expect(page).toMatch(/<em>End<\/em><\/p>$/);
  });

  test("fills a site's own template, which is HTML", () => {
    const template =
      "<div>\n\n    <TMPL_LOOP TAGS><TMPL_VAR LINK>;</TMPL_LOOP> <TMPL_VAR TAGS> *<TMPL_VAR CTIME>*\n</div>\n";
    expect(
      htmlOf("[[!inline pages=log/a]]", { ...files, "templates/inlinepage.tmpl": template }, options),
    ).toBe(
      '<div>    lost;<a href="/tags/sea/">sea</a>; sea lost *<time datetime="2020-01-02">2 January 2020</time>*</div>',
    );
  });
});

describe("the fields for a layout", () => {
  test("give the page's own sidebar, or the nearest, or none", () => {
    const files = {
      "sidebar.mdwn": "[[a]]",
      "x/sidebar.mdwn": "Near",
      "a.mdwn": "",
      "x/b.mdwn": "",
      "c.mdwn": '[[!sidebar content=""]]',
      "d.mdwn": '[[!if test=a then="[[!sidebar]]"]]',
    };
    const sidebars = (options) =>
      ["a", "x/b", "c", "d"].map((name) => siteWith(files, options).field(name, "wiki_sidebar"));
    expect(sidebars(WIKI)).toEqual(["a", "Near", undefined, '<a href="/a/">a</a>']);
    expect(sidebars({ ...WIKI, config: { global_sidebars: 0 } })).toEqual([
      undefined,
      undefined,
      undefined,
      '<a href="/a/">a</a>',
    ]);
  });

  test("give each trail that a page is on, its parents and its backlinks", () => {
    const site = siteWith(
      {
        "t.mdwn": "[[!trailoptions circular=yes]] [[!traillink t/c]] [[!trailitems pages=t/*]]",
        "u.mdwn": "[[!inline pages=t/* trail=yes]]",
        "t/a.mdwn": dated("2020-01-01"),
        "t/b.mdwn": dated("2021-01-01"),
        "t/c.mdwn": dated("2022-01-01"),
      },
      WIKI,
    );
    const shown = (field) =>
      linksIn(site.field("t/c", field))
        .map((link) => link[0])
        .join(" ");
    expect([shown("wiki_trails"), shown("wiki_parents"), shown("wiki_backlinks")]).toEqual([
      "b t a u b",
      "t",
      "t",
    ]);
  });
});

describe("comments", () => {
  const comment = (args, content) => `[[!comment format=mdwn ${args} content="""\n${content}\n"""]]\n`;
  const commentsOn = (files) =>
    siteWith({ "a.mdwn": "", "b.mdwn": "", ...files }, WIKI).field("a", "wiki_comments");

  test("stand under their page, oldest first, and in no other list", () => {
    const files = {
      "a/comment_1._comment": comment(
        'username="ann@example.org" subject="Re" date="2021-01-01T00:00:00Z"',
        'See [[b]], \\"*so*\\".',
      ),
      "a/comment_2._comment": comment(
        'claimedauthor="Bo" url="https://bo.example/" date="2020-01-01T00:00:00Z"',
        "First",
      ),
      "a/sub/comment_1._comment": comment("", "Elsewhere"),
    };
    expect(
      commentsOn(files)
        .replace(/<[^>]*>/g, "")
        .replace(/\s+/g, " ")
        .trim(),
    ).toBe(
      "Comment First Comment by Bo — 1 January 2020 Re See b, &quot;so&quot;. Comment by ann — 1 January 2021",
    );
    expect(textOf('[[!pagecount pages="a/*"]] [[!pagecount pages="comment(a*)"]]', files, WIKI)).toBe("0 3");
  });

  test.each([
    "<script>alert(1)</script>",
    '<img src=x onerror="alert(1)"> <a href=" java\tscript:alert(1)" onclick=alert(1)>a</a>',
    "[a](javascript:alert(1)) <iframe src=//x></iframe> <svg><style><img src=x onerror=alert(1)>",
    "[[!inline pages=secret raw=yes]] {{$secret#pin}} [[{{$secret#pin}}]] [[<script>|b]]",
    "</div></article><div>\n```\n~~~",
    "\uFDD00\uFDD1 <!--",
  ])("%j cannot run, nor spoil the next", (text) => {
    const fields = `subject='''${text}''' claimedauthor='''${text}''' url="javascript:alert(1)"`;
    const page = commentsOn({
      "secret.mdwn": "[[!meta pin=4711]]4711",
      "a/comment_1._comment": comment(`${fields} date=2020-01-01`, text),
      "a/comment_2._comment": comment('subject="<script>" date=2020-01-02', "b"),
      "a/comment_3._comment": `[[!comment content="${text}`,
    });
    const tags = page
      .match(/<[^>]*>/g)
      .filter((tag) => !/^<\/?(?:article|h3|p|div|time|a|pre|code)\b/.test(tag) || /\son|script/.test(tag));
    expect(tags).toEqual([]);
    expect(page).not.toContain("4711");
    expect(page.split("<div").length).toBe(page.split("</div").length);
    expect(page.split("<article").length).toBe(4);
  });
});

test.each([
  ['"a" -- https://b.example', "&quot;a&quot; -- https://b.example"],
  ["##A\n\n<pre>\n#include\n</pre>", "<h2>A</h2>\n<pre>\n#include\n</pre>"],
  ["[a][1]\n[1]: /b", '<a href="/b">a</a>'],
  ['[a](/b c.pdf "d") [e](/f_(g\\))', '<a href="/b%20c.pdf" title="d">a</a> <a href="/f_(g)">e</a>'],
])("ikiwiki's Markdown renders %j", (text, rendered) => {
  const site = siteWith({ "a.mdwn": "", "sidebar.mdwn": text }, WIKI);
  expect(site.field("a", "wiki_sidebar")).toBe(rendered);
});
