import { callUser } from "../../base/user-code.ts";
import type { Matcher } from "../../options/extensions.ts";
import type { Census } from "../../records/census.ts";
import type { PageRecord } from "../../records/page.ts";
import type { Records } from "../../records/records.ts";
import type { Keys } from "../keys/keys.ts";
import { type Condition, constant } from "./condition.ts";
import { DATE_MATCHERS } from "./date-matchers.ts";
import { FIELD_MATCHERS } from "./field-matchers.ts";
import { LINK_MATCHERS } from "./link-matchers.ts";
import { NAME_MATCHERS } from "./name-matchers.ts";
import type { Pattern } from "./pattern.ts";

export interface Scope {
  site: Records;
  /** Those of the destination's locale. */
  keys: Keys;
  /** That of the pages which are tested. */
  census: Census;
  from: PageRecord | undefined;
  destination: PageRecord | undefined;
}

/** Reports an argument that cannot be right, at its place in the spec. */
export type Refusal = (message: string, hint?: string) => never;

/** Makes the condition for one call of a PageSpec function. */
export type MatcherFactory = (argument: Pattern, scope: Scope, refuse: Refusal) => Condition;

/** These ask about a wiki's editors and its queue of comments, of which a static site has none. */
const NOBODY = ["user", "admin", "ip", "comment_pending", "postcomment"];

/** The PageSpec functions of a site. Its own replace built-in ones of the same name. */
export function matchersOf(own: Record<string, Matcher> = {}): Map<string, MatcherFactory> {
  return new Map<string, MatcherFactory>([
    ...Object.entries({ ...NAME_MATCHERS, ...FIELD_MATCHERS, ...LINK_MATCHERS, ...DATE_MATCHERS }),
    ...NOBODY.map((name) => [name, () => constant(false)] as const),
    ...Object.entries(own).map(([name, matcher]) => [name.toLowerCase(), ownMatcher(name, matcher)] as const),
  ]);
}

function ownMatcher(name: string, matcher: Matcher): MatcherFactory {
  const what = `matcher "${name}"`;
  return ({ text }, { from }) => {
    let readsFrom = false;
    const context = {
      get from(): PageRecord | undefined {
        readsFrom = true;
        return from;
      },
    };
    return {
      id: JSON.stringify([name, text]),
      hasReadAsker: () => readsFrom,
      test: (page) => Boolean(callUser(what, page, () => matcher(page, text, context))),
    };
  };
}
