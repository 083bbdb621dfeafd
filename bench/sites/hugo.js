import { filesOf } from "../workloads/words.js";

const TABLE = '{{ $table := partialCached "table.html" . }}';
const LINKS = '<ul>{{ range $links }}<li><a href="{{ .RelPermalink }}">{{ .Title }}</a></li>{{ end }}</ul>';

export const hugo = {
  command: ["hugo", "--quiet"],
  site: (records, { table = "", lists }) => ({
    ...filesOf(records, "content"),
    "config.toml":
      'publishDir = "dist"\ndisableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap"]\n',
    "layouts/partials/table.html": table,
    "layouts/_default/single.html": `<!doctype html><title>{{ .Title }}</title>{{ .Content }}${lists ? TABLE + lists + LINKS : ""}`,
  }),
  variantsOf: (workload) => ({ bare: {}, tuned: workload.hugo }),
};
