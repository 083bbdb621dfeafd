import { bookFiles } from "../catalogue.js";
import { DIRECTIVES, HAND_WRITTEN_ORDERS, STEPS_TEMPLATE } from "./workload.js";

const LINKS = `
{[around.prev, around.next].map((book) => book && <a href={\`/books/\${book.id}/\`}>{book.data.title}</a>)}
<ul>{more.slice(0, 5).map((book) => <li><a href={\`/books/\${book.id}/\`}>{book.data.title}</a></li>)}</ul>`;

const HELPERS = 'import { matching, neighbors, query, sorted } from "@cardfile/astro-integration/content";';

function site({ integration = true, imports = "", lists, suffix }) {
  return (count) => ({
    ...bookFiles(count, "src/content", suffix),
    "src/content/templates/steps.tmpl": STEPS_TEMPLATE,
    "package.json": JSON.stringify({
      type: "module",
      dependencies: { astro: "*", "@cardfile/astro-integration": "*" },
    }),
    "astro.config.js": integration
      ? 'import cardfile from "@cardfile/astro-integration";\nexport default { cacheDir: ".cache", integrations: [cardfile()] };'
      : 'export default { cacheDir: ".cache" };',
    "src/content.config.js": `import { defineCollection } from "astro:content";
import { glob } from "astro/loaders";
export const collections = { books: defineCollection({ loader: glob({ base: "src/content/books", pattern: "*.md" }) }) };`,
    "src/table.js": `import { getCollection } from "astro:content";
const nameOf = (book) => book.id;
${HAND_WRITTEN_ORDERS}
export const table = lookupTable(await getCollection("books"));`,
    "src/pages/books/[id].astro": `---
import { getCollection, render } from "astro:content";
${imports}
export async function getStaticPaths() {
  const books = await getCollection("books");
  return books.map((entry) => ({ params: { id: entry.id }, props: { entry, books } }));
}
const { entry, books } = Astro.props;
const { Content } = await render(entry);
${lists ?? ""}
---
<!doctype html><title>{entry.data.title}</title><Content />${lists ? LINKS : ""}`,
  });
}

export const astro = {
  command: ["astro", "build", "--silent"],
  variants: {
    bare: site({ integration: false }),
    "Cardfile, unused": site({}),
    "Cardfile helpers": site({
      imports: HELPERS,
      lists: `const around = neighbors(sorted(matching(books, "books/*"), "author title"), entry);
const more = await query({ pages: "books/* and same(author) and !.", sort: "-year", from: entry });`,
    }),
    "Cardfile directives": site({ suffix: DIRECTIVES }),
    "hand-tuned tables": site({
      integration: false,
      imports: 'import { table } from "../../table.js";',
      lists: "const around = table.get(entry.id);\nconst { more } = around;",
    }),
  },
};
