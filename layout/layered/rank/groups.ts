// Needs: the problem.
// Leaves: a variable for each node, which the nodes of a rank group share, and
// arcs without a cycle that keep some variables first or last in their clusters.
import type { Problem } from "../problem.ts";
import { Constraints } from "../solve/constraints.ts";
import { reversePostorder } from "../solve/depth_first.ts";
import { Heap } from "../solve/heap.ts";
import { DisjointSets, listOf, placesByKey } from "../solve/lists.ts";

export function joinGroups(
  { nodes, ranks, clusters }: Problem,
): { variable: Int32Array; bounds: Constraints } {
  const sets = new DisjointSets(nodes.length);
  /** By four times a cluster, with two more for its gates, and one for the last. */
  const extremes = new Map<number, { node: number; gap: number }>();
  for (const { rank, nodes: members, cluster } of ranks) {
    for (const node of members) sets.join(members[0], node);
    if (rank === "same") continue;
    const key = 4 * cluster + (nodes[members[0]].gate ? 2 : 0) +
      Number(rank === "max" || rank === "sink");
    const extreme = extremes.get(key) ?? { node: members[0], gap: 0 };
    extremes.set(key, extreme);
    sets.join(extreme.node, members[0]);
    if (rank === "source" || rank === "sink") extreme.gap = 1;
  }
  const variable = Int32Array.from(nodes, (_, node) => sets.find(node));
  const bounds = new Constraints(nodes.length);
  if (extremes.size === 0) return { variable, bounds };

  // Where these clash, a gate wins, or else the outer cluster, or else the first.
  const might = new Map<number, number>();
  const mightOf = (key: number): number =>
    (key & 2) * clusters.length - 2 * clusters[key >> 2].depth - key % 2;
  for (const [key, { node }] of extremes) {
    const at = 2 * variable[node] + key % 2;
    might.set(at, Math.max(might.get(at) ?? -Infinity, mightOf(key)));
  }
  const from: number[] = [], to: number[] = [], gaps: number[] = [];
  nodes.forEach(({ cluster }, node) => {
    for (; cluster >= 0; cluster = clusters[cluster].parent) {
      for (let key = 4 * cluster; key < 4 * cluster + 4; key++) {
        const extreme = extremes.get(key);
        if (!extreme) continue;
        const ends = [variable[extreme.node], variable[node]];
        const [upper, lower] = key % 2 ? ends.reverse() : ends;
        const isOverruled = [2 * lower, 2 * upper + 1].some((at) =>
          might.get(at)! > mightOf(key)
        );
        if (upper === lower || isOverruled) continue;
        from.push(upper);
        to.push(lower);
        gaps.push(extreme.gap);
      }
    }
  });
  const place = reversePostorder(nodes.length, from, to);
  gaps.forEach((gap, i) => {
    if (place[from[i]] < place[to[i]]) bounds.separate(from[i], to[i], gap);
  });
  return { variable, bounds };
}

/** Places like those given, in which each waits for all that have an arc to it. */
export function obey(
  { variables, from, to }: Constraints,
  given: Int32Array,
): Int32Array {
  if (from.length === 0) return given;
  const leaving = placesByKey(from, variables), ready = new Heap();
  const waiting = new Int32Array(variables), place = waiting.slice();
  for (const each of to) waiting[each]++;
  waiting.forEach((count, each) => count || ready.push(each, given[each]));
  for (let at = 0; ready.size > 0; at++) {
    const each = ready.pop();
    place[each] = at;
    for (const arc of listOf(leaving, each)) {
      if (--waiting[to[arc]] === 0) ready.push(to[arc], given[to[arc]]);
    }
  }
  return place;
}
