import type { Reporter } from "../../base/reporter.ts";
import type { PageRecord } from "../../records/page.ts";
import { type Scalar, scalarsOf } from "../../values/scalars.ts";
import type { PageList } from "../lists/page-list.ts";
import { rankBy } from "./collations.ts";

/** For each page of a list, its rank under one key, from 1 to `highest`; 0 means that it has no value. */
export interface Ranks {
  ranks: Uint32Array;
  highest: number;
}

export interface Column {
  ranksOf(ids: Uint32Array): Ranks;
  /** Reports the faults that ranking has met in the pages of a list. */
  check?(list: PageList): void;
}

type Collate = (values: readonly Scalar[]) => Uint32Array;

const UNREAD = 0;
const MISSING = 1;
const FIRST_VALUE = 2;

/** One sort key over a set of pages. Each page is read once, and each distinct value ranked as seldom as can be. */
export class ValueColumn implements Column {
  readonly #pages: readonly PageRecord[];
  readonly #read: (page: PageRecord) => unknown;
  readonly #reporter: Reporter;
  readonly #collate: Collate;
  /** What stands in for a missing value, if anything does. */
  readonly #blank: Scalar | undefined;
  /** For each page, `UNREAD`, `MISSING`, or `FIRST_VALUE` plus the place of its value. */
  readonly #codes: Uint32Array;
  readonly #values: (Scalar | Scalar[])[] = [];
  readonly #codeByValue = new Map<Scalar, number>();
  /** The pages that have a fault to report, should they be in a list. */
  readonly #faulty = new Set<number>();
  #ranks: Uint32Array = new Uint32Array(0);
  /** How many values were ranked for single lists since all were last ranked together. */
  #piecework = 0;

  constructor(
    pages: readonly PageRecord[],
    read: (page: PageRecord) => unknown,
    reporter: Reporter,
    collate: Collate,
    blank?: Scalar,
  ) {
    this.#pages = pages;
    this.#read = read;
    this.#reporter = reporter;
    this.#collate = collate;
    this.#blank = blank;
    this.#codes = new Uint32Array(pages.length);
  }

  ranksOf(ids: Uint32Array): Ranks {
    const codes = ids.map((id) =>
      this.#codes[id] === UNREAD ? (this.#codes[id] = this.#encode(id)) : this.#codes[id]!,
    );
    if (codes.some((code) => code - FIRST_VALUE >= this.#ranks.length)) {
      // Ranking everything afresh for each short list that brings a new value would be quadratic.
      this.#piecework += ids.length;
      if (this.#piecework < this.#values.length) return this.#rankApart(codes);
      this.#ranks = this.#rank(this.#values);
      this.#piecework = 0;
    }
    const ranks = codes.map((code) => (code === MISSING ? 0 : this.#ranks[code - FIRST_VALUE]! + 1));
    return { ranks, highest: this.#ranks.length };
  }

  check(list: PageList): void {
    for (const id of this.#faulty) {
      if (!list.has(id)) continue;
      const { withheld } = this.#reporter;
      this.#read(this.#pages[id]!);
      if (this.#reporter.withheld === withheld) this.#faulty.delete(id);
    }
  }

  #encode(id: number): number {
    const { result, isFaulty } = this.#reporter.quietly(() => this.#read(this.#pages[id]!));
    if (isFaulty) this.#faulty.add(id);
    const items = scalarsOf(result);
    const value = items.length > 1 ? items : (items[0] ?? this.#blank);
    if (value === undefined) return MISSING;
    const identity = typeof value === "object" ? `\0${value.join("\0")}` : value;
    let code = this.#codeByValue.get(identity);
    if (code === undefined)
      this.#codeByValue.set(identity, (code = this.#values.push(value) - 1 + FIRST_VALUE));
    return code;
  }

  #rankApart(codes: Uint32Array): Ranks {
    const distinct = [...new Set(codes)].filter((code) => code !== MISSING);
    const ranks = this.#rank(distinct.map((code) => this.#values[code - FIRST_VALUE]!));
    const rankOf = new Map(distinct.map((code, at) => [code, ranks[at]! + 1]));
    return { ranks: codes.map((code) => rankOf.get(code) ?? 0), highest: distinct.length };
  }

  /** Lists compare by their first items, then by the next. */
  #rank(values: readonly (Scalar | Scalar[])[]): Uint32Array {
    if (values.every((value) => typeof value !== "object")) return this.#collate(values);
    const items = [...new Set(values.flat())];
    const itemRanks = this.#collate(items);
    const rankOf = new Map(items.map((item, at) => [item, itemRanks[at]!]));
    const rows = values.map((value) => [value].flat().map((item) => rankOf.get(item)!));
    return rankBy(rows, (a, b) => {
      const at = a.findIndex((rank, position) => rank !== b[position]);
      return at === -1 ? a.length - b.length : a[at]! - (b[at] ?? -1);
    });
  }
}

/** A site's own `compare` has no values to keep, so each list is ranked by itself. */
export function compareColumn(
  pages: readonly PageRecord[],
  compare: (a: PageRecord, b: PageRecord) => number,
): Column {
  return {
    ranksOf(ids) {
      const listed = Array.from(ids, (id) => pages[id]!);
      return { ranks: rankBy(listed, compare).map((rank) => rank + 1), highest: ids.length };
    },
  };
}
