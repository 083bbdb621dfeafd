import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { withMarkdownLinks } from "../src/expand/prose-links.ts";

const LINK = '<a href="/a(1)/?x&amp;y">A</a>';
const markdown = new MarkdownIt({ html: true });

test.each([
  ["@", 1],
  ["@ opens, *@* and (@)", 3],
  ["- @\n- @\n\n> @\n\n## @", 4],
  ["| a |\n|---|\n|@|", 1],
  ["<div>\n\n@\n\n</div>", 1],
  ["<div>\n@\n</div>\n\n@", 1],
  ["- <div> @</div>", 0],
  ["<pre>\n\n@\n\n</pre>\n\n@", 1],
  ["<div><pre></pre>\n@", 0],
  ["<pre></pre> @", 0],
  ["<!-- a\n\n@ -->", 0],
  ["Wow!@ [x]@\n\n[x]: /x", 0],
  ['<a href="/theirs/">B</a> @', 1],
])("%j reads the same with %i of its links in Markdown", (pattern, count) => {
  const text = pattern.replaceAll("@", LINK);
  const rewritten = withMarkdownLinks(text, new Set([LINK]));
  expect(markdown.render(rewritten)).toBe(markdown.render(text));
  expect(rewritten.split("](").length - 1).toBe(count);
});
