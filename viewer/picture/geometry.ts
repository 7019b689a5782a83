// The shapes of a picture's parts, in the coordinates of its root group. Each is
// worked out on first use, and kept, so the picture must be displayed by then.
import type { Box, Point } from "../../layout/types.ts";
import type { Picture, PictureEdge, PictureNode } from "./picture.ts";

/** An edge as path data: its lines, its arrowheads, and boxes for its labels. */
export interface Strokes {
  line: string;
  arrows: string;
  labels: string;
}

/** The bounds of a group or a shape. */
export const boxOf: (part: SVGGraphicsElement) => Box = /* @__PURE__ */ kept(
  (part) => {
    const { x, y, width, height } = part.getBBox();
    return { x, y, width, height };
  },
);

/** The path around a node: its own shape, if one holds most of it. */
export const outlineOf: (group: SVGGraphicsElement) => string =
  /* @__PURE__ */ kept((group) => {
    const area = ({ width, height }: Box) => width * height;
    const whole = boxOf(group);
    const [largest] = shapesOf(group).map((it) => ({ it, box: boxOf(it) }))
      .sort((a, b) => area(b.box) - area(a.box));
    return largest && area(largest.box) > 0.8 * area(whole)
      ? `${pathOf(largest.it)}Z`
      : rectangle(whole, 3);
  });

/** The paths of an edge. */
export const strokesOf: (group: SVGGraphicsElement) => Strokes =
  /* @__PURE__ */ kept((group) => {
    const strokes = { line: "", arrows: "", labels: "" };
    for (
      const part of group.querySelectorAll<SVGGraphicsElement>(
        "path,polygon,ellipse,text",
      )
    ) {
      const name = part.localName;
      if (part.getAttribute("stroke") === "none" && name === "path") continue;
      if (name === "text") strokes.labels += rectangle(boxOf(part), 1);
      else if (name !== "path") strokes.arrows += pathOf(part);
      else if (!strokes.line.endsWith(pathOf(part))) {
        strokes.line += pathOf(part);
      }
    }
    return strokes;
  });

/** Works the shapes out ahead of their use, in slices that hold no input up. */
export function prepare(picture: Picture, isWanted: () => boolean): void {
  const jobs = [
    ...picture.edges.map(({ group }) => () => curvesOf(group)),
    ...Array.from(
      picture.nodes.values(),
      ({ group }) => () => outlineOf(group),
    ),
  ];
  setTimeout(function slice(): void {
    if (!isWanted()) return;
    const end = performance.now() + 6;
    while (jobs.length > 0 && performance.now() < end) jobs.pop()!();
    if (jobs.length > 0) setTimeout(slice);
  });
}

/** The box around a box that a matrix has moved, scaled or turned on its side. */
export function mapBox({ x, y, width, height }: Box, matrix: DOMMatrix): Box {
  const one = matrix.transformPoint({ x, y });
  const other = matrix.transformPoint({ x: x + width, y: y + height });
  return {
    x: Math.min(one.x, other.x),
    y: Math.min(one.y, other.y),
    width: Math.abs(one.x - other.x),
    height: Math.abs(one.y - other.y),
  };
}

/** A box as path data, grown on each side by `margin`. */
export function rectangle({ x, y, width, height }: Box, margin = 0): string {
  const [across, down] = [width + 2 * margin, height + 2 * margin];
  return `M${x - margin},${y - margin}h${across}v${down}h${-across}Z`;
}

/** How far a point is from a node's bounds. */
export function distanceTo({ x, y }: Point, { group }: PictureNode): number {
  const box = boxOf(group);
  return Math.hypot(
    Math.max(box.x - x, 0, x - box.x - box.width),
    Math.max(box.y - y, 0, y - box.y - box.height),
  );
}

/** The node that is nearest to a point, if one is within `reach`. */
export function nodeNear(
  { nodes }: Picture,
  point: Point,
  reach: number,
): PictureNode | undefined {
  return nearest(nodes.values(), reach, (node) => distanceTo(point, node));
}

/** The edge that passes nearest to a point, if one is within `reach`. */
export function edgeNear(
  edges: PictureEdge[],
  { x, y }: Point,
  reach: number,
): PictureEdge | undefined {
  return nearest(edges, reach, ({ group }) => {
    let least = Infinity;
    for (const curve of curvesOf(group)) {
      for (let at = 0; at + 7 < curve.length; at += 6) {
        if (
          isBeside(curve, at, x, reach) || isBeside(curve, at + 1, y, reach)
        ) {
          continue;
        }
        least = Math.min(least, distanceToCubic(curve, at, x, y));
      }
    }
    return least;
  });
}

/** The control points of each of an edge's lines, as x, y, x, y… */
const curvesOf = /* @__PURE__ */ kept((group) =>
  strokesOf(group).line.split("M").slice(1)
    .map((path) => path.split(/[C, ]/).map(Number))
);

/** Whether a cubic's control points all lie to one side of `value`. */
function isBeside(
  curve: number[],
  at: number,
  value: number,
  reach: number,
): boolean {
  const a = curve[at], b = curve[at + 2], c = curve[at + 4], d = curve[at + 6];
  return value < Math.min(a, b, c, d) - reach ||
    value > Math.max(a, b, c, d) + reach;
}

/** Measures to 32 chords. */
function distanceToCubic(
  curve: number[],
  at: number,
  x: number,
  y: number,
): number {
  const along = (from: number, t: number) =>
    (1 - t) ** 3 * curve[from] + 3 * t * (1 - t) ** 2 * curve[from + 2] +
    3 * t * t * (1 - t) * curve[from + 4] + t ** 3 * curve[from + 6];
  let least = Infinity;
  let x0 = curve[at] - x, y0 = curve[at + 1] - y;
  for (let step = 1; step <= 32; step++) {
    const dx = along(at, step / 32) - x - x0;
    const dy = along(at + 1, step / 32) - y - y0;
    const share = -(x0 * dx + y0 * dy) / (dx * dx + dy * dy || 1);
    const t = Math.max(0, Math.min(1, share));
    least = Math.min(least, (x0 + t * dx) ** 2 + (y0 + t * dy) ** 2);
    x0 += dx;
    y0 += dy;
  }
  return Math.sqrt(least);
}

function nearest<Item>(
  items: Iterable<Item>,
  reach: number,
  distanceOf: (item: Item) => number,
): Item | undefined {
  let best: Item | undefined;
  for (const item of items) {
    const distance = distanceOf(item);
    if (distance <= reach) [best, reach] = [item, distance];
  }
  return best;
}

function shapesOf(group: Element): SVGGraphicsElement[] {
  return [
    ...group.querySelectorAll<SVGGraphicsElement>("path,polygon,ellipse"),
  ];
}

function pathOf(part: Element): string {
  if (part.localName === "path") return part.getAttribute("d") ?? "";
  if (part.localName === "polygon") return `M${part.getAttribute("points")}Z`;
  const [x, y, rx, ry] = ["cx", "cy", "rx", "ry"]
    .map((name) => Number(part.getAttribute(name)));
  const half = `a${rx},${ry} 0 0 0 `;
  return `M${x - rx},${y}${half}${2 * rx},0${half}${-2 * rx},0Z`;
}

function kept<Value>(
  make: (part: SVGGraphicsElement) => Value,
): (part: SVGGraphicsElement) => Value {
  const values = new WeakMap<Element, Value>();
  return (part) => {
    let value = values.get(part);
    if (value === undefined) values.set(part, value = make(part));
    return value;
  };
}
