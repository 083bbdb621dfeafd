// What the conformance suite `obsidian.json` leaves out.
import { expect, test } from "vitest";
import { faultsOf, htmlOf, siteWith, textOf } from "../support/markup.ts";

const VAULT = { wikilinks: "obsidian" } as const;
const NOTE = {
  "x/My Note.md":
    "Top.\n\n## One: two\n\nFirst. ^p\n\n```\n# code\n```\n\n### Inner\n\n- a\n- b ^item\n  - c\n- d\n\n## Three\n\n> Quote\n\n^q\n",
};

test.each([
  ["[[ dune ]]", '<a href="/books/dune/">dune</a>'],
  ["[[my note.md]]", '<a href="/x/My%20Note/">my note.md</a>'],
  ["[[./x/My Note|a|b]]", '<a href="/x/My%20Note/">a|b</a>'],
  ["[[My Note#One two#Inner]]", '<a href="/x/My%20Note/#inner">My Note &gt; One two &gt; Inner</a>'],
  ["[[My Note#One two|a]]", '<a href="/x/My%20Note/#one-two">a</a>'],
  ["[[My Note#^p|a]]", '<a href="/x/My%20Note/">a</a>'],
  ["[[plan.pdf#page=2|a]]", '<a href="/files/plan.pdf#page=2">a</a>'],
  ["![[A Pic.png|Sea|100x50]]", '<img src="/files/a%20pic.png" alt="Sea" width="100" height="50"><!---->'],
  [
    "a ![[song.mp3]]",
    'a <audio controls src="/files/song.mp3"><a href="/files/song.mp3">song.mp3</a></audio>',
  ],
  ["![[gone.png]] [[Note]] [[y/My Note]]", "![[gone.png]] [[Note]] [[y/My Note]]"],
  ["\\![[dune]]", '!<a href="/books/dune/">dune</a>'],
])("%s", (source, html) => {
  const files = { ...NOTE, "files/plan.pdf": "", "files/a pic.png": "", "files/song.mp3": "" };
  expect(htmlOf(source, files, VAULT)).toBe(`<p>${html}</p>`);
});

test.each([
  ["![[dune]]", "Sand."],
  ["![[My Note#One two]]", "One: two First. ^p # code Inner a b ^item c d"],
  ["![[My Note#^p]] ![[My Note#^item]] ![[My Note#^q]]", "First. b c Quote"],
  ["a ![[page]]", "a page"],
  ["# B\n\nc ![[#B]]", "B c B c B"],
])("%j shows a body or a part of one", (source, text) => {
  expect(textOf(source, NOTE, VAULT)).toBe(text);
});

test("an embed stays in its quote", () => {
  expect(htmlOf("> ![[My Note#Inner]]", NOTE, VAULT)).toMatch(
    /^<blockquote><h3>Inner.*<\/ul><\/blockquote>$/,
  );
});

test("a tie and a missing part each warn", () => {
  const files = {
    "a/n.md": "",
    "b/n.md": "",
    "a/p.md": "[[n]]",
    "p.md": "[[n]]\n![[a/n#Gone]] [[a/n#Lost]]",
  };
  expect(faultsOf(files, VAULT)).toEqual([
    "p.md:1:1 warning ambiguous-link",
    "p.md:2:1 warning missing-page",
    "p.md:2:15 warning missing-page",
  ]);
});

test("a link in front matter is a reference, and other values beside it are not", () => {
  const site = siteWith(
    { "people/ann.md": "---\nborn: 1950\n---\n", "a.md": '---\nby: ["[[Ann|her]]", ann]\n---\n' },
    VAULT,
  );
  expect(site.field("a", "by.born")).toBe(1950);
  expect(site.query({ pages: "by = people/ann" }).map(({ name }) => name)).toEqual(["a"]);
});

test.each([
  ["a %%b%% c %%[[dune]] ![[dune]]%%d", "<p>a  c d</p>"],
  ["a\n%% b %%\nc", "<p>a\nc</p>"],
  ["a %% b\n\n```\nc\n```\n\n%% d", "<p>a  d</p>"],
  ["a\n\n%%\nnever closed\n\nb", "<p>a</p>"],
  ["50%% off", "<p>50%% off</p>"],
  ["`a %% b %% c` <code>%%d%%</code> \\%%e", "<p><code>a %% b %% c</code> <code>%%d%%</code> %%e</p>"],
  ["```\n%% a\n```", "<pre><code>%% a</code></pre>"],
  [
    "![[note]] ![[note#Plans]] ![[note#Hidden]]",
    "<h1>Plans</h1><p>a</p><p>d</p><h1>Plans</h1><p>a</p><p>d</p>",
  ],
])("the comments of %j are not published", (source, html) => {
  expect(htmlOf(source, { "note.md": "# Plans\na\n%%\nb\n# Hidden\nc\n%%\n\nd" }, VAULT)).toBe(html);
});

test("a comment gives its page no field and no link, and is text without the option", () => {
  const site = siteWith({ "a.md": "%% [[!meta title=B]] [[b]] %%", "b.md": "" }, VAULT);
  expect([site.field("a", "title"), site.query({ pages: "link(b)" })]).toEqual(["a", []]);
  expect(textOf("a %%b%%")).toBe("a %%b%%");
});
