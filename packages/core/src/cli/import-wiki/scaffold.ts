// The files that make a site of the pages: its config, and a plain layout.
import manifest from "../../../package.json" with { type: "json" };
import type { Options } from "../../options/options.ts";
import { reference } from "../../render/fill/escape.ts";
import { toText } from "../../values/scalars.ts";

interface Site {
  options: Options;
  /** Whether it imports `@cardfile/*`, and not `cardfile`. */
  isScoped: boolean;
  /** The folder that it is served from, such as `/wiki/`. */
  base: string;
  /** Whether the page `a` is at `a/`, and not at `a.html`. */
  usesFolders: boolean;
}

interface Scaffold {
  /** The `layout` of a facet. */
  layout: string;
  filesOf(site: Site): Record<string, string>;
  /** What the host does differently with pages of these names. */
  notesOn?(site: Site, names: readonly string[]): string[];
}

const STYLE = `body { max-width: 64rem; margin: 0 auto; padding: 1rem; font: 1rem/1.5 system-ui, sans-serif; }
.columns { display: flex; flex-wrap: wrap; gap: 2rem; }
.page { flex: 1 1 36rem; min-width: 0; overflow-x: auto; }
aside { flex: 0 1 14rem; }
img { max-width: 100%; }
pre { overflow-x: auto; }
th, td { padding: 0.1rem 0.3rem; vertical-align: top; }
.calendar { text-align: center; }
.calendar summary { list-style: none; font-weight: bold; text-decoration: underline; cursor: pointer; }
.inlinepage, .comment, footer { margin-top: 1.5rem; border-top: 1px solid #ccc; }
.infobox, .notebox { display: block; padding: 0.5rem; border: 1px solid #ccc; }
.smallestPC { font-size: 80%; }
.smallPC { font-size: 90%; }
.bigPC { font-size: 115%; }
.biggestPC { font-size: 130%; }
`;

const ON_SANITIZE =
  '  // This also keeps the pages\' fields from the host. To trust the HTML of every page, set it to "!*".\n';

/** What stands under the body: each part's field, and the HTML before and after it. */
const FOOTER = [
  ["trails", '<nav aria-label="Trails">', "</nav>"],
  ["tags", "<p>Tags: ", "</p>"],
  ["backlinks", "<details><summary>Links to this page</summary>", "</details>"],
  ["copyright", '<div id="pagecopyright">', "</div>"],
  ["license", '<div id="pagelicense">License: ', "</div>"],
] as const;

/** What differs between the template languages. */
interface Words {
  title: string;
  head: string;
  body: string;
  /** A part of the page, with the HTML around it, if the page has that part. */
  part: (name: string, before: string, after: string) => string;
}

function layoutOf({ options, base }: Site, { title, head, body, part }: Words): string {
  // Its braces would be read by either language.
  const home = toText(options.config?.wikiname ?? "Home").replace(/[&<>{}]/g, reference);
  return `<!doctype html>
<html lang="${options.locale ?? "en"}">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <title>${title}</title>
    <link rel="stylesheet" href="${base}cardfile.css" />
    ${head}
  </head>
  <body>
    <header>
      <nav aria-label="Parents">
        <a href="${base}">${home}</a>
        ${part("parents", "<span> / ", "</span>")}
      </nav>
      <h1>${title}</h1>
    </header>
    <div class="columns">
      <div class="page">
        <main id="content">${body}</main>
        ${part("comments", '<section id="comments"><h2>Comments</h2>', "</section>")}
      </div>
      ${part("sidebar", "<aside>", "</aside>")}
    </div>
    <footer>
      ${FOOTER.map(([name, before, after]) => part(name, before, after)).join("\n      ")}
    </footer>
  </body>
</html>
`;
}

function commonFiles(
  options: string,
  dependencies: Record<string, string>,
  scripts: object,
): Record<string, string> {
  return {
    "package.json": `${JSON.stringify({ private: true, type: "module", scripts, dependencies }, undefined, 2)}\n`,
    ".gitignore": "/node_modules\n/dist\n/.astro\n",
    "cardfile.config.js": `export default {\n${options}};\n`,
    "public/cardfile.css": STYLE,
  };
}

function sourceOf(options: Options): string {
  const lines = Object.entries(options).map(([key, value]) => {
    const source = JSON.stringify(value, undefined, 2).replace(
      /\n( *)/g,
      key === "fileDates" ? "\n  $1" : " ",
    );
    return `${key === "sanitize" ? ON_SANITIZE : ""}  ${key}: ${source},\n`;
  });
  return lines.join("");
}

