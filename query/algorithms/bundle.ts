// The edges between groups of nodes, one for each pair.
//
// Needs: edges, and a group for each node. A negative group is none.
// Leaves: a graph of the groups, without loops, whose weights are the sums of
// those of the edges. Its edges are sorted by tail, and are otherwise in order.
// Method: a counting sort by tail, then a mark on each head that the tail has met.
import { Adjacency } from "./adjacency.ts";

/** Edges as numbers. Without weights, each weighs 1. */
export interface Edges {
  readonly directed: boolean;
  readonly tails: ArrayLike<number>;
  readonly heads: ArrayLike<number>;
  readonly weights?: ArrayLike<number>;
}

export type Weighted = Adjacency & { readonly weights: number[] };

export function bundle(
  { directed, tails, heads, weights }: Edges,
  groupOf: ArrayLike<number>,
  count: number,
): Weighted {
  const first = new Int32Array(count).fill(-1);
  const next = new Int32Array(tails.length);
  const far = new Int32Array(tails.length);
  for (let edge = tails.length; edge--;) {
    const tail = groupOf[tails[edge]];
    const head = groupOf[heads[edge]];
    if (tail === head || tail < 0 || head < 0) continue;
    const near = directed || tail < head ? tail : head;
    far[edge] = tail + head - near;
    next[edge] = first[near];
    first[near] = edge;
  }
  const [from, to, sums]: number[][] = [[], [], []];
  const latest = new Int32Array(count).fill(-1);
  for (let tail = 0; tail < count; tail++) {
    const start = sums.length;
    for (let edge = first[tail]; edge >= 0; edge = next[edge]) {
      const head = far[edge];
      if (latest[head] < start) {
        latest[head] = sums.push(0) - 1;
        from.push(tail);
        to.push(head);
      }
      sums[latest[head]] += weights ? weights[edge] : 1;
    }
  }
  return Object.assign(new Adjacency(count, from, to, directed), {
    weights: sums,
  });
}

/** The numbers from 0 to `count - 1`. */
export function upTo(count: number): number[] {
  const numbers = new Array(count);
  for (let at = 0; at < count; at++) numbers[at] = at;
  return numbers;
}
