// The contour of a node's shape, from the node's centre, as Graphviz draws it.
import { Bounds, distance } from "../layout/geometry/boxes.ts";
import { flatten, mix } from "../layout/geometry/curves.ts";
import type { Point } from "../layout/types.ts";
import { tagsOf } from "./tags.ts";
import type { Contour } from "./types.ts";

/** The largest closed shape in a node's markup, if that is around its centre. */
export function contourOf(markup: string): Contour | undefined {
  let best: Contour | undefined;
  for (const { name, attributes } of tagsOf(markup, "ellipse|polygon|path")) {
    const { rx, ry, points, d = "" } = attributes;
    const contour = name === "ellipse"
      ? { width: 2 * +rx, height: 2 * +ry, isEllipse: true }
      : polygon(points ?? d, name === "path");
    if (!contour) continue;
    if (!best || contour.width * contour.height > best.width * best.height) {
      best = contour;
    }
  }
  return best && covers(best, { x: 0, y: 0 }) ? best : undefined;
}

function polygon(list: string, isCurve: boolean): Contour | undefined {
  const numbers = list.match(/-?[\d.]+/g) ?? [];
  let corners: Point[] = [];
  for (let i = 1; i < numbers.length; i += 2) {
    corners.push({ x: +numbers[i - 1], y: +numbers[i] });
  }
  if (corners.length < 4) return undefined;
  if (isCurve) corners = flatten(corners, 4);
  const bounds = new Bounds();
  for (const corner of corners) bounds.add(corner);
  const { width, height } = bounds.box!;
  const isBox = corners.length <= 5 &&
    corners.every(({ x, y }) =>
      Math.abs(x) > width / 2 - 0.6 && Math.abs(y) > height / 2 - 0.6
    );
  return isBox ? { width, height } : { width, height, corners };
}

/** Whether a point is inside a contour. */
export function covers(
  { width, height, isEllipse, corners }: Contour,
  { x, y }: Point,
): boolean {
  const across = 2 * x / width, down = 2 * y / height;
  if (isEllipse) return across * across + down * down < 1;
  if (!corners) return Math.abs(across) < 1 && Math.abs(down) < 1;
  let isInside = false, a = corners[corners.length - 1];
  for (const b of corners) {
    const isCrossed = a.y > y !== b.y > y &&
      x < a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y);
    if (isCrossed) isInside = !isInside;
    a = b;
  }
  return isInside;
}

/** Where the line between a point inside and one outside meets the contour. */
export function crossing(
  contour: Contour,
  inside: Point,
  outside: Point,
): Point {
  while (distance(inside, outside) > 0.02) {
    const middle = mix(inside, outside, 0.5);
    if (covers(contour, middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}
