import { joined } from "../base/arrays.ts";
import { didYouMean } from "../base/suggest.ts";
import { fold } from "../base/text.ts";
import type { PageRecord } from "../records/page.ts";
import { unitIdentity, writeAmount } from "../values/amount.ts";
import { writeDuration } from "../values/duration.ts";
import { compareMeanings, isQuantity, type Meaning, scaleOf } from "../values/meaning.ts";
import { exactly, rounded } from "../values/numerals.ts";
import { type Scalar, scalarsOf } from "../values/scalars.ts";
import type { Values } from "../values/values.ts";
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
  /** The same value as something that can be added up. */
  figure: Meaning | undefined;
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
  const itemsOn = list.universe.column(`totals ${key.id}`, (id): Item[] => {
    const page = list.universe.pages[id]!;
    const shown = scalarsOf(key.read(page));
    return scalarsOf(key.exact(page)).map((value, at) => {
      const meaning = sense.meaningOf(value);
      return { page, shown: shown[at]!, meaning, figure: figureOf(meaning, site.settings.values) };
    });
  });
  return joined(list.map(itemsOn));
}

/** Only a length can be added up, so here 3:45 is one and 1965 is a number. */
function figureOf(meaning: Meaning, values: Values): Meaning | undefined {
  const { kind, typed } = meaning;
  if (isQuantity(meaning) || kind === "duration") return meaning;
  return values.as("number", typed) ?? values.as("duration", typed) ?? values.as("amount", typed);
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
  const areDurations = items.some(({ figure }) => figure?.kind === "duration");
  const counted = items.filter(({ page, shown, figure }) => {
    if (figure && (figure.kind === "duration") === areDurations) return true;
    site.reporter.warn({
      ...page.locateField(key.field ?? ""),
      code: "not-a-number",
      message: `The ${key.text} "${shown}" is no ${areDurations ? "duration" : "number"}, so a total leaves it out.`,
    });
    return false;
  });
  if (counted.length === 0) return undefined;

  const figures = counted.map(({ figure }) => figure!);
  const sum = figures.reduce((total, { value }) => total + Number(value), 0);
  const result = exactly(finish(sum, figures.length));
  if (areDurations) return writeDuration(result, counted.map(({ shown }) => shown).join(" "));
  const amounts = figures.filter(({ unit }) => unit !== undefined);
  // Of "1 page" and "2 pages", the longer is the plural.
  const like = amounts.reduce(
    (best, each) => (each.unit!.length > best!.unit!.length ? each : best),
    amounts[0],
  );
  if (like && amounts.every(({ unit }) => unitIdentity(unit!) === unitIdentity(like.unit!)))
    return writeAmount(result, like.unit!, String(like.typed), values.numerals);
  return counted.every(({ shown, figure }) => shown === figure!.typed) ? result : rounded(result);
}
