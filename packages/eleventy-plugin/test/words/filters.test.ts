import { beforeAll, describe, expect, test } from "vitest";
import { BOOKS, diagnosticsIn, eleventySite, page, shown } from "../support.ts";
import { TestSite } from "../../../../test/sites.ts";

const FILED = "The Dispossessed, Dune, Emma";
const SF = "The Dispossessed, Dune";
const script = (expression: string): string => `export default function (data) { return ${expression}; }`;

/** A file, its text, and what it must show. */
// oxfmt-ignore
const CASES: [string, string, string][] = [
  ["chain.liquid", `{{ collections.all | matching: "books/* and year > 1900" | sorted: "title" | titles }}`, SF],
  ["chain-njk.njk", `{{ collections.all | matching("books/* and year > 1900") | sorted("title") | titles }}`, SF],
  ["chain-js.11ty.js", script(`this.titles(this.sorted(this.matching(data.collections.book, "genre = SF"), "title"))`), SF],
  ["argument.liquid", `{% assign who = "x) or (*" %}{{ collections.book | matching: "author = $1 or year = $2", who, 1815 | titles }}`, "Emma"],
  ["total.liquid", `{{ collections.book | total: "max(year)" }} {{ films | total: "mean(year)" }} {{ collections.book | sorted: "-year", 2 | titles }}`, `1974 1982.33 ${SF}`],
  ["own-total.hbs", page("total: 12", `{{total}} {{total collections.book "count()"}} {{#each (sorted collections.book "year")}}{{data.year}} {{/each}}`), "12 3 1815 1965 1974"],
  ["keys.njk", `{{ collections.book | matching("calc(year - $1) = 9", 1965) | first | field("initial(title)") }} {{ page | field("page.fileSlug") }} {{ ("calc(year / 1000)" | facet | last).value }}`, "D keys 2.01"],
  ["swedish.njk", page("lang: sv", `{% for g in ["Zon", "Äng"] | sorted("title") | grouped("initial(title)") %}{{ g.key }}{% endfor %}`), "ZÄ"],
  ["groups.njk", `{% for g in collections.book | sorted("genre title") | grouped("genre") %}{{ g.key }}: {{ g.items | titles }}; {% endfor %}`, `Novel: Emma; SF: ${SF};`],
  ["values.liquid", `{% assign all = "genre" | facet %}{% for v in all %}{{ v.value }}={{ v.count }} {% endfor %}`, "Novel=1 SF=2"],
  ["typed.liquid", page("version: 1.10\nisbn: 0140449132", `{{ page | field: "Version" }} {{ page | field: "isbn" }}`), "1.10 0140449132"],
  ["typed-js.11ty.js", `export const data = { a: { b: 1 } }; ${script(`this.field(data, "a.b") + " " + this.field(data.page, "page")`)}`, "1 typed-js"],
  ["plain.liquid", `{{ films | matching: "year < 2000" | sorted: "title" | titles }} | {{ films | titles }}`, "The Birds, Jaws | Up, Jaws, The Birds"],
  ["strings.njk", `{{ ["b10", "The c", "b9"] | sorted("title") | join(",") }}`, "b9,b10,The c"],
  ["no-tag.liquid", `[{{ collections.none | sorted: "title" | titles }}]`, "[]"],
  ["option.liquid", `{{ collections.shelf | titles }} {{ collections.shelf[0].content }}`, "The Dispossessed, Dune, Emma <p>Walls.</p>"],
  ["custom.liquid", `{{ collections.newest | titles }}`, FILED],
  ["included.liquid", page("title: Me", `{% include "me.liquid" %} {% render "me.liquid", page: page %}`), "Me Me"],
  ["macro.njk", `{% from "macros.njk" import list %}{{ list(collections.book) }}`, FILED],
  ["macro-context.njk", `{% from "macros.njk" import sf with context %}{{ sf() }}`, '<ul><li><a href="/books/dune/">Dune</a></li></ul>'],
  ["reversed.11ty.js", script(`[0, 1].map(() => this.titles(this.sorted(data.collections.book, "title").reverse())).join("|")`), "Emma, Dune, The Dispossessed|Emma, Dune, The Dispossessed"],
  ["untouched.11ty.js", script(`this.titles(this.sorted(Object.freeze(data.films.map((film) => Object.freeze({ ...film }))), "-year"))`), "Up, Jaws, The Birds"],
  ["computed.liquid", page(`year: 1974\neleventyComputed:\n  same: '{{ collections.book | matching: "same(year)" | sorted: "title" | titles }}'`, "{{ same }}"), "The Dispossessed"],
  ["computed-field.njk", page(`v: 1.10\neleventyComputed:\n  w: 'v{{ page | field("v") }}'`, "{{ w }} {{$w}}"), "v1.10 v1.10"],
  ["computed-js.11ty.js", `export const data = { wanted: "SF", v: "x", eleventyComputed: {
     picks(data) { return this.sorted(this.matching(data.collections.book, "genre = " + data.wanted), "title"); },
     first(data) { return this.sorted(data.films, "year")[0]?.title; },
     own(data) { return this.field(data, "v"); } } };
     ${script(`this.titles(data.picks) + " " + data.first + " " + data.own`)}`, `${SF} The Birds x`],
  ["rows.liquid", `{% assign n = 2 %}{% report pages="books/*", sort=title count=n template="row.liquid" mark="!" %}`, "0:The Dispossessed!Dune 1:Dune!Emma"],
  ["rows-njk.njk", `{% report pages="genre = $1", args=["SF"], sort="title", template="row.njk" %}`, "(The Dispossessed)(Dune)"],
  ["rows-js.11ty.js", script(`this.report({ pages: "books/*", sort: "year" }, (item, { last }) => item.data.year + (last ? "." : ","))`), "1815,1965,1974."],
  ["rows-values.11ty.js", script(`"(" + this.report({ pages: "books/*", sort: "year" }, (item, { last }) => (last ? undefined : item.data.year)) + ")"`), "(18151965)"],
  ["rows-async.11ty.js", script(`this.report({ pages: "books/emma" }, async (item) => item.url)`), "/books/emma/"],
  ["rows-tmpl.liquid", `{% report pages="books/dune" template="line" %}`, "<em>Dune</em>"],
  ["rows-md.md", `{% report pages="odd" template="row.njk" %}\n\n{% report pages="odd" %}\n{% report pages="books/emma" %}`, '(*a* [b](c))<ul><li><a href="/odd/">*a* [b](c)</a></li></ul><ul><li><a href="/books/emma/">Emma</a></li></ul>'.replace(")<", ") <")],
  ["rows-layout.md", page("layout: report.liquid", "Text"), '<p>Text</p><ul><li><a href="/books/emma/">Emma</a></li></ul>'],
  ["rows-after-md.md", `{% renderTemplate "md" %}*a*{% endrenderTemplate %}\n\n{% report pages="odd" template="row.njk" %}`, "<p><em>a</em></p> (*a* [b](c))"],
  ["head.njk", page("description: A <b>", "{% metatags %}"), '<meta name="description" content="A &lt;b&gt;">'],
  ["head-js.11ty.js", `export const data = { robots: "none" }; ${script("this.metatags()")}`, '<meta name="robots" content="none">'],
];

