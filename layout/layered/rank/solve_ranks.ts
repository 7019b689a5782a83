// Needs: constraints that are all hard, and form no cycle.
// Leaves: whole values that satisfy them.
//
// Longest paths give a first answer, which moving one variable at a time
// improves. If that leaves an arc slack, the network simplex finds the best
// answer, unless it runs out of steps or the graph is huge. Last, a variable
// that costs the same on several ranks goes to the one that is least crowded.
import type { Constraints } from "../solve/constraints.ts";
import { reversePostorder } from "../solve/depth_first.ts";
import { listOf, placesByKey } from "../solve/lists.ts";
import { networkSimplex } from "../solve/network_simplex.ts";

const STEPS_PER_ARC = 2000;
/** Past this, its time grows far faster than the few per cent of length that it saves. */
const MOST_ARCS = 50_000;

/** `widths` says how much of a rank each variable fills. */
export function solveRanks(
  constraints: Constraints,
  widths: Float64Array,
): Float64Array {
  const { variables, from, to, length, weight } = constraints;
  const entering = placesByKey(to, variables);
  const leaving = placesByKey(from, variables);
  const order = new Int32Array(variables);
  reversePostorder(variables, from, to).forEach((at, i) => order[at] = i);
  /** Above 0 where a greater value costs less. */
  const pull = new Float64Array(variables);
  weight.forEach((each, arc) => {
    pull[from[arc]] += each;
    pull[to[arc]] -= each;
  });

  let rank: Float64Array = new Float64Array(variables);
  const lowest = (variable: number): number =>
    listOf(entering, variable)
      .reduce((most, arc) => Math.max(most, rank[from[arc]] + length[arc]), 0);
  const highest = (variable: number): number =>
    listOf(leaving, variable).reduce(
      (least, arc) => Math.min(least, rank[to[arc]] - length[arc]),
      Infinity,
    );
  for (const variable of order) rank[variable] = lowest(variable);
  for (const variable of order.reverse()) {
    const limit = highest(variable);
    if (pull[variable] >= 0 && limit < Infinity && isPulled(variable)) {
      rank[variable] = limit;
    }
  }
  const isSlack = (arc: number): boolean =>
    weight[arc] > 0 && rank[to[arc]] - rank[from[arc]] > length[arc];
  if (from.length <= MOST_ARCS && from.some((_, arc) => isSlack(arc))) {
    rank = networkSimplex(constraints, STEPS_PER_ARC * from.length)?.least ??
      rank;
  }

  const filled = new Map<number, number>();
  const fill = (at: number, by: number) =>
    filled.set(at, (filled.get(at) ?? 0) + by);
  widths.forEach((width, variable) => width && fill(rank[variable], width));
  widths.forEach((width, variable) => {
    if (!width || pull[variable] !== 0 || !isPulled(variable)) return;
    const low = lowest(variable), high = Math.min(highest(variable), low + 64);
    fill(rank[variable], -width);
    let best = low;
    for (let at = low; at <= high; at++) {
      if ((filled.get(at) ?? 0) < (filled.get(best) ?? 0)) best = at;
    }
    fill(rank[variable] = best, width);
  });
  return rank;

  function isPulled(variable: number): boolean {
    return listOf(leaving, variable).some((arc) => weight[arc] > 0);
  }
}
