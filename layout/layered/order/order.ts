// Needs: the blocks.
// Leaves: one order of them all, with few crossings, in which each cluster is
// in one piece between its two sides.
//
// Depth-first searches give first orders, which sweeps up and down improve. A
// graph that is not small gets one more, from spreading its nodes out on a line.
// Sifting mends the detail of the best. The work is bounded in steps, so that the
// result does not depend on a clock.
import { clamp } from "../../geometry/boxes.ts";
import type { Blocks } from "../blocks.ts";
import { commonCluster, type Problem } from "../problem.ts";
import { arrange, findPrecedence, type Precedence } from "./arrange.ts";
import { countCrossings, positionsIn } from "./crossings.ts";
import { searchKeys } from "./search.ts";
import { Sifter } from "./sift.ts";
import { spreadKeys } from "./spread.ts";
import { sweep } from "./sweep.ts";

/** The most blocks that get every effort, since it costs next to nothing. */
const SMALL = 200;
/**
 * The most blocks for which both kinds of first order are sifted to the end.
 * Among clusters, a short sifting is a worse guide to the better one.
 */
const MIDDLING = { plain: 500, clustered: 700 };
/** The blocks that all starts together may sweep, and may sift. */
const SWEPT_BLOCKS = 1400;
const SIFTED_BLOCKS = 500;
const MOST_STARTS = 8;

/** Where sweeps cost between these shares of spreading, a short sifting decides. */
const CLOSE = { least: 0.7, most: 1.1 };

/** How hard to sift. */
interface Effort extends Pick<Sifter, "reach" | "patience"> {
  /** The swaps to try for each block, after which no round begins. */
  steps: number;
  /** The share of the cost that a round must gain. */
  gain: number;
}
const THOROUGH: Effort = {
  reach: 400,
  patience: 40,
  steps: 2000,
  gain: 1 / 500,
};
const SHORT: Effort = { reach: 60, patience: 20, steps: 0, gain: 0 };

function effortFor(count: number, isClustered: boolean): Effort {
  const isBrisk = count > 3000 || !isClustered;
  return {
    reach: count > 50_000 ? 100 : 300,
    patience: isBrisk ? 20 : 40,
    steps: clamp(3e6 / count, 450, THOROUGH.steps),
    gain: isBrisk ? 1 / 250 : THOROUGH.gain,
  };
}

/** An order and what it costs. */
interface Candidate {
  order: Int32Array;
  cost: number;
}

export function orderBlocks(problem: Problem, blocks: Blocks): Int32Array {
  const { count } = blocks, precedence = findPrecedence(problem, blocks);
  const afford = (budget: number): number =>
    clamp(Math.floor(budget / count), 1, MOST_STARTS);
  const byCost = (a: Candidate, b: Candidate): number => a.cost - b.cost;
  const starts = afford(SWEPT_BLOCKS),
    isClustered = problem.clusters.length > 1;
  const isMiddling = count <= MIDDLING[isClustered ? "clustered" : "plain"];
  const sweeps = isMiddling ? 12 : 2;
  const swept: Candidate[] = [];
  for (let start = 0; start < starts; start++) {
    swept.push(sweepFrom(problem, blocks, precedence, start, sweeps));
    if (swept[start].cost === 0) return swept[start].order;
  }
  swept.sort(byCost);
  const bestSifted = (candidates: Candidate[]): Int32Array =>
    candidates.map((each) =>
      judged(blocks, sifted(blocks, precedence, each, THOROUGH).order)
    ).sort(byCost)[0].order;
  if (count <= SMALL) return bestSifted(swept.slice(0, afford(SIFTED_BLOCKS)));

  const keys = spreadKeys(problem, blocks, searchKeys(blocks, 0));
  let pair = [swept[0], judged(blocks, arrange(blocks, keys, precedence))];
  if (isMiddling) return bestSifted(pair);
  const share = pair[0].cost / pair[1].cost;
  if (share > CLOSE.least && share < CLOSE.most) {
    pair = pair.map((each) => sifted(blocks, precedence, each, SHORT));
  }
  return sifted(
    blocks,
    precedence,
    pair.sort(byCost)[0],
    effortFor(count, isClustered),
  )
    .order;
}

/** Moves segments to where they cross less, but never just before the `glued`. */
export function siftSegments(
  problem: Problem,
  blocks: Blocks,
  order: Int32Array,
  glued: Uint8Array,
): void {
  const sifter = new Sifter(blocks, order, findPrecedence(problem, blocks));
  Object.assign(sifter, {
    glued,
    reach: THOROUGH.reach,
    patience: THOROUGH.patience,
  });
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
  sweeps: number,
): Candidate {
  let order = arrange(blocks, searchKeys(blocks, start), precedence);
  let best = judged(blocks, order);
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

/** The order is changed in place. */
function sifted(
  blocks: Blocks,
  precedence: Precedence,
  { order, cost }: Candidate,
  effort: Effort,
): Candidate {
  const { count, firstSide } = blocks;
  const sifter = new Sifter(blocks, order, precedence);
  sifter.reach = effort.reach;
  sifter.patience = effort.patience;
  for (let round = 0, idle = 0; idle < 2 && cost > 0; round++) {
    let gain = 0;
    for (let cluster = 1; firstSide + 2 * cluster < count; cluster++) {
      if (round % 3 === 0) gain += sifter.siftCluster(cluster);
    }
    const drift = count > SMALL ? round % 2 * 2 - 1 : 0, before = order.slice();
    for (let i = 0; i < count; i++) {
      const block = before[drift > 0 ? count - 1 - i : i];
      if (block < firstSide) gain += sifter.siftBlock(block, drift);
    }
    cost -= gain;
    idle = gain > cost * effort.gain ? 0 : idle + 1;
    if (sifter.steps > effort.steps * count) break;
  }
  return { order, cost };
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
