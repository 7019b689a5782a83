// A curve is a chain of cubic Béziers: a start, then three points for each.
// It shares no point with anything else, so it can be moved in place.
import type { Point } from "../types.ts";
import { distance } from "./boxes.ts";

/** The point a share `t` of the way from `a` to `b`. */
export function mix(a: Point, b: Point, t: number): Point {
  return { x: a.x + (b.x - a.x) * t, y: a.y + (b.y - a.y) * t };
}

/** The point that is `by` to the right of the middle of a line that goes down. */
export function aside(from: Point, to: Point, by: number): Point {
  const { x, y } = mix(from, to, 0.5), share = by / distance(from, to);
  return { x: x + (to.y - from.y) * share, y: y - (to.x - from.x) * share };
}

/** Continues `curve` in a straight line. */
export function lineTo(curve: Point[], { x, y }: Point): void {
  const from = curve[curve.length - 1], to = { x, y };
  if (!from) curve.push(to);
  else if (distance(from, to) > 1e-6) {
    curve.push(mix(from, to, 1 / 3), mix(from, to, 2 / 3), to);
  }
}

/** The curve along a polyline. */
export function curveAlong(points: Point[]): Point[] {
  const curve: Point[] = [];
  for (const point of points) lineTo(curve, point);
  while (curve.length < 4) curve.push({ ...curve[0] });
  return curve;
}

/** The point at `at`, which counts Béziers from 0 and goes on within each. It fills `point`. */
export function pointAt(
  curve: Point[],
  at: number,
  point = { x: 0.5, y: 0.5 },
): Point {
  const i = Math.min(Math.floor(at) * 3, curve.length - 4);
  const t = at - i / 3, u = 1 - t;
  const a = u * u * u, b = 3 * u * u * t, c = 3 * u * t * t, d = t * t * t;
  const p = curve[i], q = curve[i + 1], r = curve[i + 2], s = curve[i + 3];
  point.x = a * p.x + b * q.x + c * r.x + d * s.x;
  point.y = a * p.y + b * q.y + c * r.y + d * s.y;
  return point;
}

/** Where a curve that runs downward is at the level `y`. */
export function xAt(curve: Point[], y: number): number {
  let low = 0, high = (curve.length - 1) / 3;
  while (high - low > 1e-3) {
    const middle = (low + high) / 2;
    if (pointAt(curve, middle).y < y) low = middle;
    else high = middle;
  }
  return pointAt(curve, low).x;
}

/** Points along the curve, `steps` to a Bézier, with both its ends. */
export function flatten(curve: Point[], steps: number): Point[] {
  const count = (curve.length - 1) / 3 * steps;
  const points: Point[] = [];
  for (let i = 0; i <= count; i++) points.push(pointAt(curve, i / steps));
  return points;
}

/**
 * The curve from where it first leaves a region. One that starts outside, or
 * never leaves, stays as it is.
 */
export function clipStart(
  curve: Point[],
  isInside: (point: Point) => boolean,
): Point[] {
  if (!isInside(curve[0])) return curve;
  const count = (curve.length - 1) / 3;
  let outside = 0.25;
  while (outside <= count && isInside(pointAt(curve, outside))) outside += 0.25;
  if (outside > count) return curve;
  let inside = outside - 0.25;
  const i = Math.floor(inside) * 3;
  const p = curve[i], q = curve[i + 1], r = curve[i + 2], s = curve[i + 3];
  const probe = { x: 0.5, y: 0.5 };
  let doubt = distance(p, q) + distance(q, r) + distance(r, s);
  for (; doubt > 0.02; doubt /= 2) {
    const middle = (inside + outside) / 2;
    if (isInside(pointAt(curve, middle, probe))) inside = middle;
    else outside = middle;
  }
  const t = outside - i / 3;
  const isAtEnd = t > 0.999 && distance(pointAt(curve, outside, probe), s) < 1;
  if (isAtEnd && curve.length > i + 4) return curve.slice(i + 3);
  const rest = curve.slice(i);
  rest[0] = pointAt(curve, outside, probe);
  rest[2] = mix(r, s, t);
  rest[1] = mix(mix(q, r, t), rest[2], t);
  return rest;
}

/** The curve as far as where it last enters a region. */
export function clipEnd(
  curve: Point[],
  isInside: (point: Point) => boolean,
): Point[] {
  if (!isInside(curve[curve.length - 1])) return curve;
  return clipStart(curve.toReversed(), isInside).reverse();
}
