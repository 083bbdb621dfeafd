import { decodeXML } from "entities";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { HostSite, Settings } from "../../src/host/index.ts";
import { feedFiles } from "../../src/ikiwiki/feeds/xml.ts";
import { renderAsIkiwiki } from "../../src/ikiwiki/markdown.ts";
import { createSite, type Options } from "../../src/index.ts";
import { hostileText, liveIn } from "../support/hostile.ts";
import { errorsOf } from "../support/markup.ts";

const WIKI: Options = { compat: "ikiwiki", markdown: "ikiwiki", sanitize: "!own/*", onWarning() {} };
const SCRIPT = "<script>go()</script>";

function siteOf(bodies: Record<string, string>) {
  const site = createSite(
    Object.entries(bodies).map(([name, body]) => ({ name, body })),
    WIKI,
  );
  return { ...site, html: (name) => renderAsIkiwiki(site.expand(name)).trim() };
}

/** The ways in which a page that is not sanitised shows one that is. */
const SHOWING = [
  '[[!toc]] [[!inline pages="guest"]]',
  '- `a` [[!inline pages="guest or templates/guest" raw=yes]] {{$title}} `b`',
  '[[!inline pages="guest" archive=yes]] [[!inline pages="comment(*)" template=comment]]',
  '[[!inline pages="guest" template=row]] [[!report pages="guest" template=row]] [[!report pages="guest" columns="title license"]]',
  "{{$guest#title}} {{$guest#license-html}} {{$guest#description|markup}} [[!s a]] [[!map pages=guest show=title]]",
  '[[!inline pages="own/0" template=titlepage]]',
];
const ROW = `<a href="<TMPL_VAR authorurl>" title="<TMPL_VAR title>"><TMPL_VAR description></a>
<TMPL_VAR license> <TMPL_VAR copyright-html> <TMPL_VAR content>`;
const FOR_LAYOUTS = [
  "wiki_sidebar",
  "wiki_comments",
  "wiki_license",
  "wiki_copyright",
  "wiki_tags",
  "license-html",
];

test("nothing that a stranger writes is live, in any page, part or feed", async () => {
  const settings = new Settings({ ...WIKI, feeds: { url: "https://wiki.example", rss: true } });
  const host = { readTemplate: (file) => (file === "row.tmpl" ? { text: ROW, file, line: 1 } : undefined) };
  const property = fc.property(hostileText, hostileText, (body, other) => {
    const sources = [
      { name: "guest", body },
      { name: "guest/comment_1", file: "guest/comment_1._comment", body: other },
      ...["sidebar", "templates/guest", "templates/titlepage"].map((name) => ({ name, body: other })),
      ...SHOWING.map((markup, at) => ({ name: `own/${at}`, body: markup })),
    ];
    const site = new HostSite({ sources, settings, host });
    // A field that holds itself is an error, and then nothing is published.
    const shown = (make: () => string) => site.reporter.quietly(make).result ?? "";
    const ofPages = site.pages
      .filter(({ isComment }) => !isComment)
      .flatMap((page) => [
        shown(() => renderAsIkiwiki(site.expandBody(page, page.body))),
        shown(() => renderAsIkiwiki(site.expandText(page, page.data.description))),
        shown(() => site.headTags(page)),
        ...FOR_LAYOUTS.map((field) => shown(() => page.get(field) as string)),
      ]);
    const ofFeeds = feedFiles(site.catalog, () => 0).flatMap((feed) =>
      Array.from(shown(() => feed.content()).matchAll(/<description>([^<]*)/g), ([, html]) =>
        decodeXML(html!),
      ),
    );
    expect([...ofPages, ...ofFeeds].filter((html) => liveIn(html).length > 0)).toEqual([]);
  });
  await fc.assert(property, {
    seed: 1,
    numRuns: 500,
  });
});

test("the check itself finds what is live without the option", async () => {
  const isLive = (body) =>
    liveIn(renderAsIkiwiki(createSite([{ name: "a", body }], { ...WIKI, sanitize: undefined }).expand("a")))
      .length > 0;
  expect((await fc.sample(hostileText, { seed: 1, numRuns: 100 })).filter(isLive).length).toBeGreaterThan(30);
});

test.each([
  [`a ${SCRIPT} b <iframe src=x>c</iframe>`, "<p>a  b c</p>"],
  ['<div onclick="go()" style="color: red" class=a>b</div>', '<div class="a">b</div>'],
  [
    '<a href="vbscript:go">a</a> <a href="irc://a/b?c&amp;d">b</a>',
    '<p><a>a</a> <a href="irc://a/b?c&amp;d">b</a></p>',
  ],
  ["</div></section>\n\na", "<p>a</p>"],
  ["<div><table><tr><td>a", "<div><table><tr><td>a</td></tr></table></div>"],
  ["a <textarea> b <title> c <script> *d*", "<p>a  b  c  <em>d</em></p>"],
  ["<div>a <!-- b</div>", "<div>a &lt;!-- b</div>"],
  ["<div><textarea>a <b> &amp;</textarea></div>", "<div><textarea>a &lt;b&gt; &amp;</textarea></div>"],
  ["a\n\n    *b*\n\n    *c*", "<p>a</p>\n<pre><code>*b*&#10;\n*c*\n</code></pre>"],
  ["|a|\n|-:|", '<table>\n<thead>\n<tr>\n<th style="text-align:right">a</th>\n</tr>\n</thead>\n</table>'],
  [
    "[[!img https://a.example/b.png size=9x link=no]]",
    '<p><img src="https://a.example/b.png" alt="" class="img" style="max-width: 9px"></p>',
  ],
  ['<div data-cardfile-part="99">a</div>', "<div>a</div>"],
])("%j is %j", (body, html) => {
  expect(siteOf({ a: body }).html("a")).toBe(html);
});

test("a page that is not matched keeps its own script, but not where a matched one inlines it", () => {
  const site = siteOf({
    "own/a": `${SCRIPT}\n\n[[!inline pages=b raw=yes]] {{$b#title}}`,
    b: `[[!meta title="<i>T</i>"]] *b* ${SCRIPT}`,
    c: "[[!inline pages=own/a raw=yes]]",
  });
  expect(site.html("own/a")).toBe(`${SCRIPT}\n<p><em>b</em> </p>\n<p>&lt;i&gt;T&lt;/i&gt;</p>`);
  expect(site.html("c")).not.toContain("script");
});

test.each([
  [{ sanitize: "*" }, ['needs compat: "ikiwiki"', 'needs markdown: "ikiwiki"']],
  [{ ...WIKI, sanitize: "a and" }, ["PageSpec"]],
  [
    { comments: "*", feeds: { url: "here", rss: 1 } },
    ["feeds.url", "feeds.rss", '"comments" needs', '"feeds" needs'],
  ],
])("%j is refused", (options, messages) => {
  const errors = errorsOf(() => createSite([{ name: "a" }], options as Options));
  expect(errors.map(({ message }) => message)).toEqual(messages.map((part) => expect.stringContaining(part)));
});
