// The elements of safe SVG, as far as colouring them needs.
import type { Tag } from "../../drawing/tags.ts";
import type { Coordinates } from "../svg/outline.ts";
import { boxOf } from "./backdrop.ts";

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

const CIRCLE = /* @__PURE__ */ Array.from({ length: 16 }, (_, step) => [
  Math.cos(step * Math.PI / 8),
  Math.sin(step * Math.PI / 8),
]);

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
export function pointsOf({ name, attributes }: Markup): Coordinates[] {
  if (name === "text") {
    const { x = 0, y = 0, "font-size": size = 0, "text-anchor": anchor } =
      attributes;
    const side = anchor === "middle" ? 0 : anchor === "end" ? -1 : 1;
    return [[+x + side * +size / 4, +y - +size / 3]];
  }
  if (name === "ellipse") {
    const [x, y, rx, ry] = [
      +attributes.cx,
      +attributes.cy,
      +attributes.rx,
      +attributes.ry,
    ];
    return CIRCLE.map((unit) => [x + rx * unit[0], y + ry * unit[1]]);
  }
  // Digit by digit, since this is most of the work on a large picture.
  const list = attributes.d ?? attributes.points ?? "";
  const points: Coordinates[] = [];
  let x = NaN, digits = NaN, sign = 1, scale = 0;
  for (let at = 0; at <= list.length; at++) {
    const code = at < list.length ? list.charCodeAt(at) : 32;
    if (code >= 48 && code <= 57) {
      digits = (digits || 0) * 10 + code - 48;
      scale *= 10;
    } else if (code === 46) scale = 1;
    else if (code === 45) sign = -1;
    else {
      const value = sign * digits / (scale || 1);
      if (!Number.isNaN(x + value)) points.push([x, value]);
      x = code === 44 ? value : NaN;
      digits = NaN, sign = 1, scale = 0;
    }
  }
  return points;
}

/** A few points on a line, its ends among them. */
export function along(points: Coordinates[]): Coordinates[] {
  return [0, 0.25, 0.5, 0.75, 1]
    .map((share) => points[Math.round(share * (points.length - 1))]);
}

/** A point just inside an outline, which is the side that its fill is on. */
export function within(outline: Coordinates[]): Coordinates[] {
  const [left, top, right, bottom] = boxOf(outline);
  const [x, y] = outline[0];
  const [dx, dy] = [(left + right) / 2 - x, (top + bottom) / 2 - y];
  const share = Math.min(1, 1.5 / Math.hypot(dx, dy));
  return [[x + dx * share, y + dy * share]];
}
