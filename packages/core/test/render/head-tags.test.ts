import { expect, test } from "vitest";
import type { Options } from "../../src/index.ts";
import { BOOKS, faultsOf, siteWith } from "../support/markup.ts";

const FILES = { ...BOOKS, "a.css": "", "a.js": "", "a.mp3": "" };

const headOf = (source: string, options?: Options): string =>
  siteWith({ ...FILES, "page.md": source }, options).headTags("page");

const SAFE = [
  ['description="A &quot;b&quot; <c>"', '<meta name="description" content="A &quot;b&quot; &lt;c&gt;">'],
  ['keywords="a, b!"', '<meta name="keywords" content="a, b">'],
  ['date="4 March 2024"', '<meta name="date" content="4 March 2024">'],
  ["license=GPL", '<link rel="license" href="#pagelicense">'],
  ["permalink=https://example.org/", '<link rel="bookmark" href="https://example.org/">'],
  ["enclosure=a.mp3", '<link rel="enclosure" href="/a.mp3">'],
  ['redir="books/dune#a" delay=3', '<meta http-equiv="refresh" content="3; URL=/books/dune/#a">'],
  ["title=A", ""],
  ["link=books/dune", ""],
];

const SCRUBBED = [
  ["stylesheet=a rel=stylesheet", '<link rel="stylesheet" href="/a.css" title="a" type="text/css">'],
  ["script=a defer", '<script src="/a.js" defer></script>'],
  ["link=https://example.org/ rel=me", '<link rel="me" href="https://example.org/">'],
  ["name=twitter:title content={{$title}}", '<meta name="twitter:title" content="page">'],
  ["redir=https://example.org/", '<meta http-equiv="refresh" content="0; URL=https://example.org/">'],
  ["shelf=4", '<meta name="shelf" content="4">'],
];

test.each(SAFE)("[[!meta %s]]", (args, html) => {
  expect([headOf(`[[!meta ${args}]]`), headOf(`[[!meta ${args}]]`, { scrub: true })]).toEqual([html, html]);
});

test.each(SCRUBBED)("[[!meta %s]], unless scrubbed", (args, html) => {
  expect([headOf(`[[!meta ${args}]]`), headOf(`[[!meta ${args}]]`, { scrub: true })]).toEqual([html, ""]);
});

test("front matter gives four fields and its meta map, which wins", () => {
  const source = `---
description: For lists
author: {name: Ann, email: ann@example.org}
secret: x
meta:
  description: For search engines
  og:title: Hi
  script: [{value: a, async: true}]
---`;
  expect(headOf(source).split("\n")).toEqual([
    '<meta name="description" content="For search engines">',
    '<meta name="author" content="Ann">',
    '<meta property="og:title" content="Hi">',
    '<script src="/a.js" async></script>',
  ]);
});

test.each([
  ["redir=page", "error cycle"],
  ["redir=../../outside", "error missing-page"],
  ["redir=javascript:a", "error unsafe-value"],
  ["redir=books/dune delay=soon", "error bad-argument"],
  ["stylesheet=none", "error missing-file"],
  ["date=2024-13-04", "error bad-date"],
  ["name=a onload=b", "warning unsafe-value"],
  [`permalink="${"\u0001".repeat(3000)}javascript:a"`, "warning unsafe-value"],
])("fault %# is located", (args, fault) => {
  expect(faultsOf({ ...FILES, "page.md": `\n[[!meta ${args}]]` })).toEqual([`page.md:2:1 ${fault}`]);
});
