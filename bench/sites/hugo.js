import { bookFiles } from "../catalogue.js";

// Built once, by partialCached. Hugo's sort takes one key and is stable, so the last key goes first. It does not
// put digits in order of value, so they are padded.
const TABLE = String.raw`
{{ $table := newScratch }}{{ $rows := slice }}
{{ range site.RegularPages.GroupByParam "author" }}
  {{ $books := slice }}
  {{ range .Pages }}
    {{ $filed := .Title | replaceRE "^(The|An?) " "" | replaceRE "(\\d+)" "000$1" | replaceRE "0*(\\d{3})" "$1" | lower }}
    {{ $books = $books | append (dict "page" . "name" .File.BaseFileName "filed" $filed "year" .Params.year) }}
  {{ end }}
  {{ $books = sort $books "name" }}
  {{ $table.SetInMap "newest" .Key (first 6 (sort $books "year" "desc")) }}
  {{ $rows = $rows | append (dict "author" .Key "books" (sort $books "filed")) }}
{{ end }}
{{ $previous := false }}
{{ range sort $rows "author" }}{{ range .books }}
  {{ if $previous }}
    {{ $table.SetInMap "prev" .name $previous.page }}{{ $table.SetInMap "next" $previous.name .page }}
  {{ end }}
  {{ $previous = . }}
{{ end }}{{ end }}
{{ return $table }}`;

const LISTS = `{{ $table := partialCached "table.html" . }}{{ $name := .File.BaseFileName }}
{{ with index ($table.Get "prev") $name }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}
{{ with index ($table.Get "next") $name }}<a href="{{ .RelPermalink }}">{{ .Title }}</a>{{ end }}
<ul>{{ range first 5 (where (index ($table.Get "newest") .Params.author) "name" "ne" $name) }}
<li><a href="{{ .page.RelPermalink }}">{{ .page.Title }}</a></li>{{ end }}</ul>`;

const site = (lists) => (count) => ({
  ...bookFiles(count, "content"),
  "config.toml":
    'publishDir = "dist"\ndisableKinds = ["home", "section", "taxonomy", "term", "RSS", "sitemap"]\n',
  "layouts/partials/table.html": TABLE,
  "layouts/_default/single.html": `<!doctype html><title>{{ .Title }}</title>{{ .Content }}${lists}`,
});

export const hugo = {
  command: ["hugo", "--quiet"],
  variants: { bare: site(""), "hand-tuned tables": site(LISTS) },
  // Its collation cannot be set to pass over accents, so a few books may change places.
  mayDiffer: true,
};
