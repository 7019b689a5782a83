// Needs: the blocks.
// Leaves: one order of them all, with few crossings, in which each cluster is
// in one piece between its two sides.
//
// Depth-first searches give first orders, of which the best go on.
// Sweeps up and down find the large shape, and sifting mends the detail. The
// work is bounded in steps, so that the result does not depend on a clock.
import { clamp } from "../../geometry/boxes.ts";
import type { Blocks } from "../blocks.ts";
import { commonCluster, type Problem } from "../problem.ts";
import { arrange, findPrecedence, type Precedence } from "./arrange.ts";
import { countCrossings, positionsIn } from "./crossings.ts";
import { searchKeys } from "./search.ts";
import { Sifter } from "./sift.ts";
import { sweep } from "./sweep.ts";

const SWEEPS = { least: 4, more: 8 };
/** The blocks that all starts together may sweep, and may sift. */
const SWEPT_BLOCKS = 1400;
const SIFTED_BLOCKS = 500;
const MOST_STARTS = 8;
/** For sifting: the swaps to try in all and in one search, and when to give up. */
const STEPS_PER_BLOCK = 2000;
const REACH = 400;
const PATIENCE = 40;

/** The share of the sweeping and sifting that is spent on so many blocks. */
function effortFor(count: number): number {
  return count > 50_000 ? 0.25 : count > 1500 ? 0.5 : 1;
}

/** An order and what it costs. */
interface Candidate {
  order: Int32Array;
  cost: number;
}

export function orderBlocks(problem: Problem, blocks: Blocks): Int32Array {
  const precedence = findPrecedence(problem, blocks);
  const afford = (budget: number): number =>
    clamp(Math.floor(budget / blocks.count), 1, MOST_STARTS);
  const byCost = (a: Candidate, b: Candidate): number => a.cost - b.cost;
  const swept: Candidate[] = [];
  for (let start = 0; start < Math.max(2, afford(SWEPT_BLOCKS)); start++) {
    swept.push(sweepFrom(problem, blocks, precedence, start));
    if (swept[start].cost === 0) return swept[start].order;
  }
  return swept.sort(byCost).slice(0, afford(SIFTED_BLOCKS)).map((each) => {
    sift(new Sifter(blocks, each.order, precedence), blocks, each);
    return judged(blocks, each.order);
  }).sort(byCost)[0].order;
}

/** Moves segments to where they cross less, but never just before the `glued`. */
export function siftSegments(
  problem: Problem,
  blocks: Blocks,
  order: Int32Array,
  glued: Uint8Array,
): void {
  const sifter = new Sifter(blocks, order, findPrecedence(problem, blocks));
  Object.assign(sifter, { glued, reach: REACH, patience: PATIENCE });
  for (let round = 0; round < 3; round++) {
    for (const block of round % 2 ? order.toReversed() : order.slice()) {
      const isSegment = block >= blocks.firstSegment &&
        block < blocks.firstSide;
      if (isSegment) sifter.siftBlock(block, 0);
    }
  }
}

function judged(blocks: Blocks, order: Int32Array): Candidate {
  return { order, cost: countCrossings(blocks, order) };
}

function sweepFrom(
  problem: Problem,
  blocks: Blocks,
  precedence: Precedence,
  start: number,
): Candidate {
  let order = arrange(blocks, searchKeys(blocks, start), precedence);
  let best = judged(blocks, order);
  const sweeps = SWEEPS.least + SWEEPS.more * effortFor(blocks.count);
  for (let i = 0; i < sweeps && best.cost > 0; i++) {
    if (problem.clusters.length > 2 && i % 2 === 0 && i > 0) {
      order = arrange(blocks, clusterKeys(problem, blocks, order), precedence);
    }
    order = sweep(blocks, order, (i + start) % 2 === 0, i % 4 > 1);
    if (precedence.groups.length > 0) {
      order = arrange(blocks, positionsIn(order), precedence);
    }
    const found = judged(blocks, order);
    if (found.cost < best.cost) best = found;
  }
  return best;
}

function sift(
  sifter: Sifter,
  { count, firstSide }: Blocks,
  { order, cost }: Candidate,
): void {
  const effort = effortFor(count);
  sifter.reach = REACH * effort;
  sifter.patience = PATIENCE;
  for (let round = 0, idle = 0; idle < 2 && cost > 0; round++) {
    let gain = 0;
    for (let cluster = 1; firstSide + 2 * cluster < count; cluster++) {
      if (round % 3 === 0) gain += sifter.siftCluster(cluster);
    }
    const drift = count > 200 ? round % 2 * 2 - 1 : 0;
    for (const block of drift > 0 ? order.toReversed() : order.slice()) {
      if (block < firstSide) gain += sifter.siftBlock(block, drift);
    }
    cost -= gain;

    idle = gain > cost / 500 ? 0 : idle + 1;
    if (sifter.steps > STEPS_PER_BLOCK * count * effort) break;
  }
}

/** Blocks stay, and a cluster goes to the mean of the nodes it has edges to. */
function clusterKeys(
  { edges, clusters }: Problem,
  { firstSide, cluster }: Blocks,
  order: Int32Array,
): Float64Array {
  const key = Float64Array.from(positionsIn(order));
  const sum = clusters.map((_, each) =>
    (key[firstSide + 2 * each] + key[firstSide + 2 * each + 1]) / 2
  );
  const count = clusters.map(() => 1);
  for (const { tail, head } of edges) {
    const common = commonCluster(clusters, cluster[tail], cluster[head]);
    for (const node of [tail, head]) {
      for (let at = cluster[node]; at !== common; at = clusters[at].parent) {
        sum[at] += key[tail + head - node];
        count[at]++;
      }
    }
  }
  sum.forEach((total, each) => key[firstSide + 2 * each] = total / count[each]);
  return key;
}
