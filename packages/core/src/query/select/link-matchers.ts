import { baseName, joinName, nameKey } from "../../records/names.ts";
import type { Catalog } from "../../site/catalog.ts";
import { textsOf } from "../../values/scalars.ts";
import type { Indexer } from "../lists/universe.ts";
import { anyOf, constant, shared } from "./condition.ts";
import { fieldAndPattern, keyMatching } from "./field-matchers.ts";
import type { MatcherFactory } from "./matchers.ts";
import { about, fromRoot, isCurrentPage, NEEDS_CURRENT_PAGE, pageNamed } from "./name-matchers.ts";
import { Pattern } from "./pattern.ts";

const exactly = (text: string): Pattern => new Pattern([{ text, literal: true }]);

const link: MatcherFactory = (argument, { site, from }, refuse) => {
  const indexer: Indexer = {
    id: "link",
    keysOf: (page) => site.links.of(page).map(({ name }) => nameKey(name)),
  };
  if (isCurrentPage(argument))
    return keyMatching(indexer, exactly((from ?? refuse(...NEEDS_CURRENT_PAGE)).name), nameKey);
  const pattern = fromRoot(argument, from);
  const nearest =
    pattern.isExact && pattern === argument ? site.resolve(pattern.text, from?.name) : undefined;
  const patterns =
    nearest && nameKey(nearest.name) !== nameKey(pattern.text) ? [pattern, exactly(nearest.name)] : [pattern];
  return anyOf(patterns.map((each) => keyMatching(indexer, each, nameKey)));
};

const backlink: MatcherFactory = (argument, scope, refuse) => {
  const source = pageNamed(argument, scope, refuse);
  if (!source) return constant(false);
  const names = new Set(scope.site.links.of(source).flatMap(({ page }) => page?.name ?? []));
  const indexer: Indexer = { id: "exact name", keysOf: (page) => [page.name] };
  return shared(`backlink ${JSON.stringify(source.name)}`, (page) => names.has(page.name), {
    lookups: [...names].map((key) => ({ indexer, key })),
  });
};

/** A value answers to itself, and to the name of its facet page with or without the base. */
function tagIndexer(site: Catalog, field: string, withBase: boolean): Indexer {
  const facet = site.facets.find(field);
  const namesOf = (value: string): string[] => {
    if (!facet) return [value];
    const name = facet.nameOf(value);
    return withBase ? [name, joinName(facet.base, value)] : [value, baseName(name)];
  };
  return {
    id: `tag ${withBase} ${field}`,
    keysOf: (page) => textsOf(page.get(field)).flatMap(namesOf).map(nameKey),
  };
}

const taggedIn =
  (field: string): MatcherFactory =>
  (argument, { site, from }) => {
    const pattern = fromRoot(argument, from);
    const bare = keyMatching(tagIndexer(site, field, false), pattern, nameKey);
    if (!pattern.text.includes("/")) return bare;
    return anyOf([bare, keyMatching(tagIndexer(site, field, true), pattern, nameKey)]);
  };

const fieldTagged: MatcherFactory = (argument, scope, refuse) => {
  const [field, pattern] = fieldAndPattern(argument, refuse);
  return { ...taggedIn(field)(pattern, scope, refuse), fields: [field] };
};

export const LINK_MATCHERS: Record<string, MatcherFactory> = {
  link,
  backlink,
  tagged: taggedIn("tags"),
  field_tagged: fieldTagged,
  destfield_tagged: about(({ destination }) => destination, fieldTagged),
};
