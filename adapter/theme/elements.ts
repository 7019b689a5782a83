// The elements of safe SVG, as far as colouring them needs.
import type { Tag } from "../../drawing/tags.ts";
import { boxOf, type Point } from "./backdrop.ts";

/** A tag, wherever it stands. */
export type Markup = Omit<Tag, "start" | "end">;

/**
 * The attributes that change: each with its light value, its dark one, and the
 * name by which a page may set it.
 */
export type Changes = Record<
  string,
  readonly [light: string, dark: string, variable?: string]
>;

/** Writes a tag with its changes. */
export type Spell = (tag: Markup, changes: Changes) => string;

/** The elements that have a colour, and the groups around them. */
export const PAINTED =
  "g|path|polygon|polyline|ellipse|text|stop|linearGradient|radialGradient";

/** Whether a tag opens a node, an edge or a cluster, and which. */
export function kindOf(
  { name, attributes }: Markup,
): "node" | "edge" | "cluster" | undefined {
  const kind = name === "g" && attributes.class?.split(" ")[0];
  return kind === "node" || kind === "edge" || kind === "cluster"
    ? kind
    : undefined;
}

/** Whether an element is a line, and encloses nothing. */
export function isLine(
  { name, attributes: { fill = "none" } }: Markup,
): boolean {
  return (name === "path" || name === "polyline") && fill === "none";
}

/** The colour of a gradient's stop. */
export function stopOf(
  { attributes }: Markup,
): [color: string, opacity: number] {
  const [, color = "", opacity = 1] =
    /color:([^;]*);stop-opacity:([\d.]+)/.exec(attributes.style) ?? [];
  return [color, Number(opacity)];
}

/** The corners of a shape, or a point well inside a text. */
export function pointsOf({ name, attributes }: Markup): Point[] {
  const number = (key: string) => Number(attributes[key] ?? 0);
  if (name === "text") {
    const size = number("font-size");
    const side = { start: 1, end: -1 }[attributes["text-anchor"] ?? "start"] ??
      0;
    return [[number("x") + side * size / 4, number("y") - size / 3]];
  }
  if (name === "ellipse") {
    const [x, y, rx, ry] = ["cx", "cy", "rx", "ry"].map(number);
    return Array.from({ length: 16 }, (_, step) => [
      x + rx * Math.cos(step * Math.PI / 8),
      y + ry * Math.sin(step * Math.PI / 8),
    ]);
  }
  const pairs = (attributes.d ?? attributes.points ?? "").matchAll(
    /(-?[\d.]+),(-?[\d.]+)/g,
  );
  return Array.from(pairs, ([, x, y]) => [Number(x), Number(y)]);
}

/** A few points on a line, its ends among them. */
export function along(points: Point[]): Point[] {
  return [0, 0.25, 0.5, 0.75, 1]
    .map((share) => points[Math.round(share * (points.length - 1))]);
}

/** A point just inside an outline, which is the side that its fill is on. */
export function within(outline: Point[]): Point[] {
  const [left, top, right, bottom] = boxOf(outline);
  const [x, y] = outline[0];
  const [dx, dy] = [(left + right) / 2 - x, (top + bottom) / 2 - y];
  const share = Math.min(1, 1.5 / Math.hypot(dx, dy));
  return [[x + dx * share, y + dy * share]];
}
