// Needs: a placement with the nodes and edges in the graph's order.
// Leaves: each curve led to its nodes' shapes and shortened by its arrows, the
// graph's label placed, and the whole at the origin, to a hundredth of a point.
import { roundTo } from "../layout/geometry/boxes.ts";
import { boundsOf } from "../layout/move.ts";
import type { Box, Placement, Point } from "../layout/types.ts";
import { finishEdge, type Shape, type Spline } from "./edge_ends.ts";
import type { EdgeLayout, GraphLayout, NodeLayout } from "./graph_layout.ts";
import type { MeasuredGraph } from "./types.ts";

const LABELS = ["label", "xlabel", "tailLabel", "headLabel"] as const;

/** `isSetBack`: whether arrows stand back by the pen's width, as in a new Graphviz. */
export function finishLayout(
  graph: MeasuredGraph,
  placement: Required<Placement>,
  isSetBack = true,
): GraphLayout {
  const shapes = new Map<string, Shape>();
  graph.nodes.forEach(({ id, width, height, contour = { width, height } }, i) =>
    shapes.set(id, {
      center: placement.nodes[i].center,
      width,
      height,
      contour,
    })
  );
  const style = { directed: !!graph.directed, isSetBack };
  const routes = graph.edges.map((edge, i) => {
    const placed = placement.edges[i];
    const [tail, head] = [shapes.get(edge.tail)!, shapes.get(edge.head)!];
    const { curve, tailTip, headTip }: Spline = placed.curve
      ? finishEdge(edge, placed.curve, tail, head, style)
      : { curve: [] };
    const { label, xlabel, tailLabel, headLabel } = placed;
    return { curve, tailTip, headTip, label, xlabel, tailLabel, headLabel };
  });
  const { box, label } = withLabel(
    graph,
    boundsOf(graph, { ...placement, edges: routes }),
  );
  const moved = ({ x, y }: Point): Point => ({
    x: roundTo(x - box.x, 100),
    y: roundTo(y - box.y, 100),
  });
  const boxOf = (box: Box): Box => ({
    ...moved(box),
    width: roundTo(box.width, 100),
    height: roundTo(box.height, 100),
  });
  return {
    box: boxOf(box),
    ...label && { label: moved(label) },
    nodes: graph.nodes.map(({ id, width, height, xlabel }, i) => {
      const placed = placement.nodes[i];
      const node: NodeLayout = {
        id,
        center: moved(placed.center),
        width,
        height,
      };
      if (xlabel && placed.xlabel) node.xlabel = moved(placed.xlabel);
      return node;
    }),
    edges: graph.edges.map((given, i) => {
      const { tail, head } = given,
        id = given.attributes?.id,
        route = routes[i];
      const curve = route.curve.map(moved);
      const edge: EdgeLayout = id
        ? { tail, head, id, curve }
        : { tail, head, curve };
      if (route.tailTip) edge.tailTip = moved(route.tailTip);
      if (route.headTip) edge.headTip = moved(route.headTip);
      for (const kind of LABELS) {
        if (route[kind] && given[kind]) edge[kind] = moved(route[kind]);
      }
      return edge;
    }),
    clusters: placement.clusters.map(({ id, box, label }) => ({
      id,
      box: boxOf(box),
      ...label && { label: moved(label) },
    })),
  };
}

/** Graphviz sets a graph's label, with some room, below or above all else. */
function withLabel(
  { label, attributes = {} }: MeasuredGraph,
  content: Box,
): { box: Box; label?: Point } {
  if (!label) return { box: content };
  const [across, down] = [label.width + 16, label.height + 8];
  const isAbove = attributes.labelloc?.[0] === "t";
  const width = Math.max(content.width, across);
  const x = content.x - (width - content.width) / 2;
  const y = isAbove ? content.y - down : content.y;
  const height = content.height + down, side = attributes.labeljust?.[0];
  const share = side === "l" ? 0 : side === "r" ? 1 : 0.5;
  return {
    box: { x, y, width, height },
    label: {
      x: x + across / 2 + share * (width - across),
      y: isAbove ? y + down / 2 : y + height - down / 2,
    },
  };
}
