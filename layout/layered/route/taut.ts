import type { Point } from "../../types.ts";
import type { Wall } from "./placed.ts";

/**
 * The corners of the shortest way down from `from` to `to` through the `gates`.
 * From each corner a funnel of slopes narrows, gate by gate. When a gate lies
 * wholly to one side of it, the way turns where that side was last narrowed.
 */
export function taut(from: Point, to: Point, gates: Wall[]): Point[] {
  const corners: Point[] = [];
  let apex = from, low = -Infinity, high = Infinity, lowAt = 0, highAt = 0;
  for (let i = 0; i <= gates.length; i++) {
    const gate = gates[i] ?? { y: to.y, left: to.x, right: to.x };
    const left = (gate.left - apex.x) / (gate.y - apex.y);
    const right = (gate.right - apex.x) / (gate.y - apex.y);
    if (left > high || right < low) {
      i = left > high ? highAt : lowAt;
      const x = left > high ? gates[i].right : gates[i].left;
      corners.push(apex = { x, y: gates[i].y });
      [low, high] = [-Infinity, Infinity];
      continue;
    }
    if (left >= low) [low, lowAt] = [left, i];
    if (right <= high) [high, highAt] = [right, i];
  }
  return corners;
}
