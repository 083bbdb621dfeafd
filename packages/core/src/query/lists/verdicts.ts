import {
  areSame,
  type Bits,
  clearBit,
  complement,
  countIn,
  hasBit,
  intersection,
  lowestIn,
  setBit,
  union,
} from "./bits.ts";

type Test = (position: number) => boolean;

/**
 * Which positions of a list pass. Those in `sure` do and those outside `may` do not. The rest are open, and each is
 * tested only when an answer depends on it.
 */
export class Verdicts {
  readonly #length: number;
  readonly #sure: Bits;
  readonly #may: Bits;
  readonly #test: Test | undefined;

  /** With open positions, it takes both sets as its own to change. */
  constructor(length: number, sure: Bits, open?: { may: Bits; test: Test }) {
    const hasOpen = open !== undefined && !areSame(open.may, sure);
    this.#length = length;
    this.#sure = sure;
    this.#may = hasOpen ? open.may : sure;
    this.#test = hasOpen ? open.test : undefined;
  }

  /** Whether it never had an open position. */
  get isExact(): boolean {
    return this.#test === undefined;
  }

  /** Whether it has none left. */
  get isSettled(): boolean {
    return this.isExact || areSame(this.#may, this.#sure);
  }

  and(other: Verdicts): Verdicts {
    return this.#joined(other, intersection, (position) => this.passes(position) && other.passes(position));
  }

  or(other: Verdicts): Verdicts {
    return this.#joined(other, union, (position) => this.passes(position) || other.passes(position));
  }

  not(): Verdicts {
    const length = this.#length;
    const test: Test = (position) => !this.passes(position);
    const open = this.isExact ? undefined : { may: complement(this.#sure, length), test };
    return new Verdicts(length, complement(this.#may, length), open);
  }

  passes(position: number): boolean {
    if (hasBit(this.#sure, position)) return true;
    if (!hasBit(this.#may, position)) return false;
    const passes = this.#test!(position);
    if (passes) setBit(this.#sure, position);
    else clearBit(this.#may, position);
    return passes;
  }

  /** The set that passes, which is complete as far as `end`. */
  settled(end = this.#length): Bits {
    const [sure, may] = [this.#sure, this.#may];
    for (let at = 0; sure !== may && at * 32 < end; at++) {
      for (let open = may[at]! & ~sure[at]!; open !== 0 && at * 32 + lowestIn(open) < end; open &= open - 1)
        this.passes(at * 32 + lowestIn(open));
    }
    return sure;
  }

  /** Converts at most `count` of the positions that pass, after the first `skipped` of them. */
  take<Result>(skipped: number, count: number, convert: (position: number) => Result): Result[] {
    const [sure, may] = [this.#sure, this.#may];
    const taken: Result[] = [];
    let toSkip = skipped;
    for (let at = 0; at < may.length && taken.length < count; at++) {
      let word = may[at]!;
      if (word === 0) continue;
      const isSure = word === sure[at];
      if (isSure && toSkip > 0 && toSkip >= countIn(word)) {
        toSkip -= countIn(word);
        continue;
      }
      for (; word !== 0 && taken.length < count; word &= word - 1) {
        const position = at * 32 + lowestIn(word);
        if (!isSure && !this.passes(position)) continue;
        if (toSkip > 0) toSkip--;
        else taken.push(convert(position));
      }
    }
    return taken;
  }

  #joined(other: Verdicts, join: (a: Bits, b: Bits) => Bits, test: Test): Verdicts {
    const open = this.isExact && other.isExact ? undefined : { may: join(this.#may, other.#may), test };
    return new Verdicts(this.#length, join(this.#sure, other.#sure), open);
  }
}
