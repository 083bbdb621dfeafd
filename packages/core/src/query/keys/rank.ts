import { lazy } from "../../base/memo.ts";
import { didYouMean } from "../../base/suggest.ts";
import { type Scalar, scalarsOf } from "../../values/scalars.ts";
import type { Sense } from "../../values/values.ts";
import type { Argument } from "./argument.ts";
import type { KeyScope } from "./key-function.ts";
import { basedOn, type KeyDraft, senseOf } from "./key.ts";
import { split } from "./parse.ts";

/** `rank(status, Active, On hold)`: the value, ordered as listed. */
export function rankKey(argument: Argument, scope: KeyScope): KeyDraft {
  const { settings, census, reporter } = scope.site;
  const [first, ...rest] = split(argument.source.spec, /,/, argument.span).map((span) => argument.at(span));
  if (!first || rest.length === 0)
    argument.refuse(
      "rank() needs a field, then its values in order.",
      "Hint: for example rank(status, Active, On hold).",
    );
  const key = scope.of(first!);
  const listed = rest.flatMap((item) => (item.given ? scalarsOf(item.given.value) : item.text));

  const own = lazy(() => senseOf(key, census));
  const identityOf = (value: Scalar): string => settings.values.headingIdentityOf(own().meaningOf(value));
  const places = lazy(() => new Map(listed.map((value, at) => [identityOf(value), at] as const).reverse()));
  const sense: Sense = {
    kinds: ["rank"],
    values: new Set(listed),
    meaningOf(typed) {
      const value = places().get(identityOf(typed));
      return value === undefined ? own().meaningOf(typed) : { kind: "rank", value, typed };
    },
  };

  // A value may be listed before any page has it, so only a likely slip is worth a warning.
  const check = lazy(() => {
    const held = new Set(Array.from(own().values, identityOf));
    const unlisted = [...own().values].filter((value) => !places().has(identityOf(value))).map(String);
    for (const value of listed.filter((each) => !held.has(identityOf(each)) && String(each).length > 3)) {
      const hint = didYouMean(String(value), unlisted);
      if (hint)
        reporter.warn({ code: "never-matches", message: `In rank(), no ${key.text} is "${value}".`, hint });
    }
  });
  return {
    ...basedOn(key),
    read: key.read,
    sense,
    orderings: [{ read: key.read, collation: "meaning", check }],
  };
}
