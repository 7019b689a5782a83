// Graphviz rounds a box by up to 12 points, and still ends edges at the corners
// that it cut off. A tighter curve closes most of that gap, and looks crisper.
import { boxOf } from "./backdrop.ts";
import type { Element } from "./parts.ts";

const RADIUS = 6;
/** How far from a corner the handles of a quarter circle lie. */
const HANDLE = RADIUS * 0.45;

/** Gives an element tighter corners, if it is a rounded rectangle. */
export function tightenCorners({ name, points, attributes }: Element): void {
  // Four sides and four corners, each a curve.
  if (name !== "path" || points.length !== 25) return;
  const [left, top, right, bottom] = boxOf(points);
  const isRectangle = points.every(([x, y]) =>
    x === left || x === right || y === top || y === bottom
  );
  if (!isRectangle || Math.min(right - left, bottom - top) < 3 * RADIUS) {
    return;
  }
  const at = (x: number, y: number) =>
    `${Math.round(x * 100) / 100},${Math.round(y * 100) / 100}`;
  const corners = [
    [right, top, 1, 0],
    [right, bottom, 0, 1],
    [left, bottom, -1, 0],
    [left, top, 0, -1],
  ].map(([x, y, dx, dy]) => {
    const before = (far: number) => at(x - dx * far, y - dy * far);
    const after = (far: number) => at(x - dy * far, y + dx * far);
    return `${before(RADIUS)}C${before(HANDLE)} ${after(HANDLE)} ${
      after(RADIUS)
    }`;
  });
  attributes.d = `M${corners.join("L")}Z`;
}
