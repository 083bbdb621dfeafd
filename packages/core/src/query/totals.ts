import { didYouMean } from "../base/suggest.ts";
import { fold } from "../base/text.ts";
import type { PageRecord } from "../records/page.ts";
import { unitIdentity, writeAmount } from "../values/amount.ts";
import { writeDuration } from "../values/duration.ts";
import { compareMeanings, isQuantity, type Meaning, scaleOf } from "../values/meaning.ts";
import { exactly, rounded } from "../values/numerals.ts";
import { type Scalar, scalarsOf } from "../values/scalars.ts";
import { Argument } from "./keys/argument.ts";
import { expectFields, warnOfDoubts } from "./keys/checks.ts";
import { type Key, senseOf } from "./keys/key.ts";
import type { Keys } from "./keys/keys.ts";
import { KeyParser, type Source } from "./keys/parse.ts";
import type { PageList } from "./lists/page-list.ts";
import { specError } from "./spec-error.ts";

/** One figure for a whole list, such as `sum(pages)`. */
export interface Total {
  /** As it was typed. */
  text: string;
  /** `count()` has none. */
  key: Key | undefined;
  of(list: PageList): Scalar | undefined;
}

/** One value on one page. */
interface Item {
  page: PageRecord;
  shown: Scalar;
  meaning: Meaning;
}

type Reducer = (items: readonly Item[], key: Key, keys: Keys) => Scalar | undefined;

const EXAMPLE = "Hint: the totals are sum(X), mean(X), min(X), max(X) and count().";

const REDUCERS = new Map<string, Reducer>([
  ["sum", (items, key, keys) => arithmetic(items, key, keys, (sum) => sum) ?? 0],
  ["mean", (items, key, keys) => arithmetic(items, key, keys, (sum, count) => rounded(sum / count))],
  ["min", (items, _, keys) => extreme(items, keys, -1)],
  ["max", (items, _, keys) => extreme(items, keys, 1)],
  ["count", (items) => items.length],
]);

/** Reads `sum(pages) mean(rating)`. */
export function totalsIn(keys: Keys, spec: string): Total[] {
  const source: Source = { what: "Total", spec };
  const parser = new KeyParser(source);
  const totals: Total[] = [];
  while (!parser.isAtEnd) {
    const node = parser.key(EXAMPLE);
    const whole = new Argument(source, node);
    const name = fold(node.name);
    const reduce = node.argument && REDUCERS.get(name);
    const hint = (node.argument && didYouMean(name, REDUCERS.keys())) ?? EXAMPLE;
    if (!reduce) return whole.refuse(`${whole.typed} is no total.`, hint);
    const argument = whole.at(node.argument!);
    if (argument.text === "" && name !== "count") whole.refuse(`${name}() needs a field.`);
    const key = argument.text === "" ? undefined : keys.of(argument);
    const of = (list: PageList): Scalar | undefined =>
      key
        ? list.cached(`total ${name} ${key.id}`, () => reduce(itemsOf(list, key, keys), key, keys))
        : list.length;
    totals.push({ text: whole.typed, key, of });
  }
  return totals;
}

export function totalOf(keys: Keys, list: PageList, spec: string): Scalar | undefined {
  const [total, second] = totalsIn(keys, spec);
  return total && !second ? total.of(list) : specError("Total", spec, 0, "give exactly one total.", EXAMPLE);
}

function itemsOf(list: PageList, key: Key, { site }: Keys): Item[] {
  const { census } = list.universe;
  const sense = senseOf(key, census);
  expectFields(key, census);
  warnOfDoubts(site, census, key, sense);
  return list.pages.flatMap((page) => {
    const shown = scalarsOf(key.read(page));
    return scalarsOf(key.exact(page)).map((value, at) => ({
      page,
      shown: shown[at]!,
      meaning: sense.meaningOf(value),
    }));
  });
}

/** Among the values of the first kind, so that a rating of "n/a" is not the highest. */
function extreme(items: readonly Item[], { locale }: Keys, direction: 1 | -1): Scalar | undefined {
  const beats = ({ meaning: a }: Item, { meaning: b }: Item): boolean =>
    (scaleOf(b.kind) - scaleOf(a.kind) || direction * compareMeanings(a, b, locale.collator)) > 0;
  return items.reduce((best, item) => (beats(item, best!) ? item : best), items[0])?.shown;
}

/** The result keeps the unit of the values, and is `undefined` if none of them is a figure. */
function arithmetic(
  items: readonly Item[],
  key: Key,
  { site }: Keys,
  finish: (sum: number, count: number) => number,
): Scalar | undefined {
  const { values } = site.settings;
  // Only a length can be added up, so here 3:45 is one and 1965 is a number.
  const figureOf = ({ meaning }: Item): Meaning | undefined =>
    isQuantity(meaning) || meaning.kind === "duration"
      ? meaning
      : (values.as("number", meaning.typed) ??
        values.as("duration", meaning.typed) ??
        values.as("amount", meaning.typed));
  const areDurations = items.some((item) => figureOf(item)?.kind === "duration");
  const figures = items.flatMap((item) => {
    const figure = figureOf(item);
    if (figure && (figure.kind === "duration") === areDurations) return { ...figure, shown: item.shown };
    site.reporter.warn({
      ...item.page.locateField(key.field ?? ""),
      code: "not-a-number",
      message: `The ${key.text} "${item.shown}" is no ${areDurations ? "duration" : "number"}, so a total leaves it out.`,
    });
    return [];
  });
  if (figures.length === 0) return undefined;

  const result = exactly(
    finish(
      figures.reduce((sum, { value }) => sum + Number(value), 0),
      figures.length,
    ),
  );
  if (areDurations) return writeDuration(result, figures.map(({ shown }) => shown).join(" "));
  const amounts = figures.filter(({ unit }) => unit !== undefined);
  // Of "1 page" and "2 pages", the longer is the plural.
  const like = amounts.reduce(
    (best, each) => (each.unit!.length > best!.unit!.length ? each : best),
    amounts[0],
  );
  if (like && amounts.every(({ unit }) => unitIdentity(unit!) === unitIdentity(like.unit!)))
    return writeAmount(result, like.unit!, String(like.typed), values.numerals);
  return figures.every(({ shown, typed }) => shown === typed) ? result : rounded(result);
}
