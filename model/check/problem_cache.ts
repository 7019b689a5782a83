import type { Problem } from "./finding.ts";

interface Entry {
  next?: Map<unknown, Entry>;
  problems?: Problem[];
}

/**
 * A function that calls `find` once for each list of `keys`. Graphs repeat a
 * few values many times, and a suggestion is slow to find.
 */
export function problemCache(): (
  keys: unknown[],
  find: () => Problem[],
) => Problem[] {
  const root: Entry = {};
  return (keys, find) => {
    let entry = root;
    for (const key of keys) {
      const next = entry.next ??= new Map();
      if (!next.has(key)) next.set(key, {});
      entry = next.get(key)!;
    }
    return entry.problems ??= find();
  };
}
