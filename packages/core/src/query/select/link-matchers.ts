import { nameKey } from "../../records/names.ts";
import type { Indexer } from "../lists/page-index.ts";
import { anyOf, constant } from "./condition.ts";
import { filedUnder, keyMatching } from "./key-search.ts";
import type { MatcherFactory, Scope } from "./matchers.ts";
import { EXACT_NAMES, fromRoot, isCurrentPage, NEEDS_CURRENT_PAGE, pageNamed } from "./name-matchers.ts";
import { Pattern } from "./pattern.ts";

const exactly = (text: string): Pattern => new Pattern([{ text, literal: true }]);

const link: MatcherFactory = (argument, { site, from }, refuse) => {
  const indexer: Indexer = {
    id: "link",
    keysOf: (page) => site.links.of(page).map(({ name }) => nameKey(name)),
  };
  if (isCurrentPage(argument))
    return keyMatching(indexer, exactly((from ?? refuse(...NEEDS_CURRENT_PAGE)).name), nameKey);
  return anyOf(namesLinkedAs(argument, site, from).map((each) => keyMatching(indexer, each, nameKey)));
};

/** A name as it is typed, and as that of the page which it leads to from `from`. */
export function namesLinkedAs(argument: Pattern, site: Scope["site"], from: Scope["from"]): Pattern[] {
  const pattern = fromRoot(argument, { site, from });
  const nearest =
    pattern.isExact && pattern === argument ? site.pages.resolve(pattern.text, from?.name) : undefined;
  return nearest && nameKey(nearest.name) !== nameKey(pattern.text)
    ? [pattern, exactly(nearest.name)]
    : [pattern];
}

const backlink: MatcherFactory = (argument, scope, refuse) => {
  const source = pageNamed(argument, scope, refuse);
  if (!source) return constant(false);
  const names = scope.site.links.of(source).flatMap(({ page }) => page?.name ?? []);
  return filedUnder(EXACT_NAMES, names);
};

export const LINK_MATCHERS: Record<string, MatcherFactory> = { link, backlink };
