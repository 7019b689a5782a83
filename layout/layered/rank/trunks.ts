// Needs: each node's row, and which ends of edges are alike.
// Leaves: the trunks, in which edges with a common end run as one line.
//
// An edge is in one trunk at most. So a line only ever gathers edges on its way
// to one node, or only lets them go on its way from one, and to follow it never
// leads along an edge that is not there. The trunk that saves most goes first.
import { commonCluster, type Problem } from "../problem.ts";
import { Heap } from "../solve/heap.ts";
import { addTo } from "../solve/lists.ts";

export interface Trunk {
  /** Whether the common end is the lower one. */
  gathers: boolean;
  edges: number[];
}

export function findTrunks(
  { nodes, edges, clusters, settings }: Problem,
  row: Int32Array,
): Trunk[] {
  if (settings.splines === "line") return [];
  const passed = (edge: number): number =>
    Math.abs(row[edges[edge].tail] - row[edges[edge].head]) - 1;
  const alike = new Map<number, number[]>();
  edges.forEach(({ tail, head, kinds, label }, edge) => {
    // A label stands beside a piece that its edge has to itself.
    if (!kinds || passed(edge) < (label ? 1 : 0)) return;
    // A trunk stays in the cluster that holds both ends of its edges.
    const home = commonCluster(
      clusters,
      nodes[tail].cluster,
      nodes[head].cluster,
    );
    kinds.forEach((kind, isHead) => {
      const gathers = row[tail] < row[head] === !!isHead;
      const key = 2 * (kind * clusters.length + home) + Number(gathers);
      if (kind >= 0) addTo(alike, key, edge);
    });
  });

  const trunks: Trunk[] = [], isTaken = new Uint8Array(edges.length);
  const heap = new Heap();
  const offer = (key: number, list: number[]): void => {
    if (list.length < 2) return;
    const spans = list.map((edge) => passed(edge) + 0.01).sort((a, b) => b - a);
    alike.set(key, list);
    heap.push(key, spans.reduce((saved, span) => saved - span, spans[0]));
  };
  alike.forEach((list, key) => offer(key, list));
  while (heap.size > 0) {
    const key = heap.pop(), list = alike.get(key)!;
    const free = list.filter((edge) => !isTaken[edge]);
    if (free.length < list.length) offer(key, free);
    else {
      for (const edge of free) isTaken[edge] = 1;
      trunks.push({ gathers: key % 2 === 1, edges: free });
    }
  }
  return trunks;
}
