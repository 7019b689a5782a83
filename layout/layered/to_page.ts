import { Bounds } from "../geometry/boxes.ts";
import type { Placement, SizedCluster, SizedGraph } from "../types.ts";
import type { Drawing } from "./draw.ts";
import type { Frame } from "./problem.ts";

/** Turns a drawing of `graph`, whose clusters are `given`, to face the page. */
export function toPage(
  drawing: Drawing,
  graph: SizedGraph,
  given: SizedCluster[],
  frame: Frame,
): Required<Placement> {
  const down = frame.toPage({ x: 0, y: 1 }), { isSideways } = frame;
  for (const { curve } of down.y > 0 ? [] : drawing.edges) {
    for (const point of curve) {
      const { x, y } = point;
      point.x = isSideways ? y * down.x : x;
      point.y = isSideways ? x : -y;
    }
  }
  return {
    nodes: drawing.nodes.map((center, i) => ({
      id: graph.nodes[i].id,
      center: frame.toPage(center),
    })),
    edges: drawing.edges.map(({ curve, label }) => ({
      curve,
      ...label && { label: frame.toPage(label) },
    })),
    clusters: given.slice(1).map((cluster, i) => {
      const { x, y, width, height } = drawing.clusters[i + 1];
      const bounds = new Bounds();
      bounds.add(frame.toPage({ x, y }));
      bounds.add(frame.toPage({ x: x + width, y: y + height }));
      const box = bounds.box!, title = drawing.titles[i + 1];
      return {
        id: cluster.id,
        box,
        ...title && { label: frame.toPage(title) },
      };
    }),
  };
}
