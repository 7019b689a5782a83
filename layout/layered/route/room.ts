// Needs: the blocks' x, and their separations.
// Leaves: for each block, how far to the left and the right its edges may go
// while they are in its layers.
//
// A segment may use the slack of its separations; between two segments, each
// has half. The edges of a node may go up to the nodes beside it.
import type { Constraints } from "../solve/constraints.ts";
import type { Placed } from "./placed.ts";

export interface Room {
  left: Float64Array;
  right: Float64Array;
}

export function findRoom(placed: Placed, apart: Constraints): Room {
  const { x, order, layers, around: { extents }, problem } = placed;
  const { count, firstSegment, firstSide } = placed.blocks;
  const left = new Float64Array(count).fill(-Infinity);
  const right = new Float64Array(count).fill(Infinity);
  const isSegment = (block: number): boolean =>
    block >= firstSegment && block < firstSide;
  apart.from.forEach((from, arc) => {
    const to = apart.to[arc];
    const slack = Math.max(0, x[to] - x[from] - apart.length[arc]) /
      (isSegment(from) && isSegment(to) ? 2 : 1);
    if (isSegment(from)) right[from] = Math.min(right[from], x[from] + slack);
    if (isSegment(to)) left[to] = Math.max(left[to], x[to] - slack);
  });

  const gap = Math.min(3, problem.settings.nodesep / 4);
  const last = new Int32Array(layers.count).fill(-1);
  for (const node of order) {
    if (node >= firstSegment) continue;
    const before = last[layers.ofNode[node]];
    last[layers.ofNode[node]] = node;
    if (before < 0) continue;
    left[node] = x[before] + extents[before].right + gap;
    right[before] = x[node] + extents[node].left - gap;
  }
  return { left, right };
}
