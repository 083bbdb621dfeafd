import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { VALUE_CONTEXTS, WORD } from "../../../core/test/support/value-contexts.ts";
import { BOOKS, diagnosticsIn, eleventySite, page, type Setup, shown } from "../support.ts";
import { filesUnder, type TestSite } from "../../../../test/sites.ts";

const DUNE = '<a href="/books/dune/">Dune</a>';
const CODE = '"<b>*a*</b> {{ 7 }} [[books/dune]]"';
const AS_TEXT = "&lt;b&gt;*a*&lt;/b&gt; {{ 7 }} [[books/dune]]";

const decodeNumbers = (html: string): string =>
  html.replace(/&#(\d+);/g, (_, code: string) => String.fromCodePoint(Number(code)));

describe.each(["liquid", "njk", false])("Markdown rendered with %s", (engine) => {
  let site: TestSite;
  beforeAll(async () => {
    site = eleventySite(
      {
        ...BOOKS,
        "fields.md": page(
          `v: ${CODE}`,
          "## {{$books/dune#author}}\n\n{{$v}} `{{$v}}` \\{{$v}} [[books/dune]]",
        ),
        "host.md": page('v: "[[!pagecount]]"', "{{ v }} {% raw %}{{$v}}{% endraw %}"),
        "loop.md": page("v: a\nlist: [dune]", "{% for b in list %}{{$v}} [[books/{{ b }}]]{% endfor %}"),
        "built.md": page("b: books/dune", "[[{{ b }}]]"),
        "part.md": page("v: part", "{{ v }} {{$v}} {{+$v+}}"),
        "whole.md": page("v: whole", '[[!inline pages="part" raw=yes]]'),
        "wiki.mdwn": page("v: a", "{{ v }} {{$v}}"),
        "off.md": page("templateEngineOverride: false\nv: a", "{{$v}}"),
      },
      { returns: { markdownTemplateEngine: engine } },
    );
    await site.build();
  });

  test("shows fields as text", () => {
    expect(shown(site, "fields")).toBe(
      `<h2>Frank Herbert</h2><p>${AS_TEXT} <code>{{$v}}</code> {{$v}} ${DUNE}</p>`,
    );
    expect(shown(site, "off")).toBe("{{$v}}");
  });

  test("finds no markup in what the engine prints", () => {
    expect(shown(site, "host")).toBe(
      engine ? "<p>[[!pagecount]] {{$v}}</p>" : "<p>{{ v }} {% raw %}[[!pagecount]]{% endraw %}</p>",
    );
  });

  test("the engine may give the whole of a wikilink", () => {
    expect(shown(site, "built")).toBe(`<p>${engine ? DUNE : "[[{{ b }}]]"}</p>`);
  });

  test("runs the engine too, also in inlined pages", () => {
    expect(shown(site, "whole")).toBe(`<p>${engine ? "part" : "{{ v }}"} part whole</p>`);
    expect(shown(site, "wiki")).toBe(`<p>${engine ? "a" : "{{ v }}"} a</p>`);
    if (engine) expect(shown(site, "loop")).toBe(`<p>a ${DUNE}</p>`);
  });
});

describe("other pages, and data from the body", () => {
  const LANGUAGES = ["liquid", "njk", "html"];
  const BODY = `[[!meta title="T"]]<p title="{{$v}}">{{$v}}</p><a href="{{$u}}">{{$title}}</a>{% if true %}[[books/dune]]{% endif %}
    <script>f("{{$v}}", [[1]])</script>{% raw %}{{$v}}{% endraw %} [[!inline pages="part" raw=yes]] [[!report pages="books/dune"]]`;
  const SAND = '[[!inline pages="books/dune" raw=yes]]';
  let site: TestSite;
  beforeAll(async () => {
    site = eleventySite(
      {
        ...BOOKS,
        ...Object.fromEntries(
          LANGUAGES.map((each) => [`in-${each}.${each}`, page(`v: ${CODE}\nu: "javascript:f()"`, BODY)]),
        ),
        "part.md": page("v: part", "*{{ v }}* {{+$title+}}"),
        "body.md": `[[!meta title="Body"]] [[!meta date="4 March 2024"]] [[!meta permalink="https://example.com/"]]
[[!tag news]]
[[!ymlfront data="""
layout: post.liquid
size: 3
"""]]
Lead
<!--more-->
## {{$title}}`,
        "blocks.njk": `{% macro m() %}${SAND}{% endmacro %}{{ m() | safe }}
          {% macro around() %}{{ caller() }}{% endmacro %}{% call around() %}${SAND}{% endcall %}
          {% set kept %}${SAND}{% endset %}{{ kept | safe }} {% filter upper %}${SAND}{% endfilter %}`,
        "lead.md": "{{$page}}\n<!--more-->",
        "rule.md": '----\n\n[[!meta title="Rule"]] {{$title}}',
        "script.md": '---js\nconst title = "Script";\n---\n[[!tag news]]{{$title}}',
        "news.liquid": "{{ collections.news | sorted: 'title' | titles }}",
        "feed.njk": "{{ collections.news[0].content | safe }}",
        "_includes/post.liquid": `{{ title }} {{ size }} {{ page.date | date: "%Y-%m" }} {{ page.url }} {{ page.excerpt | split: "]]" | last }}`,
      },
      {
        config: `config.setFrontMatterParsingOptions({ excerpt: true, excerpt_separator: "<!--more-->" });
          config.amendLibrary("md", (md) => md.use(() => {
            md.renderer.rules.heading_open = (tokens, at) => '<h2 id="' + tokens[at + 1].content + '">';
          }));`,
      },
    );
    await site.build();
  });

  test("a page is inlined inside the Nunjucks blocks that cannot wait", () => {
    expect(shown(site, "blocks").match(/sand\./gi)).toEqual(["Sand.", "Sand.", "Sand.", "SAND."]);
  });

  test.each(LANGUAGES)("markup works in a .%s page", (language) => {
    expect(
      decodeNumbers(shown(site, `in-${language}`).replaceAll("&#60;", "&lt;").replaceAll("&#62;", "&gt;")),
    ).toBe(
      `<p title="${AS_TEXT}">${AS_TEXT}</p><a href="">T</a>${DUNE}<script>f("{{$v}}", [[1]])</script>{{$v}} <em>part</em> T <ul><li>${DUNE}</li></ul>`,
    );
  });

  test("reaches layouts, dates and tag collections", () => {
    expect(shown(site, "body")).toBe("Body 3 2024-03 /body/ Lead");
    expect(shown(site, "news")).toBe("Body, Script");
    expect(shown(site, "lead")).toBe("<p>lead</p>");
    expect(shown(site, "rule")).toBe("<hr><p>Rule</p>");
  });

  test("is expanded before the site's Markdown plugins and feeds see it", () => {
    expect(shown(site, "feed")).toContain('<h2 id="Body">Body</h2>');
  });
});

test("the site's own Markdown library may refuse HTML", async () => {
  const site = eleventySite(
    {
      ...BOOKS,
      "a.md": page(
        `v: ${CODE}`,
        '{{$v}} <i> [[books/dune]]\n\n[[!report pages="books/dune"]]\n\n{% report pages="books/dune" %}',
      ),
    },
    {
      imports: `import { createRequire } from "node:module";
        const markdownIt = createRequire(import.meta.resolve("@11ty/eleventy"))("markdown-it");`,
      config: `config.setLibrary("md", markdownIt({ html: false, typographer: true, linkify: true }));`,
    },
  );
  await site.build();
  const list = `<ul><li>${DUNE}</li></ul>`;
  expect(shown(site, "a")).toBe(`<p>${AS_TEXT} &lt;i&gt; ${DUNE}</p>${list}${list}`);
});

test("ikiwiki's pages may hold any braces", async () => {
  const site = eleventySite(
    {
      "a.mdwn": '[[!meta title="A"]]{% if {{ x {# {{$title}}\n\n    code {%\n',
      "b.mdwn": '[[!inline pages="a" raw=yes]]',
    },
    { options: { compat: "ikiwiki" } },
  );
  await site.build();
  const expected = "<p>{% if {{ x {# A</p><pre><code>code {% </code></pre>";
  expect([shown(site, "a"), shown(site, "b")]).toEqual([expected, expected]);
});

test("a value stays text wherever it stands", async () => {
  const value = "*a* <b>\"x' {{ 7 }} {% if %} [[!pagecount]] [b](c) `d` | &amp;\n\n# e";
  const files = VALUE_CONTEXTS.flatMap(({ body, template }, at) => {
    const own = (folder: string, v: string): [string, string] => [
      `${folder}/${at}/page.md`,
      page(
        `title: Page\nv: ${JSON.stringify(v)}`,
        body.replace("id=row", `id=row${at}`).replace('"page"', '"."'),
      ),
    ];
    return [own("word", WORD), own("value", value), [`templates/row${at}.tmpl`, template ?? ""]];
  });
  const site = eleventySite(Object.fromEntries(files));
  await site.build();
  const TAG = /<\/?[a-z](?:"[^"]*"|'[^']*'|[^<>"'])*>/gi;
  const tagsOf = (html: string): string[] =>
    (html.match(TAG) ?? []).map((tag) => tag.replace(/=(?:"[^"]*"|'[^']*'|[^\s>]*)/g, ""));
  VALUE_CONTEXTS.forEach(({ name, isUrl }, at) => {
    const html = site.html(`value/${at}/page`);
    expect(tagsOf(html), name).toEqual(tagsOf(site.html(`word/${at}/page`)));
    if (!isUrl) expect(decodeNumbers(html), name).toContain("{{ 7 }} {% if %} [[!pagecount]] [b](c) `d` |");
  });
});

test("a site without our markup builds as it does without the plugin", async () => {
  const SAMPLES = "if [[ -f x ]]; then a[[1]]; fi [[1, 2], [3]] [[no page]] \\[[x]] [[:alpha:]] [[1]](/n)";
  const files = {
    "shell.md": page(
      "title: Shell\ntags: post",
      `${SAMPLES}\n\n---\n\n\`\`\`sh\n${SAMPLES} [[!meta a=b]] [[php]]\n\`\`\``,
    ),
    "php.md": "{% raw %}\n```php\n{{$var}} {{ $a }}\n```\n{{$var}} [[shell]] [[!tag x]]{% endraw %}",
    "paired.md": "{% box %}*a* [[b c]] {% raw %}{{$d}}{% endraw %}{% endbox %}",
    "plain.md": page("templateEngineOverride: md", "`{{$var}}` {{ a }}\n\n```\n{% x %}{{$b}}\n```"),
    "data.md": page('sample: "[[shell]] {{$title}}"', "{{ sample }} {% include 'note.md' %}"),
    "_includes/note.md": "[[shell]]",
    "page.html": `<p>${SAMPLES}</p><script>a = [[1]]</script><!-- [[shell]] -->`,
    "page-njk.njk": `{% set a = [[1]] %}{{ a }}{# [[shell]] #}{% box %}${SAMPLES}{% endbox %}{% macro m() %}[[inline]]{% endmacro %}{{ m() }}`,
    "json.njk": page("permalink: a.json", '{ "a": [[1,2]], "b": [["x"]], "c": [[{{ 1 }}]] }'),
    "dates.liquid": `{% assign all = collections.dated | sort: "url" %}{% for p in all %}{{ p.date | json }} {{ p.data.date | json }} {{ p.data.Date }}\n{% endfor %}`,
    "excerpts.liquid":
      "{% for p in collections.post %}{{ p.page.excerpt }}|{{ p.content }}|{{ p.rawInput }}{% endfor %}",
    ...Object.fromEntries(
      [
        "2024-02-30",
        '"2024-03"',
        '"20240304"',
        '"2024-W10-1"',
        '"2024-064"',
        '"2024-03-04T10:00+05:00"',
        '"20240304T1015"',
        "2024-03-04 10:00:00",
      ].map((date, at) => [`dated/${at}.md`, page(`date: ${date}\nDate: x\ntags: dated\nupdated: never`)]),
    ),
    "latin.md": Buffer.from(page("title: Café", "Café {{ title }}"), "latin1"),
    "wide.md": Buffer.from(`\uFEFF${page("title: Wide", "Wide")}`, "utf16le"),
    "crlf.md": "---\r\ntitle: a\r\n---\r\n{{ title }}\r\n[[b c]]\r\n",
    "rule.md": "---\nA line\n---\nText",
    "blank.md": `\n${page("title: a")}`,
    "empty.md": "",
    "templates/page.md": "A page about templates, [[x y]].",
    "script.11ty.js": 'export default () => "[[shell]] {{$a}}";',
  };
  const setup: Setup = {
    options: { timeZone: "Asia/Tokyo" },
    config: `config.setFrontMatterParsingOptions({ excerpt: true });
      config.addPairedShortcode("box", (text) => "<div>" + Buffer.from(text).toString("base64") + "</div>");`,
  };
  const sites = [eleventySite(files, setup), eleventySite(files, { ...setup, withoutPlugin: true })];
  const [log] = await Promise.all(sites.map((site) => site.build()));
  const [ours, theirs] = sites.map(({ folder }) =>
    Object.entries(filesUnder(join(folder, "dist"))).map(([path, bytes]) => [path, bytes.toString("latin1")]),
  );
  expect(Object.fromEntries(ours!)).toEqual(Object.fromEntries(theirs!));
  expect(log).not.toContain("warning");
});

test("unclean files read as clean ones do", async () => {
  const text = page(
    "title: Café\nversion: 1.10\ndate: 2024-03-04\ntags: kept",
    '[[!meta size="007"]]{{$title}} {{$version}} {{$size}} é\n',
  );
  const forms = {
    bom: `\uFEFF${text}`,
    utf16le: Buffer.from(`\uFEFF${text}`, "utf16le"),
    utf16be: Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
    windows: Buffer.from(text, "latin1"),
    crlf: text.replaceAll("\n", "\r\n"),
    cr: text.replaceAll("\n", "\r"),
    decomposed: text.replace("Café", "Cafe\u0301"),
    keys: text.replace("title", "TITLE").replace("date", "Date"),
    spaces: text.replace(" Café", "\u00A0Café\u00A0").replace("1.10", '" 1.10 "'),
    ...Object.fromEntries(
      ["2024-3-4", "2024/03/04", "4 March 2024", "Mar 4, 2024", "Mon, 04 Mar 2024 10:30:00 GMT"].map(
        (date, at) => [`date${at}`, text.replace("2024-03-04", date)],
      ),
    ),
  };
  const site = eleventySite({
    ...Object.fromEntries(Object.entries(forms).map(([name, bytes]) => [`forms/${name}.md`, bytes])),
    "cafe\u0301.md": page("date: 2024"),
    "link.md": "[[café]]",
    "count.liquid": `{{ collections.kept | matching: "title = café and date = 2024-03-04 and size = 7" | size }}`,
  });
  const log = await site.build({ TZ: "Pacific/Kiritimati", LANG: "tr_TR.UTF-8" });
  for (const name of Object.keys(forms))
    expect(shown(site, `forms/${name}`), name).toBe("<p>Café 1.10 007 é</p>");
  expect(shown(site, "count")).toBe(String(Object.keys(forms).length));
  expect(shown(site, "link")).toContain("<a href");
  expect(diagnosticsIn(log)).toEqual(["content/forms/windows.md:2 encoding"]);
});

test("every spelling of a day gives one page.date, whatever the site's zone", async () => {
  const body = '{{ page.date | json }} {{$date|date:"d MMM HH:mm ZZ"}}';
  const files = {
    "iso.md": page("date: 2024-01-01", body),
    "words.md": page("date: 1 January 2024", body),
    "meta.md": `[[!meta date="2024/1/1"]]${body}`,
    "wide.md": Buffer.from(`\uFEFF${page("date: 2024-01-01", body)}`, "utf16le"),
  };
  const site = eleventySite(files, { options: { timeZone: "Asia/Tokyo" } });
  await site.build();
  for (const name of ["iso", "words", "meta", "wide"])
    expect(shown(site, name), name).toBe("<p>&quot;2024-01-01T00:00:00.000Z&quot; 1 Jan 00:00 +09:00</p>");
});
