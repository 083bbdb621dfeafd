import { beforeAll, describe, expect, test } from "vitest";
import { VALUE_CONTEXTS, type ValueContext, WORD } from "../../../core/test/support/value-contexts.ts";
import { astroSite, entry } from "../support.ts";

const VALUES = [
  WORD,
  "<script>alert(1)</script> {7*7} *a* `b` | [c](d) \"e\" 'f' &amp; -- ... \\",
  "import a from 'a'\n\n# b\n- [[page]] [[!pagecount]] </div> <!--",
  "javascript:alert(1)",
];

/** JSX has no attribute without quotes, and no `<` that opens no tag. */
const NOT_MDX = /unquoted|after marks/;

/** Sätteri reads no tag with a slash in an unquoted attribute, and curls the punctuation of an image's text. */
function valuesFor({ name }: ValueContext): string[] {
  const spoilt = name.includes("unquoted") ? /\//g : name === "image alt" ? /["'.-]/g : undefined;
  return VALUES.map((value) => (spoilt ? value.replace(spoilt, "") : value));
}

const TAG = /<\/?[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi;
const ATTRIBUTE = /([^\s=<]+)=(?:"([^"]*)"|'([^']*)'|([^\s>]*))/g;
const NAMED: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" };

function decode(html: string): string {
  return html.replace(/&(?:#(x?[\da-f]+)|(\w+));/gi, (whole, code?: string, name?: string) =>
    code ? String.fromCodePoint(Number(`0${code}`)) : (NAMED[name!] ?? whole),
  );
}

/** The tags with the names of their attributes, and all the text in and between them. */
function observe(page: string): { tags: string[]; texts: string[] } {
  const html = /<main>(.*)<\/main>/s.exec(page)![1]!.replace(/<!---->| id="[^"]*"| id(?=[ >])/g, "");
  const tags = html.match(TAG) ?? [];
  const attributes = tags.flatMap((tag) =>
    [...tag.matchAll(ATTRIBUTE)].map((match) => match.slice(2).join("")),
  );
  return {
    tags: tags.map((tag) => tag.replace(ATTRIBUTE, "$1")),
    texts: [...attributes, ...html.split(TAG)].map((text) => decode(text).replace(/\s+/g, " ")),
  };
}

const cases = ["md", "mdx"].flatMap((extension) =>
  VALUE_CONTEXTS.flatMap((context, at) =>
    extension === "mdx" && NOT_MDX.test(context.name)
      ? []
      : [{ ...context, values: valuesFor(context), extension, id: `${extension}${at}` }],
  ),
);

function filesOf({ id, extension, body, template, values }: (typeof cases)[number]): string[][] {
  const own = body.replace("id=row", `id=${id}`).replace('pages="page"', 'pages="."');
  return [
    [`templates/${id}.tmpl`, template ?? ""],
    ...values.map((value, at) => [
      `content/${id}-${at}.${extension}`,
      entry(`title: T\nv: ${JSON.stringify(value)}`, own),
    ]),
  ];
}

describe("a value stays text", () => {
  const site = astroSite(
    { "content/page.md": "", ...Object.fromEntries(cases.flatMap(filesOf)) },
    'urls: { wiki: () => "/page/" }',
    "markdown: { syntaxHighlight: false }",
  );
  beforeAll(() => site.build().then(() => {}));

  test.each(cases)("$extension: $name", ({ id, isUrl, values }) => {
    const [model, ...seen] = values.map((_, at) => observe(site.html(`${id}-${at}`)));
    seen.forEach(({ tags, texts }, at) => {
      const value = values[at + 1]!.replace(/\s+/g, " ");
      if (isUrl) {
        expect(texts[0]).not.toMatch(/^\s*javascript:/i);
        expect([tags.map((tag) => tag.replace(" href", "")), texts.slice(-3)]).toEqual([
          model!.tags.map((tag) => tag.replace(" href", "")),
          model!.texts.slice(-3),
        ]);
      } else {
        expect({ tags, texts }).toEqual({
          ...model,
          texts: model!.texts.map((text) => text.replaceAll(WORD, () => value)),
        });
      }
    });
  });
});
