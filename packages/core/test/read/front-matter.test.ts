import { expect, test } from "vitest";
import { splitFrontMatter } from "../../src/read/front-matter.ts";
import { siteWith } from "../support/markup.ts";

test.each([
  ["---\na: 1\n---\nText", ["\na: 1", "Text"], ["\na: 1", "\nText"]],
  ["---\n---", ["", ""], ["", ""]],
  ["---\na: 1\n...\nText", ["\na: 1", "Text"], ["\na: 1\n...\nText", undefined]],
  ["---\n----x: 1\n---\n", ["\n----x: 1", ""], ["", "-x: 1\n---\n"]],
  ["\n---\na: 1\n---", undefined, ["\na: 1", ""]],
  ["+++\na = 1\n---\n+++", ["\na = 1\n---", ""], ["\na = 1\n---", ""]],
  ["Text\n---\na: 1\n---", undefined, undefined],
])("%j is split strictly and loosely", (text, strict, loose) => {
  const partsOf = (split) => split && [split.matter, split.body];
  expect(partsOf(splitFrontMatter(text, "strict"))).toEqual(strict);
  expect(partsOf(splitFrontMatter(text, "loose"))).toEqual(loose);
});

test("a folder's pages are the files that either host takes for Markdown", () => {
  const extensions = ["markdown", "md", "mdown", "mdwn", "mdx", "mkd", "mkdn"];
  const files = [...extensions, "txt"].map((extension) => [`${extension}.${extension}`, "Text"]);
  expect(siteWith(Object.fromEntries(files)).pages.map(({ name }) => name)).toEqual(extensions);
});
