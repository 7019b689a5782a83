// Needs: a route, whose straight lines are clear of all nodes.
// Leaves: a smooth curve that is clear of them too.
//
// Each corner becomes a parabola, as wide as its legs allow. That cuts the
// corner, which is where a node may be, so it shrinks until it passes the walls.
import { distance } from "../../geometry/boxes.ts";
import { lineTo, mix } from "../../geometry/curves.ts";
import type { Point } from "../../types.ts";
import type { Route, Wall } from "./placed.ts";

/** A parabola whose legs differ by more than this looks like a kink. */
const LEG_RATIO = 4;

export function round({ points, walls }: Route): Point[] {
  const last = points.length - 1;
  const curve: Point[] = [{ x: points[0].x, y: points[0].y }];
  for (let i = 1; i < last; i++) {
    const before = points[i - 1], corner = points[i], after = points[i + 1];
    const back = distance(corner, before), on = distance(corner, after);
    const { radius = Infinity, wall } = corner;
    const near = wall ? [wall] : walls;
    // A leg between two corners is shared by them.
    let a = Math.min(radius, i === 1 ? back : back / 2);
    let b = Math.min(radius, i === last - 1 ? on : on / 2);
    a = Math.min(a, LEG_RATIO * b);
    b = Math.min(b, LEG_RATIO * a);
    const from = mix(corner, before, a / back), to = mix(corner, after, b / on);
    while (a > 1 && !passesAll(from, corner, to, near)) {
      a *= 0.7;
      from.x = corner.x + (from.x - corner.x) * 0.7;
      from.y = corner.y + (from.y - corner.y) * 0.7;
      to.x = corner.x + (to.x - corner.x) * 0.7;
      to.y = corner.y + (to.y - corner.y) * 0.7;
    }
    lineTo(curve, from);
    curve.push(mix(from, corner, 2 / 3), mix(to, corner, 2 / 3), to);
  }
  lineTo(curve, points[last]);
  return curve;
}

function passesAll(
  from: Point,
  corner: Point,
  to: Point,
  walls: Wall[],
): boolean {
  for (const wall of walls) if (!passes(from, corner, to, wall)) return false;
  return true;
}

function passes(from: Point, corner: Point, to: Point, wall: Wall): boolean {
  const c = from.y - wall.y;
  if (c * (to.y - wall.y) >= 0) return true;
  const a = from.y - 2 * corner.y + to.y, b = 2 * (corner.y - from.y);
  const root = Math.sqrt(Math.max(0, b * b - 4 * a * c));
  const t = 2 * c / (-b + Math.sign(c) * root), u = 1 - t;
  const x = u * u * from.x + 2 * u * t * corner.x + t * t * to.x;
  return x >= wall.left && x <= wall.right;
}
