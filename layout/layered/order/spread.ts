// Needs: a first key for each node.
// Leaves: a key for each block and cluster, by which what is linked is near.
//
// Each node goes to the mean of its neighbours in all layers, again and again,
// and now and then all are spaced out evenly, or they would end in one point.
// That tends to the graph's Fiedler vector, whose large shape sweeps from layer
// to layer seldom find. In the last rounds each cluster is put in one piece.
import type { Blocks } from "../blocks.ts";
import type { Problem } from "../problem.ts";
import { placesByKey } from "../solve/lists.ts";
import { arrange } from "./arrange.ts";

const ROUNDS = 14;
const CLUSTERED_ROUNDS = 3;
const PASSES = 6;
/** The share of the way to the mean that a node goes, so that twins stay apart. */
const STRIDE = 0.9;

export function spreadKeys(
  problem: Problem,
  blocks: Blocks,
  first: Float64Array,
): Float64Array {
  const { edges, clusters } = problem;
  const { count, firstSegment, firstSide, edgeOf } = blocks;
  const ends = new Int32Array(2 * edges.length);
  for (let edge = 0; edge < edges.length; edge++) {
    ends[2 * edge] = edges[edge].tail;
    ends[2 * edge + 1] = edges[edge].head;
  }
  const { start, items } = placesByKey(ends, firstSegment);
  for (let i = 0; i < items.length; i++) items[i] = ends[items[i] ^ 1];

  const key = new Float64Array(count), x = key.subarray(0, firstSegment);
  x.set(first.subarray(0, firstSegment).map((at) => at * x.length / count));
  spaceOut(x);
  for (let round = ROUNDS; round > 0; round--) {
    for (let pass = 0; pass < PASSES; pass++) average(x, start, items);
    if (clusters.length > 1 && round <= CLUSTERED_ROUNDS) {
      centreClusters(problem, blocks, key);
      let place = 0;
      for (const block of arrange(blocks, key)) {
        if (block < firstSegment) x[block] = place++;
      }
    } else spaceOut(x);
  }
  centreClusters(problem, blocks, key);

  // A long edge runs by the end that has fewer edges, and fans out at the other.
  for (let block = firstSegment; block < firstSide; block++) {
    const { tail, head } = edges[edgeOf[block - firstSegment]];
    const a = start[head + 1] - start[head], b = start[tail + 1] - start[tail];
    key[block] = (a * a * x[tail] + b * b * x[head]) / (a * a + b * b);
  }
  return key;
}

function average(x: Float64Array, start: Int32Array, other: Int32Array): void {
  for (let node = 0, i = 0; node < x.length; node++) {
    const end = start[node + 1], degree = end - i;
    let sum = 0;
    for (; i < end; i++) sum += x[other[i]];
    if (degree > 0) x[node] += STRIDE * (sum / degree - x[node]);
  }
}

/** Replaces each value, which is not negative, with its place among all. */
function spaceOut(x: Float64Array): void {
  // A value and its index in one number are sorted with no function to call.
  const count = x.length, packed = new Float64Array(count);
  const fine = Math.min(4096, 2 ** 48 / count / count);
  for (let i = 0; i < count; i++) {
    packed[i] = Math.floor(x[i] * fine) * count + i;
  }
  packed.sort();
  for (let i = 0; i < count; i++) x[packed[i] % count] = i;
}

/** A cluster's key is the mean of its nodes'. */
function centreClusters(
  { clusters }: Problem,
  { firstSegment, firstSide, cluster }: Blocks,
  key: Float64Array,
): void {
  const sum = new Float64Array(clusters.length), size = sum.slice();
  for (let node = 0; node < firstSegment; node++) {
    sum[cluster[node]] += key[node];
    size[cluster[node]]++;
  }
  for (let each = clusters.length - 1; each > 0; each--) {
    sum[clusters[each].parent] += sum[each];
    size[clusters[each].parent] += size[each];
    key[firstSide + 2 * each] = sum[each] / size[each];
  }
}
