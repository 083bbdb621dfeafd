// Each tutorial is followed on a small blog that has the files, the tags and the lines of the host's own which it names.
import { beforeAll, describe, expect, test } from "vitest";
import { entry } from "../../packages/astro-integration/test/support.ts";
import { type Files, HOSTS, TestSite } from "../sites.ts";
import { addressIn, type Block, sectionsOf } from "./blocks.ts";
import { follow } from "./follow.ts";

const OLD_TAGS = ["another tag", "number 2", "[second tag, posts with two tags]", "second tag"];

const BLOGS: Record<string, Files> = {
  eleventy: {
    "eleventy.config.js": `const pluginNavigation = () => {};
      export default function (eleventyConfig) {
        eleventyConfig.addPlugin(pluginNavigation);
        eleventyConfig.setUseGitIgnore(false);
        return { markdownTemplateEngine: "njk", dir: { input: "content", includes: "../_includes", output: "dist" } };
      }`,
    "_includes/layouts/base.njk": "<main>{{ content | safe }}</main>",
    "_includes/layouts/post.njk": entry(
      "layout: layouts/base.njk",
      `{% for tag in tags %}
        {% set tagUrl = "#" %}
        <a href="{{ tagUrl }}">{{ tag }}</a>
      {% endfor %}
      {{ content | safe }}`,
    ),
    "content/content.json": '{ "layout": "layouts/base.njk" }',
    "content/blog/blog.json": '{ "layout": "layouts/post.njk", "tags": ["posts"] }',
    "content/tags.njk": "",
    "content/tag-pages.njk": "",
    ...Object.fromEntries(OLD_TAGS.map((tags, at) => [`content/blog/${at}.md`, entry(`tags: ${tags}`)])),
  },
  astro: {
    "astro.config.mjs": `import mdx from "@astrojs/mdx";
      import sitemap from "./sitemap.js";
      export default {
        cacheDir: ".cache",
        integrations: [mdx(), sitemap()],
      };`,
    "sitemap.js": "export default () => false;",
    "src/content.config.ts": `import { defineCollection } from "astro:content";
      import { glob } from "astro/loaders";
      import { z } from "astro/zod";
      const loader = glob({ base: "src/content/blog", pattern: "*.md" });
      const schema = z.object({ title: z.string(), description: z.string(), pubDate: z.coerce.date() });
      const blog = defineCollection({ loader, schema });
      export const collections = { blog };`,
    "src/content/blog/old.md": entry("title: Old\ndescription: Old\npubDate: Jul 08 2022"),
    "src/components/BaseHead.astro": "",
    "src/components/Footer.astro": "",
    "src/components/Header.astro": "",
    "src/layouts/BlogPost.astro": "<main><slot /></main>",
    "src/pages/blog/[...slug].astro": `---
      import { getCollection, render } from "astro:content";
      import BlogPost from "../../layouts/BlogPost.astro";
      export const getStaticPaths = async () =>
        (await getCollection("blog")).map((props) => ({ params: { slug: props.id }, props }));
      const post = Astro.props;
      const { Content } = await render(post);
      ---
      <BlogPost>
        <Content />
      </BlogPost>`.replace(/^ +/gm, ""),
  },
};

const isResult = ({ kind }: Block) => kind === "result";

describe.each(HOSTS)("the tutorial for %s", (host) => {
  const site = new TestSite(host, BLOGS[host]!);
  const usual =
    host === "astro" ? ["src/pages/[...id].astro", "src/content.config.mjs"] : ["eleventy.config.mjs"];
  for (const file of usual) site.remove(file);
  const steps = sectionsOf(`docs/tutorial-${host}.md`);
  const mistake = steps.pop()!.blocks;
  let log: string;

  // No step undoes the result of another, so one build shows them all.
  beforeAll(async () => {
    for (const block of steps.flatMap(({ blocks }) => blocks))
      if (!isResult(block)) follow(block, site.folder);
    log = await site.build();
  });

  test("builds with no warning", () => {
    expect(log).not.toMatch(/warn/i);
  });

  test.each(steps.slice(1))("$heading", ({ blocks }) => {
    const results = blocks.filter(isResult);
    expect(results).not.toEqual([]);
    for (const result of results) expect(site.page(addressIn(result)!).text).toContain(result.text);
  });

  test("gives the message that its last step promises", async () => {
    const [edit, message] = mistake;
    follow(edit!, site.folder);
    expect(await site.build()).toContain(message!.text);
  });
});
