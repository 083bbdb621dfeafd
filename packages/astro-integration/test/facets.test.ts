import { beforeAll, describe, expect, test } from "vitest";
import type { TestSite } from "../../../test/sites.ts";
import { astroSite, entry, serve } from "./support.ts";

describe("facets in place of hand-made pages", () => {
  const LISTS = { "archive/2024": ["A", "B"], "archive/2024/03": ["A"], "tags/NODE.JS": ["A", "B"] };
  let site: TestSite;
  let log: string;
  beforeAll(async () => {
    site = astroSite(
      {
        "content/a.md": entry("title: A\ndate: 2024-03-04\ntags: [node.js]\nkind: note"),
        "content/b.md": entry("title: B\ndate: 2024-05-06\ntags: [node.js, posts]"),
        "src/pages/links.astro": `---
import { facetUrl } from "@cardfile/astro-integration/content";
const links = [facetUrl("tags", "node.js"), facetUrl("tags", "posts"), facetUrl("months", new Date("2024-05-06"))];
---
<main>{(await Promise.all(links)).join("|")}</main>`,
        "src/pages/kind/[own].astro": `---
export const getStaticPaths = () => [{ params: { own: "other" } }];
---`,
      },
      `facets: {
        years: { field: "year(date)", base: "/archive" },
        months: { field: "month(date)", base: "/archive" },
        tags: { exclude: ["posts"], slug: (tag) => tag.toUpperCase() },
        kind: "/kind",
      }`,
    );
    log = await site.build();
  });

  test.each(Object.entries(LISTS))("%s lists %j", (name, titles) => {
    expect(site.page(name).listed).toEqual(titles);
  });

  test("a link follows the slug in Astro's own config, and an excluded value has none", () => {
    expect(site.page("links").text).toBe("/tags/NODE.JS/||/archive/2024/05/");
  });

  test("a route of the site's own that leaves out a facet's pages is reported", () => {
    expect(log).toMatch(/src\/pages\/kind\/\[own\].astro.*warning/);
  });

  test("astro dev serves the same pages", async () => {
    const server = await serve(site);
    try {
      for (const [name, titles] of Object.entries(LISTS))
        expect((await server.page(`/${name}/`)).listed).toEqual(titles);
    } finally {
      await server.stop();
    }
  });
});
