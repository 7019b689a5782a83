// Graphviz rounds a box by up to 12 points, and still ends edges at the corners
// that it cut off. A tighter curve closes most of that gap, and looks crisper.
import { boxOf } from "./backdrop.ts";
import { type Element, element } from "./parts.ts";

const RADIUS = 6;
/** How far from a corner the handles of a quarter circle lie. */
const HANDLE = RADIUS * 0.45;

/** The element, with tighter corners if it is a rounded rectangle. */
export function withTightCorners(shape: Element): Element {
  const { name, points, attributes } = shape;
  // Four sides and four corners, each a curve.
  if (name !== "path" || points.length !== 25) return shape;
  const [left, top, right, bottom] = boxOf(points);
  const isRectangle = points.every(([x, y]) =>
    x === left || x === right || y === top || y === bottom
  );
  if (!isRectangle || Math.min(right - left, bottom - top) < 3 * RADIUS) {
    return shape;
  }
  const at = (x: number, y: number) => `${+x.toFixed(2)},${+y.toFixed(2)}`;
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
  const d = `M${corners.join("L")}Z`;
  return element({ ...shape, attributes: { ...attributes, d } }, shape.rest);
}
