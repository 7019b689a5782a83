// What some nodes reach.
//
// Needs: the edges in the direction to follow.
// Leaves: 1 for each node within so many steps, the sources among them.
// Method: breadth-first search, a level at a time.
import type { Rows } from "./adjacency.ts";

export function reach(
  { starts, others }: Rows,
  sources: Iterable<number>,
  depth = Infinity,
): Uint8Array {
  const seen = new Uint8Array(starts.length - 1);
  const queue = [...sources];
  for (const node of queue) seen[node] = 1;
  for (let next = 0; depth-- > 0 && next < queue.length;) {
    for (const end = queue.length; next < end; next++) {
      const node = queue[next];
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        if (seen[others[at]]) continue;
        seen[others[at]] = 1;
        queue.push(others[at]);
      }
    }
  }
  return seen;
}
