// The animated change from one drawing to the next. The new drawing is in its
// final place from the start, and each of its parts only appears to come from
// where its namesake was on the screen. So nothing waits for the animation, and
// it may be cut short at any time.
import { distance } from "../../layout/geometry/boxes.ts";
import { mix, pointAt } from "../../layout/geometry/curves.ts";
import type { Box, Point } from "../../layout/types.ts";
import { shape } from "../dom.ts";
import { boxOf, mapBox } from "../picture/geometry.ts";
import { endGlide, play, TIMING, type Tween } from "./tween.ts";

/** With more parts, a picture cannot be painted anew in each frame. */
const MOST_PARTS = 800;
/** A line that changes its shape is drawn with so many chords. */
const CHORDS = 24;

/** The parts of a drawing, and where they are on the screen. */
interface Still {
  root: SVGGraphicsElement;
  toScreen: DOMMatrix;
  /** Nodes and clusters by id, so that a closed group turns into an open one. */
  boxes: Map<string, SVGGElement>;
  edges: Map<string, SVGGElement>;
}

/**
 * Notes where the parts of `before` are. Call the result with the drawing that
 * has taken its place, and that glides from there. It says whether it does: not
 * for a reader who prefers less motion, nor for a hidden or a very large picture.
 */
export function glideFrom(
  before: SVGSVGElement,
): (after: SVGSVGElement) => boolean {
  const isCalm = matchMedia("(prefers-reduced-motion: reduce)").matches;
  const old = isCalm ? undefined : stillOf(before);
  if (!old) return () => false;
  endGlide(before);
  const boxes = new Map(
    Array.from(old.boxes, ([id, group]) => [id, boxOf(group)]),
  );
  return (after) => {
    const now = stillOf(after);
    if (!now) return false;
    if (sizeOf(now) > MOST_PARTS) {
      if (sizeOf(old) <= MOST_PARTS) after.animate({ opacity: [0, 1] }, TIMING);
      return false;
    }
    const matrix = now.toScreen.inverse().multiply(old.toScreen);
    const was = (id: string | undefined) => {
      const box = boxes.get(id!);
      return box && mapBox(box, matrix);
    };
    // All is measured before anything moves, which spares a layout for each part.
    const places = new Map(
      Array.from(now.boxes, ([id, group]) => [id, boxOf(group)]),
    );
    const tweens: Tween[] = [];
    for (const [id, group] of now.boxes) {
      const from = was(id), origin = from ?? was(enclosing(group, now, old));
      if (origin) {
        tweens.push([
          group,
          "transform",
          shift(places.get(id)!, origin, !from),
        ]);
      }
      if (!from) tweens.push(fadeIn(group, 0.8));
    }
    for (const [key, group] of now.edges) {
      const from = old.edges.get(key);
      tweens.push(...from && bend(group, from, matrix) || [fadeIn(group, 0.1)]);
    }
    const ghosts = shape("g", "ghosts", {
      "aria-hidden": "true",
      "pointer-events": "none",
      transform: String(matrix),
    });
    if (sizeOf(old) <= MOST_PARTS) {
      for (const [key, group] of old.edges) {
        if (!now.edges.has(key)) haunt(ghosts, group);
      }
      for (const [id, group] of old.boxes) {
        if (now.boxes.has(id)) continue;
        const ghost = haunt(ghosts, group);
        const into = places.get(enclosing(group, old, now)!);
        if (!into) continue;
        const at = shift(boxes.get(id)!, mapBox(into, matrix.inverse()), true);
        tweens.push([ghost, "transform", (left) => at(1 - left)]);
      }
    }
    now.root.append(ghosts);
    tweens.push([ghosts, "opacity", (left) => 2 * left - 1]);
    play(after, tweens, () => ghosts.remove());
    return true;
  };
}

function stillOf(svg: SVGSVGElement): Still | undefined {
  const root = svg.querySelector<SVGGElement>("g.graph");
  const screen = svg.getBoundingClientRect().width > 0 && root?.getScreenCTM();
  if (!root || !screen) return undefined;
  const boxes: Still["boxes"] = new Map(), edges: Still["edges"] = new Map();
  for (const group of svg.querySelectorAll<SVGGElement>("g[data-id]")) {
    boxes.set(group.getAttribute("data-id")!, group);
  }
  const seen = new Map<string, number>();
  for (const group of svg.querySelectorAll<SVGGElement>("g[data-tail]")) {
    const ends = `${group.getAttribute("data-tail")}\0${
      group.getAttribute("data-head")
    }`;
    seen.set(ends, (seen.get(ends) ?? 0) + 1);
    edges.set(`${ends}\0${seen.get(ends)}`, group);
  }
  return { root, toScreen: DOMMatrix.fromMatrix(screen), boxes, edges };
}

