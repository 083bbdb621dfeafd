import { asPageUrl, withoutExtension } from "./addresses.ts";
import type { Project } from "./project.ts";
import type { EntrySource } from "./sync/entry-sources.ts";

/** A way to make the end of an entry's address, with its source as a site would write it. */
interface Ending {
  parameter: string;
  source: string;
  of(entry: EntrySource): unknown;
}

/** The `mount` or `urls` setting under which most of a collection's entries are where pages were built. */
export function settingFor(
  project: Project,
  name: string,
  entries: readonly EntrySource[],
  built: readonly string[],
): string {
  const key = /^[a-z_$][\w$]*$/i.test(name) ? name : JSON.stringify(name);
  const published = entries.filter(({ isDraft }) => !isDraft);
  const answered = new Set(built);
  if (published.some(({ source }) => source.url && answered.has(source.url))) {
    return `Hint: the routes leave this entry out. Have urls: { ${key}: (entry) => ... } give its address, or undefined if it has none.`;
  }
  const [best] = endingsOf(published)
    .flatMap((ending) => fitsOf(ending, published, built))
    .sort((a, b) => b.count - a.count || a.prefix.length - b.prefix.length);
  if (!best || best.count * 2 <= published.length) {
    const ids = new Set(published.map(({ entry }) => entry.id.split("/").at(-1)));
    const samples = built.filter((url) => ids.has(url.split("/").at(-2))).sort();
    return samples.length * 2 > published.length
      ? `Hint: its pages seem to be at addresses such as ${samples[0]}. Have urls: { ${key}: ({ id, data }) => ... } give those.`
      : `Hint: no route seems to publish the collection "${name}". Have urls: { ${key}: (entry) => ... } give each entry's address, or undefined if it has none.`;
  }
  const { ending, prefix } = best;
  const urls = `urls: { ${key}: ({ ${ending.parameter} }) => \`${prefix}\${${ending.source}}/\` }`;
  if (!["id", "slug"].includes(ending.source) || project.options.urls?.[name]) return `Hint: set ${urls}.`;
  const mount = prefix.slice(0, -1) || "/";
  return `Hint: set mount: { ${key}: "${mount}" }, after which specs select its pages as "${prefix.slice(1)}*". To keep their names, set ${urls}.`;
}

function endingsOf(entries: readonly EntrySource[]): Ending[] {
  const id = entries[0]?.seen.slug === undefined ? "id" : "slug";
  const fields = new Set(entries.flatMap(({ entry }) => Object.keys(entry.data)));
  return [
    { parameter: id, source: id, of: ({ entry }) => entry.id },
    { parameter: id, source: `${id}.split("/").at(-1)`, of: ({ entry }) => entry.id.split("/").at(-1) },
    {
      parameter: id,
      source: String.raw`${id}.replace(/\.\w+$/, "")`,
      of: ({ entry }) => withoutExtension(entry.id),
    },
    ...[...fields]
      .filter((field) => /^[a-z_]\w*$/i.test(field))
      .map((field): Ending => ({
        parameter: "data",
        source: `data.${field}`,
        of: ({ entry }) => entry.data[field],
      })),
  ];
}

/** Each folder under which pages were built with these endings, and how many. */
function fitsOf(
  ending: Ending,
  entries: readonly EntrySource[],
  built: readonly string[],
): { ending: Ending; prefix: string; count: number }[] {
  const values = entries.map((entry) => ending.of(entry));
  const ends = new Set(
    values.flatMap((value) => (/^(?:string|number)$/.test(typeof value) ? asPageUrl(String(value)) : [])),
  );
  const counts = new Map<string, number>();
  for (const url of built) {
    for (const { index } of url.matchAll(/\/(?!$)/g)) {
      const prefix = url.slice(0, index + 1);
      if (ends.has(url.slice(index))) counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
    }
  }
  return Array.from(counts, ([prefix, count]) => ({ ending, prefix, count }));
}
