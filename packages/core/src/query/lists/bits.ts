/** A set of positions in a list, 32 to a word. A plain array is several times quicker to make than a typed one. */
export type Bits = number[];

const ZEROS: Bits = [];

export function noBits(length: number): Bits {
  const words = (length + 31) >>> 5;
  while (ZEROS.length < words) ZEROS.push(0);
  return ZEROS.slice(0, words);
}

/** How many ids would take as much room. */
export function sizeOfBits(length: number): number {
  return length / 16;
}

export function allBits(length: number): Bits {
  return complement(noBits(length), length);
}

export function hasBit(bits: Bits, position: number): boolean {
  return (bits[position >>> 5]! & (1 << position)) !== 0;
}

export function setBit(bits: Bits, position: number): void {
  bits[position >>> 5]! |= 1 << position;
}

export function clearBit(bits: Bits, position: number): void {
  bits[position >>> 5]! &= ~(1 << position);
}

/** Changes `bits`, and gives them back. */
export function addBits(bits: Bits, more: Bits): Bits {
  for (let at = 0; at < bits.length; at++) bits[at]! |= more[at]!;
  return bits;
}

export function union(a: Bits, b: Bits): Bits {
  return addBits(a.slice(), b);
}

export function intersection(a: Bits, b: Bits): Bits {
  const bits = a.slice();
  for (let at = 0; at < bits.length; at++) bits[at]! &= b[at]!;
  return bits;
}

export function complement(of: Bits, length: number): Bits {
  const bits = of.slice();
  for (let at = 0; at < bits.length; at++) bits[at] = ~bits[at]!;
  if (length % 32 !== 0) bits[bits.length - 1]! &= ~(-1 << length);
  return bits;
}

export function areSame(a: Bits, b: Bits): boolean {
  for (let at = 0; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** How many positions before `end` are in the set. */
export function countBits(bits: Bits, end: number): number {
  const words = end >>> 5;
  let count = end % 32 === 0 ? 0 : countIn(bits[words]! & ~(-1 << end));
  for (let at = 0; at < words; at++) if (bits[at] !== 0) count += countIn(bits[at]!);
  return count;
}

/** The items at the positions in the set, of which there are `count`. */
export function itemsAt<Item>(bits: Bits, count: number, items: readonly Item[]): Item[] {
  if (count === items.length - 1) {
    // All but the current page, which is a common list.
    const at = bits.findIndex((word) => word !== -1);
    return items.toSpliced(at * 32 + lowestIn(~bits[at]!), 1);
  }
  const chosen = items.slice(0, count);
  for (let at = 0, filled = 0; filled < count; at++)
    for (let word = bits[at]!; word !== 0; word &= word - 1)
      chosen[filled++] = items[at * 32 + lowestIn(word)]!;
  return chosen;
}

/** How many bits of a word are set. */
export function countIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestIn(word: number): number {
  return 31 - Math.clz32(word & -word);
}
