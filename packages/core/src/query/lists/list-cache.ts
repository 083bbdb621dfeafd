/** Lists may keep this many numbers for each page, so a different query on every page cannot fill the heap. */
const ROOM_PER_PAGE = 64;
const ROOM_AT_LEAST = 4_000_000;
/** What an entry takes besides its value. */
const OVERHEAD = 32;

/** What the lists of one universe keep, each under keys of its own. */
export class ListCache {
  readonly #room: number;
  #used = 0;
  #kept = new WeakMap<object, Map<string, unknown>>();

  constructor(pages: number) {
    this.#room = ROOM_AT_LEAST + ROOM_PER_PAGE * pages;
  }

  get(list: object, key: string): unknown {
    return this.#kept.get(list)?.get(key);
  }

  /** `size` is about how many numbers the value holds. A full cache starts afresh, so what is in use gets back in. */
  set(list: object, key: string, value: unknown, size: number): void {
    if (this.#used + size > this.#room) [this.#used, this.#kept] = [0, new WeakMap()];
    this.#used += size + OVERHEAD;
    const values = this.#kept.get(list);
    if (values) values.set(key, value);
    else this.#kept.set(list, new Map([[key, value]]));
  }
}
