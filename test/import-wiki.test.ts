// What `cardfile import ikiwiki` writes, built by each host as it stands. The wiki is invented.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { observe } from "./conformance/suite.mjs";
import { filesUnder, HOSTS, run, TestSite } from "./sites.ts";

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
  setup: "underlaydir: base\ntagbase: tags\nadd_plugins: [tag, shortcut, sidebar, comments, txt, html]\n",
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

describe.each(HOSTS)("a wiki in %s", (host) => {
  let log: string;
  let built: Record<string, Buffer>;
  const html = (address) => String(built[join(address, "index.html")]);
  const page = (address) => observe(html(address), address);

  beforeAll(async () => {
    const source = new TestSite(host, WIKI);
    const args = [
      COMMAND,
      "import",
      "ikiwiki",
      "w",
      "site",
      "--host",
      host,
      "--setup",
      "setup",
      "--packages",
      "scoped",
    ];
    expect(await run(process.execPath, args, source.folder)).toMatchObject({ ok: true });
    const folder = join(source.folder, "site");
    const [command, ...words] = JSON.parse(
      readFileSync(join(folder, "package.json"), "utf8"),
    ).scripts.build.split(" ");
    const build = await run(command, words, folder);
    expect(build).toMatchObject({ ok: true });
    log = build.log;
    built = filesUnder(join(folder, "dist"));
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
