// Needs: the order, and the extents of the nodes.
// Leaves: how far apart the blocks that are neighbours in some layer must be.
//
// The blocks are taken from left to right, while each layer remembers the last
// one that it had. So the arcs come sorted by where they end, and one pass over
// them finds longest paths.
import type { Surroundings } from "../around/surroundings.ts";
import type { Ordered } from "../ordered.ts";
import type { Settings } from "../problem.ts";
import { Constraints } from "../solve/constraints.ts";
import { addTo } from "../solve/lists.ts";

/** The distance from an edge to its label. */
export const LABEL_GAP = 3;

/** The least distance from a node to an edge or a cluster that is beside it. */
export function clearanceOf({ nodesep, edgesep }: Settings): number {
  return Math.min((nodesep + edgesep) / 2, 2 * edgesep);
}

/** Eighths of a point add up exactly, as the network simplex needs. */
export function inEighths(length: number): number {
  return Math.ceil(length * 8) / 8;
}

export function separations(
  { problem, layers, blocks, order }: Ordered,
  { extents, flats, titles }: Surroundings,
): Constraints {
  const { edges, clusters, settings } = problem;
  const { nodesep, edgesep, side } = settings;
  const { firstSegment, firstSide, top, bottom, edgeOf } = blocks;
  const clearance = clearanceOf(settings);

  /** How far a block reaches to the left (-1) or the right (1) in a layer. */
  function reach(block: number, layer: number, way: number): number {
    if (block < firstSegment) {
      return way > 0 ? extents[block].right : -extents[block].left;
    }
    if (block >= firstSide || way !== side) return 0;
    const edge = edgeOf[block - firstSegment];
    return layers.ofLabel[edge] === layer
      ? edges[edge].label!.width + LABEL_GAP + edgesep / 2
      : 0;
  }
  function gap(left: number, right: number): number {
    const opens = left >= firstSide && (left - firstSide) % 2 === 0;
    const closes = right >= firstSide && (right - firstSide) % 2 === 1;
    if (opens || closes) {
      return (opens ? clusters[(left - firstSide) >> 1].left : 0) +
        (closes ? clusters[(right - firstSide) >> 1].right : 0);
    }
    if (Math.max(left, right) < firstSegment) return nodesep;
    return Math.min(left, right) >= firstSegment &&
        Math.max(left, right) < firstSide
      ? edgesep
      : clearance;
  }

  const constraints = new Constraints(blocks.count);
  const separate = (left: number, right: number, length: number): void =>
    constraints.separate(left, right, inEighths(length));
  const straightTo = new Map<number, number[]>();
  for (const { edge, right, flow } of flats) {
    if (flow === 0) addTo(straightTo, right, edge);
  }
  const last = new Int32Array(layers.count).fill(-1), lastNode = last.slice();
  for (const block of order) {
    const first = top[block], end = bottom[block];
    const before = block < firstSegment ? lastNode[first] : -1;
    if (before >= 0) {
      let room = before === last[first] ? 0 : nodesep;
      for (const edge of straightTo.get(block) ?? []) {
        const { minlen, label } = edges[edge];
        room = Math.max(room, 30, nodesep * minlen, (label?.width ?? 0) + 18);
      }
      const length = extents[before].right + room - extents[block].left;
      if (room > 0) separate(before, block, length);
    }
    if (block < firstSegment) lastNode[first] = block;
    for (let layer = first; layer <= end;) {
      const left = last[layer];
      let length = 0;
      for (; layer <= end && last[layer] === left; last[layer++] = block) {
        if (left < 0) continue;
        length = Math.max(
          length,
          reach(left, layer, 1) + reach(block, layer, -1),
        );
      }
      if (left >= 0) separate(left, block, length + gap(left, block));
    }
    for (const { left, length } of titles.slots.get(block) ?? []) {
      separate(left, block, length);
    }
    if (block >= firstSide && (block - firstSide) % 2 === 1) {
      const { least } = clusters[(block - firstSide) >> 1];
      separate(block - 1, block, least.width);
    }
  }
  return constraints;
}

/** The width of the blocks when they are packed as closely as they may be. */
export function leastWidth({ blocks }: Ordered, apart: Constraints): number {
  return pushRight(apart, new Float64Array(blocks.count))[blocks.firstSide + 1];
}

/** Raises each of `x` as little as the separations need. */
export function pushRight(
  { from, to, length }: Pick<Constraints, "from" | "to" | "length">,
  x: Float64Array,
): Float64Array {
  for (let arc = 0; arc < from.length; arc++) {
    const least = x[from[arc]] + length[arc];
    if (x[to[arc]] < least) x[to[arc]] = least;
  }
  return x;
}

/** Lowers each of `x` as little as the separations need. */
export function pushLeft(
  { from, to, length }: Pick<Constraints, "from" | "to" | "length">,
  x: Float64Array,
): Float64Array {
  for (let arc = from.length - 1; arc >= 0; arc--) {
    const most = x[to[arc]] - length[arc];
    if (x[from[arc]] > most) x[from[arc]] = most;
  }
  return x;
}
