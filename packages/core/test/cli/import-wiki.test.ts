// `cardfile import ikiwiki`, up to the files that it writes. The root's tests build them.
import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { loadConfigFile } from "../../src/node/config-file.ts";
import { cardfileIn } from "../support/command.ts";
import { folderOf } from "../support/markup.ts";

/** Unless it must `prepare`, `bin` in the folder is the whole PATH, so that no ikiwiki of this machine counts. */
async function imported(files, prepare?: (folder: string) => void) {
  const folder = folderOf(files);
  if (prepare) prepare(folder);
  else vi.stubEnv("PATH", join(folder, "bin"));
  onTestFinished(() => void vi.unstubAllEnvs());
  const setup = "setup" in files ? ["--setup", "setup"] : [];
  const result = await cardfileIn(folder, "import", "ikiwiki", "w", "site", "--host", "eleventy", ...setup);
  const site = join(folder, "site");
  return {
    ...result,
    exists: existsSync(site),
    read: (path) => readFileSync(join(site, path), "utf8"),
    options: () => loadConfigFile(join(site, "cardfile.config.js")),
    under: (part) =>
      readdirSync(join(site, part), { recursive: true, encoding: "utf8" })
        .filter((path) => path.includes("."))
        .sort(),
  };
}

test("the setup file becomes options, and what is left is listed", async () => {
  const { out, options, under, read } = await imported({
    setup: `# IkiWiki::Setup::Yaml - YAML formatted setup file
wikiname: Ann's {{ wiki }}
url: https://example.org/wiki
adminemail: ann@example.org
cgiurl: ''
add_plugins: [tag, sidebar, field, ymlfront, search]
disable_plugins: [htmlscrubber]
tagbase: topics
userdir: people
timezone: Europe/Paris
locale: fr_FR.UTF-8
indexpages: 1
prefix_directives: 0
templatedir: /gone/tmpl
exclude: !!perl/regexp (?^i:\\.BAK$)
field_tags: { Genre: /genres }
field_allow_config: 1
ymlfront_delim: [--YAML--, --YAML--]
rss: 1
pingurl: [https://ping.example]
`,
    "tmpl/row.tmpl": "a",
    "tmpl/editpage.tmpl": "b",
    "tmpl/page.tmpl": "c",
    "w/a/index.mdwn": "[[inline pages=* template=row]] {{$CONFIG-url}}",
    "w/a.bak": "",
  });
  expect(await options()).toEqual({
    compat: "ikiwiki",
    markdown: "ikiwiki",
    dateOrder: "mdy",
    tagBase: "topics",
    userDir: "people",
    timeZone: "Europe/Paris",
    locale: "fr-FR",
    delimiters: ["--YAML--", "--YAML--"],
    prefixDirectives: false,
    sanitize: "!*",
    feeds: { url: "https://example.org/wiki", rss: true },
    facets: {
      tags: {
        layout: "page.liquid",
        title: "pages tagged {{$value}}",
        sort: "age title",
        generate: "values",
      },
      Genre: { base: "/genres", layout: "page.liquid" },
    },
    config: { wikiname: "Ann's {{ wiki }}", url: "https://example.org/wiki" },
    plugins: expect.arrayContaining(["inline", "search"]),
  });
  expect([under("content"), under("public")]).toEqual([
    ["a/index.mdwn", "templates/row.tmpl"],
    ["cardfile.css"],
  ]);
  expect(read("eleventy.config.js")).toContain('pathPrefix: "/wiki/"');
  expect(read("eleventy.config.js")).toContain('"cardfile/eleventy"');
  expect(out).toContain(
    "These settings were not carried over: pingurl.\nThese plugins were not carried over: search.",
  );
  expect(out).toContain("have no use here: adminemail.");
  expect(out).toContain("plain layout in place of: page.tmpl.");
});

