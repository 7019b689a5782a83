// Needs: the blocks, and the earlier drawing.
// Leaves: the x that each block had in each of its layers, where it had one.
import type { Point } from "../../types.ts";
import type { Blocks } from "../blocks.ts";
import type { Problem } from "../problem.ts";
import type { Layers } from "../rank/layers.ts";
import type { Earlier } from "./earlier.ts";

export interface Trace {
  /** Block `b` has its x in layer `l` at `start[b] + l`. It may be `NaN`. */
  start: Int32Array;
  /** The `start` of all the segments of each edge. */
  startOfEdge: Int32Array;
  x: Float64Array;
  /** Marks the blocks that keep their place, and so their order. */
  isStill: Uint8Array;
  /** The earlier level of each layer, or -1. */
  levelOf: Int32Array;
}

export function trace(
  problem: Problem,
  layers: Layers,
  blocks: Blocks,
  earlier: Earlier,
  stillNodes: Uint8Array,
): Trace {
  const { count, firstSegment, firstSide, top, bottom, edgeOf } = blocks;
  const start = new Int32Array(count);
  const startOfEdge = new Int32Array(problem.edges.length);
  let size = 0;
  const reserve = (first: number, last: number): number =>
    (size += last - first + 1) - last - 1;
  for (let node = 0; node < firstSegment; node++) {
    start[node] = reserve(top[node], top[node]);
  }
  problem.edges.forEach(({ tail, head }, edge) => {
    if (blocks.segmentOf[edge] < 0) return;
    const upper = Math.min(top[tail], top[head]);
    startOfEdge[edge] = reserve(upper + 1, top[tail] + top[head] - upper - 1);
  });
  for (let block = firstSegment; block < count; block++) {
    start[block] = block < firstSide
      ? startOfEdge[edgeOf[block - firstSegment]]
      : reserve(top[block], bottom[block]);
  }
  const x = new Float64Array(size).fill(NaN);
  x.set(earlier.x);
  const isStill = new Uint8Array(count);
  isStill.set(stillNodes);

  const levelOf = new Int32Array(layers.count).fill(-1);
  stillNodes.forEach((is, node) => {
    if (is) levelOf[layers.ofNode[node]] = earlier.level[node];
  });
  const ys = earlierYs(levelOf, earlier);
  const { isSideways } = earlier.frame;
  const { x: right, y: down } = earlier.frame.toPage({ x: 0, y: 1 });
  const pageYs = ys.map((y) => y * (right + down));
  for (let block = firstSegment; block < firstSide; block++) {
    const edge = edgeOf[block - firstSegment], curve = earlier.curves[edge];
    const { tail, head } = problem.edges[edge];
    if (!curve || !stillNodes[tail] || !stillNodes[head]) continue;
    isStill[block] = 1;
    const first = top[block], last = bottom[block];
    sample(curve, isSideways, pageYs, first, last, x, start[block]);
  }

  const sides = earlier.sides.slice();
  const widen = (cluster: number, from: number, to: number): void => {
    if (!Number.isNaN(earlier.sides[2 * cluster]) || Number.isNaN(from)) return;
    if (!(sides[2 * cluster] < from)) sides[2 * cluster] = from - 1;
    if (!(sides[2 * cluster + 1] > to)) sides[2 * cluster + 1] = to + 1;
  };
  problem.nodes.forEach(({ cluster }, node) =>
    widen(cluster, x[node], x[node])
  );
  for (let each = problem.clusters.length - 1; each > 0; each--) {
    widen(problem.clusters[each].parent, sides[2 * each], sides[2 * each + 1]);
  }
  for (let side = firstSide + 2; side < count; side++) {
    const at = start[side];
    x.fill(sides[side - firstSide], at + top[side], at + bottom[side] + 1);
    isStill[side] = Number(!Number.isNaN(earlier.sides[side - firstSide]));
  }
  return { start, startOfEdge, x, isStill, levelOf };
}

/** A layer that was no level gets a y in the gap between those around it. */
function earlierYs(levelOf: Int32Array, { levels }: Earlier): Float64Array {
  const ys = new Float64Array(levelOf.length);
  let before = -1;
  levelOf.forEach((level, layer) => {
    if (level < 0) return;
    const { y, height } = levels[level], above = levels[levelOf[before]];
    ys[layer] = y;
    for (let between = before + 1; above && between < layer; between++) {
      const from = above.y + above.height / 2, to = y - height / 2;
      ys[between] = from + (to - from) * (between - before) / (layer - before);
    }
    before = layer;
  });
  return ys;
}

/** Writes where a curve is at the `ys` from `first` to `last`, at `offset`. */
function sample(
  curve: Point[],
  isSideways: boolean,
  ys: Float64Array,
  first: number,
  last: number,
  into: Float64Array,
  offset: number,
): void {
  const end = curve.length - 1;
  const rise = isSideways
    ? curve[end].x - curve[0].x
    : curve[end].y - curve[0].y;
  // The layers are taken in the order in which the curve meets them.
  const way = rise < 0 ? -1 : 1,
    step = way * (ys[last] - ys[first]) < 0 ? -1 : 1;
  let layer = step > 0 ? first : last, left = last - first + 1;
  for (let i = 0; i + 3 <= end && left > 0; i += 3) {
    const p = curve[i], q = curve[i + 1], r = curve[i + 2], s = curve[i + 3];
    const y3 = isSideways ? s.x : s.y, isLast = i + 6 > end;
    if (!isLast && way * (y3 - ys[layer]) < 0) continue;
    const y0 = isSideways ? p.x : p.y, x0 = isSideways ? p.y : p.x;
    const y1 = isSideways ? q.x : q.y, x1 = isSideways ? q.y : q.x;
    const y2 = isSideways ? r.x : r.y, x2 = isSideways ? r.y : r.x;
    const x3 = isSideways ? s.y : s.x;
    for (; left > 0; layer += step, left--) {
      const y = ys[layer];
      if (!isLast && way * (y3 - y) < 0) break;
      // False position, which is right at once on a straight piece.
      let low = 0, high = 1, under = y0 - y, over = y3 - y, t = 1;
      if (way * under >= 0) t = 0;
      for (let tries = 0; tries < 12 && under * over < 0; tries++) {
        t = low + (high - low) * under / (under - over);
        const miss = cubic(y0, y1, y2, y3, t) - y;
        if (Math.abs(miss) < 0.05) break;
        if (miss * under > 0) {
          low = t;
          under = miss;
        } else {
          high = t;
          over = miss;
        }
      }
      into[offset + layer] = cubic(x0, x1, x2, x3, t);
    }
  }
}

function cubic(a: number, b: number, c: number, d: number, t: number): number {
  const u = 1 - t;
  return u * u * (u * a + 3 * t * b) + t * t * (3 * u * c + t * d);
}
