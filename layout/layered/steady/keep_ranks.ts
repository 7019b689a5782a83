// Needs: the problem, and the levels that its nodes were on.
// Leaves: ranks that satisfy the same constraints as fresh ones, and in which as
// few nodes as may be have left their level.
//
// Within a cycle, the old levels say which edges point up. Each node is held to
// its old rank by a weight, so light that an edge draws a few nodes after it.
// Those that are held firmly, and in nothing's way, are one variable, the ground.
import { positionsIn } from "../order/crossings.ts";
import type { Problem } from "../problem.ts";
import { assignRanks } from "../rank/rank.ts";
import { Constraints } from "../solve/constraints.ts";
import { reversePostorder } from "../solve/depth_first.ts";
import { placesByKey } from "../solve/lists.ts";
import { networkSimplex } from "../solve/network_simplex.ts";
import { type Earlier, SQUEEZED } from "./earlier.ts";

/** What it costs to move a node by a rank, as a number of edges. */
const HOLD = { firm: 3, inUpheaval: 0.5, known: 7 / 32, hint: 1 / 64 };
/** Parts that an edit has set free move in, if they make so many times the ranks needed. */
const HIGHER = 1.1;
const STEPS_PER_ARC = 4000;

/**
 * `isStill` marks the nodes that are known, and on their level still. If ranks
 * may be folded, edges are longer than they need be, and do not pull nodes back.
 */
export function keepRanks(
  problem: Problem,
  earlier: Earlier,
  isFolded: boolean,
): { rank: Int32Array; isStill: Uint8Array } {
  const { level, isKnown, isSame, isUpheaval } = earlier;
  const rankOfLevel = rankLevels(problem, earlier);
  const isFirm = isSame || isFolded;
  /** By variable. */
  const old: number[] = [], hold: number[] = [];
  const rank = assignRanks(problem, (variable) => {
    variable.forEach((each, node) => {
      const weight = !isKnown[node]
        ? HOLD.hint
        : isUpheaval
        ? HOLD.inUpheaval
        : isFirm
        ? HOLD.firm
        : HOLD.known;
      if (level[node] >= 0 && !(hold[each] >= weight)) {
        old[each] = rankOfLevel[level[node]];
      }
      hold[each] = (hold[each] ?? 0) + weight;
    });
    return {
      orient: (count, from, to) => orient(count, from, to, old),
      solve: (constraints) => solve(constraints, old, hold, isFirm),
    };
  });
  const isStill = isKnown.map((is, node) =>
    Number(is > 0 && rank[node] === rankOfLevel[level[node]])
  );
  return { rank, isStill };
}

/** The empty ranks that `minlen` asked for were where the gaps are highest. */
function rankLevels(
  { edges, settings }: Problem,
  { level, levels, curves }: Earlier,
): Int32Array {
  const steps = new Int32Array(levels.length).fill(1);
  const spare = levels.slice(1).map(({ y, height }, i) =>
    y - levels[i].y - (height + levels[i].height) / 2
  );
  const long = edges.flatMap(({ tail, head, minlen, constraint }, edge) => {
    if (minlen < 2 || !constraint || !curves[edge]) return [];
    const from = Math.min(level[tail], level[head]);
    const to = Math.max(level[tail], level[head]);
    return from >= 0 && from < to ? [{ from, to, minlen }] : [];
  }).sort((a, b) => a.to - a.from - (b.to - b.from));
  for (const { from, to, minlen } of long) {
    let lack = minlen;
    for (let gap = from; gap < to; gap++) lack -= steps[gap];
    for (; lack > 0; lack--) {
      let highest = from;
      for (let gap = from; gap < to; gap++) {
        if (spare[gap] > spare[highest]) highest = gap;
      }
      if (spare[highest] < 2 * SQUEEZED * settings.ranksep) break;
      steps[highest]++;
      spare[highest] -= SQUEEZED * settings.ranksep;
    }
  }
  let sum = 0;
  return steps.map((step) => (sum += step) - step);
}

