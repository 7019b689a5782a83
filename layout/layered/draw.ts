// The phases after ordering, from an order to the places of all things.
import type { Box, Point } from "../types.ts";
import { surround, type Surroundings } from "./around/surroundings.ts";
import type { Ordered } from "./ordered.ts";
import { stackArcs } from "./position/arcs.ts";
import { gapsFor } from "./position/gaps.ts";
import { pushRight, separations } from "./position/separations.ts";
import { splitSegments } from "./position/split.ts";
import { stagger } from "./position/stagger.ts";
import { placeTitles } from "./position/titles.ts";
import { placeAcross } from "./position/x.ts";
import { placeAlong } from "./position/y.ts";
import type { Placed } from "./route/placed.ts";

import { type RoutedEdge, routeEdges } from "./route/route.ts";
import { straighten } from "./route/straighten.ts";
import { layTracks, type Tracks } from "./route/tracks.ts";
import type { Constraints } from "./solve/constraints.ts";

/** The blocks' x, and what follows from that alone. */
export interface Across extends Ordered {
  around: Surroundings;
  apart: Constraints;
  x: Float64Array;
  /** The least distance from each layer to the next. */
  steps?: Float64Array;
  /** Whether the segments lie where routes ran before. */
  isTaut?: boolean;
}

/** Everything in its place, in the frame in which ranks run downward. */
export interface Drawing {
  nodes: Point[];
  edges: RoutedEdge[];
  /** As the problem has them, the graph's own first. */
  clusters: Box[];
  titles: (Point | undefined)[];
}

/** Gives the blocks their x, within `width` if they fit in it. */
export function spreadAcross(whole: Ordered, width?: number): Across {
  const ordered = splitSegments(whole);
  const spread = (around: Surroundings): Across => {
    const apart = separations(ordered, around);
    const x = placeAcross(ordered, around, apart, width);
    return { ...ordered, around, apart, x };
  };
  const first = spread(surround(ordered));
  // A detour takes the side that faces its far end, which is known only now.
  return first.around.hasDetours ? spread(surround(ordered, first.x)) : first;
}

/** Gives the blocks the x at which they take least room, which is quickly done. */
export function packAcross(whole: Ordered): Across {
  const ordered = splitSegments(whole), around = surround(ordered);
  const apart = separations(ordered, around);
  const x = pushRight(apart, new Float64Array(ordered.blocks.count));
  return { ...ordered, around, apart, x };
}

/** Gives the layers their y, over at least `height`. */
export function spreadAlong(
  across: Across,
  height?: number,
): Across & Omit<Placed, "stagger" | "fences"> & { tracks?: Tracks } {
  const { around, x, problem } = across;
  const arcs = stackArcs(across, around, x);
  const tracks = problem.settings.splines === "ortho"
    ? layTracks(across, around, x)
    : undefined;
  const gaps = gapsFor(across, x, tracks?.room);
  const levels = placeAlong(across, around, arcs, gaps, height);
  return { ...across, ...levels, arcs, tracks };
}

/** Routes the edges. */
export function draw(across: Across, height?: number): Drawing {
  const along = spreadAlong(across, height);
  const { titles, fences } = placeTitles(
    across,
    across.around,
    across.x,
    along,
  );
  const placed = { ...along, fences, stagger: stagger(across, across.x) };
  const { problem, layers, blocks, x, y, clusters: { top, bottom } } = placed;
  return {
    nodes: problem.nodes.map((_, node) => ({
      x: x[node],
      y: y[layers.ofNode[node]],
    })),
    edges: routeEdges(
      placed,
      straighten(placed, placed.apart, across.isTaut),
      placed.tracks,
    ),
    titles,
    clusters: problem.clusters.map((_, cluster) => {
      const side = blocks.firstSide + 2 * cluster;
      return {
        x: x[side],
        y: top[cluster],
        width: x[side + 1] - x[side],
        height: bottom[cluster] - top[cluster],
      };
    }),
  };
}
