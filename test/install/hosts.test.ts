// The workspace's own tests cover Astro 7 and Eleventy 3. These cover the other versions that the packages claim.
import { join } from "node:path";
import { expect, test } from "vitest";
import { Project, ROOT, tarball } from "./projects.ts";

const CONFORMANCE = join(ROOT, "test/conformance");

test.each([
  ["astro@5", "astro"],
  ["astro@6", "astro"],
  ["@11ty/eleventy@4.0.0-alpha.10", "eleventy"],
])("both conformance suites pass on %s", (version, host) => {
  const project = new Project([
    version,
    tarball("core"),
    tarball(host === "astro" ? "astro-integration" : "eleventy-plugin"),
  ]);
  const run = (suite) =>
    project.run("node", join(CONFORMANCE, "run.mjs"), host, join(CONFORMANCE, suite), ".");
  expect(run("ikiwiki.json")).toContain("292 passed, 0 failed");
  expect(run("defaults.json")).toContain("69 passed, 0 failed");
});

test.each(["astro@5", "astro@6"])("markup in src/pages is expanded on %s", (version) => {
  const project = new Project([version, tarball("core"), tarball("astro-integration")]);
  project.write({
    "astro.config.mjs":
      'import cardfile from "@cardfile/astro-integration";\nexport default { integrations: [cardfile()] };',
    "src/pages/a.md": '[[!meta title="Salt & *Ash*"]]\n',
    "src/pages/b.md": "<main>\n\n{{$a#title}} is at [[here|a]].\n\n</main>\n",
  });
  project.run("npx", "astro", "build");
  expect(project.page("dist", "b")).toMatchObject({
    text: "Salt & *Ash* is at here.",
    links: ["here -> /a/"],
  });
});

test("a Starlight site builds with its own loader and schema", () => {
  const project = new Project([
    "astro@7",
    "@astrojs/starlight",
    tarball("core"),
    tarball("astro-integration"),
  ]);
  project.write({
    "astro.config.mjs": `import starlight from "@astrojs/starlight";
import cardfile from "@cardfile/astro-integration";
export default { integrations: [starlight({ title: "Docs", pagefind: false }), cardfile()] };`,
    "src/content.config.ts": `import { defineCollection } from "astro:content";
import { docsLoader } from "@astrojs/starlight/loaders";
import { docsSchema } from "@astrojs/starlight/schema";
export const collections = { docs: defineCollection({ loader: docsLoader(), schema: docsSchema() }) };`,
    "src/content/docs/index.md":
      '---\ntitle: Home\n---\n[[!report pages="guides/*" sort="level title" headers="level"]]\n',
    "src/content/docs/guides/setup.md":
      '[[!meta title="The Setup"]]\n[[!meta level="Basic"]]\n\n:::note\nBack [[index]].\n:::\n',
    "src/content/docs/guides/tuning.mdx":
      "---\ntitle: Tuning\nlevel: Expert\n---\nAfter {{$setup#title}}, {1 + 1}.\n",
  });
  project.run("npx", "astro", "build");

  expect(project.page("dist", "").links).toEqual(
    expect.arrayContaining(["The Setup -> /guides/setup/", "Tuning -> /guides/tuning/"]),
  );
  expect(project.read("dist/index.html")).toMatch(/<starlight-toc.*href="#expert"/s);
  expect(project.page("dist", "guides/setup").links).toContain("Home -> /");
  expect(project.read("dist/guides/setup/index.html")).toContain("starlight-aside--note");
  expect(project.page("dist", "guides/tuning").text).toContain("After The Setup, 2.");
});
