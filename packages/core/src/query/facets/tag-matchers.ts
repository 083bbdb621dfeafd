import { joinName } from "../../records/names.ts";
import type { Records } from "../../records/records.ts";
import { textsOf } from "../../values/scalars.ts";
import type { Indexer } from "../lists/page-index.ts";
import { anyOf, type Condition } from "../select/condition.ts";
import { fieldAndPattern } from "../select/field-matchers.ts";
import { keyMatching } from "../select/key-search.ts";
import { namesLinkedAs } from "../select/link-matchers.ts";
import type { MatcherFactory } from "../select/matchers.ts";
import { about, fromRoot } from "../select/name-matchers.ts";
import type { Selector } from "../select/selector.ts";
import { type Facet, isLinkFromRoot } from "./facet.ts";
import type { Facets } from "./facets.ts";
import { asValue, withAncestors } from "./shelves.ts";

/** Adds the PageSpec functions that find a page by a tag, or by the name of that tag's page. */
export function addTagMatchers(facets: Facets, selector: Selector): void {
  const taggedIn =
    (field: string): MatcherFactory =>
    (argument, { site, from }) => {
      const pattern = fromRoot(argument, { site, from });
      const matching = (withBase: boolean): Condition =>
        keyMatching(tagIndexer(facets, field, withBase), pattern, facets.nameKey);
      const hasNoBase = site.settings.dialect.tagsAreLinks && field === "tags" && !facets.find(field);
      const asLinks =
        hasNoBase || isLinkFromRoot(site.settings, field, argument.text)
          ? namesLinkedAs(argument, site, from)
          : [];
      return anyOf([
        matching(false),
        ...(pattern.text.includes("/") ? [matching(true)] : []),
        ...asLinks.map((each) => keyMatching(linkedTags(facets, site), each, facets.nameKey)),
      ]);
    };
  const fieldTagged: MatcherFactory = (argument, scope, refuse) => {
    const [field, pattern] = fieldAndPattern(argument, refuse);
    return { ...taggedIn(field)(pattern, scope, refuse), fields: [field] };
  };

  selector.define("tagged", taggedIn("tags"));
  selector.define("field_tagged", fieldTagged);
  selector.define(
    "destfield_tagged",
    about(({ destination }) => destination, fieldTagged),
  );
}

/** A value answers to itself, and to the names of the facet pages that list it, with or without the base. */
function tagIndexer(facets: Facets, field: string, withBase: boolean): Indexer {
  const namesOf = (value: string, facet: Facet | undefined): string[] => {
    if (!facet) return [value];
    const own = asValue(value);
    return [own, ...(facet.settings.nested ? withAncestors(own) : [])]
      .flatMap((each) => [each.spelling, facet.pathOf(each)])
      .map((name) => (withBase ? joinName(facet.base, name) : name));
  };
  return {
    id: `tag ${withBase} ${field}`,
    keysOf(page) {
      const facet = facets.find(field, page);
      return textsOf(page.get(field)).flatMap((value) => namesOf(value, facet).map(facets.nameKey));
    },
  };
}

/** A tag that is a link answers to itself, and to the name of the page that it leads to. */
function linkedTags(facets: Facets, { pages }: Records): Indexer {
  return {
    id: "tag as link",
    keysOf: (page) =>
      textsOf(page.get("tags")).flatMap((tag) =>
        [tag.replace(/^\//, ""), pages.resolve(tag, page.name)?.name ?? tag].map(facets.nameKey),
      ),
  };
}
