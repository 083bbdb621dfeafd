import { fail } from "../../base/diagnostic.ts";
import { clean } from "../../base/text.ts";
import { namesClock } from "../../records/clock.ts";
import type { PageRecord } from "../../records/page.ts";
import { dateFinding } from "../../values/calendar.ts";
import { compareMeanings, endOfRange, isDate, type Meaning } from "../../values/meaning.ts";
import { scalarsOf } from "../../values/scalars.ts";
import { answerOf, isOfDates, type Sense } from "../../values/values.ts";
import { warnOfDoubts } from "../keys/checks.ts";
import { type Key, senseOf } from "../keys/key.ts";
import { anyOf, type Condition, negation, shared } from "./condition.ts";
import type { Scope } from "./matchers.ts";
import { warnIfKeysNeverMeet, warnIfMisread, warnIfNeverMet } from "./never-met.ts";
import type { Operator } from "./parse.ts";
import { lookupsFor } from "./value-index.ts";

type Test = Exclude<Operator, "!=">;

/** Which results of comparing the page's value with the spec's each operator accepts. */
const ACCEPTS: Record<Test, (sign: number) => boolean> = {
  "=": (sign) => sign === 0,
  "<": (sign) => sign < 0,
  "<=": (sign) => sign <= 0,
  ">": (sign) => sign > 0,
  ">=": (sign) => sign >= 0,
};

/** `key OPERATOR right`, where that is another key of the same page, or any of some values. */
export function comparison(
  scope: Scope,
  key: Key,
  operator: Operator,
  right: Key | readonly string[],
): Condition {
  const test = operator === "!=" ? "=" : operator;
  const conditions =
    "id" in right
      ? [withKey(scope, key, test, right, operator)]
      : right.map((value) => withValue(scope, key, test, clean(value), operator));
  const condition = conditions.length === 1 ? conditions[0]! : anyOf(conditions);
  return operator === "!=" ? negation(condition) : condition;
}

function withKey(scope: Scope, key: Key, test: Test, other: Key, operator: Operator): Condition {
  const { site, census } = scope;
  const [sense, otherSense] = [senseOf(key, census), senseOf(other, census)];
  warnOfDoubts(site, census, key, sense, { isOrdered: test !== "=" });
  warnOfDoubts(site, census, other, otherSense, { isOrdered: test !== "=" });
  warnIfKeysNeverMeet(scope, key, operator, other);
  const passes = passing(scope, test);
  const meaningsOf = (page: PageRecord): Meaning[] =>
    scalarsOf(other.exact(page)).map((value) => otherSense.meaningOf(value));
  return shared(
    JSON.stringify([key.id, test, [other.id]]),
    (page) =>
      meaningsOf(page).some((wanted) =>
        scalarsOf(key.exact(page)).some((own) => passes(sense.meaningOf(own), wanted)),
      ),
    { fields: [...key.expects, ...other.expects] },
  );
}

function withValue(scope: Scope, key: Key, test: Test, typed: string, operator: Operator): Condition {
  const { clock, settings } = scope.site;
  const { values, calendar } = settings;
  const id = JSON.stringify([key.id, test, typed]);
  if (typed === "" && test === "=")
    return shared(id, (page) => isMissing(key, page), { fields: key.expects });

  const sense = senseOf(key, scope.census);
  const readsClock = meansClock(scope, sense, test, typed);
  const wanted = sense.meaningOf(readsClock ? clock.dateOf(typed) : typed);
  const problem = isOfDates(sense) && !isDate(wanted) ? calendar.read(typed) : undefined;
  if (typeof problem === "string") fail(dateFinding(typed, "In a PageSpec,", problem));
  // Beside a version, 1.10 is one too.
  warnOfDoubts(scope.site, scope.census, key, sense, {
    isOrdered: test !== "=" && wanted.kind !== "version",
  });
  warnIfNeverMet(scope, key, operator, { ...wanted, typed });
  warnIfMisread(scope, key, sense, wanted);

  const passes = passing(scope, test);
  const isNow = readsClock && /^now/i.test(typed);
  const isWanted = (own: Meaning): boolean => {
    if (isNow && isDate(own)) clock.expiresIn(Number(own.value) - Number(wanted.value));
    return passes(own, wanted);
  };
  const alias = test === "=" && key.aliases ? values.fold(typed) : undefined;
  return shared(
    id,
    (page) =>
      scalarsOf(key.exact(page)).some((value) => isWanted(sense.meaningOf(value))) ||
      (alias !== undefined && key.aliases!(page).some((text) => values.fold(text) === alias)),
    { fields: key.expects, lookups: test === "=" ? lookupsFor(scope, key, wanted) : undefined },
  );
}

export function isMissing(key: Key, page: PageRecord): boolean {
  const value = key.read(page);
  return key.field === undefined ? scalarsOf(value).length === 0 : value === undefined;
}

/** `now` and `today` are text where the field has no dates, or has that very word, as `until: now` in a list of jobs. */
function meansClock({ site }: Scope, sense: Sense, test: Test, typed: string): boolean {
  if (!namesClock(typed, test === "=")) return false;
  const { fold } = site.settings.values;
  const count = (question: string, holds: (text: string) => boolean): number =>
    answerOf(sense, question, () => Array.from(sense.values, String).filter(holds).length);
  if (test === "=")
    return isOfDates(sense) && count(`are ${typed}`, (text) => fold(text) === fold(typed)) === 0;
  // A field of numbers may be one of years, and one with no value as yet may be of anything.
  if (isOfDates(sense) || sense.kinds.every((kind) => kind === "number")) return true;
  // Or its dates are in no form that can be read, which the comparison then says.
  return count("have digits", (text) => /\d/.test(text)) > sense.values.size / 2;
}

function passing({ site, keys }: Scope, test: Test): (own: Meaning, wanted: Meaning) => boolean {
  const { values } = site.settings;
  const { collator } = keys.locale;
  const isSameText = (a: Meaning, b: Meaning): boolean =>
    values.fold(String(a.typed)) === values.fold(String(b.typed));
  // `NaN` across kinds, which no operator accepts. A date equals the day, month or year that it falls in.
  const compare = (own: Meaning, wanted: Meaning): number => {
    const hasText = own.kind === "text" || wanted.kind === "text";
    if (hasText && isSameText(own, wanted)) return 0;
    const [a, b] = (hasText && test === "=" ? undefined : values.meet(own, wanted)) ?? [];
    if (!a || !b) return NaN;
    if (isDate(a) && isDate(b) && !(test === "=" && b.isDateRange))
      return a.value < b.value ? -1 : Number(Number(a.value) >= b.end!);
    return test === "=" && endOfRange(a) !== endOfRange(b) ? NaN : compareMeanings(a, b, collator);
  };
  const accepts = ACCEPTS[test];
  return (own, wanted) => accepts(compare(own, wanted));
}
