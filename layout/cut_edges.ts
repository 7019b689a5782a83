// Needs: curves that may start and end inside their nodes.
// Leaves: each cut at the boxes of its nodes, or of the cells that are its ports,
// or of the clusters that `ltail` and `lhead` name. One that is not to be
// clipped goes on to the middle of its cell.
import { flagOr } from "./attributes.ts";
import {
  boxAround,
  isInside,
  isOnOutline,
  middleOf,
} from "./geometry/boxes.ts";
import { clipStart, lineTo } from "./geometry/curves.ts";
import type { Box, Placement, Point, SizedEdge, SizedGraph } from "./types.ts";

/** The placement has the nodes and the edges in the graph's order. */
export function cutEdges(
  graph: SizedGraph,
  { nodes, edges, clusters }: Required<Placement>,
  warn: (message: string) => void,
): void {
  const boxes = new Map(
    graph.nodes.map((node, i) => [node.id, boxAround(nodes[i].center, node)]),
  );
  const isCompound = flagOr(graph.attributes?.compound, false);
  const outlines = new Map(clusters.map(({ id, box }) => [id, box]));
  const contains = (outer: Box, inner: Box): boolean =>
    isInside(middleOf(inner), outer);
  const warned = new Set<string>();

  /** Cuts the start of a curve, which is the edge's `end`. */
  function cut(curve: Point[], edge: SizedEdge, end: "tail" | "head"): Point[] {
    const { attributes } = edge, isTail = end === "tail";
    const other = isTail ? edge.head : edge.tail;
    const name = isCompound && attributes?.[`l${end}`];
    let box = boxes.get(isTail ? edge.tail : edge.head)!;
    const outline = name ? outlines.get(name) : undefined;
    if (outline && contains(outline, box)) {
      if (isOnOutline(curve[0], outline)) return curve;
      if (!contains(outline, boxes.get(other)!)) {
        return clipToBox(curve, outline);
      }
    }
    if (name && !warned.has(name)) {
      warned.add(name);
      warn(
        `l${end}=${JSON.stringify(name)} is no cluster around ` +
          `${JSON.stringify(edge[end])} that leaves out ` +
          `${JSON.stringify(other)}, so their edge ends at the node`,
      );
    }
    const port = isTail ? edge.tailPort : edge.headPort;
    const isClipped = flagOr(
      isTail ? attributes?.tailclip : attributes?.headclip,
      true,
    );
    if (port?.compass || (!port && !isClipped)) return curve;
    if (port) {
      const { width = 0, height = 0 } = port, { x, y } = middleOf(box);
      const middle = { x: x + port.x, y: y + port.y };
      if (!isClipped) {
        lineTo(curve.reverse(), middle);
        return curve.reverse();
      }
      // A curve that ends on the cell's outline stays.
      box = boxAround(middle, { width: width - 0.02, height: height - 0.02 });
    }
    return clipToBox(curve, box);
  }
  graph.edges.forEach((edge, i) => {
    const placed = edges[i];
    placed.curve &&= cut(
      cut(placed.curve, edge, "tail").reverse(),
      edge,
      "head",
    ).reverse();
  });
}

function clipToBox(curve: Point[], box: Box): Point[] {
  return clipStart(curve, (point) => isInside(point, box));
}