test("a setting that Cardfile would refuse is listed, and left out", async () => {
  const { out, options } = await imported({
    setup: "timezone: NZST-12NZDT\ntemplatedir: /gone\nrss: 1",
    "w/a.mdwn": "",
  });
  expect(out).toContain("not carried over: timezone, templatedir, rss.");
  expect(await options()).not.toHaveProperty("timeZone");
});

test("without a setup file it says what it guessed, and what it left out", async () => {
  const { out, err, under, read } = await imported({
    "w/a.mdwn": Buffer.from("[[!tag x]] caf\xe9 <script>go()</script> [[!poll]]", "latin1"),
    "w/tag/x.markdown": "",
    "w/tag/x.mdwn": "---\nlayout: post\n---\n",
    "w/users/ann.markdown": "",
    "w/notes.txt": "END",
    "w/robots.txt": "",
    "w/whole.html": "<!doctype html>",
    "w/what?.mdwn": "",
    "w/a/comment_1._comment_pending": "",
    "w/ikiwiki.setup": "",
  });
  expect(under("content")).toEqual(["a.mdwn", "notes.mdwn", "tag/x.mdwn", "users/ann.mdwn"]);
  expect(under("public")).toEqual([
    "cardfile.css",
    "notes.txt",
    "robots.txt",
    "tag/x.markdown",
    "users/ann.markdown",
  ]);
  expect(read("content/a.mdwn")).toContain("café");
  expect(read("content/notes.mdwn")).toBe("[[!format txt <<ENDX\nEND\nENDX]]\n");
  expect(read("content/tag/x.mdwn")).toBe("---\nlayout: post\n---\n");
  expect(err).toContain("a.mdwn is not UTF-8");
  for (const said of [
    /tagBase "tag" and userDir "users" guessed/,
    /taken to be pages: notes.txt, users\/ann.markdown\./,
    /same page .*: tag\/x.markdown\./,
    /plugin html or rawhtml: whole.html\./,
    /outside wiki_file_chars.*: what\?.mdwn\./,
    /await moderation.*: a\/comment_1/,
    /secrets.*: ikiwiki.setup\./,
    /No date was found for 4 pages/,
    /stay as typed: poll \(1 page\)\./,
  ])
    expect(out).toMatch(said);
});

test("it takes the files that ikiwiki takes, and names every other one", async () => {
  const drafts = Array.from({ length: 12 }, (_, at) => `Drafts/${at}.mdwn`);
  const others = [
    ".git/HEAD",
    ".git/refs/a",
    "CVS/Root",
    "a b.png",
    "a.mdwn~",
    "old.rss",
    "page.xhtml",
    "a/c._comment",
  ];
  const taken = [
    ".htaccess",
    "drafts/keep.png",
    "node_modules/a.js",
    "old.atom",
    "x/drafts/a.png",
    "é+1:2.png",
  ];
  const { out, under, read } = await imported(
    {
      setup: String.raw`add_plugins: []
rss: 1
url: https://example.org
exclude: '(?i)\Adrafts/|\.tmpl\z'
include: '^\.htaccess$|keep'
underlaydirbase: none`,
      "none/readme": "",
      "w/a.mdwn": "[[!template id=row]]",
      "w/templates/row.tmpl": "Row",
      ...Object.fromEntries([...drafts, ...others, ...taken].map((path) => [`w/${path}`, ""])),
    },
    (folder) => symlinkSync("a.mdwn", join(folder, "w/link.mdwn")),
  );
  expect(under("content")).toEqual(["a.mdwn", "templates/row.tmpl"]);
  expect(read("content/templates/row.tmpl")).toBe("Row");
  expect(under("public")).toEqual([...taken, "cardfile.css"].sort());
  expect(out).toContain(["exclude matches these:", ...drafts.sort(), "templates/row.tmpl"].join("\n  "));
  for (const said of [
    /symbolic link.*: link.mdwn\./,
    /version control: .git\/, CVS\/Root\./,
    /wiki_file_chars.*: a b.png, a.mdwn~\./,
    /its own feeds.*: old.rss\./,
    /html or rawhtml: page.xhtml\./,
    /comments is off.*: a\/c._comment\./,
  ])
    expect(out).toMatch(said);
});

