import type { GraphLayout } from "../../drawing/graph_layout.ts";
import { boxAround, distance, overlap } from "../../layout/geometry/boxes.ts";
import { pointAt } from "../../layout/geometry/curves.ts";
import type { Box, Point } from "../../layout/types.ts";

/** Lines are looked up in squares of this side, and traced in steps as long. */
const CELL = 8;
/** So many places along a line are tried. */
const TRIES = 24;
/** What covering another line costs, where a place at a line's very end costs 1. */
const COVERING = 0.6;

/** Puts each count on its line, near the middle, where it covers the least. */
export function placeCounts(
  { nodes, edges }: GraphLayout,
  counts: number[],
): void {
  const order = [...counts.keys()].filter((edge) => counts[edge])
    .sort((a, b) => counts[b] - counts[a]);
  if (order.length === 0) return;
  const lines = edges.map(({ curve }) => trace(curve));
  const cellOf = (x: number, y: number) =>
    Math.round(x / CELL) * 2 ** 14 + Math.round(y / CELL);
  const passing = new Map<number, number[]>();
  lines.forEach((line, edge) => {
    for (const { x, y } of line) {
      if (!passing.get(cellOf(x, y))?.push(edge)) {
        passing.set(cellOf(x, y), [edge]);
      }
    }
  });
  const taken: Box[] = [
    ...nodes.map((node) => boxAround(node.center, node)),
    ...edges.flatMap(({ headTip }) =>
      headTip ? boxAround(headTip, { width: 8, height: 8 }) : []
    ),
  ];
  for (const edge of order) {
    const line = lines[edge], tries = Math.min(TRIES, line.length);
    const size = { width: 8 + 7.5 * String(counts[edge]).length, height: 16 };
    let least = Infinity, best: Box | undefined;
    // From the middle outward, until no place further out can cost less.
    for (let step = 0; step < tries && step / tries < least; step++) {
      const share = 0.5 + (step % 2 ? -step : step) / tries / 2;
      const point = line[Math.floor(share * line.length)],
        box = boxAround(point, size);
      if (taken.some((other) => overlap(other, box))) continue;
      const covered = new Set([edge]);
      for (let x = box.x; x <= box.x + box.width; x += CELL) {
        for (const y of [point.y - 6, point.y, point.y + 6]) {
          passing.get(cellOf(x, y))?.forEach((other) => covered.add(other));
        }
      }
      const cost = step / tries + COVERING * (covered.size - 1);
      if (cost < least) [least, best, edges[edge].label] = [cost, box, point];
    }
    if (best) taken.push(best);
  }
}

/** Points along a curve, about a cell apart. */
function trace(curve: Point[]): Point[] {
  const points: Point[] = [];
  for (let at = 0; at + 3 < curve.length; at += 3) {
    const steps = Math.ceil(distance(curve[at], curve[at + 3]) / CELL);
    for (let step = 0; step < steps; step++) {
      points.push(pointAt(curve, at / 3 + (step + 0.5) / steps));
    }
  }
  return points;
}
