// Needs: the order.
// Leaves: for each edge within a rank, whether it runs straight between two
// neighbours, or in an arc over or under the nodes.
import type { Ordered } from "../ordered.ts";
import { addTo } from "../solve/lists.ts";
import { exitOf, sidesAcross } from "./ports.ts";

export interface FlatEdge {
  edge: number;
  left: number;
  right: number;
  /** 0 if it is straight, -1 if it leaves its nodes upward, 1 if downward. */
  flow: number;
}

export function findFlatEdges({ problem, layers, order }: Ordered): FlatEdge[] {
  const { nodes, edges } = problem;
  const place = new Int32Array(nodes.length);
  const filled = new Int32Array(layers.count);
  for (const block of order) {
    if (block < nodes.length) place[block] = filled[layers.ofNode[block]]++;
  }

  /** By twice a node, and one more for its right: whether a loop's label may be there. */
  const isNamed = new Set<number>();
  for (const { tail, head, label, tailPort, headPort } of edges) {
    if (tail !== head || !label) continue;
    const side = Number(problem.settings.side > 0);
    isNamed.add(2 * tail + side);
    if (tailPort || headPort) isNamed.add(2 * tail + 1 - side);
  }

  const flats: FlatEdge[] = [];
  const straight = new Map<number, FlatEdge[]>();
  edges.forEach(({ tail, head, tailPort, headPort }, edge) => {
    if (tail === head || layers.ofNode[tail] !== layers.ofNode[head]) return;
    const side = place[tail] < place[head] ? 1 : -1;
    const out = tailPort &&
      exitOf(tailPort, nodes[tail], sidesAcross(side, -1));
    const into = headPort &&
      exitOf(headPort, nodes[head], sidesAcross(-side, -1));
    const isStraight = place[head] - place[tail] === side &&
      (out?.direction.x ?? side) === side &&
      (into?.direction.x ?? -side) === -side;
    const lean = (out?.direction.y ?? 0) + (into?.direction.y ?? 0) ||
      (tailPort?.y ?? 0) + (headPort?.y ?? 0);
    const [left, right] = side > 0 ? [tail, head] : [head, tail];
    const flat = { edge, left, right, flow: lean > 0 ? 1 : -1 };
    flats.push(flat);
    if (isStraight && !isNamed.has(2 * left + 1) && !isNamed.has(2 * right)) {
      addTo(straight, left, flat);
    }
  });
  for (const between of straight.values()) {
    // There is room for one label between two nodes.
    const hasLabel = between.some(({ edge }) => edges[edge].label);
    between.forEach((flat, i) => {
      if (i === 0 || (!hasLabel && i < 3)) flat.flow = 0;
      else flat.flow = i % 2 ? 1 : -1;
    });
  }
  return flats;
}
