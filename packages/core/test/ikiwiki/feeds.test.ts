// The addresses, items and ids are those that ikiwiki 3.20200202 gives for the same pages.
import { expect, test } from "vitest";
import { HostSite, Settings } from "../../src/host/index.ts";
import { feedFiles } from "../../src/ikiwiki/feeds/xml.ts";

const URL = "https://blog.example/log";
const POSTS = Array.from({ length: 12 }, (_, at) => ({
  name: `p/${at + 1}`,
  body: `[[!meta date="2020-01-${at + 1}"]] [[!tag t${at % 2}]]`,
}));
const SOUNDS = ["a.mp3", "b.mp3"].map((name) => ({ name, file: `public/${name}`, isPublished: true }));

/** The text of each feed, by its address. */
function feedsOf(sources, feeds = {}, options = {}): Record<string, string> {
  const settings = new Settings({
    compat: "ikiwiki",
    markdown: "ikiwiki",
    feeds: { url: URL, rss: true, ...feeds },
    ...options,
  });
  const host = { files: () => SOUNDS, href: (url) => `/log${url}` };
  const site = new HostSite({ sources: [...POSTS, ...sources], settings, host });
  const files = feedFiles(site.catalog, () => 7).map((feed) => [feed.url, feed.content()]);
  expect(site.reporter.diagnostics).toEqual([]);
  return Object.fromEntries(files);
}

function postsIn(feeds: Record<string, string>): Record<string, string> {
  const numbers = (xml) =>
    Array.from(xml.matchAll(/log\/p\/(\d+)[^<]*<\/(?:guid|id)>/g), ([, number]) => number).join(" ");
  return Object.fromEntries(Object.entries(feeds).map(([url, xml]) => [url, numbers(xml)]));
}

const inline = (args = "") => `[[!inline pages="p/*" ${args}]]`;

test.each([
  [inline(), { "/a/index.rss": "12 11 10 9 8 7 6 5 4 3" }],
  [inline("archive=yes"), { "/a/index.rss": "12 11 10 9 8 7 6 5 4 3 2 1" }],
  [inline("show=1 feedshow=2"), { "/a/index.rss": "12 11" }],
  [inline("show=2 feedshow=0 skip=1 reverse=yes"), { "/a/index.rss": "2 3" }],
  [inline("show=-1"), { "/a/index.rss": "" }],
  [inline('limit=4 feedpages="tagged(t0)"'), { "/a/index.rss": "11 9" }],
  [inline("quick=yes") + inline("raw=yes") + inline("feeds=no") + inline("rss=no"), {}],
  [inline("quick=yes feeds=yes show=1 feedfile=news"), { "/a/news.rss": "12" }],
  [
    inline("show=1") + inline("show=1") + inline("show=2"),
    { "/a/index.rss": "12", "/a/index.rss2": "12 11" },
  ],
  [`[[!inline pages="none/*" emptyfeeds=no]] ${inline("show=1")}`, { "/a/index.rss2": "12" }],
  [
    `[[!if test="p/1" then="""${inline("show=1")}""" else="""${inline()}"""]] [[!sidebar content="""${inline("show=2")}"""]]`,
    { "/a/index.rss": "12", "/a/index.rss2": "12 11" },
  ],
])("%s", (body, expected) => {
  expect(postsIn(feedsOf([{ name: "a", body }]))).toEqual(expected);
});

test("a format that is only allowed must be asked for, and a wiki without folders has its feeds beside its pages", () => {
  const pages = [
    { name: "a", body: inline("show=1 atom=yes feedfile=b") },
    { name: "index", body: inline("show=1") },
  ];
  const feeds = feedsOf(pages, { atom: "allow", useDirs: false });
  expect(postsIn(feeds)).toEqual({ "/a.rss": "12", "/a.atom": "12", "/index.rss": "12" });
  expect(feeds["/a.atom"]).toContain(`<id>${URL}/p/12.html</id>`);
});

