import { placesByKey } from "./lists.ts";

/**
 * Searches depth first from each vertex in turn, and gives each its place in
 * the reverse of the order in which they were finished. An arc that goes to an
 * earlier place closes a cycle; without those the places are topological.
 */
export function reversePostorder(
  count: number,
  from: number[],
  to: number[],
): Int32Array {
  const { start, items } = placesByKey(from, count);
  const cursor = start.slice();
  const place = new Int32Array(count).fill(-1);
  let free = count;
  for (let first = 0; first < count; first++) {
    const stack = place[first] < 0 ? [first] : [];
    while (stack.length > 0) {
      const vertex = stack[stack.length - 1];
      place[vertex] = 0;
      if (cursor[vertex] === start[vertex + 1]) place[stack.pop()!] = --free;
      else {
        const other = to[items[cursor[vertex]++]];
        if (place[other] < 0) stack.push(other);
      }
    }
  }
  return place;
}
