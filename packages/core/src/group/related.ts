import { PageList } from "../lists/page-list.ts";
import { append } from "../memo.ts";
import type { PageRecord } from "../site/page.ts";
import { headingIdentity } from "./group-key.ts";

/** The pages that have every value of some set, by name. */
interface Circle {
  members: number[];
  /** The narrower circles: those members that also have one more, commoner, value. */
  narrower?: Map<number, Circle>;
}

/** A circle this small is scored page by page. */
const SMALL = 24;
/** A page with more values than this has too many subsets to search. */
const MOST_SEARCHED_VALUES = 10;

/** The pages of a list that share most with `page`, rarer values weighing more. Ties go by name. */
export function relatedPages(
  list: PageList,
  page: PageRecord,
  fields: readonly string[],
  count: number,
): PageList {
  for (const field of fields) list.universe.expectField(field);
  const likeness = list.cached(`related ${fields.join(" ")}`, () => new Likeness(list, fields));
  return new PageList(list.universe, Uint32Array.from(likeness.closestTo(page, count)));
}

/**
 * Scoring every page that shares a value is quadratic once a tag is on half the site. So the search runs over
 * sets of the page's own values instead: of the pages that share a set, only the first few by name can win, and
 * a set is skipped when even all the values left could not beat the results so far.
 */
class Likeness {
  readonly #list: PageList;
  readonly #fields: readonly string[];
  /** Values are numbered from the rarest. */
  readonly #numbers = new Map<string, number>();
  readonly #weights: number[] = [];
  readonly #valuesOf = new Map<number, number[]>();
  readonly #everyone: Circle;

  constructor(list: PageList, fields: readonly string[]) {
    this.#list = list;
    this.#fields = fields;
    this.#everyone = { members: [...list.ids.toSorted()] };
    const holders = new Map<string, number[]>();
    for (const id of this.#everyone.members)
      for (const key of this.#keysOf(list.universe.pages[id]!)) append(holders, key, id);
    for (const [key, ids] of [...holders].sort(([, a], [, b]) => a.length - b.length)) {
      // Whole numbers, so that equal sums are equal in whatever order they are added.
      const value = this.#weights.push(Math.round(1e6 * Math.log(1 + list.length / ids.length))) - 1;
      this.#numbers.set(key, value);
      for (const id of ids) append(this.#valuesOf, id, value);
    }
  }

  closestTo(page: PageRecord, count: number): number[] {
    const own = [...this.#keysOf(page)].flatMap((key) => this.#numbers.get(key) ?? []).sort((a, b) => a - b);
    const ownSet = new Set(own);
    const weigh = (values: readonly number[]): number =>
      values.reduce((sum, value) => sum + this.#weights[value]!, 0);
    const seen = new Set([this.#list.universe.idOf(page)]);
    const best: { id: number; score: number }[] = [];

    const offer = (id: number): void => {
      if (seen.has(id)) return;
      seen.add(id);
      const score = weigh(this.#valuesOf.get(id)!.filter((value) => ownSet.has(value)));
      const after = best.findLastIndex(
        (other) => other.score > score || (other.score === score && other.id < id),
      );
      best.splice(after + 1, 0, { id, score });
      if (best.length > count) best.pop();
    };

    const search = (circle: Circle, from: number, weight: number): void => {
      for (let at = from; at < own.length; at++) {
        if (best.length === count && weight + weigh(own.slice(at)) < (best.at(-1)?.score ?? Infinity)) return;
        const narrower = this.#narrow(circle, own[from - 1] ?? -1).get(own[at]!);
        if (!narrower) continue;
        const whole = narrower.members.length <= SMALL || own.length > MOST_SEARCHED_VALUES;
        for (const id of whole ? narrower.members : narrower.members.slice(0, count + 1)) offer(id);
        if (!whole) search(narrower, at + 1, weight + this.#weights[own[at]!]!);
      }
    };

    search(this.#everyone, 0, 0);
    return best.map(({ id }) => id);
  }

  #narrow(circle: Circle, commonestValue: number): Map<number, Circle> {
    if (circle.narrower) return circle.narrower;
    const holders = new Map<number, number[]>();
    for (const id of circle.members) {
      for (const value of this.#valuesOf.get(id) ?? [])
        if (value > commonestValue) append(holders, value, id);
    }
    return (circle.narrower = new Map([...holders].map(([value, members]) => [value, { members }])));
  }

  #keysOf(page: PageRecord): Set<string> {
    const { site } = this.#list.universe;
    return new Set(
      this.#fields.flatMap((field) =>
        site.fields.values(page, field).map((value) => `${field} ${headingIdentity(site, value)}`),
      ),
    );
  }
}
