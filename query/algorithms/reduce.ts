// The edges that no others imply.
//
// Needs: any graph.
// Leaves: 1 for each edge that stays. Every node reaches what it did, a node with
// loops keeps the first, and of parallel edges the first stays.
// Method: an undirected graph keeps a spanning forest. In a directed one, the
// strongly connected components form a DAG, whose reduction is unique: a search
// from each of a node's successors, the earliest in topological order first, finds
// those that are reached without their edge. Within a component the fewest edges
// are NP-hard to find, so a tree out of one node and a tree into it are kept, less
// each edge for which a search finds another way.
import { Adjacency, type Rows } from "./adjacency.ts";
import { PathFinder } from "./path_finder.ts";
import { spanningForest } from "./spanning_forest.ts";
import { type Partition, strongComponents } from "./strong_components.ts";

/** How many edges all searches within components may look at, from each end. */
const EFFORT = 3e7;

export function necessaryEdges(graph: Adjacency): Uint8Array {
  const { size, tails, heads, directed } = graph;
  const stays = directed
    ? new Uint8Array(tails.length)
    : spanningForest(graph).inForest;
  if (directed) {
    const partition = strongComponents(graph);
    keepWithinComponents(graph, partition, stays);
    keepAcrossComponents(graph, partition, stays);
  }
  const hasLoop = new Uint8Array(size);
  tails.forEach((tail, edge) => {
    if (tail === heads[edge] && !hasLoop[tail]) hasLoop[tail] = stays[edge] = 1;
  });
  return stays;
}

function keepAcrossComponents(
  { tails, heads }: Adjacency,
  { groupOf, count }: Partition,
  stays: Uint8Array,
): void {
  const group = (node: number): number => groupOf[node];
  const dag = new Adjacency(count, tails.map(group), heads.map(group), true);
  const { starts, others, edges } = dag.out;
  /** The latest node whose search has reached each node, or that has an edge to it. */
  const reachedBy = new Int32Array(count).fill(-1);
  const joinedTo = new Int32Array(count).fill(-1);
  const firstEdge = new Int32Array(count);
  for (let node = 0; node < count; node++) {
    const successors: number[] = [];
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const other = others[at];
      if (other === node || joinedTo[other] === node) continue;
      joinedTo[other] = node;
      firstEdge[other] = edges[at];
      successors.push(other);
    }
    successors.sort((a, b) => b - a);
    const last = successors[successors.length - 1];
    let undecided = successors.length;
    for (const successor of successors) {
      if (reachedBy[successor] === node) continue;
      stays[firstEdge[successor]] = 1;
      undecided--;
      const queue = [successor];
      for (let next = 0; undecided > 0 && next < queue.length; next++) {
        const from = queue[next];
        for (let at = starts[from]; at < starts[from + 1]; at++) {
          const other = others[at];
          // No way leads back up from below the last successor.
          if (other < last || other === from || reachedBy[other] === node) {
            continue;
          }
          reachedBy[other] = node;
          if (joinedTo[other] === node) undecided--;
          queue.push(other);
        }
      }
    }
  }
}

function keepWithinComponents(
  graph: Adjacency,
  { groupOf, count }: Partition,
  stays: Uint8Array,
): void {
  if (count === graph.size) return;
  for (const rows of [graph.out, graph.in]) keepTrees(rows, groupOf, stays);
  const kept: number[] = [];
  stays.forEach((isKept, edge) => isKept && kept.push(edge));
  const tails = kept.map((edge) => graph.tails[edge]);
  const heads = kept.map((edge) => graph.heads[edge]);
  const finder = new PathFinder(new Adjacency(graph.size, tails, heads, true));
  const usable = new Uint8Array(kept.length).fill(1);
  const limits = { usable, effort: Math.max(EFFORT / kept.length, 100) };
  for (let at = kept.length; at--;) {
    usable[at] = 0;
    if (finder.find(tails[at], heads[at], limits)) stays[kept[at]] = 0;
    else usable[at] = 1;
  }
}

/** Keeps a breadth-first tree of each component, from its first node. */
function keepTrees(
  { starts, others, edges }: Rows,
  groupOf: Int32Array,
  stays: Uint8Array,
): void {
  const seen = new Uint8Array(groupOf.length);
  for (let root = 0; root < seen.length; root++) {
    if (seen[root]) continue;
    seen[root] = 1;
    const queue = [root];
    for (const node of queue) {
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        const other = others[at];
        if (seen[other] || groupOf[other] !== groupOf[root]) continue;
        seen[other] = stays[edges[at]] = 1;
        queue.push(other);
      }
    }
  }
}
