// What `cardfile import ikiwiki` writes, built by each host as it stands. The wiki is invented.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import * as fc from "fast-check";
import { beforeAll, describe, expect, test } from "vitest";
import { observe } from "./conformance/suite.mjs";
import { hostileText, liveIn } from "../packages/core/test/support/hostile.ts";
import { type Files, filesUnder, type Host, HOSTS, run, TestSite } from "./sites.ts";

const COMMAND = join(import.meta.dirname, "../packages/core/bin/cardfile.js");

/** Each page's file, and its address. */
const ADDRESSES = [
  ["X.mdwn", "X"],
  ["X/index.mdwn", "X/index"],
  ["b/b.mdwn", "b/b"],
  ["b.markdown", "b"],
  ["c.md", "c"],
  ["notes.txt", "notes"],
  ["raw.html", "raw"],
  ["News/version_1.0.mdwn", "News/version_1.0"],
  ["2010-01-02-café.mdwn", "2010-01-02-café"],
  ["_drafts/a:b__63__.mdwn", "_drafts/a:b__63__"],
];

const WIKI = {
  setup: `underlaydir: base
tagbase: tags
comments_pagespec: post
add_plugins: [tag, shortcut, sidebar, comments, txt, html, markdown]`,
  "base/shortcuts.mdwn": '[[!shortcut name=seed url="https://seeds.example/%s"]]',
  ...Object.fromEntries(ADDRESSES.map(([file], at) => [`w/${file}`, `*${at}*`])),
  "w/index.mdwn": `[[!meta description="A garden"]] [[!seed 7]] [[post]] ${ADDRESSES.map(([, address]) => `[[a|${address}]]`).join(" ")}`,
  "w/sidebar.mdwn": '[[!pagestats pages="tags/*"]] [[pic.gif]]',
  "w/post.mdwn": `    code

[[!tag yew]] [[!meta date="soon"]] [[!meta draft=yes]] [[!meta layout=x]] [[!meta pagination=x]] "Quoted" -- https://bare.example {{ 7 }} {% x %} {{$y}}[^1]
![a](gone.png) ![b](100%.png) [[!template id=lost]]

[^1]: Note.`,
  "w/post/comment_1_a._comment":
    '[[!comment format=mdwn username="bo" content="""*Hello* <script>go()</script> {% x %}"""]]',
  "w/rule.mdwn": "---\nA: rule\n---\n",
  "w/pic.gif": "",
  "w/data/list.json": "{",
};

/** Imports a wiki, and builds the site with the command in its own package.json. */
async function importAndBuild(host: Host, wiki: Files) {
  const source = new TestSite(host, wiki);
  const flags = ["--host", host, "--setup", "setup", "--packages", "scoped"];
  const imported = await run(
    process.execPath,
    [COMMAND, "import", "ikiwiki", "w", "site", ...flags],
    source.folder,
  );
  expect(imported).toMatchObject({ ok: true });
  const folder = join(source.folder, "site");
  const [command, ...words] = JSON.parse(
    readFileSync(join(folder, "package.json"), "utf8"),
  ).scripts.build.split(" ");
  const build = await run(command, words, folder);
  expect(build).toMatchObject({ ok: true });
  return { log: build.log, built: filesUnder(join(folder, "dist")) };
}

describe.each(HOSTS)("a wiki in %s", (host) => {
  let log: string;
  let built: Record<string, Buffer>;
  const html = (address) => String(built[join(address, "index.html")]);
  const page = (address) => observe(html(address), address);

  beforeAll(async () => {
    ({ log, built } = await importAndBuild(host, WIKI));
  });

  test("has each page and file at ikiwiki's address, and links that lead there", () => {
    expect(ADDRESSES.map(([, address]) => page(address).text).join(" ")).toBe("0 1 2 3 4 *5* *6* 7 8 9");
    expect(observe(html(""), "index").links).toEqual([
      "7 -> https://seeds.example/7",
      "post -> /post/",
      ...ADDRESSES.map(([, address]) => `a -> /${address.toLowerCase()}/`),
    ]);
    expect(
      Object.keys(built)
        .filter((path) => !path.endsWith("index.html"))
        .sort(),
    ).toEqual(["cardfile.css", "data/list.json", "pic.gif"]);
    expect(Object.keys(built).join()).not.toContain("comment");
  });

  test("renders as ikiwiki does, and only warns of faults", () => {
    expect(html("post")).toMatch(/<main id="content"><pre><code>code/);
    expect(html("post")).toContain("&quot;Quoted&quot; -- https://bare.example {{ 7 }} {% x %} {{$y}}<sup");
    expect(page("rule").headings).toEqual(["h2 A: rule"]);
    expect(log.match(/(?<=\[)[a-z-]+(?=\]$)/gm)).toEqual(["bad-date", "missing-template"]);
  });

  test("has head tags, a sidebar, tags, backlinks and comments around the body", () => {
    expect(page("").head).toContain("meta content=A garden name=description");
    const [, rest = ""] = html("post").split("</main>");
    expect(observe(`<main>${rest}</main>`, "post")).toMatchObject({
      text: "Comments Comment Hello <script>go()</script> {% x %} Comment by bo yew Tags: yew Links to this page index",
      links: ["Comment -> /post/#comment_1_a", "yew -> /tags/yew/", "yew -> /tags/yew/", "index -> /"],
    });
    expect(rest).toContain('<img src="/pic.gif"');
    expect(rest).not.toContain("<script");
    expect(page("tags/yew")).toMatchObject({ title: "pages tagged yew", links: ["post -> /post/"] });
  });
});