/**
 * An order in which arcs point forward, but within cycles, where the old ranks
 * decide. The strong components are found as Kosaraju did, in two searches.
 */
function orient(
  count: number,
  from: number[],
  to: number[],
  old: number[],
): Int32Array {
  const place = reversePostorder(count, from, to);
  const order = positionsIn(place);
  const { start, items } = placesByKey(to, count);
  const component = new Int32Array(count).fill(-1);
  const depth = new Float64Array(count);
  const stack: number[] = [];
  for (let i = 0; i < count; i++) {
    const first = order[i];
    // A new node is just below the lowest that leads to it.
    let lowest = -1;
    for (let arc = start[first]; arc < start[first + 1]; arc++) {
      const other = from[items[arc]];
      if (place[other] < i) lowest = Math.max(lowest, depth[other]);
    }
    depth[first] = old[first] ?? lowest;
    if (component[first] >= 0) continue;
    component[first] = i;
    for (stack.push(first); stack.length > 0;) {
      const vertex = stack.pop()!;
      for (let arc = start[vertex]; arc < start[vertex + 1]; arc++) {
        const other = from[items[arc]];
        if (component[other] >= 0) continue;
        component[other] = i;
        stack.push(other);
      }
    }
  }
  return positionsIn(
    order.sort((a, b) =>
      component[a] - component[b] || depth[a] - depth[b] || place[a] - place[b]
    ),
  );
}

function solve(
  constraints: Constraints,
  old: number[],
  hold: number[],
  isFirm: boolean,
): Float64Array {
  const { variables, from, to, length, weight } = constraints;
  // The ranks if all that is in the way moved down, and if it all moved up.
  const down = new Float64Array(variables).fill(-Infinity);
  const up = new Float64Array(variables).fill(Infinity);
  hold.forEach((each, variable) => {
    if (each >= HOLD.known) down[variable] = up[variable] = old[variable];
  });
  const place = reversePostorder(variables, from, to);
  const arcs = placesByKey(from.map((each) => place[each]), variables).items;
  const depth = new Float64Array(variables);
  for (let i = 0; i < arcs.length; i++) {
    const a = arcs[i], b = arcs[arcs.length - 1 - i];
    down[to[a]] = Math.max(down[to[a]], down[from[a]] + length[a]);
    depth[to[a]] = Math.max(depth[to[a]], depth[from[a]] + length[a]);
    up[from[b]] = Math.min(up[from[b]], up[to[b]] - length[b]);
  }

  const local = new Constraints(1);
  const localOf = new Int32Array(variables), base = new Float64Array(variables);
  let isSettled = true;
  for (let each = 0; each < variables; each++) {
    const isHeld = hold[each] >= HOLD.firm;
    if (isHeld && down[each] === old[each] && up[each] === old[each]) {
      base[each] = old[each];
      continue;
    }
    localOf[each] = local.variables++;
    if (hold[each] === undefined) continue;
    local.align(0, localOf[each], old[each] ?? 0, hold[each]);
    isSettled = false;
  }
  if (isSettled) return base;
  for (let arc = 0; arc < from.length; arc++) {
    const a = from[arc], b = to[arc];
    if (localOf[a] === localOf[b]) continue;
    const least = length[arc] + base[a] - base[b];
    local.separate(localOf[a], localOf[b], least, weight[arc]);
  }
  const most = Math.ceil(HIGHER * depth.reduce((a, b) => Math.max(a, b)));
  if (!isFirm && old.some((rank) => rank > most + 1)) {
    const first = local.variables++;
    for (let each = 0; each < variables; each++) {
      local.separate(first, localOf[each], -base[each]);
      local.separate(localOf[each], first, base[each] - most);
    }
  }
  const best = networkSimplex(local, STEPS_PER_ARC * (local.from.length + 1));
  if (best) {
    return base.map((rank, i) => rank + best.least[localOf[i]] - best.least[0]);
  }
  const rank = down.map((each) => Math.max(each, 0));
  for (const arc of arcs) {
    rank[to[arc]] = Math.max(rank[to[arc]], rank[from[arc]] + length[arc]);
  }
  return rank;
}
