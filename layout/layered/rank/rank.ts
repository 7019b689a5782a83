// Needs: the problem.
// Leaves: a rank for each node, from 0, so that edges point down, are at least
// their `minlen` long, and are together as short as their weights ask.
//
// The nodes of a rank group become one variable. Edges that close a cycle in a
// depth-first search are turned round (Gansner and others, "A Technique for
// Drawing Directed Graphs", 1993). Each cluster gets a variable above and one
// below what it holds, which pull together, so that it spans few ranks.
import type { Problem } from "../problem.ts";
import { Constraints } from "../solve/constraints.ts";
import { reversePostorder } from "../solve/depth_first.ts";
import { joinGroups, obey } from "./groups.ts";
import { solveRanks } from "./solve_ranks.ts";

/** What a cluster's height costs, as a number of edges. */
const CLUSTER_WEIGHT = 2;

/** The two choices that make ranks of the constraints. */
export interface Ranker {
  /** A place for each variable. An arc to an earlier place is turned round. */
  orient: typeof reversePostorder;
  solve: typeof solveRanks;
}

/** `rankerFor` is told the variable of each node. */
export function assignRanks(
  problem: Problem,
  rankerFor?: (variable: Int32Array) => Ranker,
): Int32Array {
  const { nodes, edges, clusters } = problem;
  const { variable, bounds } = joinGroups(problem);
  const { orient, solve } = rankerFor?.(variable) ??
    { orient: reversePostorder, solve: solveRanks };
  const bound = new Set(
    bounds.from.map((from, i) => from * nodes.length + bounds.to[i]),
  );
  const ranking = edges.flatMap(
    ({ tail, head, constraint, minlen, weight }) => {
      const from = variable[tail], to = variable[head];
      if (!constraint || from === to) return [];
      const isTurned = bound.size > 0 && bound.has(to * nodes.length + from);
      return [{
        from: isTurned ? to : from,
        to: isTurned ? from : to,
        minlen,
        weight,
      }];
    },
  );
  const place = obey(
    bounds,
    orient(
      nodes.length,
      ranking.map(({ from }) => from).concat(bounds.from),
      ranking.map(({ to }) => to).concat(bounds.to),
    ),
  );

  const constraints = new Constraints(nodes.length + 2 * clusters.length);
  for (const { from, to, minlen, weight } of ranking) {
    if (place[from] < place[to]) constraints.separate(from, to, minlen, weight);
    else constraints.separate(to, from, minlen, weight);
  }
  bounds.length.forEach((gap, i) =>
    constraints.separate(bounds.from[i], bounds.to[i], gap)
  );
  const above = (cluster: number): number => nodes.length + 2 * cluster;
  nodes.forEach(({ cluster }, node) => {
    if (cluster === 0) return;
    constraints.separate(above(cluster), variable[node], 0);
    constraints.separate(variable[node], above(cluster) + 1, 0);
  });
  clusters.forEach(({ parent }, cluster) => {
    if (parent < 0) return;
    constraints.separate(above(cluster), above(cluster) + 1, 0, CLUSTER_WEIGHT);
    if (parent === 0) return;
    constraints.separate(above(parent), above(cluster), 0);
    constraints.separate(above(cluster) + 1, above(parent) + 1, 0);
  });

  const widths = new Float64Array(constraints.variables);
  nodes.forEach(({ width }, node) => {
    widths[variable[node]] += width + problem.settings.nodesep;
  });
  const rank = solve(constraints, widths);
  return variable.map((each) => rank[each]);
}
