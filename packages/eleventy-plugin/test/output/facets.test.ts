import { existsSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { BOOKS, eleventySite, output, page, shown } from "../support.ts";
import { filesUnder, type TestSite } from "../../../../test/sites.ts";

const linksIn = (html: string): string[] =>
  [...html.matchAll(/(?:href="|url=)([^"]*)/gi)].map(([, url]) => url!);

describe("facets and paged reports", () => {
  const VALUES = ["C", "C#", "C++", ".Net", "a/b", "日本語", "../x", "2", "Folk", " FOLK", "{{ 7 }} <b>"];
  let site: TestSite;
  beforeAll(async () => {
    site = eleventySite(
      {
        ...BOOKS,
        "odd.md": page(`title: Odd\nkind: ${JSON.stringify(VALUES)}`),
        "draft.md": page("title: Draft\ngenre: SF\ndraft: true"),
        "hidden.md": page("title: Hidden\ngenre: SF\neleventyExcludeFromCollections: true"),
        "genres/novel.md": "Real",
        "elsewhere.liquid": page("permalink: /years/1815/\neleventyExcludeFromCollections: true", "Real"),
        "authors.liquid": page(
          "pagination: { data: collections.book, size: 2 }\npermalink: '/authors/{% if pagination.pageNumber > 0 %}jane-austen/{% endif %}'",
          "Real",
        ),
        "all.liquid":
          "{% for item in collections.all %}{{ item.inputPath }} {% endfor %}{{ collections.mine | size }}={{ collections.all | size }}",
        "list.md": page(
          "layout: base.liquid\ntitle: List",
          '[[!report pages="genre = SF or genre = Novel" sort="genre title" headers="genre" per_page=2]]\n\n![a](a.png)',
        ),
        "indexed.njk":
          '{% report pages="books/*", sort="title", per_page=2, first_page_is_index=true, template="row.njk" %}',
        "empty.md": 'Nothing [[!report pages="none/*" per_page=2]]',
        "file.md": page("permalink: file.html", '[[!report pages="books/*" per_page=2]]'),
        "_includes/row.njk": "({{ item.data.title }})",
        "_includes/base.liquid": "<title>{{ title }}</title><main>{{ content }}</main>",
        "_includes/genre.liquid": page(
          "layout: base.liquid\ntitle: Layout",
          "{{ facet.value }} {{ facet.pager.number }}/{{ facet.pager.total }} {{ facet.pager.next }} {% for item in facet.items %}{{ item.content }}{% endfor %}",
        ),
        "_includes/year.njk":
          '{{ title }} {{ facet.items | sorted("title") | titles }} {{ page | field("title") }}{% metatags %}',
        "_includes/author.11ty.js":
          "export default ({ title, facet, content }) => `${title} ${facet.count} ${content}`;",
      },
      {
        options: {
          facets: {
            genre: { base: "/genres", perPage: 1, layout: "genre.liquid" },
            year: { base: "/years", layout: "year.njk" },
            author: { base: "/authors", layout: "author.11ty.js", pages: "books/*" },
            kind: "/kinds",
          },
        },
        config: `config.addPreprocessor("drafts", "*", (data) => (data.draft ? false : undefined));
          config.addCollection("mine", (api) => api.getAll().filter((item) => item.inputPath.endsWith(".cardfile")));
          config.addGlobalData("eleventyComputed.permalink", () => (data) => data.permalink);`,
      },
    );
    await site.build();
  });

  test("a layout in any language gets the facet and the title", () => {
    expect(shown(site, "genres/sf")).toBe("<title>SF</title><main>SF 1/2 /genres/sf/2/ <p>Walls.</p></main>");
    expect(shown(site, "years/1965")).toBe("1965 Dune 1965");
    expect(shown(site, "authors/frank-herbert")).toBe(
      'Frank Herbert 1 <ul class="cardfile-list"><li><a href="/books/dune/">Dune</a></li></ul>',
    );
  });

  test("every value has a working address under the base", () => {
    const links = linksIn(site.html("kinds"));
    expect(new Set(links).size).toBe(VALUES.length - 1);
    for (const link of links) expect(site.page(decodeURI(link)).listed).toEqual(["Odd"]);
    expect(readdirSync(join(site.folder, "dist/kinds"))).toHaveLength(links.length + 1);
    expect(site.page("kinds").listed).toContain("{{ 7 }} <b>");
  });

  test.each(["genres/novel", "years/1815", "authors", "authors/jane-austen"])(
    "the real page at %s wins",
    (name) => {
      expect(site.html(name)).toContain("Real");
    },
  );

  test("generated pages are in no collection", () =>
    expect(shown(site, "all")).toMatch(/^(?!.*cardfile).* 0=/));

  test("a paged report repeats its header in its own layout, without drafts or excluded pages", () => {
    expect(site.page("list").listed).toEqual(["Emma", "The Dispossessed"]);
    expect(site.page("list/2")).toMatchObject({ headings: ["h2 SF"], listed: ["Dune"] });
    expect(site.html("list/2")).toMatch(/^<title>List<.*src="..\/a.png"/s);
    expect(site.has("list/3")).toBe(false);
  });

  test("a paged report may begin with an index, be empty, or be in a named file", () => {
    expect(linksIn(site.html("indexed"))).toEqual(["/indexed/2/", "/indexed/3/", "/indexed/2/"]);
    expect(site.html("indexed/3")).toContain("(Emma)");
    expect(site.html("empty")).toContain("Nothing");
    expect(output(site, "file.html")).not.toContain("Emma");
    expect(linksIn(site.html("file/2"))).toEqual(["/books/emma/", "/file.html", "/file.html"]);
  });
});

