import { fail } from "../../base/diagnostic.ts";
import { clean } from "../../base/text.ts";
import { namesClock } from "../../records/clock.ts";
import type { PageRecord } from "../../records/page.ts";
import { dateFinding } from "../../values/calendar.ts";
import { isDate, isQuantity, type Meaning } from "../../values/meaning.ts";
import { type Scalar, scalarsOf } from "../../values/scalars.ts";
import { answerOf, isOfDates, type Sense } from "../../values/values.ts";
import { warnOfDoubts } from "../keys/checks.ts";
import { type Key, senseOf } from "../keys/key.ts";
import { Comparer, type Test } from "./comparer.ts";
import { anyOf, type Condition, negation } from "./condition.ts";
import { filedUnder } from "./key-search.ts";
import type { Scope } from "./matchers.ts";
import { warnIfKeysNeverMeet, warnIfMisread, warnIfNeverMet } from "./never-met.ts";
import type { Operator } from "./parse.ts";
import { type Question, valueSearch } from "./value-search.ts";

const MIRRORED: Record<Test, Test> = { "=": "=", "<": ">", "<=": ">=", ">": "<", ">=": "<=" };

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
  const condition = anyOf(conditions);
  return operator === "!=" ? negation(condition) : condition;
}

function withKey(scope: Scope, key: Key, test: Test, other: Key, operator: Operator): Condition {
  const { site, census } = scope;
  const [sense, otherSense] = [senseOf(key, census), senseOf(other, census)];
  warnOfDoubts(site, census, key, sense, { isOrdered: test !== "=" });
  warnOfDoubts(site, census, other, otherSense, { isOrdered: test !== "=" });
  warnIfKeysNeverMeet(scope, key, operator, other);
  const comparer = comparerOf(scope);
  const id = JSON.stringify([key.id, test, [other.id], scope.keys.locale.tag]);
  const fields = [...key.expects, ...other.expects];
  const withEach = (meanings: Meaning[], subject: Key, its: Sense, asked: Test): Condition => {
    const each = meanings.map((wanted, at) =>
      withMeaning(scope, `${id}${at}`, subject, its, { comparer, test: asked, wanted }),
    );
    return { ...anyOf(each), fields };
  };

  // A constant is compared as a typed value is, so that an index can answer.
  const [anyPage] = census.pages;
  if (anyPage && other.isConstant) return withEach(meaningsOn(anyPage, other, otherSense), key, sense, test);
  const constants = anyPage && key.isConstant ? meaningsOn(anyPage, key, sense) : undefined;
  // A day is at its year, but that year is before the day, so only numbers may change sides.
  if (constants?.every(isQuantity) && !otherSense.kinds.some((kind) => kind === "date" || kind === "early"))
    return withEach(constants, other, otherSense, MIRRORED[test]);

  const passes = (page: PageRecord): boolean =>
    meaningsOn(page, other, otherSense).some((wanted) =>
      meaningsOn(page, key, sense).some((own) => comparer.passes(own, test, wanted)),
    );
  return { id, fields, test: passes };
}

function meaningsOn(page: PageRecord, key: Key, sense: Sense): Meaning[] {
  return scalarsOf(key.exact(page)).map((value) => sense.meaningOf(value));
}

function withValue(scope: Scope, key: Key, test: Test, typed: string, operator: Operator): Condition {
  const { clock, settings } = scope.site;
  const { values, calendar } = settings;
  const id = JSON.stringify([key.id, test, typed, scope.keys.locale.tag]);
  if (typed === "" && test === "=") return { id, test: (page) => isMissing(key, page), fields: key.expects };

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

  const noteExpiry = (own: Meaning): void => {
    if (isDate(own)) clock.expiresIn(Number(own.value) - Number(wanted.value));
  };
  const notice = readsClock && /^now/i.test(typed) ? noteExpiry : undefined;
  const byValue = withMeaning(scope, id, key, sense, { comparer: comparerOf(scope), test, wanted, notice });
  const { aliases } = key;
  if (test !== "=" || !aliases) return byValue;
  const keysOf = (page: PageRecord): string[] => aliases(page).map(values.fold);
  return anyOf([byValue, filedUnder({ id: `alias ${key.id}`, keysOf }, [values.fold(typed)])]);
}

function withMeaning({ keys }: Scope, id: string, key: Key, sense: Sense, question: Question): Condition {
  const { comparer, test, wanted, notice } = question;
  const passes = (value: Scalar): boolean => {
    const own = sense.meaningOf(value);
    notice?.(own);
    return comparer.passes(own, test, wanted);
  };
  return {
    id,
    test: (page) => scalarsOf(key.exact(page)).some(passes),
    search: key.takesValues ? undefined : valueSearch(key, sense, keys.locale.tag, question),
    fields: key.expects,
  };
}

function comparerOf({ site, keys }: Scope): Comparer {
  return new Comparer(site.settings.values, keys.locale.collator);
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
