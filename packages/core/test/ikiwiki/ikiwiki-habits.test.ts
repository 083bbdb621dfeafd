import { expect, test } from "vitest";
import { faultsOf, htmlOf, siteWith, textOf } from "../support/markup.ts";

const COMPAT = { compat: "ikiwiki" } as const;

test("data guarded by enabled(meta) is read", () => {
  const files = { "page.mdwn": '[[!if test="enabled(meta)" then="""\n[[!meta title="Recent"]]\n"""]]\n' };
  expect(siteWith(files, COMPAT).resolve("page")?.get("title")).toBe("Recent");
  expect(faultsOf(files, COMPAT)).toEqual([]);
});

test("data under any other test is not, and says so", () => {
  const files = { "page.mdwn": '[[!if test="tagged(x)" else="""[[!meta title="Recent"]]"""]]\n' };
  expect(faultsOf(files, COMPAT)).toEqual(["page.mdwn:1:1 warning nested-data"]);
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
