import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { ProseLinks } from "../../src/render/fill/prose-links.ts";

const HREF = "/a(1)/?x&y";
const markdown = new MarkdownIt({ html: true });

test.each([
  ["@", 1],
  ["@ opens, *@* and (@)", 3],
  ["- @\n- @\n\n> @\n\n## @", 4],
  ["| a |\n|---|\n|@|", 1],
  ["<div>\n\n@\n\n</div>", 1],
  ["<div>\n@\n</div>\n\n@", 1],
  ["- <div> @</div>", 0],
  ["<https://example.com> @", 1],
  ["<pre>\n\n@\n\n</pre>\n\n@", 1],
  ["<div><pre></pre>\n@", 0],
  ["<pre></pre> @", 0],
  ["<!-- a\n\n@ -->", 0],
  ["Wow!@ [x]@\n\n[x]: /x", 0],
  ['<a href="/theirs/">B</a> @', 1],
])("%j reads the same with %i of its links in Markdown", (pattern, count) => {
  const links = new ProseLinks(true);
  const text = pattern.replaceAll("@", links.make(HREF, "A"));
  const rewritten = links.fit(text);
  expect(markdown.render(rewritten)).toBe(markdown.render(text));
  expect(rewritten.split("](").length - 1).toBe(count);
});

test("a link that starts as Markdown becomes HTML in an HTML block alone", () => {
  const links = new ProseLinks(false);
  const text = "a@\n\n<figure>\n@ [B](/b/)\n</figure>".replaceAll("@", links.make("/a/", "A"));
  expect(links.fit(text)).toBe('a[A](/a/)\n\n<figure>\n<a href="/a/">A</a> [B](/b/)\n</figure>');
});
