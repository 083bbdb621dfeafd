// Answers a comparison from the distinct values of a key, which are read and put in order once.
import { append, lazy, remember } from "../../base/memo.ts";
import { compareCodePoints } from "../../base/text.ts";
import { unitIdentity } from "../../values/amount.ts";
import { compareMeanings, endOfRange, type Meaning } from "../../values/meaning.ts";
import { type Scalar, scalarsOf } from "../../values/scalars.ts";
import type { Sense } from "../../values/values.ts";
import type { Key } from "../keys/key.ts";
import { firstPlace, type Indexer, type PageIndex, partsOf, type Stretch } from "../lists/page-index.ts";
import { ACCEPTS, type Comparer, type Test } from "./comparer.ts";
import type { Search } from "./condition.ts";

export interface Question {
  comparer: Comparer;
  test: Test;
  wanted: Meaning;
  /** Hears of values that the answer turns on, among them those next to the one wanted. */
  notice?: ((own: Meaning) => void) | undefined;
}

const scales = new WeakMap<PageIndex<Scalar>, Scale>();

export function valueSearch(key: Key, sense: Sense, locale: string, question: Question): Search {
  const { comparer, test, wanted } = question;
  // To collate text is the dearest part, and only `<` and its like need it.
  const ordersText = test !== "=" && wanted.kind === "text";
  const indexer: Indexer<Scalar> = {
    id: `value ${ordersText ? locale : ""} ${key.id}`,
    keysOf: (page) => scalarsOf(key.exact(page)),
    arrange: (values) =>
      [...runsOf(values.map((typed) => ({ ...sense.meaningOf(typed), typed })))].flatMap((run) => {
        if (ordersText || run[0]!.kind !== "text")
          run.sort((a, b) => compareMeanings(a, b, comparer.collator));
        return run.map(({ typed }) => typed);
      }),
  };
  const find = (index: PageIndex<Scalar>): Stretch[] =>
    remember(scales, index, () => new Scale(index.keys, sense, comparer)).find(question);
  return { indexer, find };
}

/** The values of one run all meet another value in the same way. */
function runOf(meaning: Meaning): string {
  return `${meaning.kind} ${endOfRange(meaning) !== undefined} ${unitIdentity(meaning.unit ?? "")}`;
}

function runsOf(meanings: readonly Meaning[]): Meaning[][] {
  const runs = new Map<string, Meaning[]>();
  for (const meaning of meanings) append(runs, runOf(meaning), meaning);
  return [...runs].sort(([a], [b]) => compareCodePoints(a, b)).map(([, run]) => run);
}

/** The meanings of an index's keys, run after run. */
class Scale {
  readonly #meanings: readonly Meaning[];
  readonly #runs: Stretch[] = [];
  readonly #hasText: boolean;
  readonly #placesByText: () => Map<string, number[]>;

  constructor(keys: readonly Scalar[], sense: Sense, { values }: Comparer) {
    const meanings = keys.map((typed) => sense.meaningOf(typed));
    let end = 0;
    for (const { length } of runsOf(meanings)) this.#runs.push([end, (end += length)]);
    this.#meanings = meanings;
    this.#hasText = meanings.some(({ kind }) => kind === "text");
    this.#placesByText = lazy(() => {
      const places = new Map<string, number[]>();
      meanings.forEach(({ typed }, place) => append(places, values.fold(String(typed)), place));
      return places;
    });
  }

  find(question: Question): Stretch[] {
    const { comparer, wanted } = question;
    let found = this.#runs.flatMap((run) => this.#findIn(run, question));
    if (!this.#hasText && wanted.kind !== "text") return found;
    // Another spelling of the same text is equal to it, wherever it stands.
    for (const place of this.#placesByText().get(comparer.values.fold(String(wanted.typed))) ?? []) {
      found = found.flatMap((stretch) => without(stretch, place));
      if (this.#passes(place, question)) found.push([place, place + 1]);
    }
    return found;
  }

  #findIn(run: Stretch, question: Question): Stretch[] {
    const { comparer, test, wanted, notice } = question;
    const first = this.#meanings[run[0]]!;
    const passes = (place: number): boolean => this.#passes(place, question);
    const hasText = first.kind === "text" || wanted.kind === "text";
    if (hasText && test === "=") return [];
    // Each value may have to be read as the kind that is wanted, and their order then says nothing.
    if (!hasText && comparer.values.isReadAnew(first, wanted)) return partsOf(run, passes);
    if (Number.isNaN(comparer.side(first, wanted))) return [];

    const sideAt = (place: number): number => {
      notice?.(this.#meanings[place]!);
      return comparer.side(this.#meanings[place]!, wanted);
    };
    const at = firstPlace(run, (place) => sideAt(place) >= 0);
    const above =
      at === run[1] || sideAt(at) > 0 ? at : firstPlace([at + 1, run[1]], (place) => sideAt(place) > 0);
    // A range is ordered by its lower end, but equals only one with the same upper end.
    if (test === "=" && endOfRange(first) !== undefined) return partsOf([at, above], passes);
    if (test === "=") return at < above && passes(at) ? [[at, above]] : [];
    const accepts = ACCEPTS[test];
    return [accepts(-1) ? [run[0], accepts(0) ? above : at] : [accepts(0) ? at : above, run[1]]];
  }

  #passes(place: number, { comparer, test, wanted, notice }: Question): boolean {
    notice?.(this.#meanings[place]!);
    return comparer.passes(this.#meanings[place]!, test, wanted);
  }
}

function without([from, to]: Stretch, place: number): Stretch[] {
  if (place < from || place >= to) return [[from, to]];
  return [
    [from, place],
    [place + 1, to],
  ];
}
