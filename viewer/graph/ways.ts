import type { Rows } from "../../query/algorithms/adjacency.ts";
import { onSimplePaths } from "../../query/algorithms/simple_paths.ts";
import type { Graph } from "./graph.ts";

/** The ways from one node to another. */
export interface Ways {
  /** The nodes of the shortest ways, step by step. Empty if there is no way. */
  steps: number[][];
  /** The edges of the shortest ways. */
  edges: number[];
  /** How many shortest ways there are, as rows of nodes. */
  count: number;
  /** The nodes on any way, as the query `between` finds them. */
  all: number[];
}

/** Finds the ways by a breadth-first search from each end. */
export function waysBetween(graph: Graph, from: number, to: number): Ways {
  const [gone, left] = [distances(graph.out, from), distances(graph.in, to)];
  if (gone[to] < 0) return { steps: [], edges: [], count: 0, all: [] };
  const steps = [[from]], edges: number[] = [];
  const counts = new Map([[from, 1]]);
  for (let rest = gone[to] - 1; rest >= 0; rest--) {
    const step: number[] = [];
    for (const node of steps.at(-1)!) {
      for (const [next, between] of graph.neighboursOf(node, "out")) {
        if (left[next] !== rest) continue;
        if (!counts.has(next)) step.push(next);
        counts.set(next, (counts.get(next) ?? 0) + counts.get(node)!);
        for (const edge of between) edges.push(edge);
      }
    }
    steps.push(step);
  }
  const isOn = graph.directed ? undefined : onSimplePaths(graph, [from], [to]);
  const all = [...gone.keys()]
    .filter((node) => isOn ? isOn[node] : gone[node] >= 0 && left[node] >= 0);
  return { steps, edges, count: counts.get(to)!, all };
}

/** The fewest edges from `source` to each node, or -1. */
function distances({ starts, others }: Rows, source: number): Int32Array {
  const found = new Int32Array(starts.length - 1).fill(-1);
  found[source] = 0;
  const queue = [source];
  for (const node of queue) {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (found[others[at]] >= 0) continue;
      found[others[at]] = found[node] + 1;
      queue.push(others[at]);
    }
  }
  return found;
}
