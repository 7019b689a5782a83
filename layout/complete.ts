// Needs: a checked placement, which may hold no more than the nodes' centres.
// Leaves: it changed in place: each route a curve that reaches its nodes, each
// cluster boxed, the labels placed, and the whole at the origin. An edge that
// still has no route is left to Graphviz, and so are its labels.
import { hasLabelBelow, marginOf } from "./attributes.ts";
import { cutEdges } from "./cut_edges.ts";
import {
  Bounds,
  boxAround,
  distance,
  isInside,
  isOnOutline,
} from "./geometry/boxes.ts";
import { curveAlong, lineTo } from "./geometry/curves.ts";
import { clusterLabel } from "./labels/cluster_label.ts";
import { placeLabels } from "./labels/place_labels.ts";
import { boundsOf, move } from "./move.ts";
import type { Box, Placement, Point, SizedEdge, SizedGraph } from "./types.ts";
import { addOwnRoutes } from "./own_routes.ts";

/** A route that ends this near to a node's box has reached it. */
const NEAR = 2;

export function complete(
  graph: SizedGraph,
  placement: Required<Placement>,
  warn: (message: string) => void,
): void {
  const index = new Map(graph.nodes.map(({ id }, i) => [id, i]));
  const outlines = new Map<string | undefined, Box>(
    placement.clusters.map(({ id, box }) => [id, box]),
  );
  function reach(
    curve: Point[],
    edge: SizedEdge,
    end: "tail" | "head",
  ): Point[] {
    const id = edge[end], port = edge[`${end}Port`];
    const outline = outlines.get(edge.attributes?.[`l${end}`]);
    if (outline && isOnOutline(curve.at(-1)!, outline)) return curve;
    const { width, height } = graph.nodes[index.get(id)!];
    const { center } = placement.nodes[index.get(id)!];
    const goal = { x: center.x + (port?.x ?? 0), y: center.y + (port?.y ?? 0) };
    const last = curve.length - 1;
    const near = { width: width + 2 * NEAR, height: height + 2 * NEAR };
    if (!isInside(curve[last], boxAround(center, near))) lineTo(curve, goal);
    else if (port && distance(curve[last], center) < NEAR) {
      // The engine took no notice of the port.
      for (const [back, share] of [1, 2 / 3, 1 / 3].entries()) {
        curve[last - back].x += port.x * share;
        curve[last - back].y += port.y * share;
      }
    }
    return curve;
  }
  addOwnRoutes(graph, placement);
  const edges = graph.edges.map((edge, i) => {
    const placed = placement.edges[i], { tail, head } = edge;
    const curve = placed.curve ?? (placed.points && curveAlong(placed.points));
    if (!curve) {
      return placed.label ? { tail, head, label: edge.label } : { tail, head };
    }
    reach(curve.reverse(), edge, "tail");
    placed.curve = reach(curve.reverse(), edge, "head");
    return edge;
  });
  boxClusters(graph, placement);
  cutEdges(graph, placement, warn);
  placeLabels({ ...graph, edges }, placement, false);
  const { x, y } = boundsOf(graph, placement);
  move(placement, -x, -y);
}

function boxClusters(
  { nodes, clusters = [] }: SizedGraph,
  placement: Required<Placement>,
): void {
  const given = new Map(placement.clusters.map((each) => [each.id, each]));
  const contents = new Map<string | undefined, Bounds>(
    clusters.map(({ id }) => [id, new Bounds()]),
  );
  nodes.forEach((node, i) =>
    contents.get(node.cluster)?.add(boxAround(placement.nodes[i].center, node))
  );
  // The graph lists each cluster before those inside it.
  placement.clusters = clusters.toReversed().flatMap((cluster) => {
    const { id, parent, label } = cluster, inner = contents.get(id)!.box;
    let box = given.get(id)?.box;
    if (!box && inner) {
      const margin = marginOf(cluster), room = label ? label.height + 8 : 0;
      const width = Math.max(
        inner.width + 2 * margin,
        (label?.width ?? 0) + 16,
      );
      box = {
        x: inner.x - (width - inner.width) / 2,
        y: inner.y - margin - (hasLabelBelow(cluster) ? 0 : room),
        width,
        height: inner.height + 2 * margin + room,
      };
    }
    if (!box) return [];
    contents.get(parent)?.add(box);
    return [{
      id,
      box,
      label: given.get(id)?.label ?? clusterLabel(cluster, box),
    }];
  });
}
