// What the hosts may do with a stranger's file, on sites that `cardfile import` did not write.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { astroSite, FUNCTIONS, serve } from "../packages/astro-integration/test/support.ts";
import { HOSTS, TestSite } from "./sites.ts";

const WIKI = { compat: "ikiwiki", markdown: "ikiwiki" };

/** Notes each module that a build loads. */
const NOTE_MODULES = `import { appendFileSync } from "node:fs";
import { registerHooks } from "node:module";
registerHooks({ load: (url, context, next) => (appendFileSync("loaded", url + "\\n"), next(url, context)) });`;

test.each(HOSTS)("without sanitize, %s runs no comment and loads no sanitiser", async (host) => {
  const site = new TestSite(
    host,
    {
      "note.mjs": NOTE_MODULES,
      "content/post.mdwn":
        '---\nown: 1\n---\n<script>own()</script>\n\n[[!inline pages="comment(post)" template=comment]]',
      "content/post/comment_1._comment":
        '---js\n{ a: console.log("RAN" + 49) }\n---\n[[!comment content="Kept"]]',
      "src/content.config.mjs": readFileSync(
        join(import.meta.dirname, "conformance/hosts/astro/src/content.config.mjs"),
        "utf8",
      ).replace("mdwn", "mdwn,_comment"),
      "src/pages/count.astro": `---\n${FUNCTIONS}\n---\n{(await query()).length}`,
    },
    WIKI,
  );
  expect(await site.build({ NODE_OPTIONS: "--import ./note.mjs" })).not.toContain("RAN49");
  expect(site.html("post")).toMatch(/<script>own\(\)[^]*Kept/);
  const loaded = readFileSync(join(site.folder, "loaded"), "utf8");
  expect(loaded).toContain("/markdown-it/");
  expect(loaded).not.toContain("/xss/");
});

test("Eleventy sanitises plain Markdown, and refuses a page that a template engine would run", async () => {
  const plain = { "content/a.md": "---\ntemplateEngineOverride: md\n---\nKept <script>go()</script>" };
  const own = { "content/own.njk": "{{ 7 * 7 }}" };
  const site = new TestSite("eleventy", { ...plain, ...own }, { ...WIKI, sanitize: "!own" });
  await site.build();
  expect([site.page("a").text, site.page("own").text, site.html("a").includes("go()")]).toEqual([
    "Kept",
    "49",
    false,
  ]);

  site.write({ "content/b.md": '{{ "RAN" | append: 49 | log }}', "content/c.njk": "" });
  const { ok, log } = await site.tryBuild();
  expect(ok).toBe(false);
  expect(log).toMatch(
    /content\/b.md:1: error: .* liquid would run it.*\n.*brackets.*"and !b"[^]*content\/c.njk:1: error/,
  );
  expect(log).not.toContain("RAN49");
});

test("Astro sanitises a page of src/pages, and refuses MDX", async () => {
  const options = `...${JSON.stringify(WIKI)}, sanitize: "*"`;
  const site = astroSite({ "content/a.md": "A", "src/pages/b.md": "Kept <script>go()</script>" }, options);
  await site.build();
  expect(site.html("b")).toContain("<p>Kept </p>");

  site.write({ "content/c.mdx": '{console.log("RAN" + 49)}' });
  const { ok, log } = await site.tryBuild();
  expect([ok, log]).toEqual([false, expect.stringMatching(/content\/c.mdx:1: error: .* MDX would run it/)]);
  expect(log).not.toContain("RAN49");
});

test("astro dev serves a wiki's feeds", async () => {
  const options = `...${JSON.stringify(WIKI)}, feeds: { url: "https://wiki.example", atom: true }`;
  const server = await serve(
    astroSite({ "content/a.md": "[[!inline pages=b]]", "content/b.md": "B" }, options),
  );
  try {
    expect(await server.text("/a/index.atom")).toContain("<id>https://wiki.example/b/</id>");
    expect((await server.page("/a/index.rss")).text).toBe("404");
  } finally {
    await server.stop();
  }
});
