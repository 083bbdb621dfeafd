import { filesOf } from "../workloads/words.js";

const HELPERS = 'import { matching, neighbors, query, sorted } from "@cardfile/astro-integration/content";';

function site(records, { isAdded, imports = "", lists = "", code, suffix, templates = {} }) {
  const [folder] = records[0].name.split("/");
  const links = `{lists.map((list) => <ul>
  {list.map((item) => item && <li><a href={\`/${folder}/\${item.id}/\`}>{item.data.title}</a></li>)}
</ul>)}`;
  return {
    ...filesOf(records, "src/content", suffix),
    ...Object.fromEntries(
      Object.entries(templates).map(([name, text]) => [`src/content/templates/${name}`, text]),
    ),
    "package.json": JSON.stringify({
      type: "module",
      dependencies: { astro: "*", "@cardfile/astro-integration": "*" },
    }),
    "astro.config.js": isAdded
      ? 'import cardfile from "@cardfile/astro-integration";\nexport default { cacheDir: ".cache", integrations: [cardfile()] };'
      : 'export default { cacheDir: ".cache" };',
    "src/content.config.js": `import { defineCollection } from "astro:content";
import { glob } from "astro/loaders";
export const collections = {
  ${folder}: defineCollection({ loader: glob({ base: "src/content/${folder}", pattern: "*.md" }) }),
};`,
    "src/by-hand.js": `import { getCollection } from "astro:content";
const nameOf = (entry) => entry.id;
${code}
export const listsOf = listsFor(await getCollection("${folder}"));`,
    [`src/pages/${folder}/[id].astro`]: `---
import { getCollection, render } from "astro:content";
${imports}
export async function getStaticPaths() {
  const entries = await getCollection("${folder}");
  return entries.map((entry) => ({ params: { id: entry.id }, props: { entry, entries } }));
}
const { entry, entries } = Astro.props;
const { Content } = await render(entry);
${lists}
---
<!doctype html><title>{entry.data.title}</title><Content />${lists && links}`,
  };
}

const byHand = (code) => ({
  code,
  imports: 'import { listsOf } from "../../by-hand.js";',
  lists: "const lists = listsOf(entry.id, entry.data);",
});

export const astro = {
  command: ["astro", "build", "--silent"],
  site,
  variantsOf: ({ astro: lists, directives, templates, tuned, naive }) => ({
    bare: {},
    unused: { isAdded: true },
    Cardfile: { isAdded: true, imports: HELPERS, lists },
    reports: directives && { isAdded: true, suffix: directives, templates },
    tuned: byHand(tuned),
    naive: byHand(naive),
  }),
};
