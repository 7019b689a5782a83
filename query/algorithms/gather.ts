/** Values in lists by their keys. `Map.groupBy` is too new for Node 20. */
export function gather<Key, Value>(
  values: Iterable<Value>,
  keyOf: (value: Value) => Key,
): Map<Key, Value[]> {
  const lists = new Map<Key, Value[]>();
  for (const value of values) {
    const key = keyOf(value);
    if (!lists.get(key)?.push(value)) lists.set(key, [value]);
  }
  return lists;
}

export function sum<Value>(
  values: Iterable<Value>,
  amountOf: (value: Value) => number,
): number {
  let total = 0;
  for (const value of values) total += amountOf(value);
  return total;
}
