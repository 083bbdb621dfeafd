// Every post links to the five newest others that share a topic with it, and to the three next older posts.
import { seeded } from "./words.js";

const DAY = 86_400_000;

/** One post a day, in no order of name, each with one topic of 7, one of 41 and one of 500. */
function records(count) {
  const { below, words } = seeded();
  return Array.from({ length: count }, (_, at) => ({
    name: `posts/p${at}`,
    title: words(2 + below(4)),
    date: new Date(Date.UTC(2024, 0, 1) - ((at * 104_729) % count) * DAY).toISOString().slice(0, 10),
    topics: [`broad${below(7)}`, `middle${below(41)}`, `narrow${below(500)}`],
  }));
}

const NEWEST_FIRST = "const newestFirst = (a, b) => b.data.date - a.data.date;";

export const blog = {
  folder: "posts",
  size: 5000,
  records,

  nunjucks: `{% set lists = [
  (collections.all | matching("same(topics) and !.") | sorted("-date")).slice(0, 5),
  (collections.all | matching("date < $1", date) | sorted("-date")).slice(0, 3)
] %}`,

  astro: `const lists = [
  sorted(matching(entries, "same(topics) and !.", entry), "-date").slice(0, 5),
  sorted(matching(entries, "date < $1", entry.data.date), "-date").slice(0, 3),
];`,

  tuned: `${NEWEST_FIRST}
function listsFor(posts) {
  const newest = posts.toSorted(newestFirst);
  const places = new Map(newest.map((post, at) => [nameOf(post), at]));
  const byTopic = Map.groupBy(newest.flatMap((post) => post.data.topics.map((topic) => ({ topic, post }))), (use) => use.topic);
  return (name) => {
    const at = places.get(name);
    const near = new Set(newest[at].data.topics.flatMap((topic) => byTopic.get(topic).slice(0, 6).map((use) => use.post)));
    near.delete(newest[at]);
    return [[...near].sort(newestFirst).slice(0, 5), newest.slice(at + 1, at + 4)];
  };
}`,

  naive: `${NEWEST_FIRST}
const listsFor = (posts) => (name, { topics, date }) => [
  posts.filter((post) => post.data.topics.some((topic) => topics.includes(topic)) && nameOf(post) !== name).sort(newestFirst).slice(0, 5),
  posts.filter((post) => post.data.date < date).sort(newestFirst).slice(0, 3),
];`,

  hugo: {
    table: `{{ $table := newScratch }}{{ $newest := site.RegularPages.ByDate.Reverse }}{{ $table.Set "newest" $newest }}
{{ range $at, $post := $newest }}
  {{ $table.SetInMap "places" .File.BaseFileName $at }}
  {{ range .Params.topics }}
    {{ if lt (len ($table.Get . | default slice)) 6 }}{{ $table.Add . (slice $at) }}{{ end }}
  {{ end }}
{{ end }}
{{ return $table }}`,
    lists: `{{ $newest := $table.Get "newest" }}{{ $at := index ($table.Get "places") .File.BaseFileName }}
{{ $near := slice }}{{ $links := slice }}
{{ range .Params.topics }}{{ $near = union $near ($table.Get .) }}{{ end }}
{{ range first 5 (sort (complement (slice $at) $near)) }}{{ $links = $links | append (index $newest .) }}{{ end }}
{{ range first 3 (after (add $at 1) $newest) }}{{ $links = $links | append . }}{{ end }}`,
  },
};
