import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { astroConfig, astroSite, COMPONENTS, contentConfig, entry, markdownPage, PNG } from "../support.ts";
import { filesUnder } from "../../../../test/sites.ts";

const BODY = `[[!meta title="Given & late"]]
[[!meta description="Only here"]]

## By {{$books/dune#author}}

[[!report pages="books/*" sort="-title"]]

\\{{$kept}} and \`{{$code}}\`

![own](./own.png)

[[!inline pages="books/dune" raw=yes]]`;

const ENTRY_ROUTE = `---
import { getCollection, render } from "astro:content";
${COMPONENTS}
export async function getStaticPaths() {
  const entries = [...(await getCollection("wiki")), ...(await getCollection("late"))];
  return entries.map((entry) => ({ params: { id: entry.id }, props: { entry } }));
}
const { entry } = Astro.props;
const { Content, headings } = await render(entry);
---
<html><head><title>{entry.data.title}</title><MetaTags entry={entry} /></head>
<body><aside>{headings.map(({ slug }) => slug).join()}</aside><main><Content /></main></body></html>`;

const component = (markup: string): string => `---\n${COMPONENTS}\n---\n<main>${markup}</main>`;

describe("markup", () => {
  const site = astroSite({
    "src/content.config.mjs": contentConfig(`
      wiki: defineCollection({
        loader: glob({ base: "content", pattern: "**/*.{md,mdx}" }),
        schema: z.object({ title: z.string() }),
      }),
      late: defineCollection({
        loader: glob({ base: "late", pattern: "*.md", deferRender: true, retainBody: false }),
        schema: z.object({ title: z.string() }),
      })`),
    "src/pages/[...id].astro": ENTRY_ROUTE,
    "content/books/dune.md": entry("title: Dune\nauthor: Frank Herbert", "![cover](./dune.png) {{$author}}"),
    "content/books/dune.png": PNG,
    "content/books/emma.md": entry('title: "Emma <b>"\nauthor: Jane Austen'),
    "content/md.md": BODY,
    "content/mdx.mdx": BODY,
    "late/deferred.md": BODY,
    "src/pages/page-md.md": markdownPage(BODY),
    "src/pages/page-mdx.mdx": markdownPage(BODY),
    ...Object.fromEntries(["content", "late", "src/pages"].map((folder) => [`${folder}/own.png`, PNG])),
    "content/jsx.mdx": entry(
      "title: JSX",
      `${COMPONENTS}\n\n<b style={{ color: "red" }}>{[[1, 2]].length} {{$title}}</b>\n\n<Report pages="books/dune" />`,
    ),
    "src/pages/no-front-matter.mdx": '[[!meta title="Bare"]]\n\n<main>{frontmatter.title} {{$title}}</main>',
    "src/pages/lists-pages.md": markdownPage('[[!report pages="page-* or hidden"]] {{$nothing}}'),
    "src/pages/hidden.mdx": markdownPage("{{$nothing}}", "draft: true"),
    "src/parts/part.md": "{{$books/emma#author}}",
    "src/pages/imports.astro": `---\nimport { Content } from "../parts/part.md";\n---\n<main><Content /></main>`,
    "src/content/templates/row.tmpl": "*<TMPL_VAR title>*, <TMPL_VAR note>\n",
    "src/pages/plain.astro": component(
      `<Report pages="author = $1" args={["Jane Austen"]} headers="author" />`,
    ),
    "src/pages/template.astro": component(`<Report pages="books/*" template="row" note="<i>" />`),
    "src/pages/rows.astro": component(
      `<Report pages="books/*" sort="title">{(book, { recno, last }) => <p>{recno} {book.data.title} {String(last)}</p>}</Report>`,
    ),
  });
  let log: string;
  beforeAll(async () => {
    log = await site.build();
  });

  test.each(["md", "mdx", "deferred", "page-md", "page-mdx"])("in %s", (name) => {
    expect(site.page(name)).toMatchObject({
      title: "Given & late",
      head: [expect.stringContaining("Only here")],
      headings: ["h2 By Frank Herbert"],
      links: ["Emma <b> -> /books/emma/", "Dune -> /books/dune/"],
      text: "By Frank Herbert Emma <b> Dune {{$kept}} and {{$code}} Frank Herbert",
    });
    expect(site.html(name).match(/<img[^>]*src="\/_astro\//g)).toHaveLength(2);
    expect(site.html(name)).toContain(
      name.startsWith("page") ? 'id="by-frank-herbert"' : ">by-frank-herbert<",
    );
  });

  test.each([
    ["jsx", "1 JSX Dune"],
    ["no-front-matter", "Bare Bare"],
    ["lists-pages", "Given & late Given & late nothing"],
    ["imports", "Jane Austen"],
    ["plain", "Jane Austen Emma <b>"],
    ["template", "Dune, <i> Emma <b>, <i>"],
    ["rows", "0 Dune false 1 Emma <b> true"],
  ])("%s", (name, text) => expect(site.page(name).text).toBe(text));

  test("a warning is counted once for each place", () => {
    expect(log.match(/warning: .*/g)).toEqual([expect.stringContaining("(2 times)")]);
  });
});

test("a site with none of our markup builds byte for byte the same", async () => {
  const samples = [
    "Test with [[ -f x ]] or `[[ -d y ]]`, and print `{{$var}}`.",
    "```sh\nif [[ -f x ]]; then echo {{$var}}; fi # [[!meta title=x]]\n```",
    "| a |\n| - |\n| [[1,2]] |",
  ].join("\n\n");
  const jsx = `${samples}\n\n<p style={{ color: "red" }} data-x={[[1,2]]}>{[[1,2]].length} {"{{ a }}"}</p>`;
  const odd = "title: Odd\ndate: 03/04/2024\nversion: 1.10";
  const site = astroSite({
    "src/pages/[...id].astro": ENTRY_ROUTE.replace(COMPONENTS, "")
      .replace(', ...(await getCollection("late"))', "")
      .replace("<MetaTags entry={entry} />", "{JSON.stringify([entry.data, entry.body])}"),
    "content/md.md": entry(odd, `${samples}\n\n    {{$indented}}`),
    "content/crlf.md": entry(odd, samples).replaceAll("\n", "\r\n"),
    "content/latin.md": Buffer.from(entry("title: Café", "Café"), "latin1"),
    "content/mdx.mdx": entry(odd, jsx),
    "src/pages/page-md.md": entry(odd, samples),
    "src/pages/page-mdx.mdx": entry(odd, jsx),
  });
  expect(await site.build()).not.toContain("warning:");
  const withIntegration = filesUnder(join(site.folder, "dist"));
  site.remove(".cache");
  site.write({ "astro.config.mjs": astroConfig(undefined) });
  await site.build();
  const asText = (files: Record<string, Buffer>): string[][] =>
    Object.entries(files).map(([path, bytes]) => [path, bytes.toString("latin1")]);
  expect(asText(withIntegration)).toEqual(asText(filesUnder(join(site.folder, "dist"))));
});
