// Needs: an order that is as it was, but for what is new.
// Leaves: it with fewer crossings around the nodes that an edit touched.
//
// Without this, each edit would leave its crossings for good. Blocks are sifted
// from those nodes outward, as far as a little work goes. Edges may move freely,
// but only a small share of the pairs of nodes in a layer may change places.
import type { Blocks } from "../blocks.ts";
import type { Sifter } from "../order/sift.ts";

/** The share of the pairs that may change places. */
const SWAPPED = 0.005;
const MOST_BLOCKS = 150;
const ROUNDS = 2;
export const EFFORT = { reach: 300, patience: 20 };

/** Gives the blocks that have moved. */
export function tidy(
  blocks: Blocks,
  order: Int32Array,
  sifter: Sifter,
  isTouched: Uint8Array,
): number[] {
  const { firstSegment, top, layerCount } = blocks;
  const sizes = new Int32Array(layerCount);
  let swaps = 0;
  for (let node = 0; node < firstSegment; node++) {
    swaps += SWAPPED * sizes[top[node]]++;
  }
  const near = nearest(blocks, isTouched), moved: number[] = [];
  Object.assign(sifter, EFFORT);
  for (let round = 0; round < ROUNDS; round++) {
    const before = moved.length;
    for (const block of near) {
      const from = sifter.positionOf(block), gain = sifter.siftBlock(block, 0);
      if (gain === 0) continue;
      const to = sifter.positionOf(block), step = to < from ? -1 : 1;
      let passed = 0;
      for (let at = from; at !== to && block < firstSegment; at += step) {
        if (order[at] < firstSegment && top[order[at]] === top[block]) passed++;
      }
      if (passed > swaps) {
        sifter.moveBlock(block, from);
      } else {
        swaps -= passed;
        moved.push(block);
      }
    }
    if (moved.length === before) break;
  }
  return moved;
}

/** The nodes and segments that are the fewest links from the touched nodes. */
function nearest(
  { count, above, below, beside }: Blocks,
  isTouched: Uint8Array,
): number[] {
  const isMet = new Uint8Array(count), near: number[] = [];
  isTouched.forEach((is, node) => is && near.push(node));
  isMet.set(isTouched);
  for (let i = 0; i < near.length && near.length < MOST_BLOCKS; i++) {
    for (const { start, block } of [above, below, beside]) {
      for (let link = start[near[i]]; link < start[near[i] + 1]; link++) {
        if (!isMet[block[link]]) near.push(block[link]);
        isMet[block[link]] = 1;
      }
    }
  }
  return near.slice(0, MOST_BLOCKS);
}