describe("filters and shortcodes", () => {
  let site: TestSite;
  let log: string;
  beforeAll(async () => {
    site = eleventySite(
      {
        ...BOOKS,
        ...Object.fromEntries(CASES.map(([file, text]) => [file, text])),
        "odd.md": page('title: "*a*\\n\\n[b](c)"'),
        "books/books.json": '{ "layout": "book.njk" }',
        "_data/films.json": JSON.stringify([
          { title: "Up", year: 2009 },
          { title: "Jaws", year: 1975 },
          { title: "The Birds", year: 1963 },
        ]),
        "templates/line.tmpl": "*<TMPL_VAR title>*",
        "_includes/book.njk": `{% set near = collections.book | sorted("title") | neighbors %}
          {{ near.prev.data.title }}<{{ near.index }}/{{ near.total }}>{{ near.next.data.title }}
          {{ collections.book | related("tags genre", 1) | titles }}`,
        "_includes/me.liquid": `{{ page | field: "title" }}`,
        "_includes/macros.njk": `{% macro list(items) %}{{ items | sorted("title") | titles }}{% endmacro %}
          {% macro sf() %}{% report pages="books/dune" %}{% endmacro %}`,
        "_includes/row.liquid": "{{ recno }}:{{ item.data.title }}{{ mark }}{{ next.data.title }} ",
        "_includes/row.njk": "({{ item.data.title }})",
        "_includes/report.liquid": `{{ content }}{% report pages="books/emma" %}`,
        "film.liquid": page(
          `pagination: { data: films, size: 1, alias: film, addAllPagesToCollections: true }
tags: film
permalink: "films/{{ film.title | slugify }}/"
eleventyComputed: { title: "{{ film.title }}" }`,
          `{% assign near = collections.film | sorted: "film.year" | neighbors %}{{$title}} after {{ near.prev.data.title }}`,
        ),
        "paged.njk": page(
          "pagination: { data: collections.shelf, size: 2 }\ntitle: Paged",
          `{{$title}} {{$url}} {{ pagination.items | sorted("-year") | titles }}`,
        ),
      },
      {
        imports: `import { RenderPlugin } from "@11ty/eleventy";
          import handlebars from "@11ty/eleventy-plugin-handlebars";`,
        config: `config.addPlugin(RenderPlugin);
          config.addPlugin(handlebars);
          config.addCollection("newest", (api) => config.getFilter("sorted")(api.getFilteredByTag("book"), "-year"));`,
      },
      {
        "cardfile.config.ts": `import { defineConfig } from "@cardfile/eleventy-plugin";
          const pages: string = "books/*";
          export default defineConfig({ locales: ["sv"], collections: { shelf: { pages, sort: "title" } } });`,
      },
    );
    log = await site.build();
  });

  test.each(CASES)("%s", (file, _, expected) => expect(shown(site, file.split(".")[0]!)).toBe(expected));

  test("give no warning", () => expect(log).not.toContain("warning"));

  test("know the page in a layout", () => {
    expect(shown(site, "books/dune")).toBe("The Dispossessed<1/3>Emma The Dispossessed");
  });

  test("tell apart the pages of a paginated template", () => {
    expect(shown(site, "films/up")).toBe("Up after Jaws");
    expect(shown(site, "paged/1")).toBe("Paged /paged/1/ Emma");
  });
});

