import { checkOptionNames } from "../../common/check_option_names.ts";
import { checkGraph } from "../check_graph.ts";
import { checkPrevious } from "../check_previous.ts";
import type { LayoutContext, Placement, SizedGraph } from "../types.ts";
import { layeredCore } from "./core.ts";
import { withDirections } from "./nested/directions.ts";
import { regroup } from "./steady/regroup.ts";
import { settled } from "./steady/settled.ts";
import { tidy } from "./steady/tidy.ts";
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
  const layOut = (previous?: Placement, warn?: LayoutContext["warn"]) =>
    layeredCore(graph, {
      previous,
      warn,
      shape,
      menders: { tidy, regroup },
      extend: (layOut, warn) => (graph, previous) =>
        withDirections(graph, previous, layOut, warn),
    });
  return settled(graph, context.previous, (previous) => {
    const placement = layOut(previous, warn);
    return previous ? stillest(graph, previous, placement, layOut) : placement;
  });
}
