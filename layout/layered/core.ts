// `layered` for a graph that is known to be sound. A page's script takes this alone,
// and so holds no checks, no nested/directions.ts, and less of steady/.
import { numberOr, splinesOf } from "../attributes.ts";
import { roundTo } from "../geometry/boxes.ts";
import type { Placement, SizedGraph } from "../types.ts";
import { draft } from "./draft.ts";
import { inShape } from "./in_shape.ts";
import { withOutlines } from "./nested/outlines.ts";
import type { LayOut } from "./nested/rewrite.ts";
import { indexPrevious, type Previous } from "./steady/earlier.ts";

type Warn = (message: string) => void;

/** What the core may be given besides a graph. */
export interface CoreSetting extends Pick<Previous, "menders"> {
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
  { previous, warn = () => {}, shape, extend, menders }: CoreSetting = {},
): Required<Placement> {
  if (graph.nodes.length === 0) return { nodes: [], edges: [], clusters: [] };

  const plain: LayOut = (graph, drawn) => {
    const aspect = numberOr(graph.attributes?.aspect || shape, 0);
    const previous = drawn && { ...indexPrevious(drawn, graph), menders };
    return aspect
      ? inShape(graph, Math.max(aspect, 1e-6), warn, previous)
      : draft(graph, warn, previous).finish().placement;
  };
  const layOut: LayOut = (graph, drawn) => withOutlines(graph, drawn, plain);
  const placement = (extend?.(layOut, warn) ?? layOut)(graph, previous);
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
