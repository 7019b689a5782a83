import type { RootGraph } from "../model/graph/root_graph.ts";
import { feedbackSet } from "./algorithms/feedback.ts";
import { singleEdge } from "./graph/ask.ts";
import { Network } from "./graph/network.ts";
import { Resolved } from "./graph/resolve.ts";
import type { SingleEdge } from "./types.ts";

/**
 * A few edges without which no cycle is left, as `edgesOf` gives them and in its
 * order. They are not always the fewest, which no quick method finds.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { feedbackEdges } from "@dotloom/graphviz/query";
 *
 * const graph = fromDot("digraph { app -> { ui db } -> log -> app }");
 * console.log(feedbackEdges(graph));
 * // [ { tail: "log", head: "app", attributes: {} } ]
 * ```
 */
export function feedbackEdges(graph: RootGraph): SingleEdge[] {
  const resolved = new Resolved(graph);
  const found: SingleEdge[] = [];
  feedbackSet(new Network(resolved)).forEach((is, edge) => {
    if (is) found.push(singleEdge(resolved, edge));
  });
  return found;
}