test("a generated tag page has a feed, and so have the comments that a page shows", () => {
  const comments = ["p/1", "p/2"].map((page) => ({
    name: `${page}/comment_1_a`,
    file: `${page}/comment_1_a._comment`,
    body: '[[!comment content="Hello"]]',
  }));
  const feeds = feedsOf(comments, {}, { tagBase: "tags", facets: { tags: {} }, comments: "p/1" });
  expect(postsIn(feeds)).toEqual({
    "/p/1/comments.rss": "1",
    "/tags/t0/index.rss": "11 9 7 5 3 1",
    "/tags/t1/index.rss": "12 10 8 6 4 2",
  });
  expect(feeds["/p/1/comments.rss"]).toContain(
    `${URL}/p/1/comment_1_a/</guid>\n<link>${URL}/p/1/#comment-9196b908d8dbbfe7958f6359fdaadad9</link>`,
  );
});

test("an item has its page's fields, whole addresses, and only what XML can hold", () => {
  const body = `[[!meta title="A & \u0007<b>"]] [[!meta author=Ann]] [[!meta date="2020-06-01 12:00"]] [[!meta enclosure=a.mp3]]
[[!tag sea_story]] [[p/1]] [up](../b/) [[!more text="Rest"]]`;
  const feeds = feedsOf(
    [
      { name: "café", body },
      { name: "a", body: "[[!inline pages=café]]" },
    ],
    {},
    { timeZone: "Europe/Paris" },
  );
  expect(/<item>.*<\/item>/s.exec(feeds["/a/index.rss"]!)![0].replaceAll("&quot;", '"').split("\n")).toEqual([
    "<item>",
    "<title>A &amp; &lt;b&gt;</title>",
    `<guid isPermaLink="false">${URL}/caf%C3%A9/</guid>`,
    `<link>${URL}/caf%C3%A9/</link>`,
    "<dc:creator>Ann</dc:creator>",
    "<category>sea story</category>",
    "<pubDate>Mon, 01 Jun 2020 12:00:00 +0200</pubDate>",
    "<dcterms:modified>2020-06-01T10:00:00Z</dcterms:modified>",
    `<enclosure url="${URL}/a.mp3" type="audio/mpeg" length="7"/>`,
    `<description>&lt;a href="${URL}/p/1/"&gt;1&lt;/a&gt; &lt;a href="${URL}/b/"&gt;up&lt;/a&gt;`,
    `&lt;a href="${URL}/caf%C3%A9/#more"&gt;more&lt;/a&gt;</description>`,
    "</item>",
  ]);
});

test("static files are items in the order of fileDates", () => {
  const fileDates = { "a.mp3": "2020-01-01", "b.mp3": "2021-01-01" };
  const feeds = feedsOf([{ name: "cast", body: '[[!inline pages="*.mp3"]]' }], {}, { fileDates });
  expect(feeds["/cast/index.rss"]!.match(/(?<=<enclosure url=")[^"]*/g)).toEqual([
    `${URL}/b.mp3`,
    `${URL}/a.mp3`,
  ]);
});

test.each([
  [true, "/tags/ /tags/t0/ /tags/t1/", 2],
  ["values", "/tags/t0/ /tags/t1/", 2],
  [false, "", 0],
] as const)(
  "tags with generate: %j have the pages %j, and links and feeds for only those",
  (generate, urls, count) => {
    const settings = new Settings({
      compat: "ikiwiki",
      feeds: { url: URL, rss: true },
      facets: { tags: { generate } },
    });
    const body = "[[tags]] [[tags/t0]] [[!taglink t1]]";
    const site = new HostSite({ sources: [...POSTS, { name: "a", body }], settings, host: {} });
    expect(
      site
        .facetPages("tags")
        .map(({ url }) => url)
        .join(" "),
    ).toBe(urls);
    expect(
      site
        .expandBody(site.pages.at(-1)!, body)
        .match(/(?<=href=")[^"]*/g)
        ?.join(" ") ?? "",
    ).toBe(urls);
    expect(feedFiles(site.catalog, () => 0)).toHaveLength(count);
  },
);
