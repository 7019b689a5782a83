// Needs: the parts of a graph that were packed, and where their nodes were.
// Leaves: a corner for each part's new drawing: its old place, or else the
// nearest that is free. The largest chooses first, and new ones last.
import { Bounds, boxAround, overlap } from "../../geometry/boxes.ts";
import { FreeSpace } from "../../labels/free_space.ts";
import type { Placement, Point, Size, SizedGraph } from "../../types.ts";
import { type Part, partsOf } from "../aspect/parts.ts";
import type { Previous } from "./earlier.ts";

/** The parts, with those as one that lay among each other, as when an edge has gone. */
export function partsAsDrawn(graph: SizedGraph, { centers }: Previous): Part[] {
  const parts = partsOf(graph);
  const boxes = parts.flatMap((part) => {
    const bounds = new Bounds();
    for (const node of part.graph.nodes) {
      const center = centers.get(node.id);
      if (center) bounds.add(boxAround(center, node));
    }
    return bounds.box ? [{ ...bounds.box, node: part.nodes[0] }] : [];
  }).sort((a, b) => a.x - b.x);
  const ties: number[][] = [];
  boxes.forEach((box, i) => {
    for (let j = i + 1; boxes[j]?.x < box.x + box.width; j++) {
      if (overlap(box, boxes[j])) ties.push([box.node, boxes[j].node]);
    }
  });
  return ties.length > 0 ? partsOf(graph, ties) : parts;
}

/** Parts stay at least `gap` apart. */
export function keepParts(
  drawn: (Size & { placement: Placement })[],
  { centers }: Previous,
  gap: number,
): Point[] {
  const whole = new Bounds();
  const wanted = drawn.map(({ placement, width, height }) => {
    const known = placement.nodes.filter(({ id }) => centers.has(id));
    if (known.length === 0) return undefined;
    const [x, y] = (["x", "y"] as const).map((axis) =>
      Float64Array.from(
        known,
        ({ id, center }) => centers.get(id)![axis] - center[axis],
      ).sort()[known.length >> 1]
    );
    whole.add({ x, y, width, height });
    return { x: x + width / 2, y: y + height / 2 };
  });
  const middle = {
    x: (whole.left + whole.right) / 2,
    y: (whole.top + whole.bottom) / 2,
  };
  const weight = (part: number): number =>
    wanted[part] ? drawn[part].width * drawn[part].height : -1;
  const space = new FreeSpace(), corners: Point[] = [];
  for (const part of [...drawn.keys()].sort((a, b) => weight(b) - weight(a))) {
    const { width, height } = drawn[part];
    const size = { width: width + gap, height: height + gap };
    const { x, y } = space.place(size, [wanted[part] ?? middle]);
    corners[part] = { x: x - width / 2, y: y - height / 2 };
  }
  const left = corners.reduce((least, { x }) => Math.min(least, x), Infinity);
  const top = corners.reduce((least, { y }) => Math.min(least, y), Infinity);
  return corners.map(({ x, y }) => ({ x: x - left, y: y - top }));
}
