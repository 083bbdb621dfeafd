/** Below this, setting up buckets costs more than comparing strings. */
const FEW = 24;
const ASCII_CODES = 128;

type Range = readonly [start: number, end: number, depth: number];

function insertionSort(keys: readonly string[], order: number[], start: number, end: number): void {
  for (let next = start + 1; next < end; next++) {
    const index = order[next] ?? 0;
    const key = keys[index] ?? "";
    let place = next;
    for (; place > start && (keys[order[place - 1] ?? 0] ?? "") > key; place--)
      order[place] = order[place - 1] ?? 0;
    order[place] = index;
  }
}

/** Puts `order`, a list of indexes of ASCII `keys`, into the order of the keys, one character at a time. */
export function sortAsciiKeys(keys: readonly string[], order: number[]): void {
  const codes = new Uint8Array(order.length);
  const places = new Uint32Array(ASCII_CODES);
  // A stack rather than recursion, because keys may share a prefix of any length.
  const pending: Range[] = [[0, order.length, 0]];
  for (let range = pending.pop(); range !== undefined; range = pending.pop()) {
    const [start, end, depth] = range;
    if (end - start <= FEW) {
      insertionSort(keys, order, start, end);
      continue;
    }
    const indexes = order.slice(start, end);
    places.fill(0);
    for (let i = 0; i < indexes.length; i++) {
      const key = keys[indexes[i] ?? 0] ?? "";
      const code = depth < key.length ? key.charCodeAt(depth) : 0;
      codes[i] = code;
      places[code] = (places[code] ?? 0) + 1;
    }
    for (let code = 0, place = start; code < ASCII_CODES; code++) {
      const count = places[code] ?? 0;
      // Bucket 0 holds the keys that have ended, which are all equal.
      if (code > 0 && count > 1) pending.push([place, place + count, depth + 1]);
      places[code] = place;
      place += count;
    }
    for (let i = 0; i < indexes.length; i++) {
      const code = codes[i] ?? 0;
      const place = places[code] ?? 0;
      order[place] = indexes[i] ?? 0;
      places[code] = place + 1;
    }
  }
}
