// What needs an older Astro, or a package that the workspace does not have.
import { beforeAll, describe, expect, test } from "vitest";
import { examplesIn } from "../manual/blocks.ts";
import { recipeSite } from "../manual/recipe-site.ts";
import { Project, tarball } from "./projects.ts";

const astroProject = (...packages) => new Project([...packages, tarball()]);

const config = (settings = "", imports = "") => `import cardfile from "cardfile/astro";
${imports}
export default { integrations: [cardfile({ urls: { authors: () => undefined } })], ${settings} };`;

const WITHOUT_LOADERS = {
  "src/content/config.ts": `import { defineCollection } from "astro:content";
    export const collections = { posts: defineCollection({}), authors: defineCollection({ type: "data" }) };`,
  "src/content/posts/a.md": "---\ntitle: A\n---\n[[b]] by {{$authors/ada#name}}.\n",
  "src/content/posts/b.md": "---\ntitle: B\n---\n",
  "src/content/posts/_hidden.md": "---\ntitle: Hidden\n---\n",
  "src/content/authors/ada.json": '{ "name": "Ada" }',
  "src/pages/list.md": '<main>\n\n[[!report pages="posts/*" sort="title"]]\n\n</main>\n',
};

describe("Astro 5", () => {
  let project: Project;
  beforeAll(() => {
    project = astroProject("astro@5");
    project.write({
      ...WITHOUT_LOADERS,
      "astro.config.mjs": config(),
      "src/pages/posts/[slug].astro": `---
        import { getCollection } from "astro:content";
        export const getStaticPaths = async () =>
          (await getCollection("posts")).map((post) => ({ params: { slug: post.slug }, props: { post } }));
        const { Content } = await Astro.props.post.render();
        ---
        <main><Content /></main>`.replace(/^ +/gm, ""),
    });
  });

  test("collections without a loader are read, with no message on a cold cache or a warm one", () => {
    expect(project.buildAstro()).not.toMatch(/warn/i);
    expect(project.page("dist", "list").links).toEqual(["A -> /posts/a/", "B -> /posts/b/"]);
    project.write({ "src/content/posts/b.md": "---\ntitle: Bee\n---\n" });
    // Astro 5 says "Duplicate id" of any edited file, with or without Cardfile.
    expect(project.buildAstro().replace(/.*Duplicate id "b".*/, "")).not.toMatch(/warn/i);
    expect(project.page("dist", "posts/a")).toMatchObject({
      text: "Bee by Ada.",
      links: ["Bee -> /posts/b/"],
    });
  });

  test("one that cannot be read is named, under legacy.collections and without a content config", () => {
    const unseen = /cannot see the collection "posts".*\[unseen-pages\]\n.*Hint: (.*)/;
    project.write({
      "astro.config.mjs": config("legacy: { collections: true }"),
      "src/content/posts/a.md": "",
    });
    expect(unseen.exec(project.buildAstro())?.[1]).toContain("legacy.collections");
    project.write({ "astro.config.mjs": config() });
    project.remove("src/content/config.ts");
    expect(unseen.exec(project.buildAstro())?.[1]).toContain("src/content.config.ts");
  });
});

test.each(["astro@6", "astro@7"])(
  "collections without a loader are read on %s, where it allows them",
  (version) => {
    const project = astroProject(version);
    project.write({
      ...WITHOUT_LOADERS,
      "astro.config.mjs": config("legacy: { collectionsBackwardsCompat: true }"),
    });
    expect(project.buildAstro()).toContain('no route seems to publish the collection "posts"');
    expect(project.page("dist", "list").listed).toEqual(["A", "B"]);
  },
);

describe("Astro 7, with the Node adapter and astro check", () => {
  let project: Project;
  beforeAll(() => {
    project = astroProject("astro@7", "@astrojs/node", "@astrojs/check", "typescript@6");
    project.write({
      "astro.config.mjs": config(
        "adapter: node({ mode: 'standalone' })",
        'import node from "@astrojs/node";',
      ),
      "src/content.config.ts": `import { defineCollection } from "astro:content";
        import { glob } from "astro/loaders";
        import { z } from "astro/zod";
        export const collections = {
          books: defineCollection({
            loader: glob({ base: "books", pattern: "*.md" }),
            schema: z.object({ title: z.string(), author: z.string() }),
          }),
          shops: defineCollection({ loader: () => [{ id: "a", town: "York" }], schema: z.object({ town: z.string() }) }),
        };`,
      "books/dune.md": "---\ntitle: Dune\nauthor: Frank Herbert\n---\n",
    });
  });

  test("a link to a page that is rendered on demand is not dead", () => {
    project.write({
      "src/pages/links.md": "[[books/dune]] [[shops/a]]",
      "src/pages/books/[...id].astro": "---\nexport const prerender = false;\n---",
    });
    expect(project.buildAstro().match(/(?<=leads to )[^,]+/g)).toEqual(["/shops/a/"]);
  });

  test("the server selects and sorts for each request, and shows a paged report whole", async () => {
    project.write({
      "cardfile.config.ts": `export default {
        facets: { author: "/authors" },
        sorters: { length: { key: (page) => String(page.get("title")).length } },
      };`,
      "books/messiah.md": "---\ntitle: Dune Messiah\nauthor: Frank Herbert\n---\nAfter [[dune]].",
      "books/ubik.md": "---\ntitle: A Ubik\nauthor: Philip K. Dick\n---\n",
      "src/pages/books/[...id].astro": `---
import { getEntry, render } from "astro:content";
import { Report } from "cardfile/astro/components";
import { query } from "cardfile/astro/content";
export const prerender = false;
const { Content } = await render(await getEntry("books", Astro.params.id));
const found = await query({ pages: "author = $1", args: [Astro.url.searchParams.get("by")], sort: "-length" });
---
<main><Content /><p>By: {found.map(({ id }) => id).join()}</p><Report pages="books/* and !." sort="title" per_page={1} /></main>`,
    });
    project.buildAstro();
    expect(
      await project.served(
        "/books/messiah/?by=frank+herbert",
        "/books/dune/?by=*",
        "/authors/philip-k-dick/",
      ),
    ).toEqual([
      "After Dune. By: messiah,dune Dune A Ubik",
      "By: Dune Messiah A Ubik",
      "Philip K. Dick A Ubik",
    ]);
  });

  test("the manual's components and recipes pass a strict check", () => {
    const pages = ["docs/astro.md", "docs/facets.md"]
      .flatMap((page) => examplesIn(page, "astro"))
      .map((code) => [/^\/\/ (\S+)/m.exec(code)![1], code]);
    const { "src/content.config.mjs": collections = "", ...recipes } = recipeSite("astro");
    project.write({
      ...recipes,
      ...Object.fromEntries(pages),
      "src/content.config.ts": collections,
      "tsconfig.json": JSON.stringify({
        extends: "astro/tsconfigs/strict",
        include: [".astro/types.d.ts", "src"],
      }),
    });
    expect(project.run("npx", "astro", "check")).toContain("0 errors");
  });
});
