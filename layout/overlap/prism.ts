// Needs: boxes of which some overlap.
// Leaves: none overlapping, and each still beside the same neighbours.
//
// This is PRISM, from Gansner and Hu, "Efficient, Proximity-Preserving Node Overlap
// Removal" (2010). Each edge of the centres' Delaunay triangulation asks for the
// length that it has, or for more if its boxes overlap, and one step of stress
// majorization moves all towards that. Pairs that overlap and are no such
// neighbours are edges too.
import Delaunator from "delaunator";
import type { Size } from "../types.ts";

/** The most that an edge is asked to grow in one round. More would tear the picture. */
const MOST_GROWTH = 1.5;
/** Asking for a little more than is needed ends the rounds far sooner. */
const OVERSHOOT = 1.06;
/** How much stiffer an edge is if it must grow. */
const STIFFNESS = 30;

const MOST_ROUNDS = 200;
/** The steps of conjugate gradients in a round. */
const STEPS = 24;
/** What overlap is left at this is taken out by scaling the whole. */
const GOOD_ENOUGH = 1.015;

/** `centers` has each box's x and then its y, and is changed in place. */
export function removeOverlaps(centers: Float64Array, sizes: Size[]): void {
  const halves = Float64Array.from(
    sizes.flatMap(({ width, height }) => [width / 2, height / 2]),
  );
  /** By how much the line between two boxes must grow to part them. */
  const growthOf = (a: number, b: number): number =>
    Math.min(
      (halves[2 * a] + halves[2 * b]) /
        Math.abs(centers[2 * a] - centers[2 * b]),
      (halves[2 * a + 1] + halves[2 * b + 1]) /
        Math.abs(centers[2 * a + 1] - centers[2 * b + 1]),
    );
  // Centres that coincide, or are in one line, have no triangulation.
  for (let at = 0; at < centers.length; at++) {
    centers[at] += (at * at * 0.618034 % 1 - 0.5) / 8;
  }

  const mesh = new Delaunator(centers);
  for (let round = 0;; round++, mesh.update()) {
    const pairs: number[] = [];
    let worst = 1;
    const add = (a: number, b: number): void => {
      pairs.push(a, b);
      worst = Math.max(worst, growthOf(a, b));
    };
    const { triangles, halfedges } = mesh;
    for (let side = 0; side < triangles.length; side++) {
      if (side > halfedges[side]) {
        add(triangles[side], triangles[side % 3 === 2 ? side - 2 : side + 1]);
      }
    }
    // While neighbours still overlap much, the other pairs are too many to list.
    const isLast = round >= MOST_ROUNDS;
    if (worst < MOST_GROWTH || isLast) forOverlaps(centers, halves, add);
    if (worst <= GOOD_ENOUGH || isLast) {
      for (let at = 0; at < centers.length; at++) centers[at] *= worst;
      return;
    }
    majorize(centers, pairs, (a, b) => {
      const growth = growthOf(a, b);
      return growth > 1 ? Math.min(MOST_GROWTH, growth * OVERSHOOT) : 1;
    });
  }
}

/** Tells of each two boxes that overlap, by a sweep from the left. */
function forOverlaps(
  centers: Float64Array,
  halves: Float64Array,
  found: (a: number, b: number) => void,
): void {
  const lefts = Float64Array.from(
    { length: centers.length / 2 },
    (_, box) => centers[2 * box] - halves[2 * box],
  );
  const order = Int32Array.from(lefts.keys()).sort((a, b) =>
    lefts[a] - lefts[b]
  );
  order.forEach((a, at) => {
    const right = centers[2 * a] + halves[2 * a];
    for (
      let next = at + 1;
      next < order.length && lefts[order[next]] < right;
      next++
    ) {
      const b = order[next],
        apart = Math.abs(centers[2 * a + 1] - centers[2 * b + 1]);
      if (apart < halves[2 * a + 1] + halves[2 * b + 1]) found(a, b);
    }
  });
}

/** Moves the centres so that each of `pairs` grows by about its factor. */
function majorize(
  centers: Float64Array,
  list: number[],
  factorOf: (a: number, b: number) => number,
): void {
  const pairs = Int32Array.from(list), size = centers.length;
  const weights = new Float64Array(pairs.length / 2);
  const diagonal = new Float64Array(size).fill(1e-9),
    rest = new Float64Array(size);
  for (let pair = 0; pair < weights.length; pair++) {
    const a = 2 * pairs[2 * pair], b = 2 * pairs[2 * pair + 1];
    const dx = centers[a] - centers[b], dy = centers[a + 1] - centers[b + 1];
    const factor = factorOf(a / 2, b / 2);
    const weight = (factor > 1 ? STIFFNESS : 1) /
      (factor * factor * (dx * dx + dy * dy + 1e-6));
    const push = weight * (factor - 1);
    weights[pair] = weight;
    diagonal[a] = diagonal[a + 1] += weight;
    diagonal[b] = diagonal[b + 1] += weight;
    rest[a] += push * dx, rest[b] -= push * dx;
    rest[a + 1] += push * dy, rest[b + 1] -= push * dy;
  }

  // Conjugate gradients on the weighted Laplacian, for both axes at once.
  const direction = new Float64Array(size), effect = new Float64Array(size);
  for (let step = 0, before = Infinity; step < STEPS; step++) {
    let now = 0, curvature = 0;
    for (let at = 0; at < size; at++) now += rest[at] * rest[at] / diagonal[at];
    for (let at = 0; at < size; at++) {
      direction[at] = rest[at] / diagonal[at] + now / before * direction[at];
    }
    effect.fill(0);
    for (let pair = 0; pair < weights.length; pair++) {
      const a = 2 * pairs[2 * pair], b = 2 * pairs[2 * pair + 1];
      const dx = direction[a] - direction[b],
        dy = direction[a + 1] - direction[b + 1];
      const x = weights[pair] * dx, y = weights[pair] * dy;
      effect[a] += x, effect[b] -= x;
      effect[a + 1] += y, effect[b + 1] -= y;
      curvature += x * dx + y * dy;
    }
    if (!(curvature > 1e-12)) return;
    for (let at = 0; at < size; at++) {
      centers[at] += now / curvature * direction[at];
      rest[at] -= now / curvature * effect[at];
    }
    before = now;
  }
}