function sizeOf({ boxes, edges }: Still): number {
  return boxes.size + edges.size;
}

/** The innermost cluster around a part of `own` that `other` has too. */
function enclosing(
  group: Element,
  own: Still,
  other: Still,
): string | undefined {
  let id = group.getAttribute("data-cluster");
  for (let steps = own.boxes.size; id !== null && steps > 0; steps--) {
    if (other.boxes.has(id)) return id;
    id = own.boxes.get(id)?.getAttribute("data-cluster") ?? null;
  }
}

/** Takes a part that lies in `box` a share of the way to filling `goal`, or to lying deep in it. */
function shift(
  box: Box,
  goal: Box,
  isInside: boolean,
): (share: number) => string {
  const [across, down] = (["width", "height"] as const)
    .map((side) => isInside ? 0.3 : goal[side] / box[side] || 1);
  const x = goal.x + goal.width / 2 - (box.x + box.width / 2) * across;
  const y = goal.y + goal.height / 2 - (box.y + box.height / 2) * down;
  return (share) =>
    `matrix(${1 + (across - 1) * share},0,0,${1 + (down - 1) * share},${
      x * share
    },${y * share})`;
}

/** Starts to show a part when a `share` of the way is left. */
function fadeIn(group: SVGElement, share: number): Tween {
  return [group, "opacity", (left) => 1 - left / share];
}

/** Bends an edge from its old line to its new one, if both have a line. */
function bend(
  group: Element,
  old: Element,
  matrix: DOMMatrix,
): Tween[] | undefined {
  const from = lineOf(old)?.map((point) => matrix.transformPoint(point));
  const to = lineOf(group);
  if (!from || !to) return undefined;
  if (to.every((point, at) => distance(point, from[at]) < 0.5)) return [];
  const pathAt = (left: number) =>
    `path("M${
      to.map((point, at) => mix(point, from[at], left))
        .map(({ x, y }) => `${x.toFixed(1)} ${y.toFixed(1)}`).join("L")
    }")`;
  const parts = group.querySelectorAll<SVGElement>("path,polygon,ellipse,text");
  return Array.from(parts, (part): Tween => {
    if (part.matches('path[fill="none"]')) return [part, "d", pathAt];
    // An arrowhead or a label goes with the nearest point of the line.
    const at = nearest(to, anchorOf(part));
    const [x, y] = [from[at].x - to[at].x, from[at].y - to[at].y];
    return [
      part,
      "transform",
      (left) => `translate(${x * left}px,${y * left}px)`,
    ];
  });
}

/** Points at even steps along an edge's first line. */
function lineOf(group: Element): Point[] | undefined {
  const curve = pointsIn(group.querySelector("path")?.getAttribute("d"));
  const count = (curve.length - 1) / 3;
  if (count < 1 || !Number.isInteger(count)) return undefined;
  return Array.from(
    { length: CHORDS + 1 },
    (_, at) => pointAt(curve, count * at / CHORDS),
  );
}

function anchorOf(part: Element): Point {
  const [x, y] = ["x", "y"].map((axis) =>
    Number(part.getAttribute(axis) ?? part.getAttribute(`c${axis}`))
  );
  return pointsIn(part.getAttribute("points") ?? part.getAttribute("d"))[0] ??
    { x, y };
}

function pointsIn(text: string | null | undefined): Point[] {
  return Array.from(
    text?.matchAll(/(-?[\d.]+),(-?[\d.]+)/g) ?? [],
    ([, x, y]) => ({ x: Number(x), y: Number(y) }),
  );
}

function nearest(points: Point[], goal: Point): number {
  const gaps = points.map((point) => distance(point, goal));
  return gaps.indexOf(Math.min(...gaps));
}

/** Adds a copy of a part's shapes, which nothing takes for the part itself. */
function haunt(ghosts: Element, group: Element): SVGElement {
  const ghost = ghosts.appendChild(shape("g"));
  const shapes = "path,polygon,polyline,ellipse,text,image,use";
  for (const part of group.querySelectorAll(shapes)) {
    ghost.append(part.cloneNode(true));
  }
  return ghost;
}
