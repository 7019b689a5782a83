// The groups of nodes that cycles join.
//
// Needs: any graph.
// Leaves: a number for each node's group. In a directed graph these are the
// strongly connected components, and an edge between two leads to the lower
// number. In an undirected one they are what is left when the bridges are cut.
// Method: Tarjan's depth-first search with low links, on a stack of its own. An
// undirected edge is not walked back.
import type { Adjacency } from "./adjacency.ts";

/** Nodes in groups, which are numbered from 0. */
export interface Partition {
  groupOf: Int32Array;
  count: number;
}

export function strongComponents(graph: Adjacency): Partition {
  const { size, directed, out: { starts, others, edges } } = graph;
  const groupOf = new Int32Array(size).fill(-1);
  const order = new Int32Array(size);
  const low = new Int32Array(size);
  const entered = new Int32Array(size).fill(-1);
  const next = starts.slice();
  const path: number[] = [];
  const open: number[] = [];
  let time = 0;
  let count = 0;
  const enter = (node: number): void => {
    order[node] = low[node] = ++time;
    path.push(node);
    open.push(node);
  };
  for (let root = 0; root < size; root++) {
    if (!order[root]) enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1];
      if (next[node] < starts[node + 1]) {
        const at = next[node]++;
        const other = others[at];
        if (!order[other]) {
          if (!directed) entered[other] = edges[at];
          enter(other);
        } else if (groupOf[other] < 0 && edges[at] !== entered[node]) {
          low[node] = Math.min(low[node], order[other]);
        }
        continue;
      }
      path.pop();
      if (low[node] < order[node]) {
        const parent = path[path.length - 1];
        low[parent] = Math.min(low[parent], low[node]);
      } else {
        while (groupOf[node] < 0) groupOf[open.pop()!] = count;
        count++;
      }
    }
  }
  return { groupOf, count };
}

/** 1 for each edge that lies on a cycle. */
export function edgesOnCycles(
  { tails, heads }: Adjacency,
  { groupOf }: Partition,
): Uint8Array {
  const onCycle = new Uint8Array(tails.length);
  for (let edge = 0; edge < tails.length; edge++) {
    if (groupOf[tails[edge]] === groupOf[heads[edge]]) onCycle[edge] = 1;
  }
  return onCycle;
}
