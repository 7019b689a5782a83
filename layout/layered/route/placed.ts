import type { Point } from "../../types.ts";
import type { Surroundings } from "../around/surroundings.ts";
import type { Ordered } from "../ordered.ts";
import type { Arcs } from "../position/arcs.ts";
import type { Stagger } from "../position/stagger.ts";
import type { Fences } from "../position/titles.ts";
import type { Levels } from "../position/y.ts";

/** A problem whose blocks have their places. */
export interface Placed extends Ordered, Levels {
  around: Surroundings;
  x: Float64Array;
  arcs: Arcs;
  stagger: Stagger;
  fences: Fences;
}

/** The corners of an edge's way, before they are rounded. */
export interface Route {
  points: Corner[];
  walls: Wall[];
  label?: Point;
}

export interface Corner extends Point {
  /** How far from the corner its rounding may start. */
  radius?: number;
  /** A wall for this corner alone, in place of the route's. */
  wall?: Wall;
}

/** A level at which a route must be between `left` and `right`. */
export interface Wall {
  y: number;
  left: number;
  right: number;
}

/** The points of a path around `node`, in their places. */
export function pathAt(
  { x, y, layers }: Placed,
  node: number,
  path: Point[],
  radius?: number,
): Corner[] {
  const level = y[layers.ofNode[node]];
  return path.map((point) => ({
    x: x[node] + point.x,
    y: level + point.y,
    radius,
  }));
}
