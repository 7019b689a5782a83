// Needs: the blocks, and where they were.
// Leaves: an order in which those that keep their place keep their order, and
// the others stand where they cross least.
//
// Layer by layer, the blocks that start there go in between the segments that
// pass, by how many of those were left of them. `dot` lets long edges cross
// midway, which segments cannot: those then trade places, in the trace too, so
// that as many pass between any two nodes as did.
import type { Blocks } from "../blocks.ts";
import { arrange, findPrecedence } from "../order/arrange.ts";
import { Sifter } from "../order/sift.ts";
import type { Problem } from "../problem.ts";
import { listOf, placesByKey } from "../solve/lists.ts";
import type { Menders } from "./earlier.ts";
import type { Trace } from "./trace.ts";

const ROUNDS = 6;
/** The swaps that all searches of one round may try, for each block. */
const STEPS_PER_BLOCK = 100;

export function keepOrder(
  problem: Problem,
  blocks: Blocks,
  trace: Trace,
  isTouched: Uint8Array,
  menders?: Menders,
): Int32Array {
  const { count, firstSide } = blocks;
  const key = earlierPlaces(blocks, trace);
  placeNew(problem, blocks, key);
  const precedence = findPrecedence(problem, blocks);
  const order = arrange(blocks, key, precedence);

  const loose: number[] = [];
  for (let block = firstSide - 1; block >= 0; block--) {
    if (!trace.isStill[block]) loose.push(block);
  }
  if (loose.length === 0 && !isTouched.includes(1)) return order;
  const hasStill = new Uint8Array(problem.clusters.length);
  problem.nodes.forEach(({ cluster }, node) => {
    hasStill[cluster] |= trace.isStill[node];
  });
  const sifter = new Sifter(blocks, order, precedence);
  sifter.reach = 200 + Math.floor(STEPS_PER_BLOCK * count / (loose.length + 1));
  for (let round = 0; round < ROUNDS; round++) {
    let gain = 0;
    for (const block of loose) gain += sifter.siftBlock(block, 0);
    for (let each = hasStill.length - 1; each > 0; each--) {
      hasStill[problem.clusters[each].parent] |= hasStill[each];
      if (!hasStill[each] && round < 2) gain += sifter.siftCluster(each);
    }
    if (gain === 0) break;
  }
  for (const block of menders?.tidy(blocks, order, sifter, isTouched) ?? []) {
    const at = trace.start[block];
    trace.x.fill(NaN, at + blocks.top[block], at + blocks.bottom[block] + 1);
    trace.isStill[block] = 0;
  }
  return order;
}

/** Each block's place in an order that fits the trace, or `NaN` if it has none. */
function earlierPlaces(blocks: Blocks, { start, x }: Trace): Float64Array {
  const { count, firstSide, layerCount, top, bottom } = blocks;
  const starting = placesByKey(top, layerCount);
  /** The order so far, as a linked list from the graph's left side. */
  const next = new Int32Array(count).fill(-1);
  let row = new Int32Array(count), merged = new Int32Array(count), size = 0;
  const xs = new Float64Array(count), lastX = new Float64Array(count);
  for (let layer = 0; layer < layerCount; layer++) {
    let passing = 0, isSorted = true;
    for (let i = 0; i < size; i++) {
      const block = row[i];
      if (bottom[block] < layer) continue;
      row[passing] = block;
      xs[passing] = x[start[block] + layer];
      if (passing > 0 && xs[passing] < xs[passing - 1]) isSorted = false;
      passing++;
    }
    if (!isSorted) xs.subarray(0, passing).sort();
    const fresh: number[] = [];
    for (const block of listOf(starting, layer)) {
      lastX[block] = x[start[block] + layer];
      if (!Number.isNaN(lastX[block])) fresh.push(block);
    }
    fresh.sort((a, b) => lastX[a] - lastX[b]);

    size = 0;
    for (let i = 0, j = 0; i < passing || j < fresh.length;) {
      if (j === fresh.length || (i < passing && xs[i] <= lastX[fresh[j]])) {
        x[start[row[i]] + layer] = lastX[row[i]] = xs[i];
        merged[size++] = row[i++];
        continue;
      }
      // Among blocks of other layers it goes by x, for what is new to pass by.
      const block = fresh[j++], end = i < passing ? row[i] : -1;
      let before = size > 0 ? merged[size - 1] : firstSide;
      while (next[before] !== end && lastX[next[before]] < lastX[block]) {
        before = next[before];
      }
      next[block] = next[before];
      merged[size++] = next[before] = block;
    }
    [row, merged] = [merged, row];
  }
  const place = new Float64Array(count).fill(NaN);
  for (let i = 0, block = next[firstSide]; block >= 0; block = next[block]) {
    place[block] = i++;
  }
  return place;
}

/** Gives a key to each block that has none, and to each cluster its middle. */
function placeNew(
  { nodes, edges, clusters }: Problem,
  { count, firstSegment, firstSide, edgeOf, above, below, cluster }: Blocks,
  key: Float64Array,
): void {
  const incident = placesByKey(
    edges.map(({ tail }) => tail).concat(edges.map(({ head }) => head)),
    nodes.length,
  );
  const neighboursOf = (node: number): number[] =>
    Array.from(listOf(incident, node), (end) => {
      const { tail, head } = edges[end % edges.length];
      return tail + head - node;
    });
  // Outward from the old nodes, each new one goes to its median neighbour.
  const isPlaced = (node: number): boolean => !Number.isNaN(key[node]);
  const fresh = nodes.flatMap((_, node) => isPlaced(node) ? [] : [node]);
  const queue = fresh.filter((node) => neighboursOf(node).some(isPlaced));
  for (const node of queue) {
    if (isPlaced(node)) continue;
    const others = neighboursOf(node);
    const keys = others.filter(isPlaced).map((other) => key[other]);
    key[node] = keys.sort((a, b) => a - b)[keys.length >> 1];
    for (const other of others) if (!isPlaced(other)) queue.push(other);
  }
  for (const node of fresh) if (!isPlaced(node)) key[node] = count;

  const degree = (node: number): number =>
    above.start[node + 1] - above.start[node] +
    below.start[node + 1] - below.start[node];
  for (let block = firstSegment; block < firstSide; block++) {
    if (isPlaced(block)) continue;
    const { tail, head } = edges[edgeOf[block - firstSegment]];
    key[block] = key[degree(tail) < degree(head) ? tail : head];
  }
  const inside = new Float64Array(clusters.length);
  for (const node of fresh) inside[cluster[node]] = key[node];
  for (let each = clusters.length - 1; each > 0; each--) {
    const side = firstSide + 2 * each;
    key[side] = isPlaced(side) ? (key[side] + key[side + 1]) / 2 : inside[each];
    inside[clusters[each].parent] = key[side];
  }
}
