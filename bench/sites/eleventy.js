import { filesOf } from "../workloads/words.js";

const PLUGIN = 'config.addPlugin((await import("@cardfile/eleventy-plugin")).default);';

const LINKS = `{% for list in lists %}<ul>
{% for item in list %}{% if item %}<li><a href="{{ item.url }}">{{ item.data.title }}</a></li>{% endif %}{% endfor %}
</ul>{% endfor %}`;

function site(records, { setup = "", lists = "", suffix, templates = {} }) {
  return {
    ...filesOf(records, "content", suffix),
    ...Object.fromEntries(
      Object.entries(templates).map(([name, text]) => [`content/templates/${name}`, text]),
    ),
    "content/_includes/page.njk": `<!doctype html><title>{{ title }}</title>{{ content | safe }}${lists && lists + LINKS}`,
    "eleventy.config.js": `export default async function (config) {
  config.setUseGitIgnore(false);
  config.addGlobalData("layout", "page.njk");
  ${setup}
  return { dir: { input: "content", output: "dist" } };
}`,
  };
}

const byHand = (code) => ({
  setup: `const nameOf = (item) => item.url.slice(0, -1);
${code}
let listsOf;
config.addCollection("made", (api) => ((listsOf = listsFor(api.getAll())), []));
config.addFilter("lists", (page, data) => listsOf(nameOf(page), data));`,
  lists: "{% set lists = page | lists({ topics: topics, date: date }) %}",
});

export const eleventy = {
  command: ["eleventy", "--quiet"],
  site,
  variantsOf: ({ nunjucks, directives, templates, tuned, naive }) => ({
    bare: {},
    unused: { setup: PLUGIN },
    Cardfile: { setup: PLUGIN, lists: nunjucks },
    reports: directives && { setup: PLUGIN, suffix: directives, templates },
    tuned: byHand(tuned),
    naive: byHand(naive),
  }),
};
