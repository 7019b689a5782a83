// Needs: the blocks.
// Leaves: for each, the time at which a search meets it, as a key to sort by.
//
// A search that follows the edges down leaves a tree without crossings. One that
// also follows them up keeps together what hangs together, which suits a sparse
// graph whose edges point both ways. The connected parts come as they were given.
import type { Blocks } from "../blocks.ts";
import { DisjointSets, placesByKey } from "../solve/lists.ts";

/** Each `start` gives another search: down, both ways, up, and then shuffled. */
export function searchKeys(blocks: Blocks, start: number): Float64Array {
  const { count, firstSegment, firstSide, cluster, above, below, beside } =
    blocks;
  const ways =
    [[beside, below], [above, beside, below], [beside, above]][start % 3];
  const back = start % 3 === 2 ? below : above;
  const parts = new DisjointSets(count);
  blocks.links.forEach(({ upper, lower }) => parts.join(upper, lower));
  // Part by part, the sources and then the other nodes.
  const turns = new Int32Array(firstSegment).map((_, node) =>
    2 * parts.find(node) + Number(back.start[node] < back.start[node + 1])
  );
  const firsts = placesByKey(turns, 2 * firstSegment).items;

  const key = new Float64Array(count);
  let seed = start, time = 1;
  const stack = Array.from(firsts).reverse();
  while (stack.length > 0) {
    const block = stack.pop()!;
    if (!key[block]) meet(block);
  }
  return key;

  function meet(block: number): void {
    key[block] = time++;
    // A cluster stands where its first member is met.
    let side = firstSide + 2 * cluster[block];
    for (
      ;
      side > firstSide && !key[side];
      side = firstSide + 2 * cluster[side]
    ) {
      key[side] = key[block];
    }
    for (const { start: from, block: neighbour } of ways) {
      const base = stack.length;
      for (let i = from[block + 1] - 1; i >= from[block]; i--) {
        stack.push(neighbour[i]);
        if (start < 3) continue;
        seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0;
        const other = base + (seed >>> 8) % (stack.length - base);
        [stack[other], stack[stack.length - 1]] = [
          neighbour[i],
          stack[other],
        ];
      }
    }
  }
}