const eleventy: Scaffold = {
  layout: "page.liquid",
  filesOf(site) {
    const plugin = site.isScoped ? "@cardfile/eleventy-plugin" : "cardfile/eleventy";
    const dependencies = {
      "@11ty/eleventy": "^3.1.0",
      [site.isScoped ? plugin : "cardfile"]: manifest.version,
    };
    return {
      ...commonFiles(sourceOf(site.options), dependencies, {
        build: "eleventy --quiet",
        dev: "eleventy --serve --quiet",
      }),
      "eleventy.config.js": `import cardfile from "${plugin}";

/** The address that ikiwiki gives a page. */
function addressOf({ page }) {
  const name = page.inputPath.replace(/^\\.\\/content\\/|(\\/index)?\\.\\w+$/g, "");
  return name === "index" ? "/" : \`/\${name}${site.usesFolders ? "/" : ".html"}\`;
}

export default function (eleventyConfig) {
  eleventyConfig.addPlugin(cardfile);
  eleventyConfig.addGlobalData("layout", "page.liquid");
  eleventyConfig.addGlobalData("permalink", () => addressOf);
  eleventyConfig.addPassthroughCopy({ public: "/" }, { junk: true });
  // Any name may be a page's, so none in content is ignored or taken for a data file.
  eleventyConfig.setUseGitIgnore(false);
  eleventyConfig.ignores.delete("**/node_modules/**");
  eleventyConfig.setDataFileSuffixes([]);
  return {
    dir: { input: "content", includes: "../layouts", data: "../data", output: "dist" },
    pathPrefix: ${JSON.stringify(site.base)},
    markdownTemplateEngine: false,
  };
}
`,
      "layouts/page.liquid": layoutOf(site, {
        title: '{{ page | field: "title" | escape }}',
        head: "{% metatags %}",
        body: "{{ content }}",
        part: (name, before, after) =>
          `{% assign part = page | field: "wiki_${name}" %}{% if part %}${before}{{ part }}${after}{% endif %}`,
      }),
    };
  },
};

const astro: Scaffold = {
  layout: "src/layouts/Page.astro",
  notesOn({ usesFolders }, names) {
    const odd = names.filter((name) => (usesFolders ? /^(?:404|500)$/ : /\/index$/).test(name));
    return odd.length > 0
      ? [`Astro cannot build these pages at their addresses, so rename them: ${odd.join(", ")}.`]
      : [];
  },
  filesOf(site) {
    const integration = site.isScoped ? "@cardfile/astro-integration" : "cardfile/astro";
    const dependencies = { astro: "^7.0.0", [site.isScoped ? integration : "cardfile"]: manifest.version };
    const options = `${sourceOf(site.options)}  templates: "content/templates",
  mount: { wiki: "/" },
  drafts: true,
  urls: { wiki: ({ id }) => (id === "index" ? "/" : \`/\${id}/\`) },
`;
    const layout = layoutOf(site, {
      title: "{title}",
      head: "<MetaTags entry={entry} />",
      body: "<slot />",
      part: (name, before, after) =>
        `{part("${name}") && ${before}<Fragment set:html={part("${name}")} />${after}}`,
    });
    return {
      ...commonFiles(options, dependencies, { build: "astro build", dev: "astro dev" }),
      "astro.config.js": `import cardfile from "${integration}";

export default {
  base: ${JSON.stringify(site.base)},
  build: { format: "${site.usesFolders ? "directory" : "file"}" },
  integrations: [cardfile()],
};
`,
      "src/content.config.js": `import { defineCollection } from "astro:content";
import { glob } from "astro/loaders";

/** Astro's own ids are in lower case and have no dots, which would move pages. */
const generateId = ({ entry }) => entry.replace(/(\\/index)?\\.\\w+$/, "");

export const collections = {
  wiki: defineCollection({ loader: glob({ base: "content", pattern: "**/*.{mdwn,md,_comment}", generateId }) }),
};
`,
      "src/pages/[...id].astro": `---
import { getCollection, render } from "astro:content";
import { field } from "${integration}/content";
import Page from "../layouts/Page.astro";

export async function getStaticPaths() {
  // A comment has no address of its own.
  const pages = (await getCollection("wiki")).filter((entry) => !entry.filePath.endsWith("._comment"));
  return pages.map((entry) => ({ params: { id: entry.id === "index" ? undefined : entry.id }, props: { entry } }));
}

const { entry } = Astro.props;
const { Content } = await render(entry);
---
<Page entry={entry} title={field(entry, "title")}><Content /></Page>
`,
      "src/layouts/Page.astro": `---
import { MetaTags } from "${integration}/components";
import { field } from "${integration}/content";

const { entry, title } = Astro.props;
const part = (name) => field(entry, \`wiki_\${name}\`);
---
${layout}`,
    };
  },
};

export const SCAFFOLDS = { eleventy, astro };
