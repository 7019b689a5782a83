// What only one node pulls in.
//
// Needs: a directed graph.
// Leaves: the nodes in an order, and for each the nearest one before it through
// which all ways from the sources lead to it, or -1.
// Method: one pass of Cooper, Harvey and Kennedy, "A simple, fast dominance
// algorithm", which leaves the edges that close cycles aside. Common ancestors are
// found by skew-binary jumps, so that a deep tree costs no more than a flat one.
import type { Adjacency } from "./adjacency.ts";
import { upTo } from "./bundle.ts";

export function dominators(
  graph: Adjacency,
): { order: number[]; above: Int32Array } {
  const { size: root, in: { starts, others } } = graph;
  const order = reversePostorder(graph);
  const above = new Int32Array(root + 1).fill(root);
  const jump = above.slice();
  const depth = new Int32Array(root + 1);
  const meet = (one: number, other: number): number => {
    if (depth[one] < depth[other]) return meet(other, one);
    while (depth[one] > depth[other]) {
      one = depth[jump[one]] < depth[other] ? above[one] : jump[one];
    }
    while (one !== other) {
      const step = jump[one] === jump[other] ? above : jump;
      one = step[one];
      other = step[other];
    }
    return one;
  };
  for (const node of order) {
    let top = -1;
    for (let at = starts[node]; at < starts[node + 1]; at++) {
      const user = others[at];
      if (depth[user]) top = top < 0 ? user : meet(top, user);
    }
    above[node] = top = top < 0 ? root : top;
    depth[node] = depth[top] + 1;
    const far = jump[top];
    const isEven = depth[top] - depth[far] === depth[far] - depth[jump[far]];
    jump[node] = isEven ? jump[far] : top;
  }
  return { order, above: above.map((node) => node === root ? -1 : node) };
}

/** The search starts at the sources, then at the earliest nodes that it missed. */
function reversePostorder(graph: Adjacency): number[] {
  const { size, out: { starts, others }, in: { starts: users } } = graph;
  const sources = upTo(size).filter((node) => users[node] === users[node + 1]);
  const next = starts.slice();
  const seen = new Uint8Array(size);
  const order: number[] = [];
  for (const start of sources.concat(upTo(size))) {
    const path = seen[start] ? [] : [start];
    while (path.length > 0) {
      const node = path[path.length - 1];
      seen[node] = 1;
      if (next[node] === starts[node + 1]) order.push(path.pop()!);
      else if (!seen[others[next[node]++]]) path.push(others[next[node] - 1]);
    }
  }
  return order.reverse();
}
