import { expect, test } from "vitest";
import { faultsOf, htmlOf, siteWith, textOf } from "../support/markup.ts";

const COMPAT = { compat: "ikiwiki" } as const;

test("data guarded by enabled(meta) is read", () => {
  const files = { "page.mdwn": '[[!if test="enabled(meta)" then="""\n[[!meta title="Recent"]]\n"""]]\n' };
  expect(siteWith(files, COMPAT).resolve("page")?.get("title")).toBe("Recent");
  expect(faultsOf(files, COMPAT)).toEqual([]);
});

test("data under any other test is read if the test holds, and outside a wiki gives a warning", () => {
  const files = {
    "page.mdwn": '[[!if test="tagged(x)" then="[[!tag no]]" else="""[[!meta title="Recent"]]"""]]\n',
  };
  const page = siteWith(files, COMPAT).resolve("page")!;
  expect([page.get("title"), page.get("tags")]).toEqual(["Recent", undefined]);
  expect(faultsOf(files, COMPAT)).toEqual([]);
  expect(faultsOf(files)).toEqual(["page.mdwn:1:1 warning nested-data"]);
});

test("a template's data counts in its place among the page's own, and an inlined page keeps its own", () => {
  const site = siteWith(
    {
      "templates/t.tmpl": '[[!meta title="<TMPL_VAR name>!"]][[!tag <TMPL_VAR name>]]',
      "a.mdwn": "[[!meta title=First]] [[!template id=t name=yew]]",
      "b.mdwn":
        '[[!template id=t name=box]] [[!meta title=Last]] [[!if test=a then="[[!inline pages=a raw=yes]]"]]',
    },
    COMPAT,
  );
  expect(site.pages.map((page) => [page.get("title"), page.get("tags")])).toEqual([
    ["yew!", ["yew"]],
    ["Last", ["box"]],
  ]);
});

test("a fault is a warning, stays as typed and spoils nothing around it, unless the site is strict", () => {
  const files = {
    "a.mdwn": "Before [[!template id=lost]] after\n[[!meta date=soon]]\n[[!meta stylesheet=gone]]",
  };
  expect(textOf("[[!inline pages=a raw=yes]] end", files, COMPAT)).toBe(
    "Before [[!template id=lost]] after end",
  );
  expect(faultsOf(files, COMPAT)).toEqual([
    "a.mdwn:1:8 warning missing-template",
    "a.mdwn:2:1 warning bad-date",
    "a.mdwn:3:1 warning missing-file",
  ]);
  expect(faultsOf({ "a.mdwn": "[[!template id=lost]]" }, { ...COMPAT, strict: true })).toEqual([
    "a.mdwn:1:1 error missing-template",
  ]);
});

test("a runaway is a warning too, and the rest of its page is kept", () => {
  const files = { "templates/t.tmpl": "[[!template id=t]][[!template id=t]]" };
  expect(textOf("a [[!template id=t]] b", files, COMPAT)).toMatch(/^a .*b$/);
});

test("a link to a missing page shows its text, but in code stays as typed", () => {
  expect(textOf("[[no_such|page/x]] `a[[1]]`\n\n    b[[i|j]] \\[[ -f x ]]", {}, COMPAT)).toBe(
    "no such a[[1]] b[[i|j]] [[ -f x ]]",
  );
});

test("a tag is a link to the nearest page of its name, if tags have no base or it begins with a slash", () => {
  const files = {
    "p/type/core.mdwn": "",
    "p/a.mdwn": "[[!tag type/core /git]]",
    "p/b.mdwn": "[[!tag p/type/core]]",
    "git.mdwn": "",
  };
  const names = (pages, options = {}) =>
    siteWith(files, { ...COMPAT, ...options })
      .query({ pages, from: "p/type/core" })
      .map(({ name }) => name);
  expect(names("tagged(type/core)")).toEqual(["p/a", "p/b"]);
  expect(names("tagged(/git) and link(git)", { tagBase: "tags" })).toEqual(["p/a"]);
  expect(
    siteWith(files, { ...COMPAT, tagBase: "tags" })
      .facet("tags")
      .map(({ value }) => value),
  ).not.toContain("/git");
});

