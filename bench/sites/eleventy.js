import { bookFiles } from "../catalogue.js";
import { DIRECTIVES, HAND_WRITTEN_ORDERS, STEPS_TEMPLATE } from "./workload.js";

const PLUGIN = 'config.addPlugin((await import("@cardfile/eleventy-plugin")).default);';

const LINKS = `
{% if around.prev %}<a href="{{ around.prev.url }}">{{ around.prev.data.title }}</a>{% endif %}
{% if around.next %}<a href="{{ around.next.url }}">{{ around.next.data.title }}</a>{% endif %}
<ul>{% for book in more.slice(0, 5) %}<li><a href="{{ book.url }}">{{ book.data.title }}</a></li>{% endfor %}</ul>`;

function site({ setup = "", lists, suffix }) {
  return (count) => ({
    ...bookFiles(count, "content", suffix),
    "content/templates/steps.tmpl": STEPS_TEMPLATE,
    "content/_includes/book.njk": `<!doctype html><title>{{ title }}</title>{{ content | safe }}${lists ? lists + LINKS : ""}`,
    "eleventy.config.js": `const nameOf = (book) => book.url.slice(0, -1);
${HAND_WRITTEN_ORDERS}
export default async function (config) {
  config.setUseGitIgnore(false);
  config.addGlobalData("layout", "book.njk");
  ${setup}
  return { dir: { input: "content", output: "dist" } };
}`,
  });
}

export const eleventy = {
  command: ["eleventy", "--quiet"],
  variants: {
    bare: site({}),
    "Cardfile, unused": site({ setup: PLUGIN }),
    "Cardfile filters": site({
      setup: PLUGIN,
      lists: `{% set around = collections.all | matching("books/*") | sorted("author title") | neighbors %}
{% set more = collections.all | matching("books/* and same(author) and !.") | sorted("-year") %}`,
    }),
    "Cardfile directives": site({ setup: PLUGIN, suffix: DIRECTIVES }),
    "hand-tuned tables": site({
      setup: `let table;
  config.addCollection("tables", (api) => ((table = lookupTable(api.getAll())), []));
  config.addFilter("lookUp", (page) => table.get(nameOf(page)));`,
      lists: "{% set around = page | lookUp %}{% set more = around.more %}",
    }),
    "the usual way": site({
      setup: `config.addCollection("shelf", (api) => api.getAll().sort(byAuthorAndTitle));
  config.addFilter("moreBy", (books, author, page) =>
    books.filter((book) => book.data.author === author && book.url !== page.url).sort(newestFirst));`,
      lists: `{% set around = { prev: collections.shelf | getPreviousCollectionItem, next: collections.shelf | getNextCollectionItem } %}
{% set more = collections.shelf | moreBy(author, page) %}`,
    }),
  },
};
