// To ikiwiki, static files and comments are pages too.
import { compareCodePoints } from "../base/text.ts";
import type { Facet } from "../query/facets/facet.ts";
import type { PageList } from "../query/lists/page-list.ts";
import type { Queries } from "../query/queries.ts";
import { baseName } from "../records/names.ts";
import type { PageSource } from "../records/page.ts";

/** The listed pages, with comments, static files and the pages that are generated for tags. */
export function listableOf({ all, pages, files, facets, settings }: Queries): PageList {
  const dates = new Map(Object.entries(settings.options.fileDates ?? {}));
  const ofFiles = files.published().map(({ name, file }): PageSource => {
    const data = dates.has(name) ? { date: dates.get(name) } : {};
    return { name, file, url: `/${name}`, data, isFile: true };
  });
  const tags = autocreatedTags(facets);
  const ofTags = (tags?.shelves() ?? []).map((shelf): PageSource => ({
    name: tags!.nameOf(shelf),
    data: { title: tags!.titleOf(shelf) },
  }));
  const others = [
    ...pages.all.filter(({ isComment }) => isComment),
    ...[...ofFiles, ...ofTags].filter(({ name }) => !pages.named(name)).map((source) => pages.adopt(source)),
  ];
  if (others.length === 0) return all;
  return all.universe.beside([...pages.listed, ...others].sort((a, b) => compareCodePoints(a.name, b.name)))
    .all;
}

/** The facet of tags, if its pages stand for those of ikiwiki's `tag_autocreate`. */
export function autocreatedTags(facets: Queries["facets"]): Facet | undefined {
  const tags = facets.find("tags");
  return tags?.settings.isImplied || tags?.settings.generate === false ? undefined : tags;
}

/** A wikilink finds the nearest of pages and files alike. */
export function addFileLinks({ links, files, addresses }: Queries): void {
  links.addGenerator((name) => {
    const file = files.named(name);
    return file && { href: addresses.href(`/${file.name}`), title: baseName(file.name), isFile: true };
  });
}
