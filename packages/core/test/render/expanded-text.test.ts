import { decodeHTMLStrict } from "entities";
import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { expect, test } from "vitest";
import { Settings } from "../../src/options/settings.ts";
import { expandedText } from "../../src/render/expand/expanded-text.ts";
import { createCatalog } from "../../src/site/catalog.ts";
import { anyValue } from "../support/value-contexts.ts";

const markdown = new MarkdownIt({ html: true });
const settings = new Settings({ onWarning: () => {} });

function rendered(text: string, v: unknown): string {
  const site = createCatalog([{ name: "page", data: { v } }], settings, {});
  return markdown.render(expandedText(site, site.pages.listed[0]!, text));
}

const tagsOf = (html) => html.match(/<[^>]*>/g);
const textOf = (html) =>
  decodeHTMLStrict(html.replace(/<[^>]*>/g, ""))
    .replace(/\s+/g, " ")
    .trim();

test.each([
  "{{$v}}",
  "a {{$v}} b",
  "- {{$v}}\n- x",
  "x\n{{$v}}",
  "[x]{{$v}}",
  "{{$v}}[x](/y)",
  "[{{$v}}](/y)",
])("in a copy of %j, any value stays text", async (text) => {
  const model = rendered(text, "WORD");
  await fc.assert(
    fc.property(anyValue, (value) => {
      const html = rendered(text, value);
      expect(tagsOf(html)).toEqual(tagsOf(model));
      expect(textOf(html).replaceAll(" ", "")).toBe(
        textOf(model)
          .replace("WORD", () => value)
          .replace(/\s/g, ""),
      );
    }),
    { seed: 1, numRuns: 1000 },
  );
});

test("a picture that the host has processed prints as its address", () => {
  expect(rendered("{{$v}}", { src: "/a.png", width: 8, height: 8, format: "png" })).toBe("<p>/a.png</p>\n");
});

test("a field that its page calls text has no markup, however it reaches the filter", () => {
  const note = String.raw`Kept \[[!inline pages=diary raw=yes]] \\{{$diary#title}} [[!inline pages=diary raw=yes]] [[diary]]`;
  const site = createCatalog(
    [
      {
        name: "book",
        data: { note, own: "of [[!pagecount]]", cardfileText: ["note"] },
        body: "{{$note|markup}}",
      },
      { name: "diary", data: { title: "Secret" }, body: "Secret" },
      { name: "feed" },
    ],
    settings,
  );
  const [book, , feed] = site.pages.all;
  const cut = note.slice(0, -10);
  expect([book!.get("note"), expandedText(site, book!, note), expandedText(site, feed!, cut)]).toEqual([
    note,
    note,
    cut,
  ]);
  expect([expandedText(site, book!, book!.body), book!.get("note-html")].join()).not.toContain("Secret");
  expect(expandedText(site, book!, "of [[!pagecount]]")).toBe("of 3");
});

test("an excerpt that ends inside an Obsidian comment has none of it", () => {
  const site = createCatalog(
    [{ name: "a", body: "Kept %% hidden --- too %% rest" }],
    new Settings({ wikilinks: "obsidian" }),
  );
  expect(expandedText(site, site.pages.all[0]!, "Kept %% hidden ")).toBe("Kept ");
});
