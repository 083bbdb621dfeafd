/** A set of positions in a list, 32 to a word. */
export type Bits = Int32Array;

export function noBits(length: number): Bits {
  return new Int32Array((length + 31) >>> 5);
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

/** How many bits of a word are set. */
export function countIn(word: number): number {
  const pairs = word - ((word >>> 1) & 0x55555555);
  const fours = (pairs & 0x33333333) + ((pairs >>> 2) & 0x33333333);
  return Math.imul((fours + (fours >>> 4)) & 0x0f0f0f0f, 0x01010101) >>> 24;
}

export function lowestIn(word: number): number {
  return 31 - Math.clz32(word & -word);
}