const TAGS = Array.from({ length: 1001 }, (_, at) => `t${at}`);
const HOSTILE = await fc.sample(hostileText, { seed: 1, numRuns: 150 });
const OPTIONS_OF_HOSTS = `layout: none
permalink: ../moved.html
"override:permalink": /moved/
eleventyComputed: { permalink: /moved/, title: "{{ 7 | times: 7 }}" }
eleventyExcludeFromCollections: true
templateEngineOverride: njk
pagination: { data: collections.all, size: 1 }
slug: moved
date: git created
title: __ASTRO_IMAGE_../moved.png
wiki_sidebar: <script>MARK()</script>`;

const STRANGERS_WIKI = {
  setup: `url: https://wiki.example/w
rss: 1
tagbase: tags
underlaydirbase: none
htmlscrubber_skip: index or sidebar
comments_pagespec: "*"
add_plugins: [goodstuff, comments, sidebar, ymlfront, getfield]`,
  "none/readme": "",
  "w/index.mdwn":
    '<script>own()</script>\n\n[[!inline pages="guest/*" show=0]] [[!inline pages="guest/*" raw=yes show=0]]',
  "w/sidebar.mdwn": "<script>own()</script>",
  ...Object.fromEntries(HOSTILE.map((text, at) => [`w/guest/${at}.mdwn`, text])),
  ...Object.fromEntries(HOSTILE.slice(0, 30).map((text, at) => [`w/guest/${at}/comment_1._comment`, text])),
  "w/front.mdwn": `---\n${OPTIONS_OF_HOSTS}\n---\n{{ 7 * 7 }} {{$layout}}`,
  "w/body.mdwn": `[[!ymlfront data=<<END\n${OPTIONS_OF_HOSTS}\nEND]] {{ 7 * 7 }} {{$layout}}`,
  "w/front/comment_1._comment": "---unknown\n",
  "w/index.11ty.mdwn": "<script>MARK()</script>",
  "w/front.json/a.mdwn": "",
  "w/paged.mdwn":
    '<div title=" data-cardfile-part=9" id=" onclick=MARK() "></div>\n\n[[!report pages="body or front" per_page=1]]',
  "w/tagged.mdwn": `[[!meta date=2020-01-01]] [[!tag ${TAGS.join(" ")}]] [[front]]`,
};

describe.each(HOSTS)("a wiki that strangers wrote, in %s", (host) => {
  let built: Record<string, Buffer>;
  const html = (address) => String(built[join(address, "index.html")]);

  beforeAll(async () => {
    ({ built } = await importAndBuild(host, STRANGERS_WIKI));
  });

  test("has nothing live but its owner's script", () => {
    const pages = Object.keys(built).filter((path) => path.endsWith(".html"));
    expect(pages.length).toBeGreaterThan(HOSTILE.length);
    const live = (path) => liveIn(String(built[path]).replaceAll("<script>own()</script>", ""));
    expect(pages.filter((path) => live(path).length > 0)).toEqual([]);
    expect([html(""), html("front")].map((page) => page.split("<script>own()").length - 1)).toEqual([2, 1]);
  });

  test("keeps a page's fields from the host", () => {
    expect(Object.keys(built).join()).not.toContain("moved");
    for (const name of ["front", "body"])
      expect(observe(html(name), name)).toMatchObject({
        title: "__ASTRO_IMAGE_../moved.png",
        text: "{{ 7 * 7 }} none",
      });
  });

  test("pages a report, but by no mark that a stranger wrote", () => {
    expect(
      Object.keys(built)
        .filter((path) => path.startsWith("paged/"))
        .sort(),
    ).toEqual(["paged/2/index.html", "paged/index.html"]);
  });

  test("has a feed for each of a thousand tags, which the tag's page names", () => {
    const guid = '<guid isPermaLink="false">https://wiki.example/w/tagged/</guid>';
    expect(TAGS.filter((tag) => !String(built[`tags/${tag}/index.rss`]).includes(guid))).toEqual([]);
    expect(String(built["tags/t7/index.rss"])).toContain("href=&quot;https://wiki.example/w/front/&quot;");
    expect(html("tags/t7")).toContain(
      '<link rel="alternate" href="/w/tags/t7/index.rss" type="application/rss+xml"',
    );
  });
});
