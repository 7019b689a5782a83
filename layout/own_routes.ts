// Needs: the nodes' centres.
// Leaves: a route for each edge that has none, if Graphviz would draw it wrongly
// under `nop2`: it ignores `lhead` and `ltail`, and lays parallel curves on each
// other.
import { flagOr, splinesOf } from "./attributes.ts";
import { boxAround, distance, isInside } from "./geometry/boxes.ts";
import { aside, mix } from "./geometry/curves.ts";
import { addTo } from "./layered/solve/lists.ts";
import type { Box, Placement, Point, SizedGraph } from "./types.ts";

/** The distance between the middles of two parallel edges. */
const APART = 16;

/** With more nodes, and unless the graph asks, Graphviz's routes are straight. */
export const MOST_OBSTACLES = 100;

export function addOwnRoutes(
  graph: SizedGraph,
  { nodes, edges }: Required<Placement>,
): void {
  const index = new Map(nodes.map(({ id }, i) => [id, i]));
  const groups = new Map<string, number[]>();
  graph.edges.forEach(({ tail, head, tailPort, headPort }, i) => {
    if (edges[i].curve || edges[i].points || tail === head) return;
    const ends = [[tail, tailPort], [head, headPort]];
    addTo(groups, ends.map((end) => JSON.stringify(end)).sort().join(), i);
  });

  const isCompound = flagOr(graph.attributes?.compound, false);
  const isCurved = /^(spline|polyline)$/.test(splinesOf(graph.attributes)!);
  const boxes = nodes.length > MOST_OBSTACLES
    ? []
    : nodes.map(({ center }, i) => boxAround(center, graph.nodes[i]));
  for (const group of groups.values()) {
    const { tail, head } = graph.edges[group[0]];
    const [from, to] = [tail, head].map((id) => nodes[index.get(id)!].center);
    const endsAtCluster = isCompound && group.some((i) => {
      const { attributes } = graph.edges[i];
      return attributes?.lhead || attributes?.ltail;
    });
    const fansOut = isCurved && group.length > 1 && isClear(from, to, boxes);
    if ((!endsAtCluster && !fansOut) || distance(from, to) === 0) continue;
    group.forEach((i, place) => {
      const by = (place - (group.length - 1) / 2) * APART;
      const middle = aside(from, to, 2 * by);
      const curve = [from, mix(from, middle, 2 / 3), mix(to, middle, 2 / 3), to]
        .map((point) => ({ ...point }));
      edges[i].curve = graph.edges[i].tail === tail ? curve : curve.reverse();
    });
  }
}

/** Whether the line between two nodes' centres meets no third node. */
function isClear(from: Point, to: Point, boxes: Box[]): boolean {
  const others = boxes.filter((box) =>
    !isInside(from, box) && !isInside(to, box)
  );
  const steps = Math.min(200, distance(from, to) / 8);
  for (let step = 1; step < steps; step++) {
    const point = mix(from, to, step / steps);
    if (others.some((box) => isInside(point, box))) return false;
  }
  return true;
}
