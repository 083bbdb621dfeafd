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
  const count = stretches.reduce((sum, stretch) => sum + index.countIn(stretch), 0);
  const isFew = count < LONG;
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

/** Adds the pages whose ids stand in `ids` from `start` to `end`, as far as the list has them. */
export function addPages(
  bits: Bits,
  list: PageList,
  ids: ArrayLike<number>,
  start = 0,
  end = ids.length,
): Bits {
  for (let at = start; at < end; at++) {
    const position = list.positionOf(ids[at]!);
    if (position !== -1) setBit(bits, position);
  }
  return bits;
}

function blocksOf(list: PageList, { id, entries }: PageIndex<Scalar>): Blocks {
  return list.cached(`blocks ${id}`, () => new Blocks(list, entries), entries.length * 4);
}

/** A segment tree over the entries of an index: any run of them is a few blocks, and less than one at each end. */
class Blocks {
  readonly #list: PageList;
  readonly #entries: Uint32Array;
  readonly #smallest: number;
  readonly #made = new Map<number, Bits>();

  constructor(list: PageList, entries: Uint32Array) {
    this.#list = list;
    this.#entries = entries;
    this.#smallest = Math.max(32, Math.ceil(list.length / BLOCKS_IN_LIST));
  }

  add(bits: Bits, start: number, end: number): void {
    const size = this.#smallest;
    const [first, last] = [Math.ceil(start / size), Math.floor(end / size)];
    if (first >= last) return void addPages(bits, this.#list, this.#entries, start, end);
    addPages(bits, this.#list, this.#entries, start, first * size);
    addPages(bits, this.#list, this.#entries, last * size, end);
    for (let at = first, width = 1; at < last; at += width) {
      for (width = 1; at % (width * 2) === 0 && at + width * 2 <= last;) width *= 2;
      addBits(bits, this.#block(at, width));
    }
  }

  /** `width` of the smallest blocks, from number `at`, which is a multiple of it. */
  #block(at: number, width: number): Bits {
    const key = at * 2 + width;
    let block = this.#made.get(key);
    if (block) return block;
    const [list, size, half] = [this.#list, this.#smallest, width / 2];
    block =
      width === 1
        ? addPages(noBits(list.length), list, this.#entries, at * size, (at + 1) * size)
        : union(this.#block(at, half), this.#block(at + half, half));
    this.#made.set(key, block);
    return block;
  }
}
