// Needs: boxes that a force-directed layout has placed as if they were points.
// Leaves: the same arrangement, with no two boxes overlapping.
//
// Each connected part is scaled, as by Graphviz's `overlap_scaling` if that is
// given, and then rid of its overlaps. Last, the parts are packed. Parting a crowd
// makes edges cross, so in a large network each node first nears its neighbours.
import { Bounds, boxAround, clamp, distance } from "../geometry/boxes.ts";
import { pack } from "../pack.ts";
import type { Box } from "../types.ts";
import { removeOverlaps } from "./prism.ts";

/** A box by its centre. */
export interface Body {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** Two indices into a list of bodies. */
export type Link = [number, number];

/** The shape of the packed parts: their width over their height. */
const ASPECT = 1.4;

/**
 * Unless `scaling` says otherwise, a part starts with so many times the area of its
 * boxes, and that of so many more. Less room makes more crossings.
 */
const [ROOM, SPARE] = [3.4, 100];

/** How often the nodes of a larger part than that near their neighbours. */
const STEPS = 2;

/** A part is a ribbon if one of its sides is so many times the other. */
const RIBBON = 3;

/** The space between two connected parts, in points. */
const PART_GAP = 16;

/**
 * Moves `bodies` apart. A negative `scaling` is the mean length of an edge, in
 * half sides of a box; a positive one is a factor; and 0 keeps the scale.
 * `mayTurn` lets a part that is a ribbon lie along the picture's diagonal, and
 * `mayTighten` says that the places form no figure, such as circles, to be kept.
 */
export function spreadNodes(
  bodies: Body[],
  links: Link[],
  scaling: number | undefined,
  { mayTurn, mayTighten }: Record<"mayTurn" | "mayTighten", boolean>,
): void {
  const neighbours = new Map(bodies.map((body) => [body, [] as Body[]]));
  for (const [from, to] of links) {
    if (from === to) continue;
    neighbours.get(bodies[from])!.push(bodies[to]);
    neighbours.get(bodies[to])!.push(bodies[from]);
  }
  const parts = connectedParts(neighbours);
  const boxes = parts.map((part): Box => {
    const factor = scaleFactor(part, neighbours, scaling);
    const isCrowd = mayTighten && scaling === undefined && part.length > SPARE;
    for (let step = 0; isCrowd && step < STEPS; step++) {
      tighten(part, neighbours);
    }
    if (mayTurn && 3 * part.length > bodies.length) turnRibbon(part);
    const centers = Float64Array.from(
      part.flatMap(({ x, y }) => [x * factor, y * factor]),
    );
    if (part.length > 1) removeOverlaps(centers, part);
    const bounds = new Bounds();
    part.forEach((body, at) => {
      [body.x, body.y] = [centers[2 * at], centers[2 * at + 1]];
      bounds.add(boxAround(body, body));
    });
    return bounds.box!;
  });
  if (parts.length < 2) return;
  pack(boxes, ASPECT, PART_GAP).forEach(({ x, y }, at) => {
    for (const body of parts[at]) {
      body.x += x - boxes[at].x;
      body.y += y - boxes[at].y;
    }
  });
}

/** Moves each body half a step of Weiszfeld's, towards where its edges are shortest. */
function tighten(part: Body[], neighbours: Map<Body, Body[]>): void {
  const steps = part.map((body) => {
    let x = 0, y = 0, total = 0;
    for (const other of neighbours.get(body)!) {
      const weight = 1 / (distance(body, other) + 1e-9);
      x += weight * (other.x - body.x);
      y += weight * (other.y - body.y);
      total += weight;
    }
    return { x: x / total / 2, y: y / total / 2 };
  });
  part.forEach((body, at) => {
    body.x += steps[at].x;
    body.y += steps[at].y;
  });
}

function turnRibbon(part: Body[]): void {
  const { width, height } = extentOf(part);
  if (width <= RIBBON * height && height <= RIBBON * width) return;
  // The long side then rises by 28 degrees.
  const [cos, sin] = width > height ? [15 / 17, 8 / 17] : [8 / 17, -15 / 17];
  for (const body of part) {
    [body.x, body.y] = [
      cos * body.x - sin * body.y,
      sin * body.x + cos * body.y,
    ];
  }
}

/** The box around the centres. */
function extentOf(part: Body[]): Box {
  const bounds = new Bounds();
  for (const { x, y } of part) bounds.add({ x, y });
  return bounds.box!;
}

function connectedParts(neighbours: Map<Body, Body[]>): Body[][] {
  const unseen = new Set(neighbours.keys());
  const parts: Body[][] = [];
  for (const first of unseen) {
    const part = [first];
    unseen.delete(first);
    for (const body of part) {
      for (const next of neighbours.get(body)!) {
        if (unseen.delete(next)) part.push(next);
      }
    }
    parts.push(part);
  }
  return parts;
}

function scaleFactor(
  part: Body[],
  neighbours: Map<Body, Body[]>,
  scaling: number | undefined,
): number {
  if (scaling !== undefined && scaling >= 0) return scaling || 1;
  const length = mean(
    part.flatMap((a) => neighbours.get(a)!.map((b) => distance(a, b))),
  );
  if (!(length > 0)) return 1;
  const unit = halfSide(part) / length;
  if (scaling !== undefined) return -scaling * unit;
  const { width, height } = extentOf(part);
  const room = (ROOM * part.length + SPARE) *
    mean(part.map((it) => it.width * it.height));
  const longest = part.length > SPARE ? 6 : 4;
  return clamp(Math.sqrt(room / (width * height)), 1.5 * unit, longest * unit);
}

function halfSide(bodies: Body[]): number {
  return mean(bodies.map(({ width, height }) => width + height)) / 4;
}

function mean(values: number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}
