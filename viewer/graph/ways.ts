import type { Rows } from "../../query/algorithms/adjacency.ts";
import { onSimplePaths } from "../../query/algorithms/simple_paths.ts";
import type { Graph } from "./graph.ts";

/** Where ways start or end: a node, or any node of a group. */
export interface End {
  name: string;
  nodes: readonly number[];
  isGroup: boolean;
}

/** The ways from one end to another. */
export interface Ways {
  /** The nodes of the shortest ways, step by step. Empty if there is no way. */
  steps: number[][];
  /** The edges of the shortest ways. */
  edges: number[];
  /** How many shortest ways there are, as rows of nodes. */
  count: number;
  /** One of them. */
  first: number[];
  /** The nodes on any way, as the query `between` finds them. */
  all: number[];
}

/** Finds the ways by a breadth-first search from each end. */
export function waysBetween(
  graph: Graph,
  from: End,
  to: End,
): Ways {
  const { walks, facts } = graph;
  const [sources, targets] = [apart(from, to), apart(to, from)];
  const gone = distances(walks.out, sources),
    left = distances(walks.in, targets);
  const length = sources.reduce(
    (least, node) => left[node] < 0 ? least : Math.min(least, left[node]),
    Infinity,
  );
  if (length === Infinity) {
    return { steps: [], edges: [], count: 0, first: [], all: [] };
  }
  const steps = [sources.filter((node) => left[node] === length)];
  const counts = new Map(steps[0].map((node) => [node, 1]));
  const edges: number[] = [], first = [steps[0][0]];
  for (let rest = length - 1; rest >= 0; rest--) {
    const step: number[] = [];
    for (const node of steps.at(-1)!) {
      for (const [next, between] of graph.neighboursOf(node, "out", walks)) {
        if (left[next] !== rest) continue;
        if (!counts.has(next)) step.push(next);
        counts.set(next, (counts.get(next) ?? 0) + counts.get(node)!);
        for (const edge of between) {
          edges.push(facts.twoWay?.[edge - facts.tails.length] ?? edge);
        }
      }
    }
    steps.push(step);
    // The first node of a step was found from the first of the step before.
    first.push(step[0]);
  }
  const isOn = graph.directed
    ? undefined
    : onSimplePaths(graph, sources, targets);
  const all = [...gone.keys()]
    .filter((node) => isOn ? isOn[node] : gone[node] >= 0 && left[node] >= 0);
  const count = steps.at(-1)!.reduce((sum, node) => sum + counts.get(node)!, 0);
  return { steps, edges, count, first, all };
}

/** The nodes of an end. What lies in both belongs to the smaller one. */
export function apart({ nodes }: End, other: End): number[] {
  const taken = new Set(other.nodes.length < nodes.length ? other.nodes : []);
  return nodes.filter((node) => !taken.has(node));
}

/** The fewest edges from any of `sources` to each node, or -1. */
function distances({ starts, others }: Rows, sources: number[]): Int32Array {
  const found = new Int32Array(starts.length - 1).fill(-1),
    queue = [...sources];
  for (const node of queue) found[node] = 0;
  for (const node of queue) {
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      if (found[others[at]] >= 0) continue;
      found[others[at]] = found[node] + 1;
      queue.push(others[at]);
    }
  }
  return found;
}
