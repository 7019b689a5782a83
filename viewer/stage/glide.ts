// The animated change from one drawing to the next. The new drawing is in its
// final place from the start, and each of its parts only appears to come from
// where its namesake was on the screen. So nothing waits for the animation, and
// it may be cut short at any time.
import { pointAt } from "../../layout/geometry/curves.ts";
import type { Box, Point } from "../../layout/types.ts";
import { boxOf, mapBox } from "../picture/geometry.ts";

/** How long a glide takes, in milliseconds. */
export const GLIDE_MS = 420;
const TIMING = { duration: GLIDE_MS, easing: "cubic-bezier(.3,0,.1,1)" };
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
    for (const [id, group] of now.boxes) {
      const from = was(id), to = places.get(id)!;
      const origin = from ?? was(enclosing(group, now, old));
      if (origin) animate(group, [shift(to, origin, !from), STILL]);
      if (!from) fadeIn(group);
    }
    for (const [key, group] of now.edges) {
      const from = old.edges.get(key);
      if (!from || !bend(group, from, matrix)) fadeIn(group, 0.55);
    }
    if (sizeOf(old) > MOST_PARTS) return true;
    const ghosts = document.createElementNS(after.namespaceURI, "g");
    ghosts.setAttribute("class", "dotloom-ghosts");
    ghosts.setAttribute("aria-hidden", "true");
    ghosts.setAttribute("pointer-events", "none");
    ghosts.setAttribute("transform", String(matrix));
    for (const [key, group] of old.edges) {
      if (!now.edges.has(key)) haunt(ghosts, group);
    }
    for (const [id, group] of old.boxes) {
      if (now.boxes.has(id)) continue;
      const ghost = haunt(ghosts, group);
      const into = places.get(enclosing(group, old, now)!);
      if (!into) continue;
      const goal = shift(boxes.get(id)!, mapBox(into, matrix.inverse()), true);
      animate(ghost, [STILL, goal]);
    }
    if (!ghosts.hasChildNodes()) return true;
    now.root.append(ghosts);
    const fading = ghosts.animate({ opacity: [1, 0, 0] }, TIMING);
    fading.onfinish = fading.oncancel = () => ghosts.remove();
    return true;
  };
}

/** Brings a drawing to rest at once. */
export function endGlide(svg: SVGSVGElement): void {
  for (const animation of svg.getAnimations({ subtree: true })) {
    // The page's own animations, in CSS, are of subclasses.
    if (animation.constructor === Animation) animation.cancel();
  }
  svg.querySelector(".dotloom-ghosts")?.remove();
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

const STILL = { transform: "none" };

/** What makes a part that lies in `box` seem to fill `goal`, or to lie deep in it. */
function shift(box: Box, goal: Box, isInside: boolean): Keyframe {
  const [across, down] = (["width", "height"] as const)
    .map((side) => isInside ? 0.3 : goal[side] / box[side] || 1);
  const x = goal.x + goal.width / 2 - (box.x + box.width / 2) * across;
  const y = goal.y + goal.height / 2 - (box.y + box.height / 2) * down;
  return { transform: `matrix(${across},0,0,${down},${x},${y})` };
}

/**
 * Chromium gives a part its own layer to move or fade it, and hundreds of layers
 * hold up the first frame. With a property that no layer can animate, it paints.
 */
function animate(
  part: Element,
  frames: Keyframe[],
  timing: typeof TIMING | number = TIMING,
): void {
  part.animate(frames.map((frame) => ({ ...frame, floodOpacity: 1 })), timing);
}

function fadeIn(group: Element, delay = 0.1): void {
  animate(group, [{ opacity: 0 }, { opacity: 0, offset: delay }, {
    opacity: 1,
  }], GLIDE_MS);
}

/** Bends an edge from its old line to its new one, if both have a line. */
function bend(group: Element, old: Element, matrix: DOMMatrix): boolean {
  const from = lineOf(old)?.map((point) => matrix.transformPoint(point));
  const to = lineOf(group);
  if (!from || !to) return false;
  const gaps = to.map(({ x, y }, at) => [from[at].x - x, from[at].y - y]);
  if (gaps.every(([x, y]) => Math.hypot(x, y) < 0.5)) return true;
  const d = [from, to].map((points) =>
    `path("M${points.map(({ x, y }) => `${x} ${y}`).join("L")}")`
  );
  for (const part of group.querySelectorAll("path,polygon,ellipse,text")) {
    if (part.matches('path[fill="none"]')) part.animate({ d }, TIMING);
    else {
      // An arrowhead or a label goes with the nearest point of the line.
      const [x, y] = gaps[nearest(to, anchorOf(part))];
      animate(part, [{ transform: `translate(${x}px,${y}px)` }, STILL]);
    }
  }
  return true;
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

function nearest(points: Point[], { x, y }: Point): number {
  const gaps = points.map((point) => Math.hypot(point.x - x, point.y - y));
  return gaps.indexOf(Math.min(...gaps));
}

/** Adds a copy of a part's shapes, which nothing takes for the part itself. */
function haunt(ghosts: Element, group: Element): Element {
  const ghost = ghosts.appendChild(ghosts.ownerDocument
    .createElementNS(ghosts.namespaceURI, "g"));
  const shapes = "path,polygon,polyline,ellipse,text,image,use";
  for (const part of group.querySelectorAll(shapes)) {
    ghost.append(part.cloneNode(true));
  }
  return ghost;
}
