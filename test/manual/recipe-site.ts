// The recipes of the manual, and the sample site with all of them in it.
import { join } from "node:path";
import { contentConfig } from "../../packages/astro-integration/test/support.ts";
import { type Files, filesUnder, type Host } from "../sites.ts";
import { addressIn, type Block, sectionsOf } from "./blocks.ts";

/** Where an example stands if its result names no page. */
const ANY_PAGE = "/people/tom/";
const LANGUAGE = { eleventy: "njk", astro: "astro" };

function commandIn(blocks: Block[]) {
  const { text = "" } = blocks.find(({ kind }) => kind === "sh" || kind === "console") ?? {};
  const [, line, output] = /npx cardfile (.*)\n([^]*)/.exec(text) ?? [];
  return line
    ? { args: line.match(/"[^"]*"|\S+/g)!.map((word) => word.replaceAll('"', "")), output }
    : undefined;
}

export const RECIPES = sectionsOf("docs/recipes.md").map(({ heading, blocks }, number) => ({
  heading,
  command: commandIn(blocks),
  code: blocks.map((block, at) => ({ ...block, id: `Example${number}_${at}` })),
  results: blocks
    .filter(({ kind }) => kind === "result")
    .map((block) => ({ address: addressIn(block) ?? ANY_PAGE, text: block.text })),
}));

export function examplesOf({ code, results }: (typeof RECIPES)[number], host: Host) {
  return code
    .filter(({ kind }) => kind === LANGUAGE[host] || kind === "md")
    .map((example) => ({ ...example, address: results[0]!.address }));
}

function codeOf(file: string): string[] {
  return RECIPES.flatMap(({ code }) => code.map(({ text }) => text)).filter((text) =>
    text.startsWith(`// ${file}\n`),
  );
}

function joinedConfig(): string {
  const parts = codeOf("cardfile.config.js").map((text) => text.replace(/export default (.*);/s, "$1"));
  return `const parts = [${parts.join(",")}];
    const facets = Object.assign({}, ...parts.map((part) => part.facets));
    export default Object.assign({ now: "2025-06-01T12:00:00Z" }, ...parts, { facets });`;
}

const eleventyFiles = (examples): Files => ({
  "eleventy.config.mjs": `import cardfile from "cardfile/eleventy";
    export default function (eleventyConfig) {
      eleventyConfig.addPlugin(cardfile);
      eleventyConfig.addGlobalData("layout", "page.njk");
      eleventyConfig.setUseGitIgnore(false);
      ${codeOf("eleventy.config.js").join("")}
      return { dir: { input: "content", includes: "../layouts", output: "dist" } };
    }`,
  ...Object.fromEntries(examples.map(({ id, text }) => [`layouts/${id}.njk`, text])),
  "layouts/page.njk": `<main><h1>{{ title }}</h1>{{ content | safe }}</main>${examples
    .map(
      ({ id, address }) =>
        `{% if page.url == "${address}" %}<section id="${id}">{% include "${id}.njk" %}</section>{% endif %}`,
    )
    .join("\n")}`,
});

const COLLECTIONS = ["blog", "books", "dishes", "events", "guide", "jobs", "library", "people", "plants"];
/** Only the hand-written code needs these. Every other field is dropped by the schema. */
const OF_BLOG = "date: z.date(), pinned: z.boolean().optional()";

const astroFiles = (examples): Files => ({
  "astro.config.mjs": `import cardfile from "cardfile/astro";
    export default { cacheDir: ".cache", integrations: [cardfile()] };`,
  "src/content.config.mjs": contentConfig(
    COLLECTIONS.map(
      (name) => `${name}: defineCollection({
          loader: glob({ base: "content/${name}", pattern: "**/*.md" }),
          schema: z.object({ title: z.string(), ${name === "blog" ? OF_BLOG : ""} }),
        })`,
    ).join(),
  ),
  ...Object.fromEntries(examples.map(({ id, text }) => [`src/components/${id}.astro`, text])),
  "src/pages/[...id].astro": `---
import { render } from "astro:content";
import { field, query } from "cardfile/astro/content";
${examples.map(({ id }) => `import ${id} from "../components/${id}.astro";`).join("\n")}

export const getStaticPaths = async () =>
  (await query()).map((entry) => ({ params: { id: field(entry, "url") }, props: { entry } }));
const { entry } = Astro.props;
const { Content } = await render(entry);
---
<Content />
${examples
  .map(
    ({ id, address }) =>
      `{field(entry, "url") === "${address}" && <section id="${id}"><${id} entry={entry} /></section>}`,
  )
  .join("\n")}`,
});

export function recipeSite(host: Host): Files {
  const files: Files = filesUnder(join(import.meta.dirname, "sample"));
  const examples = RECIPES.flatMap((recipe) => examplesOf(recipe, host));
  for (const { kind, id, text, address } of examples) {
    if (kind !== "md") continue;
    const file = [`content${address}index.md`, `content${address.slice(0, -1)}.md`].find(
      (path) => path in files,
    )!;
    files[file] = `${String(files[file])}\n<section id="${id}">\n\n${text}\n</section>\n`;
  }
  const templates = examples.filter(({ kind }) => kind !== "md");
  return {
    ...files,
    ...(host === "astro" ? astroFiles : eleventyFiles)(templates),
    "cardfile.config.js": joinedConfig(),
  };
}
