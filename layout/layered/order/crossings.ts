// Needs: an order of the blocks.
// Leaves: its cost: two for each crossing of edges, and one where an edge
// crosses a cluster's side. An edge within a layer crosses all that it spans.
//
// Between two layers, links cross where their ends are in opposite orders,
// which a Fenwick tree counts (Barth, Jünger and Mutzel, 2002). Segments keep
// their order, so a link crosses as many of them as lie between its ends.
import type { Blocks } from "../blocks.ts";
import { placesByKey } from "../solve/lists.ts";

/** What it costs to cross a block. */
export function crossingCost(blocks: Blocks, block: number): number {
  return block < blocks.firstSide ? 2 : 1;
}

/** The place of each block in `order`. */
export function positionsIn(order: Int32Array): Int32Array {
  const position = new Int32Array(order.length);
  for (let i = 0; i < order.length; i++) position[order[i]] = i;
  return position;
}

export function countCrossings(blocks: Blocks, order: Int32Array): number {
  const { count, layerCount, top, bottom, above, below, beside } = blocks;
  const position = positionsIn(order);
  const starting = placesByKey(order.map((block) => top[block]), layerCount);
  const ending = placesByKey(order.map((block) => bottom[block]), layerCount);
  const present = new FenwickTree(count), linked = new FenwickTree(count);
  const between = (a: number, b: number): number =>
    present.sumBelow(Math.max(a, b)) - present.sumBelow(Math.min(a, b) + 1);

  let cost = 0;
  for (let layer = 0; layer < layerCount; layer++) {
    const from = starting.start[layer], to = starting.start[layer + 1];
    // Here `present` holds the blocks that pass from the layer above.
    let seen = 0;
    for (let i = from; i < to; i++) {
      const at = starting.items[i], block = order[at];
      const first = above.start[block], end = above.start[block + 1];
      for (let link = first; link < end; link++) {
        const other = position[above.block[link]];
        cost += between(at, other) + 2 * (seen - linked.sumBelow(other + 1));
      }
      for (let link = first; link < end; link++, seen++) {
        linked.add(position[above.block[link]], 1);
      }
    }
    for (let i = from; i < to; i++) {
      const at = starting.items[i], block = order[at];
      present.add(at, crossingCost(blocks, block));
      for (
        let link = above.start[block];
        link < above.start[block + 1];
        link++
      ) {
        linked.add(position[above.block[link]], -1);
      }
    }
    for (let i = from; i < to; i++) {
      const at = starting.items[i], block = order[at];
      for (let l = beside.start[block]; l < beside.start[block + 1]; l++) {
        cost += between(at, position[beside.block[l]]) / 2;
      }
    }
    for (let i = ending.start[layer]; i < ending.start[layer + 1]; i++) {
      present.add(
        ending.items[i],
        -crossingCost(blocks, order[ending.items[i]]),
      );
    }
  }

  // Links of one node cross if its ports are in the other order.
  for (const { start, block, port, ownPort } of [above, below]) {
    if (ownPort.every((share) => share === 0)) continue;
    for (let node = 0; node < blocks.firstSegment; node++) {
      const end = Math.min(start[node + 1], start[node] + 64);
      for (let a = start[node]; a < end; a++) {
        for (let b = start[node]; b < a; b++) {
          const far = position[block[a]] + port[a] - position[block[b]] -
            port[b];
          if (far * (ownPort[a] - ownPort[b]) < 0) {
            cost += block[a] === block[b] ? 1 : 2;
          }
        }
      }
    }
  }
  return cost;
}

class FenwickTree {
  #sums: Int32Array;

  constructor(size: number) {
    this.#sums = new Int32Array(size + 1);
  }

  add(at: number, amount: number): void {
    const sums = this.#sums;
    for (let i = at + 1; i < sums.length; i += i & -i) sums[i] += amount;
  }

  sumBelow(end: number): number {
    let sum = 0;
    for (let i = end; i > 0; i -= i & -i) sum += this.#sums[i];
    return sum;
  }
}
