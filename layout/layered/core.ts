// `layered` for a graph that is known to be sound. A page's script takes this alone,
// and so holds neither the checks nor nested/directions.ts.
import { numberOr, splinesOf } from "../attributes.ts";
import { roundTo } from "../geometry/boxes.ts";
import type { Placement, SizedGraph } from "../types.ts";
import { draft } from "./draft.ts";
import { inShape } from "./in_shape.ts";
import { withOutlines } from "./nested/outlines.ts";
import type { LayOut } from "./nested/rewrite.ts";
import { indexPrevious } from "./steady/earlier.ts";
import { stillest } from "./steady/unchanged.ts";

type Warn = (message: string) => void;

/** What the core may be given besides a graph. */
export interface CoreSetting {
  previous?: Placement;
  warn?: Warn;
  /** The `aspect` of a graph that has none. */
  shape?: string;
  /** Wraps the layout in one that honours more attributes. */
  extend?(layOut: LayOut, warn: Warn): LayOut;
}

/** Without `extend`, it ignores the `rankdir` of clusters. */
export function layeredCore(
  graph: SizedGraph,
  { previous, warn = () => {}, shape, extend }: CoreSetting = {},
): Required<Placement> {
  if (graph.nodes.length === 0) return { nodes: [], edges: [], clusters: [] };

  function placeFrom(
    previous: Placement | undefined,
    warn: Warn,
  ): Required<Placement> {
    const plain: LayOut = (graph, drawn) => {
      const aspect = numberOr(graph.attributes?.aspect || shape, 0);
      const previous = drawn && indexPrevious(drawn, graph);
      return aspect
        ? inShape(graph, Math.max(aspect, 1e-6), warn, previous)
        : draft(graph, warn, previous).finish().placement;
    };
    const layOut: LayOut = (graph, drawn) => withOutlines(graph, drawn, plain);
    return (extend?.(layOut, warn) ?? layOut)(graph, previous);
  }
  let placement = placeFrom(previous, warn);
  if (previous) {
    const afresh = (): Required<Placement> => placeFrom(undefined, () => {});
    placement = stillest(graph, previous, placement, afresh);
  }
  const splines = splinesOf(graph.attributes);
  placement.edges.forEach((edge, i) => {
    edge.tail = graph.edges[i].tail;
    edge.head = graph.edges[i].head;
    for (const point of edge.curve!) {
      point.x = roundTo(point.x, 100);
      point.y = roundTo(point.y, 100);
    }
    if (splines === "none") delete edge.curve;
    else if (splines === "polyline" || splines === "ortho") {
      edge.points = edge.curve!.filter((_, i) => i % 3 === 0);
    }
  });
  return placement;
}
