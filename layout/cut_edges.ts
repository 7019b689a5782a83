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
import { clipEnd, clipStart, lineTo } from "./geometry/curves.ts";
import type { Box, Placement, Point, SizedGraph } from "./types.ts";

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

  graph.edges.forEach((edge, i) => {
    const { attributes } = edge, placed = edges[i];
    function cut(
      curve: Point[],
      end: "tail" | "head",
      clip: typeof clipStart,
    ): Point[] {
      const other = end === "tail" ? edge.head : edge.tail;
      const name = isCompound && attributes?.[`l${end}`];
      let box = boxes.get(edge[end])!;
      const outline = name ? outlines.get(name) : undefined;
      if (
        outline && isOnOutline(curve.at(end === "tail" ? 0 : -1)!, outline) &&
        contains(outline, box)
      ) return curve;
      if (
        outline && contains(outline, box) &&
        !contains(outline, boxes.get(other)!)
      ) {
        box = outline;
      } else {
        if (name && !warned.has(name)) {
          warned.add(name);
          warn(
            `l${end}=${JSON.stringify(name)} is no cluster around ` +
              `${JSON.stringify(edge[end])} that leaves out ` +
              `${JSON.stringify(other)}, so their edge ends at the node`,
          );
        }
        const port = end === "tail" ? edge.tailPort : edge.headPort;
        const isClipped = flagOr(attributes?.[`${end}clip`], true);
        if (port?.compass || (!port && !isClipped)) return curve;
        if (port) {
          const { width = 0, height = 0 } = port;
          const middle = {
            x: box.x + box.width / 2 + port.x,
            y: box.y + box.height / 2 + port.y,
          };
          if (!isClipped) {
            lineTo(end === "tail" ? curve.reverse() : curve, middle);
            return end === "tail" ? curve.reverse() : curve;
          }
          // A curve that ends on the cell's outline stays.
          box = boxAround(middle, {
            width: width - 0.02,
            height: height - 0.02,
          });
        }
      }
      return clip(curve, (point) => isInside(point, box));
    }
    placed.curve &&= cut(cut(placed.curve, "tail", clipStart), "head", clipEnd);
  });
}
