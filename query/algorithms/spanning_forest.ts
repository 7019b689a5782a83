// The connected parts of a graph, whichever way its edges point.
//
// Needs: any graph.
// Leaves: the first node of each node's part, and the edges that joined two parts.
// Method: union-find with path halving, over the edges in their order.
import type { Adjacency } from "./adjacency.ts";

export function spanningForest(
  { size, tails, heads }: Adjacency,
): { firstOf: Int32Array; inForest: Uint8Array } {
  const firstOf = new Int32Array(size);
  for (let node = 0; node < size; node++) firstOf[node] = node;
  const find = (node: number): number => {
    while (firstOf[node] !== node) {
      node = firstOf[node] = firstOf[firstOf[node]];
    }
    return node;
  };
  const inForest = new Uint8Array(tails.length);
  for (let edge = 0; edge < tails.length; edge++) {
    const one = find(tails[edge]);
    const other = find(heads[edge]);
    if (one === other) continue;
    firstOf[Math.max(one, other)] = Math.min(one, other);
    inForest[edge] = 1;
  }
  for (let node = 0; node < size; node++) firstOf[node] = find(node);
  return { firstOf, inForest };
}
