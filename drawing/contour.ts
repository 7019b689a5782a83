// The outline of a node's shape, from the node's centre, as Graphviz draws it.
import { Bounds, distance } from "../layout/geometry/boxes.ts";
import { flatten, mix } from "../layout/geometry/curves.ts";
import type { Point, Size } from "../layout/types.ts";
import type { Contour } from "./types.ts";

/** The largest closed shape among a node's xdot operations, or else its box. */
export function readOutline(operations: string, size: Size): Contour {
  let best: Contour | undefined;
  // An image comes last, and its name may be any text.
  const [shapes] = operations.split(" I ", 1);
  for (
    const [, kind, list] of shapes.matchAll(/\b([eEpPbB])((?: [-\d.]+)+)/g)
  ) {
    const numbers = list.trim().split(" ").map(Number);
    const outline = /e/i.test(kind)
      ? { width: 2 * numbers[2], height: 2 * numbers[3], isEllipse: true }
      : polygon(numbers, /b/i.test(kind));
    if (!best || outline.width * outline.height > best.width * best.height) {
      best = outline;
    }
  }
  const holdsCentre = best && covers(best, { x: 0, y: 0 });
  return holdsCentre ? best! : size;
}

function polygon(numbers: number[], isCurve: boolean): Contour {
  let corners: Point[] = [];
  for (let i = 1; i < numbers.length; i += 2) {
    corners.push({ x: numbers[i], y: -numbers[i + 1] });
  }
  if (isCurve) corners = flatten(corners, 4);
  const bounds = new Bounds();
  for (const corner of corners) bounds.add(corner);
  const { width, height } = bounds.box!;
  const isBox = corners.length === 4 &&
    corners.every(({ x, y }) =>
      Math.abs(x) > width / 2 - 0.6 && Math.abs(y) > height / 2 - 0.6
    );
  return isBox ? { width, height } : { width, height, corners };
}

/** Whether a point is inside an outline. */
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

/** Where the line between a point inside and one outside meets the outline. */
export function crossing(
  outline: Contour,
  inside: Point,
  outside: Point,
): Point {
  while (distance(inside, outside) > 0.02) {
    const middle = mix(inside, outside, 0.5);
    if (covers(outline, middle)) inside = middle;
    else outside = middle;
  }
  return outside;
}
