/** Lists of numbers in one array: list `i` is `start[i]` up to `start[i + 1]`. */
export interface Lists {
  start: Int32Array;
  items: Int32Array;
}

/** For each key below `count`, the places in `keys` that have it, in order. */
export function placesByKey(keys: ArrayLike<number>, count: number): Lists {
  const start = new Int32Array(count + 1);
  for (let i = 0; i < keys.length; i++) start[keys[i] + 1]++;
  for (let key = 0; key < count; key++) start[key + 1] += start[key];
  const next = start.slice();
  const items = new Int32Array(keys.length);
  for (let i = 0; i < keys.length; i++) items[next[keys[i]]++] = i;
  return { start, items };
}

/** One of the lists. */
export function listOf({ start, items }: Lists, key: number): Int32Array {
  return items.subarray(start[key], start[key + 1]);
}

/** Adds `item` to the list that `map` has for `key`. */
export function addTo<Key, Item>(
  map: Map<Key, Item[]>,
  key: Key,
  item: Item,
): void {
  const list = map.get(key);
  if (list) list.push(item);
  else map.set(key, [item]);
}

/** Sets of numbers that can be joined. The least member names a set. */
export class DisjointSets {
  #parent: Int32Array;

  constructor(count: number) {
    this.#parent = new Int32Array(count).map((_, i) => i);
  }

  find(item: number): number {
    const parent = this.#parent;
    while (parent[item] !== item) item = parent[item] = parent[parent[item]];
    return item;
  }

  join(a: number, b: number): void {
    const x = this.find(a), y = this.find(b);
    this.#parent[Math.max(x, y)] = Math.min(x, y);
  }
}
