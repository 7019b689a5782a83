import { checkOptionNames } from "../../common/check_option_names.ts";
import { numberOr, splinesOf } from "../attributes.ts";
import { checkGraph } from "../check_graph.ts";
import { checkPrevious } from "../check_previous.ts";
import { roundTo } from "../geometry/boxes.ts";
import type { LayoutContext, Placement, SizedGraph } from "../types.ts";
import { inShape } from "./in_shape.ts";
import { draft } from "./draft.ts";
import { withDirections } from "./nested/directions.ts";
import { withOutlines } from "./nested/outlines.ts";
import type { LayOut } from "./nested/rewrite.ts";
import { indexPrevious } from "./steady/earlier.ts";
import { stillest } from "./steady/unchanged.ts";
import { unhonoured } from "./unhonoured.ts";

/**
 * Lays a graph out in ranks, with edges that point one way, as `dot` does. It
 * reads Graphviz's attributes, such as `rankdir` and `splines`, and `aspect`.
 * The same graph always gives the same result.
 *
 * Nodes and edges come in the order given, and the drawing starts at the origin.
 * Each edge's `curve` runs from its tail's box, or port, to its head's; with
 * `splines` at `polyline` or `ortho` it also has `points`, and at `none` neither.
 *
 * With `previous`, an earlier result, nodes keep their rank, order and place
 * unless a change needs the room. Nodes that share one centre there count as new,
 * and start out from it.
 *
 * ```ts
 * import { layered } from "@dotloom/graphviz/layout";
 *
 * const { nodes, edges } = layered({
 *   attributes: { rankdir: "LR" },
 *   nodes: ["lex", "parse"].map((id) => ({ id, width: 60, height: 30 })),
 *   edges: [{ tail: "lex", head: "parse" }],
 * });
 * console.log(nodes[1].center.x); // 126
 * console.log(edges[0].curve?.length); // 4
 * ```
 *
 * @throws {TypeError} If a size is no number, an id names nothing, or
 * `previous` is no placement.
 */
export function layered(
  graph: SizedGraph,
  context: Partial<LayoutContext> = {},
): Required<Placement> {
  return layeredWith({}, graph, context);
}

/** The same, with `wishes` for what the graph leaves open, which may go unmet. */
export function layeredWith(
  wishes: Record<string, string>,
  graph: SizedGraph,
  context: Partial<LayoutContext>,
): Required<Placement> {
  const { aspect: shape, ...others } = wishes;
  if (Object.keys(others).length > 0) {
    graph = { ...graph, attributes: { ...others, ...graph.attributes } };
  }
  checkGraph(graph);
  checkOptionNames(context, ["signal", "warn", "previous"]);
  if (context.previous !== undefined) checkPrevious(context.previous);
  context.signal?.throwIfAborted();
  // A part may be drawn several times, to find its best shape.
  const warned = new Set<string>();
  const warn = (message: string): void => {
    if (warned.size < warned.add(message).size) context.warn?.(message);
  };
  for (const warning of unhonoured(graph)) warn(warning);
  if (graph.nodes.length === 0) return { nodes: [], edges: [], clusters: [] };

  function placeFrom(
    previous: Placement | undefined,
    warn: (message: string) => void,
  ): Required<Placement> {
    const layOut: LayOut = (graph, drawn) => {
      const aspect = numberOr(graph.attributes?.aspect || shape, 0);
      const previous = drawn && indexPrevious(drawn, graph);
      return aspect
        ? inShape(graph, Math.max(aspect, 1e-6), warn, previous)
        : draft(graph, warn, previous).finish().placement;
    };
    return withDirections(
      graph,
      previous,
      (graph, previous) => withOutlines(graph, previous, layOut),
      warn,
    );
  }
  let placement = placeFrom(context.previous, warn);
  if (context.previous) {
    const afresh = (): Required<Placement> => placeFrom(undefined, () => {});
    placement = stillest(graph, context.previous, placement, afresh);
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
