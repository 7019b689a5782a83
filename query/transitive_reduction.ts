import type { RootGraph } from "../model/graph/root_graph.ts";
import { necessaryEdges } from "./algorithms/reduce.ts";
import { Network } from "./graph/network.ts";
import { Resolved } from "./graph/resolve.ts";
import { subset } from "./graph/subset.ts";

/**
 * The graph without the edges that others imply. Every node reaches what it did,
 * also where there are cycles. Of parallel edges or loops the first stays, and of
 * an undirected graph a spanning forest.
 *
 * ```ts
 * import { fromDot } from "@dotloom/graphviz";
 * import { transitiveReduction } from "@dotloom/graphviz/query";
 *
 * const graph = fromDot("digraph { app -> ui -> log; app -> log }");
 * console.log(transitiveReduction(graph).hasEdge("app", "log")); // false
 * ```
 */
export function transitiveReduction(graph: RootGraph): RootGraph {
  const resolved = new Resolved(graph);
  return subset(resolved, { edges: necessaryEdges(new Network(resolved)) });
}
