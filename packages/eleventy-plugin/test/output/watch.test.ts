import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { statSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { BOOKS, eleventySite, page, shown } from "../support.ts";
import { type Files, HOST_ENV, run, type TestSite } from "../../../../test/sites.ts";

const book = (title: string, genre = "SF"): string => page(`title: ${title}\ngenre: ${genre}\ntags: book`);
const probePage = (count: number): string => page("eleventyExcludeFromCollections: true", String(count));
const options = (more = ""): string =>
  `export default { facets: { genre: "/genres" }, config: { name: "One" }, references: { book: "books" }, ${more} };`;

const IDLE = /(?:Watching|Waiting)…\s*$/;

// Eleventy's own server listens on every interface, and its port is of no use here.
const LOOPBACK = `import { Server } from "node:net";
  const { listen } = Server.prototype;
  Server.prototype.listen = function () { return listen.call(this, 0, "127.0.0.1"); };`;

describe.each([[["--serve"]], [["--serve", "--incremental"]]])("eleventy %j", (flags) => {
  let site: TestSite;
  let server: ChildProcess;
  let log = "";

  const until = (check: () => void, interval = 25): Promise<void> =>
    vi.waitFor(check, { timeout: 20_000, interval }).catch((error: Error) => {
      throw new Error(`${error.message}\n${log.slice(-2000)}`);
    });
  const writtenAt = (name: string): number => statSync(join(site.folder, "dist", name, "index.html")).mtimeMs;

  /** Makes a change, and waits for the build that it starts. */
  async function change(what: Files | string): Promise<void> {
    log = "";
    if (typeof what === "string") site.remove(what);
    else site.write(what);
    await until(() => expect(log).toMatch(IDLE));
  }

  beforeAll(async () => {
    site = eleventySite(
      {
        ...BOOKS,
        "field.md": "{{$books/dune#title}} {{$CONFIG-name}}",
        "report.md": '[[!report pages="books/*" template="row"]]',
        "paged.md": '[[!report pages="books/*" per_page=3]]',
        "filter.liquid": '{{ collections.book | sorted: "title" | titles }}',
        "laid.md": page("layout: count.liquid"),
        "inline.njk": '[[!inline pages="books/emma" raw=yes]]',
        "other.md": "{{$books/emma#title}}",
        "refers.md": page("book: dune", "{{$book.title}}"),
        "due.md": '[[!pagecount pages="due <= now"]]',
        "still.md": "Still",
        "books/probe.liquid": probePage(0),
        "style.css": "",
        "books/books.json": "{}",
        "_includes/list.njk": '{% macro list(all) %}{{ all | sorted("title") | titles }}{% endmacro %}',
        "_includes/count.liquid": '{{ collections.all | matching: "books/*" | size }}',
        "templates/row.tmpl": "<TMPL_VAR title>;",
      },
      {
        imports: LOOPBACK,
        config: `config.addPassthroughCopy("content/*.css");
          config.addUrlTransform(({ url }) => (url.startsWith("/genres/") ? url.slice(0, -1) : undefined));`,
      },
      { "cardfile.config.mjs": options() },
    );
    server = spawn("eleventy", flags, { cwd: site.folder, env: HOST_ENV, timeout: 170_000 });
    for (const stream of [server.stdout, server.stderr]) stream?.on("data", (text) => (log += text));
    await until(() => expect(log).toContain("Server at"));
    // The watcher may say so before it watches every folder.
    let probe = 0;
    const wake = (): void => {
      if (!log.includes("File changed")) site.write({ "content/books/probe.liquid": probePage(++probe) });
      expect(log).toMatch(IDLE);
      expect(shown(site, "books/probe")).toBe(String(probe));
    };
    await until(wake, 500);
  });

  afterAll(async () => {
    if (server.kill("SIGINT")) await once(server, "exit");
  });

  test("follows an edit", async () => {
    const before = ["other", "still", "genres/novel"].map(writtenAt);
    await change({ "content/books/dune.md": book("Arrakis") });
    expect(shown(site, "field")).toBe("<p>Arrakis One</p>");
    for (const name of ["report", "paged", "filter", "refers", "genres/sf"])
      expect(site.html(name)).toContain("Arrakis");
    if (flags.includes("--incremental"))
      expect(["other", "still", "genres/novel"].map(writtenAt)).toEqual(before);
  });

  test("follows a new page, and a static file changes nothing", async () => {
    await change({ "content/books/new.md": book("Odes", "Verse") });
    await change({ "content/style.css": "a {}" });
    expect(shown(site, "laid")).toBe("4");
    for (const name of ["report", "paged/2", "genres/verse"]) expect(site.html(name)).toContain("Odes");
  });

  test("follows a deletion", async () => {
    const before = writtenAt("still");
    await change("content/books/new.md");
    if (flags.includes("--incremental")) expect(writtenAt("still")).toBe(before);
    expect(shown(site, "laid")).toBe("3");
    expect(site.html("report")).not.toContain("Odes");
    expect([site.has("paged/2"), site.has("genres/verse")]).toEqual([false, false]);
  });

  test("follows the clock", async () => {
    await change({ "content/soon.md": page(`due: ${new Date(Date.now() + 3000).toISOString()}`) });
    await until(() => expect([shown(site, "due"), IDLE.test(log)]).toEqual(["<p>1</p>", true]));
  });

  test("follows a template and a data file", async () => {
    await change({ "content/templates/row.tmpl": "<TMPL_VAR title><TMPL_VAR mark>!" });
    expect(site.html("report")).toContain("Emma!");
    await change({ "content/books/books.json": '{ "mark": "?" }' });
    expect(site.html("report")).toContain("Emma?!");
  });

  test("follows a file that is emptied", async () => {
    await change({ "content/books/emma.md": "" });
    expect([shown(site, "other"), shown(site, "inline")]).toEqual(["<p>emma</p>", ""]);
  });

  test.each([
    ["bad-yaml", page("title: a: b")],
    ["ambiguous-date", page("date: 03/04/2024")],
    ["missing-template", "[[!ftemplate id=none]]"],
  ])("recovers from %s", async (code, text) => {
    await change({ "content/books/dune.md": text });
    expect(log).toContain(`[${code}]`);
    await change({ "content/books/dune.md": book(code) });
    expect(log).not.toContain("error");
    expect(site.html("report")).toContain(code);
  });

  test("follows a list in a macro, which does not know its page", async () => {
    await change({ "content/macro.njk": '{% from "list.njk" import list %}{{ list(collections.book) }}' });
    await change({ "content/books/dune.md": book("Melange") });
    expect(site.html("macro")).toContain("Melange");
  });

  test("follows the config file, and then a collection that it adds", async () => {
    await change({
      "content/shelf.liquid": "{% for item in collections.shelf %}{{ item.data.title }}{% endfor %}",
    });
    await change({
      "cardfile.config.mjs": options('collections: { shelf: { pages: "books/dune" } }').replace("One", "Two"),
    });
    expect(site.html("field")).toContain("Two");
    await change({ "content/books/dune.md": book("Spice") });
    expect([shown(site, "shelf"), shown(site, "field")]).toEqual(["Spice", "<p>Spice Two</p>"]);
  });

  test("reads a config file that did not exist when it started", async () => {
    for (const name of ["Three", "Four"]) {
      await change({ "cardfile.config.js": options().replace("One", name) });
      expect(site.html("field")).toContain(name);
    }
  });
});

test("a program that calls watch() itself follows the config file", async () => {
  const program = `import { readFileSync, writeFileSync } from "node:fs";
    import { setTimeout } from "node:timers/promises";
    import Eleventy from "@11ty/eleventy";
    const eleventy = new Eleventy();
    await eleventy.init();
    await eleventy.watch();
    for (let tries = 0; tries < 20 && !readFileSync("dist/a/index.html", "utf8").includes("Two"); tries++) {
      writeFileSync("cardfile.config.js", 'export default { config: { name: "Two" } };');
      await setTimeout(1000);
    }
    process.exit();`;
  const site = eleventySite(
    { "a.md": "{{$CONFIG-name}}" },
    {},
    { "cardfile.config.js": 'export default { config: { name: "One" } };', "watch.mjs": program },
  );
  await run(process.execPath, ["watch.mjs"], site.folder);
  expect(shown(site, "a")).toBe("<p>Two</p>");
});