test.each(["without", "with"])(
  "every link has the path prefix once, %s the HTML base plugin",
  async (how) => {
    const site = eleventySite(
      {
        ...BOOKS,
        "style.css": "",
        "links.md":
          '[[books/dune]] [a]({{$books/emma#url}}) [[!map pages="books/*"]] [[!report pages="books/*" per_page=1]]',
        "moved.njk": '[[!meta redir="books/dune"]][[!meta stylesheet="style"]]<head>{% metatags %}</head>',
        "values.liquid": `{% assign all = "genre" | facet %}{% for v in all %}<a href="{{ v.url }}">a</a>{% endfor %}{% report pages="books/*" %}`,
      },
      {
        options: { facets: { genre: { base: "/genres", perPage: 1 } } },
        imports: `import { HtmlBasePlugin } from "@11ty/eleventy";`,
        config: `config.addPassthroughCopy("content/*.css"); ${how === "with" ? "config.addPlugin(HtmlBasePlugin);" : ""}`,
        returns: { pathPrefix: "/pre/" },
      },
    );
    await site.build();
    const dist = join(site.folder, "dist");
    const links = Object.values(filesUnder(dist)).flatMap((html) => linksIn(String(html)));
    expect(links).toEqual(expect.arrayContaining(["/pre/links/3/", "/pre/genres/sf/2/", "/pre/style.css"]));
    expect(site.html("moved")).toMatch(/url=\/pre\/books\/dune\//i);
    expect(
      links.filter((link) => !link.startsWith("/pre/") || !existsSync(join(dist, link.slice(4)))),
    ).toEqual([]);
  },
);

describe("facets in place of hand-made pages", () => {
  const post = (data: string) => page(data, "x");
  let site: TestSite;
  let log: string;
  beforeAll(async () => {
    site = eleventySite(
      {
        "a.md": post("title: A\ndate: 2024-03-04\ntags: [R&D]\nkind: note"),
        "b.md": post("title: B\ndate: 2023-05-06\ntags: [R&D, Tea]\nkind: note"),
        "map.njk": page(
          "eleventyExcludeFromCollections: true",
          "{% for item in collections.all %}{{ item.url }}={{ item.date.toISOString().slice(0, 10) }} {% endfor %}",
        ),
        "counts.njk": page(
          "eleventyExcludeFromCollections: true",
          '{{ collections.posts | length }} [[!pagecount pages="*"]]',
        ),
        "links.liquid": page(
          "eleventyExcludeFromCollections: true",
          `{% assign a = collections.posts | last %}{{ a.date | facetUrl: "months" }} {{ a | facetUrl: "years" }}
          ({{ "posts" | facetUrl: "tags" }}) <a href="{{ "Coffee" | facetUrl: "tags" }}">x</a>`,
        ),
        "_includes/plain.liquid": "{{ title }}",
        "_includes/suffixed.liquid": page('eleventyComputed: { title: "{{ title }} | Site" }', "{{ title }}"),
      },
      {
        options: {
          facets: {
            tags: { exclude: ["posts"], title: "On {{$value}}", layout: "plain.liquid", inCollections: true },
            kind: { title: "All {{$value}}s", layout: "suffixed.liquid" },
            years: { field: "year(date)", base: "/archive", inCollections: true },
            months: { field: "month(date)", base: "/archive" },
          },
        },
        config: `config.addGlobalData("tags", ["posts"]);
          config.addGlobalData("eleventyComputed.title", () => (data) => data.title || "Untitled");`,
      },
    );
    log = await site.build();
  });

  test("a facet's title wins over one from global data, and a layout's may build on it", () => {
    expect([shown(site, "tags/r-and-d"), shown(site, "kind/note")]).toEqual(["On R&D", "All notes | Site"]);
  });

  test("a sitemap has the pages of the facets that ask for it, dated by what they list", () => {
    expect(shown(site, "map").split(" ").sort()).toEqual([
      "/a/=2024-03-04",
      "/archive/2023/=2023-05-06",
      "/archive/2024/=2024-03-04",
      "/archive/=2024-03-04",
      "/b/=2023-05-06",
      "/tags/=2024-03-04",
      "/tags/r-and-d/=2024-03-04",
      "/tags/tea/=2023-05-06",
    ]);
  });

  test("those pages are in no other collection, report or facet", () => {
    expect(shown(site, "counts")).toBe("2 2");
    expect(site.page("archive/2024").listed).toEqual(["A"]);
  });

  test("an excluded value has no link, and that of an unknown one is reported", () => {
    expect(shown(site, "links")).toBe('/archive/2024/03/ /archive/2024/ () <a href="/tags/coffee/">x</a>');
    expect(log).toMatch(/\/tags\/coffee\/.*\[dead-link\]/);
  });
});
