// Needs: the blocks' x, and their separations.
// Leaves: for each block, how far to the left and the right its edges may go
// where they enter its layers, and where they leave them.
//
// A segment may use the slack of its separations; between two segments, each
// has half. The edges of a node may go up to the nodes beside it.
import type { Constraints } from "../solve/constraints.ts";
import type { Placed } from "./placed.ts";

/** Block `b` has its upper end at `2 * b`, and its lower end next. */
export interface Room {
  left: Float64Array;
  right: Float64Array;
}

/** `ends` has the x of both ends of each block: a segment may have come to lean. */
export function findRoom(
  placed: Placed,
  apart: Constraints,
  ends: Float64Array,
): Room {
  const { x, order, layers, around: { extents }, problem } = placed;
  const { firstSegment, firstSide, top, bottom, edgeOf } = placed.blocks;
  const left = ends.slice().fill(-Infinity),
    right = ends.slice().fill(Infinity);
  const isSegment = (block: number): boolean =>
    block >= firstSegment && block < firstSide;
  apart.from.forEach((from, arc) => {
    const to = apart.to[arc];
    if (!isSegment(from) && !isSegment(to)) return;
    const share = isSegment(from) && isSegment(to) ? 0.5 : 1;
    // Two lines may lean together, if they are as long and no label is between.
    const labelled = problem.settings.side > 0 ? from : to;
    const label = isSegment(labelled)
      ? layers.ofLabel[edgeOf[labelled - firstSegment]]
      : -1;
    const areParallel = top[from] === top[to] && bottom[from] === bottom[to] &&
      !(label >= top[from] && label <= bottom[from]);
    for (let a = 2 * from, b = 2 * to; a < 2 * from + 2; a++, b++) {
      const low = areParallel ? ends[a] : Math.max(ends[a], ends[a ^ 1]);
      const high = areParallel ? ends[b] : Math.min(ends[b], ends[b ^ 1]);
      const slack = Math.max(0, high - low - apart.length[arc]) * share;
      if (isSegment(from)) right[a] = Math.min(right[a], low + slack);
      if (isSegment(to)) left[b] = Math.max(left[b], high - slack);
    }
  });

  const gap = Math.min(3, problem.settings.nodesep / 4);
  const last = new Int32Array(layers.count).fill(-1);
  for (const node of order) {
    if (node >= firstSegment) continue;
    const before = last[layers.ofNode[node]];
    last[layers.ofNode[node]] = node;
    if (before < 0) continue;
    const from = x[before] + extents[before].right + gap;
    const to = x[node] + extents[node].left - gap;
    left.fill(from, 2 * node, 2 * node + 2);
    right.fill(to, 2 * before, 2 * before + 2);
  }
  return { left, right };
}
