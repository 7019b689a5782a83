import type { GraphLayout } from "../../drawing/graph_layout.ts";
import { boxAround, overlap } from "../../layout/geometry/boxes.ts";
import { flatten } from "../../layout/geometry/curves.ts";
import type { Box } from "../../layout/types.ts";

/** Puts each count on its line, near the middle, where it covers the least. */
export function placeCounts(
  { nodes, edges }: GraphLayout,
  counts: number[],
): void {
  const taken: Box[] = nodes.map((node) => boxAround(node.center, node));
  const lines = counts.some((count) => count)
    ? edges.map(({ curve }) => curve.length < 4 ? [] : flatten(curve, 10))
    : [];
  const order = [...counts.keys()].filter((at) => counts[at])
    .sort((a, b) => counts[b] - counts[a]);
  for (const at of order) {
    const size = { width: 8 + 7.3 * String(counts[at]).length, height: 16 };
    const { headTip } = edges[at], line = lines[at];
    if (headTip) taken.push(boxAround(headTip, { width: 12, height: 12 }));
    const [first, last] = [line[0], line.at(-1)!];
    let least = Infinity, best: Box | undefined;
    for (const point of line) {
      const box = boxAround(point, size);
      const [gone, left] = [first, last].map(({ x, y }) =>
        Math.hypot(x - point.x, y - point.y)
      );
      let cost = Math.abs(gone - left) / (gone + left + 1);
      if (cost >= least || taken.some((other) => overlap(other, box))) continue;
      lines.forEach((other, edge) => {
        const isCovered = edge !== at &&
          other.some(({ x, y }) =>
            Math.abs(x - point.x) < size.width / 2 + 2 &&
            Math.abs(y - point.y) < 10
          );
        if (isCovered) cost += 0.6;
      });
      if (cost < least) [least, best, edges[at].label] = [cost, box, point];
    }
    if (best) taken.push(best);
  }
}
