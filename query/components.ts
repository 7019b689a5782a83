import type { RootGraph } from "../model/graph/root_graph.ts";
import { spanningForest } from "./algorithms/spanning_forest.ts";
import { Network } from "./graph/network.ts";

/**
 * The ids in each connected part, whichever way the edges point. Parts and ids
 * are in the graph's order.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { components } from "@dotloom/graphviz/query";
 *
 * console.log(components(fromDot("digraph { a -> b; c -> b; d }")));
 * // [ [ "a", "b", "c" ], [ "d" ] ]
 * ```
 */
export function components(graph: RootGraph): string[][] {
  const network = Network.of(graph);
  return network.groups(spanningForest(network).firstOf);
}