test.each([
  ["tagbase: t\ntag_autocreate: 0", { tagBase: "t", facets: { tags: { generate: false } } }],
  ["timezone: UTC-3", { timeZone: "UTC+3" }],
  ["timezone: JST-9", { timeZone: "UTC+9" }],
  ["timezone: <-0330>3:30", { timeZone: "UTC-3:30" }],
  ["timezone: Etc/GMT-3", { timeZone: "Etc/GMT-3" }],
  ["timezone: ':/usr/share/zoneinfo/Asia/Tokyo'", { timeZone: "Asia/Tokyo" }],
  [
    "tagbase: 'null'\nexclude: null\nhtmlscrubber_skip: ~",
    { tagBase: "null", sanitize: "*", comments: "!*" },
  ],
  ["htmlscrubber_skip: a or b\ncomments_pagespec: blog/*", { sanitize: "!(a or b)", comments: "blog/*" }],
  [
    "url: http://example.org/\nrss: 1\nallowatom: 1\nusedirs: 0",
    { feeds: { url: "http://example.org/", rss: true, atom: "allow", useDirs: false } },
  ],
])("%j gives %j", async (setup, expected) => {
  expect(await (await imported({ setup, "w/a.mdwn": "" })).options()).toMatchObject(expected);
});

test("the underlay comes from the installed ikiwiki, or what is missing is named", async () => {
  const wiki = { "w/index.mdwn": "[[ikiwiki/WikiLink]] [[!wikipedia Yew]] [[!template id=note]]" };
  const installed = await imported({
    ...wiki,
    "bin/ikiwiki": "",
    "share/ikiwiki/basewiki/index.mdwn": "Theirs",
    "share/ikiwiki/basewiki/templates/note.mdwn": "",
    "share/ikiwiki/basewiki/style.css": "",
  });
  expect(installed.under("content")).toEqual(["index.mdwn", "templates/note.mdwn"]);
  expect(installed.under("public")).toContain("style.css");
  expect(installed.read("content/index.mdwn")).toBe(wiki["w/index.mdwn"]);
  expect((await imported(wiki)).out).toContain(
    "which are missing: shortcuts, templates/note, ikiwiki/wikilink.",
  );
});

test("the calendar's own pages are written, for the years that have pages", async () => {
  const { under, read, out } = await imported({
    setup: "add_plugins: [calendar]\narchivebase: old\narchive_pagespec: posts/*",
    "w/posts/a.mdwn": "[[!meta date=2020-03-04]]",
    "w/posts/b.mdwn": "[[!meta date=2021-03-04]]",
    "w/other.mdwn": "[[!meta date=2001-01-01]]",
    "w/old/2020.mdwn": "Mine",
  });
  expect(under("content/old")).toHaveLength(26);
  expect(read("content/old/2020.mdwn")).toBe("Mine");
  expect(read("content/old/2021/03.mdwn")).toContain(
    "creation_year(2021) and creation_month(03) and (posts/*)",
  );
  expect(out).toContain("got 25 pages under old.");
  expect(out).not.toContain("warning");
});

