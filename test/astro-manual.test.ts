import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { built, contentConfig, entry } from "./astro-sites.ts";
import { TestSite } from "./sites.ts";

test("the examples of docs/astro.md build", async () => {
  const manual = readFileSync(new URL("../docs/astro.md", import.meta.url), "utf8");
  const examples = Array.from(
    manual.matchAll(/```\w+\n((?:---\n)?\/\/ (\S+)\n.*?)```/gs),
    ([, code, path]) => [path, code],
  );
  const site = new TestSite("astro", {
    ...Object.fromEntries(examples),
    "src/content.config.mjs": contentConfig(`
      wiki: defineCollection({ loader: glob({ base: "content", pattern: "*.md" }) }),
      books: defineCollection({ loader: glob({ base: "books", pattern: "*.md" }) })`),
    "content/about.md": "",
    "books/dune.md": entry("title: Dune\nyear: 1965\ngenre: SF\ndescription: Sand"),
    "books/emma.md": entry("title: Emma\nyear: 1815\ngenre: Novel"),
    "books/ubik.md": entry("title: Ubik\nyear: 1969\ngenre: SF"),
  });
  // The cache would otherwise go in a node_modules that other sites share.
  site.write({ "astro.config.mjs": examples[0]![1]!.replace("integrations", 'cacheDir: ".cache", $&') });
  await site.build();
  expect(built(site, "shelf/index.html")).toMatch(/<h2>SF<.*"\/books\/dune\/">Dune<.*>Ubik</s);
  expect(built(site, "books/dune/index.html")).toMatch(/content="Sand".*>Ubik<.*1969.*1\. Emma.*3\. Ubik/s);
});
