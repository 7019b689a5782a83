// Lays a graph out in the shape that `aspect` asks for: each of its parts alone,
// the large ones in that shape themselves, and then all packed together. Parts
// that had a place keep it, as long as the whole is near enough to the shape.
import { boundsOf, move } from "../move.ts";
import type { Placement, Point, Size, SizedGraph } from "../types.ts";
import { pack } from "../pack.ts";
import { type Part, partsOf } from "./aspect/parts.ts";
import { type Draft, draft } from "./draft.ts";
import type { Previous } from "./steady/earlier.ts";
import { keepParts, partsAsDrawn } from "./steady/keep_parts.ts";

/** The room between two parts. */
const GAP = 24;

/** A shape that is missed by more than this factor gets a warning. */
const PROMISED = 1.5;
/** A drawing that holds still is given up for one so much nearer to the shape. */
const WORTH_MOVING = 1.15;

/** A shape that was only wished for is missed by no more than this, if parts can be spread. */
const RIBBON = 1.8;
const MOST_SPREAD = 20;

type Drawn = Size & { placement: Required<Placement> };

export function inShape(
  graph: SizedGraph,
  aspect: number,
  warn: (message: string) => void,
  previous?: Previous,
): Required<Placement> {
  const miss = ({ width, height }: Size): number =>
    Math.max(width / height / aspect, aspect * height / width);
  const packed = (parts: Part[], drafts: Draft[]): Drawn => {
    const drawn = shapeLarge(drafts, aspect);
    const corners = pack(drawn, aspect, GAP);
    return join(
      graph,
      parts,
      drawn,
      graph.attributes?.aspect ? corners : spread(corners, drawn, aspect),
    );
  };
  const parts = previous ? partsAsDrawn(graph, previous) : partsOf(graph);
  const drafts = parts.map((part) => draft(part.graph, warn, previous, true));

  let whole: Drawn;
  if (previous && drafts.some(({ isKept }) => isKept)) {
    const drawn = drafts.map((each) => each.finish());
    whole = join(graph, parts, drawn, keepParts(drawn, previous, GAP / 2));
    // A shape that was only wished for moves nothing.
    if (graph.attributes?.aspect && miss(whole) > PROMISED) {
      // A fresh drawing shows what can be reached. This one may be stretched already.
      const alone = partsOf(graph);
      const fresh = packed(alone, alone.map(({ graph }) => draft(graph, warn)));
      if (miss(whole) > WORTH_MOVING * miss(fresh)) {
        whole = packed(parts, drafts);
      }
      if (miss(whole) > WORTH_MOVING * miss(fresh)) whole = fresh;
    }
  } else whole = packed(parts, drafts);
  if (graph.attributes?.aspect && miss(whole) > PROMISED) {
    const reached = Number((whole.width / whole.height).toPrecision(2));
    warn(
      `The layout "layered" came no nearer to aspect=${aspect} than ` +
        `${reached}: it folds long ranks and packs ` +
        "parts, but keeps chains, and what rank= joins, in one piece",
    );
  }
  return whole.placement;
}

/** Sets long parts that lie side by side so far apart that they are no ribbon. */
function spread(corners: Point[], sizes: Size[], aspect: number): Point[] {
  const reach = (axis: "x" | "y", side: keyof Size): number =>
    corners.reduce(
      (most, at, i) => Math.max(most, at[axis] + sizes[i][side]),
      0,
    );
  const factor = (axis: "x" | "y", side: keyof Size, goal: number): number =>
    Math.max(
      1,
      corners.reduce(
        (most, at, i) =>
          Math.min(most, (goal / RIBBON - sizes[i][side]) / at[axis]),
        MOST_SPREAD,
      ) || 1,
    );
  const across = factor("x", "width", reach("y", "height") * aspect);
  const down = factor("y", "height", reach("x", "width") / aspect);
  return corners.map(({ x, y }) => ({ x: x * across, y: y * down }));
}

function shapeLarge(drafts: Draft[], aspect: number): Drawn[] {
  const sizes = drafts.map((each) => each.size());
  const area = sizes.reduce(
    (sum, { width, height }) => sum + width * height,
    0,
  );
  return drafts.map((each, i) => {
    const { width, height } = sizes[i];
    const isLarge =
      Math.max(width * width / aspect, height * height * aspect) >=
        0.999 * area;
    return each.finish(isLarge ? aspect : undefined);
  });
}

function join(
  graph: SizedGraph,
  parts: Part[],
  drawn: Drawn[],
  corners: Point[],
): Drawn {
  const whole: Required<Placement> = {
    nodes: new Array(graph.nodes.length),
    edges: new Array(graph.edges.length),
    clusters: drawn.flatMap(({ placement }) => placement.clusters),
  };
  corners.forEach(({ x, y }, part) => {
    const { placement } = drawn[part], { nodes, edges } = parts[part];
    if (x || y) move(placement, x, y);
    nodes.forEach((node, i) => whole.nodes[node] = placement.nodes[i]);
    edges.forEach((edge, i) => whole.edges[edge] = placement.edges[i]);
  });
  const { width, height } = boundsOf(graph, whole);
  return { placement: whole, width, height };
}