test("git dates the pages that have no date", async () => {
  const files = {
    "w/é_a.mdwn": "[[!inline pages=page(*) sort=mtime]]",
    "w/b.mdwn": "[[!template id=dated]]",
    "w/c.mdwn": "---\nk: v\n---\n",
    "w/d.mdwn": "---\n{k: v}\n---\n",
    "w/cast.mdwn": '[[!meta date=2001-01-01]] [[!inline pages="*.mp3"]]',
    "w/one.mp3": "",
    "w/unlisted.png": "",
    "w/templates/dated.tmpl": "[[!meta date=2001-01-01]][[!meta updated=2001-01-01]]",
  };
  const { read, out, options } = await imported(files, (folder) => {
    const git = (date, ...args) =>
      execFileSync("git", ["-c", "user.name=A", "-c", "user.email=a@example.org", ...args], {
        cwd: folder,
        env: { PATH: process.env.PATH, GIT_AUTHOR_DATE: date },
        stdio: "ignore",
      });
    git("", "init");
    git("", "add", ".");
    git("2010-03-04T05:06:07+0100", "commit", "-m", "a");
    git("", "update-index", "--chmod=+x", "w/c.mdwn");
    git("2012-01-01T00:00:00Z", "commit", "-m", "b");
  });
  expect(read("content/é_a.mdwn")).toMatch(/^---\ndate: 2010-03-04T04:06:07Z\n/);
  expect(read("content/b.mdwn")).toBe(files["w/b.mdwn"]);
  expect(read("content/c.mdwn")).toBe(
    "---\ndate: 2010-03-04T04:06:07Z\nupdated: 2012-01-01T00:00:00Z\nk: v\n---\n",
  );
  expect(read("content/d.mdwn")).toContain('---\n{k: v}\n---\n\n[[!meta date="2010-03-04T04:06:07Z"]]');
  expect((await options()).fileDates).toEqual({ "one.mp3": "2010-03-04T04:06:07Z" });
  expect(out).toContain("gave dates to 3 pages");
});

test.each([
  [{ "x/a.mdwn": "" }, /no folder "w"/],
  [{ "w/a.png": "" }, /no page in "w"/],
  [
    { "w/a.mdwn": "", setup: "use IkiWiki::Setup::Standard {\n}" },
    /^setup: error: .* Perl program.*\n.*--dumpsetup/,
  ],
  [{ "w/a.mdwn": "", setup: "a: b\nc: [d" }, /^setup:2:\d+: error: The setup file is not YAML/],
  [
    { "w/a.mdwn": "", setup: "a: b\nexclude: 'a(?>b)'" },
    /^setup:2:1: error: The setting exclude .* from "\(\?>b\)" on/,
  ],
  [{ "w/a.mdwn": "", setup: "include: '('" }, /The setting include is a Perl pattern/],
  [{ "w/a.mdwn": "", setup: "exclude: [a, b]" }, /The setting exclude must be one text/],
  [
    { "w/a.mdwn": "", setup: "wiki_file_chars: '[:nonsense:]'" },
    /The setting wiki_file_chars is a Perl pattern/,
  ],
  [{ "w/a.mdwn": "", setup: "htmlscrubber_skip: 'a) or (b'" }, /The setting htmlscrubber_skip is a PageSpec/],
  [{ "w/a.mdwn": "", setup: "comments_pagespec: 'frobs(a)'" }, /The setting comments_pagespec is a PageSpec/],
  [{ "w/a.mdwn": "", setup: "archivebase: a/../../b" }, /The setting archivebase must be a folder within/],
  [
    { "w/a.mdwn": "", setup: "use IkiWiki::Setup::Standard {}", "setup.yaml": "" },
    /--dumpsetup setup.new.yaml$/m,
  ],
  [{ "w/a.mdwn": "", setup: "" }, /holds no settings/],
])("%j is refused, and nothing is written", async (files, message) => {
  expect(await imported(files)).toMatchObject({
    status: 1,
    err: expect.stringMatching(message),
    exists: false,
  });
});

test("it writes neither into a used folder nor into the wiki, and needs a host", async () => {
  const folder = folderOf({ "w/a.mdwn": "", "site/mine": "" });
  const run = async (...args) => (await cardfileIn(folder, "import", "ikiwiki", "w", ...args)).err;
  expect(await run("site", "--host", "astro")).toContain("is not empty");
  expect(await run("w/site", "--host", "astro")).toContain("inside the wiki");
  expect(await run("new")).toContain("--host");
  expect(readdirSync(folder, { recursive: true })).toHaveLength(4);
});