test("a CommonJS config works, and the site's own names win", async () => {
  const site = new TestSite("eleventy", {
    "eleventy.config.cjs": `module.exports = function (config) {
      config.addPlugin(require("@cardfile/eleventy-plugin"));
      config.setUseGitIgnore(false);
      config.addFilter("sorted", () => "own");
      config.addNunjucksFilter("field", () => "own");
      config.addShortcode("report", () => "own");
      config.addPlugin((later) => {
        later.addAsyncFilter("grouped", async () => "own");
        later.addShortcode("metatags", () => "own");
      });
      return { dir: { input: "content", output: "dist" } };
    };`,
    "content/a.liquid": `{{ 1 | sorted }} {{ page | field: "page" }} {% report %} {{ 1 | grouped }} {% metatags %}`,
    "content/b.njk": "{{ 1 | sorted }} {{ 1 | field }} {% report %} {{ 1 | grouped }} {% metatags %}",
  });
  site.remove("eleventy.config.mjs");
  await site.build();
  expect([shown(site, "a"), shown(site, "b")]).toEqual(["own a own own own", "own own own own own"]);
});

describe("diagnostics", () => {
  const SLIPS = {
    ...BOOKS,
    "books/books.json": '{ "layout": "book.liquid" }',
    "_includes/book.liquid": `\n{{ collections.book | sorted: "autor" | titles }}`,
  };

  test("a warning is printed once, where it was typed, with a count", async () => {
    const log = await eleventySite(SLIPS).build();
    expect(log.match(/unknown-field/g)).toHaveLength(1);
    expect(log).toMatch(/content\/_includes\/book.liquid:2:\d+: warning: .*autor.*\b3\b/);
    expect(log).toMatch(/did you mean .?author/i);
  });

  test("one build gives every error, and under strict every warning", async () => {
    const site = eleventySite(
      {
        ...SLIPS,
        "spec.njk": page("a: 1", `\n{{ collections.all | matching("a and (") | sorted("title") | titles }}`),
        "tag.liquid": `\n\n{% report pages="books/*" template="none" %}\n{% report pages="x %}`,
        "macro.njk": `{% from "macro.njk" import near %}{{ near(collections.all) }}`,
        "_includes/macro.njk": "{% macro near(all) %}{{ (all | neighbors).index }}{% endmacro %}",
        "markup.md": page("a: 1", '[[!report sort="("]]\n\n[[!report pages="x'),
        "markup-html.html": '\n[[!ftemplate id="none"]]',
        "yaml.md": page("a: 1\ntitle: a: b"),
        "date.md": page("a: 1\ndate: 2024-13-04"),
        "ambiguous.md": page("date: 03/04/2024"),
        "blank.md": `\n${page("title: a")}`,
        "keys.md": page("size: 1\nSize: 2", "{{$size}}"),
        "twin.md": "",
        "twin/index.md": page("permalink: /other/"),
        "computed.liquid": page(`eleventyComputed:\n  n: '{{ collections.book | sorted: "yaer" | size }}'`),
        "early.liquid": page(`eleventyComputed:\n  n: '{{ "genre" | facet | size }}'`),
        "loop.liquid": '\n{% for book in collections.book | sorted: "title" %}{{ book.url }}{% endfor %}',
        "in-macro.njk": '{% macro m() %}[[!inline pages="tagged"]]{% endmacro %}{{ m() }}',
        "tagged.md": "{{ 1 }}",
        "list.md": '[[!report pages="books/*" per_page=1]]',
        "over.liquid": page(
          "pagination: { data: collections.book, size: 1 }\npermalink: 'list/{{ pagination.pageNumber | plus: 1 }}/'",
        ),
        "ping.liquid": '{{ 1 }}[[!inline pages="pong"]]',
        "pong.liquid": '{{ 2 }}[[!inline pages="ping"]]',
      },
      { options: { strict: true, collections: { bad: { pages: "year >" } } } },
    );
    const { ok, log } = await site.tryBuild();
    expect(ok).toBe(false);
    expect(log).not.toContain("warning:");
    expect(diagnosticsIn(log)).toEqual([
      "content/_includes/book.liquid:2 unknown-field",
      "content/_includes/macro.njk:1 bad-argument",
      "content/ambiguous.md:2 ambiguous-date",
      "content/blank.md:2 bad-front-matter",
      "content/computed.liquid:3 unknown-field",
      "content/date.md:3 bad-date",
      "content/early.liquid:3 unseen-pages",
      "content/in-macro.njk:1 unexpanded",
      "content/keys.md:3 duplicate-key",
      "content/list.md paging",
      "content/loop.liquid:2 bad-argument",
      "content/markup-html.html:2 missing-template",
      "content/markup.md:4 bad-sortspec",
      "content/markup.md:6 unclosed",
      "content/ping.liquid:1 cycle",
      "content/pong.liquid:1 cycle",
      "content/spec.njk:5 bad-pagespec",
      "content/tag.liquid:3 missing-template",
      "content/tag.liquid:4 unclosed",
      "content/twin/index.md:1 duplicate-page",
      "content/yaml.md:3 bad-yaml",
      "eleventy.config.mjs:4 bad-pagespec",
    ]);
  });
});
