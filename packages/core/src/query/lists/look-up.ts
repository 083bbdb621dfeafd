// Turns stretches of an index into positions of a list, at a cost that hardly depends on how long the stretches are.
import type { Scalar } from "../../values/scalars.ts";
import { addBits, type Bits, hasBit, noBits, setBit, union } from "./bits.ts";
import type { PageIndex, Stretch } from "./page-index.ts";
import type { PageList } from "./page-list.ts";

/** A list that is shorter, or is asked only once, is not worth blocks of its own. */
const LONG = 256;
/** So many of the smallest blocks are as long as the list. */
const BLOCKS_IN_LIST = 64;

export function lookUp(list: PageList, index: PageIndex<Scalar>, stretches: readonly Stretch[]): Bits {
  const { all } = list.universe;
  const bits = noBits(list.length);
  const isFew = index.countIn(stretches) < LONG;
  if (!isFew && list !== all && (list.length < LONG || !list.isAskedAgain(`index ${index.id}`))) {
    // In the list of all pages, a page's position is its id.
    const found = lookUp(all, index, stretches);
    list.ids.forEach((id, position) => hasBit(found, id) && setBit(bits, position));
    return bits;
  }
  const blocks = isFew ? undefined : blocksOf(list, index);
  for (const [from, to] of stretches) {
    const [start, end] = [index.starts[from]!, index.starts[to]!];
    if (blocks) blocks.add(bits, start, end);
    else addPages(bits, list, index.entries, start, end);
  }
  return bits;
}

/** Adds the pages with some ids, as far as the list has them. */
export function addPages(bits: Bits, list: PageList, ids: Uint32Array, start = 0, end = ids.length): Bits {
  for (let at = start; at < end; at++) {
    const position = list.positionOf(ids[at]!);
    if (position !== -1) setBit(bits, position);
  }
  return bits;
}

function blocksOf(list: PageList, { id, entries }: PageIndex<Scalar>): Blocks {
  return list.cached(`blocks ${id}`, () => new Blocks(list, entries), entries.length * 9);
}

/** A segment tree over the entries of an index: any run of them is a few blocks, and less than one at each end. */
class Blocks {
  readonly #length: number;
  /** For each entry, where its page stands in the list, or -1. */
  readonly #positions: Int32Array;
  readonly #smallest: number;
  readonly #made: Bits[] = [];

  constructor(list: PageList, entries: Uint32Array) {
    this.#length = list.length;
    this.#positions = Int32Array.from(entries, (id) => list.positionOf(id));
    this.#smallest = Math.max(32, Math.ceil(list.length / BLOCKS_IN_LIST));
  }

  add(bits: Bits, start: number, end: number): Bits {
    const size = this.#smallest;
    const [first, last] = [Math.ceil(start / size), Math.floor(end / size)];
    if (first >= last) return this.#addEach(bits, start, end);
    for (let at = first, width = 1; at < last; at += width) {
      for (width = 1; at % (width * 2) === 0 && at + width * 2 <= last;) width *= 2;
      addBits(bits, this.#block(at, width));
    }
    return this.#addEach(this.#addEach(bits, start, first * size), last * size, end);
  }

  #addEach(bits: Bits, start: number, end: number): Bits {
    const positions = this.#positions;
    for (let at = start; at < end; at++) if (positions[at] !== -1) setBit(bits, positions[at]!);
    return bits;
  }

  /** `width` of the smallest blocks, from number `at`, which is a multiple of it. */
  #block(at: number, width: number): Bits {
    const [size, half] = [this.#smallest, width / 2];
    return (this.#made[at * 2 + width] ??=
      width === 1
        ? this.#addEach(noBits(this.#length), at * size, (at + 1) * size)
        : union(this.#block(at, half), this.#block(at + half, half)));
  }
}
