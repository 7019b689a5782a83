import type { RootGraph } from "../model/graph/root_graph.ts";
import { Network, type NodeLike } from "./graph/network.ts";

/**
 * The ids on a way with the fewest edges, both ends included, or `undefined` if
 * there is no way.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { shortestPath } from "@dotloom/graphviz/query";
 *
 * const graph = fromDot("digraph { app -> ui -> icons -> svg; ui -> svg }");
 * console.log(shortestPath(graph, "app", "svg")); // [ "app", "ui", "svg" ]
 * ```
 *
 * @throws {RangeError} If the graph has no such node.
 */
export function shortestPath(
  graph: RootGraph,
  from: NodeLike,
  to: NodeLike,
): string[] | undefined {
  const network = Network.of(graph);
  return network.finder.find(network.numberOf(from), network.numberOf(to))
    ?.map((node) => network.ids[node]);
}