test("static files are listed as pages are, except by page()", () => {
  const files = { "x/a.mdwn": "", "x/b.png": "", "x/LICENSE": "", "x/a/comment_1._comment": "" };
  expect(textOf('[[!pagecount pages="x/*"]] [[!pagecount pages="page(x/*)"]]', files, COMPAT)).toBe("3 1");
  expect(htmlOf("[[x/license]]", files, COMPAT)).toBe('<p><a href="/x/LICENSE">license</a></p>');
  expect(textOf('[[!pagecount pages="x/*"]]', { "x/a.mdwn": "", "x/b.png": "" })).toBe("1");
});

test("an address in the code of an inlined page is not moved", () => {
  const files = { "x/a.mdwn": '[b](b)\n\n    <img src="c.png">' };
  expect(htmlOf("[[!inline pages=x/a raw=yes]]", files, COMPAT)).toBe(
    '<p><a href="/x/a/b">b</a></p><pre><code>&lt;img src=&quot;c.png&quot;&gt;</code></pre>',
  );
});

test("a relative link in an inlined page leads to what exists", () => {
  const files = {
    "x/a.mdwn": "[a](near.png) [b](far.png) [c](books/dune/)",
    "x/a/near.png": "",
    "near.png": "",
    "far.png": "",
  };
  expect(htmlOf("[[!inline pages=x/a raw=yes]]", files, COMPAT).match(/(?<=href=")[^"]*/g)).toEqual([
    "/x/a/near.png",
    "/far.png",
    "/books/dune/",
  ]);
});

test("data counts inside an HTML comment, and a tag is found by its whole name", () => {
  const files = {
    "a.mdwn": '<!-- [[!tag yew]] \\[[!tag no]] --> [[!if test=b then="<!-- [[!tag no]] -->"]]',
  };
  const tagged = (pages, options = {}) => siteWith(files, { ...COMPAT, ...options }).query({ pages }).length;
  expect([
    tagged("tagged(/yew)"),
    tagged("tagged(/tags/yew)", { tagBase: "tags" }),
    tagged("tagged(no)"),
  ]).toEqual([1, 1, 0]);
});

test("a list of static files by age says that they have none", () => {
  const files = {
    "a.mdwn": '[[!inline pages="*.mp3"]] [[!inline pages="*.mp3" sort=title]]',
    "b.mp3": "",
    "c.mp3": "",
  };
  expect(faultsOf(files, COMPAT)).toContain("a.mdwn:1:1 warning bad-argument");
});

test("enabled() keeps to the plugins that are given", () => {
  const source = '[[!if test="enabled(search)" then=s]] [[!if test="enabled(toc)" then=t]]';
  expect([textOf(source, {}, COMPAT), textOf(source, {}, { ...COMPAT, plugins: ["search"] })]).toEqual([
    "t",
    "s",
  ]);
});

test.each(["comment", "recentchanges"])("an inline may name the stock template %s", (name) => {
  expect(textOf(`a [[!inline pages="internal(x/*)" template=${name}]] b`, {}, COMPAT)).toBe("a b");
});

test.each([
  ["\t\\[[!if then=<<END\n\tx\n\tEND]]", "[[!if then=<<END x END]]"],
  ['\t\\[[!if then="""\\[[books/dune]]"""]]', '[[!if then="""[[books/dune]]"""]]'],
  ["`\\\\[[books/dune]]`", "\\[[books/dune]]"],
])("the escapes in %j show what ikiwiki shows", (source, shown) => {
  expect(textOf(source, {}, COMPAT)).toBe(shown);
});

test("a page does not link to itself, except to an anchor", () => {
  expect(htmlOf("[[page]] [[top|page#top]]", {}, COMPAT)).toBe('<p>page <a href="/page/#top">top</a></p>');
  expect(htmlOf("[[page]]")).toBe('<p><a href="/page/">page</a></p>');
});
