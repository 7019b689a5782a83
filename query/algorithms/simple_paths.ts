// The nodes on the paths from some nodes to others that visit no node twice.
//
// Needs: an undirected graph.
// Leaves: 1 for each such node.
// Method: a new node is joined to all sources, another to all targets, and the two
// to each other. The paths are then the biconnected component of that last edge. A
// depth-first search starts along it, and a node belongs if its parent does and
// its subtree has an edge to above that parent.
import { Adjacency } from "./adjacency.ts";

export function onSimplePaths(
  { size, tails, heads }: Adjacency,
  sources: number[],
  targets: number[],
): Uint8Array {
  const [from, to] = [size, size + 1];
  const { starts, others } = new Adjacency(
    size + 2,
    [...tails, ...sources, ...targets],
    [...heads, ...sources.map(() => from), ...targets.map(() => to)],
    false,
  ).out;
  const order = new Int32Array(size + 2);
  const low = new Int32Array(size + 2);
  const parent = new Int32Array(size + 2);
  const next = starts.slice();
  const visited = [from, to];
  order[from] = 1;
  order[to] = low[to] = 2;
  parent[to] = from;
  for (let node = to; node !== from;) {
    if (next[node] === starts[node + 1]) {
      low[parent[node]] = Math.min(low[parent[node]], low[node]);
      node = parent[node];
      continue;
    }
    const other = others[next[node]++];
    if (order[other]) low[node] = Math.min(low[node], order[other]);
    else {
      order[other] = low[other] = visited.push(other);
      parent[other] = node;
      node = other;
    }
  }
  const belongs = new Uint8Array(size + 2);
  belongs[to] = 1;
  for (const node of visited.slice(2)) {
    const above = parent[node];
    if (belongs[above] && low[node] < order[above]) belongs[node] = 1;
  }
  return belongs.subarray(0, size);
}
