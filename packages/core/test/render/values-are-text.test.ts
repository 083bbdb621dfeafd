import { decodeHTMLStrict } from "entities";
import * as fc from "fast-check";
import MarkdownIt from "markdown-it";
import { describe, expect, test } from "vitest";
import { createSite } from "../../src/index.ts";
import { htmlOf } from "../support/markup.ts";
import { anyValue, VALUE_CONTEXTS, type ValueContext, WORD } from "../support/value-contexts.ts";

const TAG = /<\/?[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi;
const ATTRIBUTE = /([^\s=<]+)=(?:"([^"]*)"|'([^']*)'|([^\s>]*))/g;

const markdown = new MarkdownIt({ html: true, typographer: true });

function render({ body, template = "" }: ValueContext, v: string): string {
  const site = createSite(
    [
      { name: "page", data: { v }, body },
      { name: "templates/row", body: template },
    ],
    { onWarning: () => {} },
  );
  return markdown.render(site.expand("page")).replaceAll("<!---->", "");
}

/** The tags with the names of their attributes, and all the text in and between them. */
function observe(html: string): { tags: string[]; texts: string[] } {
  const tags = html.match(TAG) ?? [];
  const attributes = tags.flatMap((tag) =>
    [...tag.matchAll(ATTRIBUTE)].map((match) => match.slice(2).join("")),
  );
  return {
    tags: tags.map((tag) => tag.replace(ATTRIBUTE, "$1")),
    texts: [...attributes, ...html.split(TAG)].map((text) => decodeHTMLStrict(text).replace(/\s+/g, " ")),
  };
}

const unescaped = (url: string): string => url.replace(/(?:%[\da-f]{2})+/gi, decodeURIComponent);

describe("any value stays text", () => {
  test.each(VALUE_CONTEXTS)("$name", async (context) => {
    const model = observe(render(context, WORD));
    const staysText = (value: string): void => {
      const seen = observe(render(context, value));
      if (context.isUrl) {
        const [url = "", ...texts] = seen.texts;
        expect(url).not.toMatch(/^\s*(?:javascript|data):/i);
        expect([seen.tags, texts]).toEqual([model.tags, model.texts.slice(1)]);
        if (!/%|script:|^data:/.test(value))
          expect(unescaped(url)).toBe(model.texts[0]?.replace(WORD, () => value));
      } else {
        const texts = model.texts.map((text) => text.replaceAll(WORD, () => value.replace(/\s+/g, " ")));
        expect(seen).toEqual({ tags: model.tags, texts });
      }
    };
    await fc.assert(fc.property(anyValue, staysText), { seed: 1, numRuns: 150 });
  });
});

describe("a value that could run code", () => {
  const page = (value: string, body: string): string =>
    htmlOf(`---\nv: ${JSON.stringify(value)}\n---\n${body}`);

  test.each([
    ["javascript:alert(1)", '<a href="{{$v}}">a</a>', '<p><a href="">a</a></p>'],
    ["javascript", '<a href="{{$v}}:alert(1)">a</a>', '<p><a href=":alert(1)">a</a></p>'],
    ["alert(1)", '<a href="javascript:{{$v}}">a</a>', '<p><a href="javascript:">a</a></p>'],
    ["alert(1)", '<b onclick="{{$v}}">a</b>', '<p><b onclick="">a</b></p>'],
  ])("%s in %s", (value, body, html) => expect(page(value, body)).toBe(html));

  test("is left out of a template's script unless it is escaped for it", () => {
    const template = `<script>f('<TMPL_VAR v>', '<TMPL_VAR v ESCAPE=JS>')</script>`;
    expect(htmlOf(`---\nv: "'<"\n---\n[[!ftemplate id=t]]`, { "templates/t.tmpl": template })).toBe(
      String.raw`<script>f('', '\u0027\u003c')</script>`,
    );
  });

  test("stays text inside another field that is markup", () => {
    const source = '---\nouter: "*{{$inner}}*"\ninner: "<i>"\n---\n{{$outer|markup}} [[!ftemplate id=t]]';
    expect(htmlOf(source, { "templates/t.tmpl": "<TMPL_VAR outer-html>" })).toBe(
      "<p><em>&lt;i&gt;</em> <em>&lt;i&gt;</em></p>",
    );
  });
});
