import { checkOptionNames } from "../../common/check_option_names.ts";
import { numberOr, splinesOf } from "../attributes.ts";
import { checkGraph } from "../check_graph.ts";
import { roundTo } from "../geometry/boxes.ts";
import type { LayoutContext, Placement, SizedGraph } from "../types.ts";
import { inShape } from "./in_shape.ts";
import { draft } from "./draft.ts";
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
 * @throws {TypeError} If a size is no number, or an id names nothing.
 */
export function layered(
  graph: SizedGraph,
  context: Partial<LayoutContext> = {},
): Required<Placement> {
  checkGraph(graph);
  checkOptionNames(context, ["signal", "warn"]);
  context.signal?.throwIfAborted();
  const warn = (message: string): void => context.warn?.(message);
  for (const warning of unhonoured(graph)) warn(warning);
  if (graph.nodes.length === 0) return { nodes: [], edges: [], clusters: [] };

  const aspect = numberOr(graph.attributes?.aspect, 0);
  const placement = aspect
    ? inShape(graph, Math.max(aspect, 1e-6), warn)
    : draft(graph, warn).finish().placement;
  const splines = splinesOf(graph.attributes);
  for (const edge of placement.edges) {
    for (const point of edge.curve!) {
      point.x = roundTo(point.x, 100);
      point.y = roundTo(point.y, 100);
    }
    if (splines === "none") delete edge.curve;
    else if (splines === "polyline" || splines === "ortho") {
      edge.points = edge.curve!.filter((_, i) => i % 3 === 0);
    }
  }
  return placement;
}
