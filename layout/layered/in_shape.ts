// Lays a graph out in the shape that `aspect` asks for: each of its parts alone,
// the large ones in that shape themselves, and then all packed together.
import { boundsOf, move } from "../move.ts";
import type { Placement, SizedGraph } from "../types.ts";
import { draft } from "./draft.ts";
import { pack } from "./aspect/pack.ts";
import { partsOf } from "./aspect/parts.ts";

/** The room between two parts. */
const GAP = 24;

/** A shape that is missed by more than this factor gets a warning. */
const PROMISED = 1.5;

export function inShape(
  graph: SizedGraph,
  aspect: number,
  warn: (message: string) => void,
): Required<Placement> {
  const parts = partsOf(graph);
  const drafts = parts.map((part) => draft(part.graph, warn));
  const sizes = drafts.map((each) => each.size());
  const area = sizes.reduce(
    (sum, { width, height }) => sum + width * height,
    0,
  );
  const drawn = drafts.map((each, i) => {
    const { width, height } = sizes[i];
    const isLarge =
      Math.max(width * width / aspect, height * height * aspect) >=
        0.999 * area;
    return each.finish(isLarge ? aspect : undefined);
  });

  const whole: Required<Placement> = {
    nodes: new Array(graph.nodes.length),
    edges: new Array(graph.edges.length),
    clusters: drawn.flatMap(({ placement }) => placement.clusters),
  };
  pack(drawn, aspect, GAP).forEach(({ x, y }, part) => {
    const { placement } = drawn[part], { nodes, edges } = parts[part];
    if (x || y) move(placement, x, y);
    nodes.forEach((node, i) => whole.nodes[node] = placement.nodes[i]);
    edges.forEach((edge, i) => whole.edges[edge] = placement.edges[i]);
  });
  const { width, height } = boundsOf(graph, whole);
  const reached = width / height;
  if (Math.max(reached / aspect, aspect / reached) > PROMISED) {
    warn(
      `The layout "layered" came no nearer to aspect=${aspect} than ` +
        `${Number(reached.toPrecision(2))}: it folds long ranks and packs ` +
        "parts, but keeps chains, and what rank= joins, in one piece",
    );
  }
  return whole;
}
