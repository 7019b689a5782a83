// Needs: the order, and the separations of the blocks.
// Leaves: an x for each block, so that edges are short and upright.
//
// The cost is the weighted distance across that the links cover, and the width
// of the clusters (Gansner and others, 1993). The network simplex gives the
// leftmost and the rightmost of the best solutions, and their mean centres a
// parent over its children. A graph too large for that is relaxed instead.
import { endAt, type Surroundings } from "../around/surroundings.ts";
import type { Link } from "../blocks.ts";
import type { Ordered } from "../ordered.ts";
import { Constraints } from "../solve/constraints.ts";
import { DisjointSets } from "../solve/lists.ts";
import {
  type Extremes,
  networkSimplex,
  type Optimum,
} from "../solve/network_simplex.ts";
import { relax } from "./relax.ts";
import { inEighths, leastWidth, pushLeft, pushRight } from "./separations.ts";

/** The most blocks for the network simplex, and the most steps that it gets. */
const SIMPLEX_BLOCKS = 11_000;
const SIMPLEX_STEPS = 1.5e8;
/** The most blocks among which a reader sees that a parent is off centre. */
const CENTRED_BLOCKS = 300;
/** With more blocks a drawing is large. A smaller one would pay for width in crossings. */
const LARGE_BLOCKS = 1000;

/**
 * What each point across costs. An edge that passes nodes gives way to others,
 * unless it must be straight. The width of a large drawing costs so much times the
 * square root of its edges.
 */
const COST = { shortEdge: 4, longEdge: 2, bend: 16, cluster: 5, width: 11 };
const GROUP_FACTOR = 50;

/** Upright edges may make a drawing so many times wider, or so many points wide. */
const WIDER = 1.6;
const WIDE = 8000;

/** The drawing gets no wider than `width`, or than the separations make it. */
export function placeAcross(
  ordered: Ordered,
  around: Surroundings,
  apart: Constraints,
  width?: number,
): Float64Array {
  const least = leastWidth(ordered, apart), isFree = width === undefined;
  width ??= Math.max(WIDER * least, WIDE);
  const { blocks } = ordered;
  const together = alignments(ordered, around);
  if (blocks.count <= SIMPLEX_BLOCKS) {
    const all = apart.and(together).and(clusterWidths(ordered));
    const most = Math.max(inEighths(width), least);
    all.separate(blocks.firstSide + 1, blocks.firstSide, -most);
    if (isFree && blocks.count > LARGE_BLOCKS) {
      const cost = Math.round(
        COST.width * Math.sqrt(ordered.problem.edges.length),
      );
      all.separate(blocks.firstSide, blocks.firstSide + 1, 0, cost);
    }
    const best = networkSimplex(all, SIMPLEX_STEPS);
    if (best && isFree && blocks.count <= CENTRED_BLOCKS) {
      return centred(ordered, apart, together, best);
    }
    if (best) return mean(best);
  }
  return relax(ordered, apart, together, width);
}

/** All that costs, with none of the separations. */
export function costsAcross(
  ordered: Ordered,
  around: Surroundings,
): Constraints {
  return alignments(ordered, around).and(clusterWidths(ordered));
}

function clusterWidths({ blocks: { count, firstSide } }: Ordered): Constraints {
  const widths = new Constraints(count);
  for (let side = firstSide + 2; side < count; side += 2) {
    widths.separate(side, side + 1, 0, COST.cluster);
  }
  return widths;
}

function mean({ least, greatest }: Extremes): Float64Array {
  return least.map((x, i) => (x + greatest[i]) / 2);
}

/**
 * Centres the parents at the sides too, where the extremes have no room to
 * differ. One block of each connected part is held, so that the parts stay.
 */
function centred(
  { blocks: { count, firstSide } }: Ordered,
  apart: Constraints,
  { from, to, weight }: Constraints,
  best: Optimum,
): Float64Array {
  const parts = new DisjointSets(count);
  weight.forEach((each, arc) => each > 0 && parts.join(from[arc], to[arc]));
  const isHeld = (block: number): boolean =>
    block < firstSide && parts.find(block) === block;
  const x = mean(best.around(mean(best), isHeld));
  x[firstSide] = x[firstSide + 1] = Infinity;
  pushLeft(apart, x)[firstSide + 1] = -Infinity;
  return pushRight(apart, x);
}

function alignments(ordered: Ordered, around: Surroundings): Constraints {
  const { problem: { edges, settings }, layers, blocks } = ordered;
  const together = new Constraints(blocks.count);
  const offset = (edge: number, block: number): number =>
    block < blocks.firstSegment
      ? endAt(ordered, around, edge, block).path.at(-1)!.x
      : 0;
  /** At right angles, an edge stays in line with the end that has fewer edges. */
  function keepsLine({ edge, upper, lower }: Link): boolean {
    const { tail, head } = edges[edge], node = Math.min(upper, lower);
    if (Math.max(upper, lower) < blocks.firstSegment) return false;
    if (node >= blocks.firstSegment) return false;
    const [top, bottom] = node === upper
      ? [node, tail + head - node]
      : [tail + head - node, node];
    const { above, below } = blocks;
    const leaving = below.start[top + 1] - below.start[top];
    const arriving = above.start[bottom + 1] - above.start[bottom];
    return node === (leaving < arriving ? top : bottom);
  }
  for (const link of blocks.links) {
    const { edge, upper, lower } = link;
    const { tail, head, weight, isGrouped } = edges[edge];
    const span = Math.abs(layers.ofNode[head] - layers.ofNode[tail]);
    const between = (layers.ofNode[head] + layers.ofNode[tail]) / 2;
    const cost = span === 1 || (span === 2 && layers.isForLabels[between])
      ? COST.shortEdge
      : Math.min(upper, lower) < blocks.firstSegment &&
          settings.splines !== "line"
      ? COST.longEdge
      : COST.bend;
    const tip = settings.splines === "ortho" && keepsLine(link) ? 1 : 0;
    together.align(
      upper,
      lower,
      inEighths(offset(edge, upper) - offset(edge, lower)),
      weight * (cost + tip) * (isGrouped ? GROUP_FACTOR : 1),
    );
  }
  for (const { edge, left, right } of around.flats) {
    together.align(left, right, 0, COST.shortEdge * edges[edge].weight);
  }
  return together;
}
