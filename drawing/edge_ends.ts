// Needs: an edge's curve, cut at its nodes' boxes.
// Leaves: the curve as Graphviz wants it: led on to the contours of the shapes,
// and then shortened by its arrows, whose tips take its ends.
import { flagOr, numberOr } from "../layout/attributes.ts";
import { distance } from "../layout/geometry/boxes.ts";
import { clipStart, lineTo, mix } from "../layout/geometry/curves.ts";
import type { Point, Port, Size, SizedEdge } from "../layout/types.ts";
import { covers, crossing } from "./contour.ts";
import type { Contour } from "./types.ts";

/** A node in its place. */
export interface Shape extends Size {
  center: Point;
  contour: Contour;
}

export interface Spline {
  curve: Point[];
  tailTip?: Point;
  headTip?: Point;
}

export interface ArrowStyle {
  directed: boolean;
  /** Whether Graphviz sets an arrow back by the pen's width, as new ones do. */
  isSetBack: boolean;
}

/** The length of each arrow shape that is not 10 points long. */
const ARROW_LENGTHS: Record<string, number> = {
  tee: 5,
  none: 5,
  dot: 8,
  diamond: 12,
};
const ARROW_SHAPE =
  /invempty|normal|crow|tee|box|diamond|dot|none|inv|vee|pen|mpty|curve/g;

export function finishEdge(
  edge: SizedEdge,
  route: Point[],
  tail: Shape,
  head: Shape,
  style: ArrowStyle,
): Spline {
  const { attributes } = edge;
  let curve = route.slice();
  if (flagOr(attributes?.tailclip, true)) {
    curve = toContour(curve, tail, edge.tailPort);
  }
  curve.reverse();
  if (flagOr(attributes?.headclip, true)) {
    curve = toContour(curve, head, edge.headPort);
  }
  const atHead = arrowLength(edge, "arrowhead", style);
  const atTail = arrowLength(edge, "arrowtail", style);
  const headTip = curve[0], tailTip = curve[curve.length - 1];
  // Arrows must leave some of a short edge, to take their direction from.
  const room = edge.tail === edge.head && curve.length > 4
    ? Infinity
    : 0.9 * distance(headTip, tailTip) / (atHead && atTail ? 2 : 1);
  const shorten = (tip: Point, length: number): Point[] =>
    clipStart(curve, (point) => distance(point, tip) < Math.min(length, room));
  if (atHead) curve = shorten(headTip, atHead);
  curve.reverse();
  if (atTail) curve = shorten(tailTip, atTail);
  return {
    curve,
    tailTip: atTail ? tailTip : undefined,
    headTip: atHead ? headTip : undefined,
  };
}

/** The curve with its start on the shape, unless that is at a port or far off. */
function toContour(
  curve: Point[],
  { center, contour, width, height }: Shape,
  port: Port | undefined,
): Point[] {
  const inShape = ({ x, y }: Point): Point => ({
    x: x - center.x,
    y: y - center.y,
  });
  const start = inShape(curve[0]);
  const isNear = (to: Point & Partial<Size>, by: number): boolean =>
    Math.abs(start.x - to.x) <= (to.width ?? 0) / 2 + by &&
    Math.abs(start.y - to.y) <= (to.height ?? 0) / 2 + by;
  if (port && isNear(port, 4)) return curve;
  if (!isNear({ x: 0, y: 0, width, height }, 2)) return curve;
  if (covers(contour, start)) {
    return clipStart(curve, (point) => covers(contour, inShape(point)));
  }
  const far = distance(curve[0], center);
  if (covers(contour, mix(start, { x: 0, y: 0 }, 0.5 / far))) return curve;

  const onPage = ({ x, y }: Point): Point => ({
    x: x + center.x,
    y: y + center.y,
  });
  const next = curve.find((point) => distance(point, curve[0]) > 1e-4);
  for (let share = 1 / 8; next && share <= 1; share += 1 / 8) {
    const back = share * far / distance(curve[0], next);
    const ahead = inShape(mix(curve[0], next, -back));
    if (!covers(contour, ahead)) continue;
    curve[0] = onPage(crossing(contour, ahead, start));
    return curve;
  }
  lineTo(curve.reverse(), onPage(crossing(contour, { x: 0, y: 0 }, start)));
  return curve.reverse();
}

function arrowLength(
  { attributes }: SizedEdge,
  end: "arrowhead" | "arrowtail",
  { directed, isSetBack }: ArrowStyle,
): number {
  const dir = /^(forward|back|both|none)$/.test(attributes?.dir ?? "")
    ? attributes!.dir
    : directed && "forward";
  const isDrawn = dir === "both" ||
    dir === (end === "arrowhead" ? "forward" : "back");
  const name = attributes?.[end];
  if (!isDrawn || name === "none") return 0;
  const shapes = name ? name.match(ARROW_SHAPE)?.slice(0, 4) : ["normal"];
  // Graphviz draws no arrow for a name that it does not know.
  if (!shapes) return 0;
  const length = shapes.reduce(
    (sum, each) => sum + (ARROW_LENGTHS[each] ?? 10),
    0,
  );
  return length * numberOr(attributes?.arrowsize, 1) +
    (isSetBack && shapes[0] !== "tee" ? numberOr(attributes?.penwidth, 1) : 0);
}
